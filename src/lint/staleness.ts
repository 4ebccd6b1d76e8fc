import { msgidAsMessage } from '../convert/source-text.js';
import type { Entry } from '../formats/types.js';
import { advisedOn } from '../project/advice.js';
import { fingerprintOfText, saySame } from '../project/fingerprint.js';
import { readAlike } from '../project/kinship.js';
import { parseLocale } from '../project/locale.js';
import type { Lock } from '../project/lock/lock.js';
import type { Diagnostic, OpenCatalog, Workspace } from '../project/types.js';
import { fixMessage } from './message.js';
import type { FileSettings } from './overrides.js';
import type { Original, Reference } from './reference.js';
import { severityOf } from './settings.js';
import { excerpt } from './wording.js';

/** Gives the source text that a translation was made from, if the source says something else now. */
export type OutdatedSource = (entry: Entry, original: Original) => string | undefined;

/** What the lock records as a translation's source. It is empty where there is only a key. */
export const sourceTextOf = ({ message }: Original) => message?.text ?? '';

/** Asks the lock, and then the source text that the container may keep beside a translation. */
export function outdatedSourceIn(
  open: OpenCatalog,
  { locale }: Reference,
  lock: Lock,
): OutdatedSource {
  const records = lock.recordsOf(open);
  const holdsSources = readAlike(
    parseLocale(open.catalog.declaredSourceLocale ?? '') ?? locale,
    locale,
  );
  return (entry, original) => {
    const now = sourceTextOf(original);
    if (now === '') return undefined;
    const made = records.get(entry);
    if (made?.source) {
      if (saySame(made.source, now)) return undefined;
      if (made.translation === fingerprintOfText(entry.value)) return made.source;
    }
    const held = holdsSources ? heldSource(entry, original.entry) : undefined;
    return held === undefined || isRespelling(held, now, locale) ? undefined : held;
  };
}

/** The source text beside a translation, unless it is a key or just what the source catalog has. */
export function heldSource(entry: Entry, ofSource: Entry): string | undefined {
  const { source, key, pluralForm } = entry;
  const isKey = source === key || pluralForm !== undefined;
  // A text that is its own key cannot have changed. Symfony keeps an old wording as the key, and
  // has the newer one in `<source>`.
  const isFixed = (ofSource.value || ofSource.source) === key;
  return !source || isKey || isFixed || source === ofSource.source ? undefined : source;
}

/** Tools wrap such a copy anew, and `convert` and `--fix` may have been run on the source alone. */
function isRespelling(held: string, now: string, locale: string): boolean {
  const unwrapped = (text: string) => text.replace(/[\t\n\r ]+/g, ' ').trim();
  const fits = (text: string) => saySame(unwrapped(text), unwrapped(now));
  return fits(held) || fits(fixMessage(held, { locale })) || fits(msgidAsMessage(held, locale));
}

/** `outdated` gives the source that each stale entry was made from. */
export function staleFindings(
  open: OpenCatalog,
  outdated: ReadonlyMap<Entry, string>,
  settings: FileSettings,
  workspace: Workspace,
): Diagnostic[] {
  const rule = 'stale-message';
  // The forms of a gettext plural have one key between them.
  const places = new Set<number>();
  return Array.from(outdated).flatMap(([entry, source]) => {
    const severity = severityOf(rule, settings(entry.key));
    const isRepeat = places.size === places.add(entry.keyStart).size;
    if (!severity || (isRepeat && entry.pluralForm !== undefined)) return [];
    const accept = advisedOn(workspace, 'lock', open.file.name, `--key=${entry.key}`);
    const message = `The source has changed since this was translated from ${excerpt(source)}. Translate it anew, or if it is still right, run ${accept}.`;
    return open.atValue({ rule, severity, message }, entry);
  });
}
