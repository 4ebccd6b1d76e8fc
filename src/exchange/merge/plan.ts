import { findContainer } from '../../formats/containers.js';
import type { Entry } from '../../formats/types.js';
import { isUnconverted } from '../../lint/unconverted.js';
import { code, listOf } from '../../lint/wording.js';
import { fingerprintOfText } from '../../project/fingerprint.js';
import { NO_TRANSLATION } from '../../project/lock/format.js';
import {
  entriesByUnitId,
  type SourceMessage,
  type SourceMessages,
  translationsIn,
} from '../sources.js';
import { protect, restore } from '../foreign.js';
import type { Case, Writing } from './case.js';
import type { Count } from './count.js';
import { finding, type MergeFinding, OR_FORCE } from './findings.js';
import { formerKeys, isReworded } from './former-keys.js';
import { locate, regrouped, type Whereabouts } from './identify.js';
import type { FileJob, MergeContext } from './job.js';
import { hasNewWork, judge } from './judge.js';
import type { Ledger } from './ledger.js';
import type { ReturnedMessage } from './returned.js';
import { type Draft, review } from './review.js';
import { judgeVerbatim } from './verbatim.js';

/** A translation that is to go into the catalog. */
export interface Planned {
  returned: ReturnedMessage;
  verdict: Writing;
  message: SourceMessage;
  /** Undefined where the catalog does not have the key. */
  entry: Entry | undefined;
}

const MAX_NAMED = 3;

/** Judges each message of a `<file>`. Those that change nothing are counted and reported here. */
export function planFile(
  job: FileJob,
  { messages, ledger, count }: { messages: SourceMessages; ledger: Ledger; count: Count },
  { workspace, settings, force, minState, report }: MergeContext,
): Planned[] {
  const { locale, recordsBase } = job;
  const entryOf = entryLookup(job);
  const rulesFor = settings(job.file.path, locale);
  const isMarkKnown = findContainer(job.file.path)?.sources === 'keys';
  const former = formerKeys(messages);
  const all = regrouped(job.entries, messages);
  const ids = all.map((returned) => former.idOf(returned));
  const known = ids.map((id) => messages.get(id));
  const strays = all.filter((returned, index) => !known[index] && !former.isMetadata(returned));
  const whereabouts = strays.length > 0 ? findStrays() : undefined;

  function findStrays() {
    const unclaimed = new Map(messages);
    for (const id of ids) unclaimed.delete(id);
    return locate(strays, unclaimed, ({ metadata }, id, message) => {
      const entry = entryOf(id, message);
      if (!entry?.value) return true;
      const [held, made] = [fingerprintOfText(entry.value), ledger.madeOf(entry)];
      const base = metadata.base ?? NO_TRANSLATION;
      if (job.isVerbatim && fingerprintOfText(protect(entry.value)) === base) return true;
      return held === base || (made?.translation === held && !!made.replaced?.includes(base));
    });
  }

  let isIcu1: boolean | undefined;
  /** Only what ICU1 spells as MF2 does may go into a set that awaits its conversion. */
  function unfitForIcu1({ text, place }: Draft): MergeFinding[] {
    isIcu1 ??= isUnconverted(job.target, job.source);
    if (!isIcu1 || restore(text) === text) return [];
    const cause = `This translation is MF2, and the set of ${job.file.name} is still in ICU1.`;
    const remedy = `Convert it with \`mf2 convert --from icu1 --to mf2\` and merge again, ${OR_FORCE}.`;
    return [
      force ? finding('lint', place, cause) : finding('not-written', place, `${cause} ${remedy}`),
    ];
  }

  const plans: Planned[] = [];
  const seen = new Set<SourceMessage | string>();
  for (const [index, returned] of all.entries()) {
    const say = (found: MergeFinding) => report(found, returned.key);
    const found = whereabouts?.get(returned);
    const id = found?.id ?? ids[index] ?? '';
    const message = known[index] ?? messages.get(id);
    if (seen.size === seen.add(message ?? id).size) {
      const text = `An earlier unit has the id \`${returned.id}\` too, so this one was not merged. Delete one of the two.`;
      say(finding('unknown-key', returned.place, text));
      count('skipped');
    } else if (message && !(found && isIdle(returned, entryOf(id, message)))) {
      const entry = entryOf(id, message);
      const { functions } = workspace.config;
      const lint = { locale, rules: rulesFor(message.entry.key), functions };
      const stored = entry?.value ?? '';
      const given: Case = {
        returned,
        source: message,
        translation: stored,
        stored,
        isMarked: entry?.state !== undefined,
        isMarkKnown,
        outdated: () => ledger.outdatedSourceOf(entry),
        made: () => ledger.madeOf(entry),
        recordsBase,
        force,
        minState,
        review: (draft) => [...unfitForIcu1(draft), ...review(draft, { force, lint })],
      };
      const verdict = job.isVerbatim ? judgeVerbatim(given, job.source) : judge(given);
      verdict.findings.forEach(say);
      if (!('text' in verdict)) count(verdict.type, message);
      else plans.push({ returned, verdict, message, entry });
      if ('text' in verdict && found?.alike.length) say(renamedKey(returned, message));
    } else if (!found) {
      const text =
        'This unit is a field beside a message, and no message itself, so it was not merged. Extract again to be rid of such units.';
      if (isReworded(returned)) say(finding('unknown-key', returned.place, text, 'warning'));
    } else if (hasNewWork(returned)) {
      say(unknownKey(returned, found));
      count('skipped');
    } else count(returned.metadata.base === undefined ? 'untranslated' : 'unchanged', message);
  }
  return plans;
}

/** A text that is only like a new key's is no reason to copy a translation which nobody has touched. */
const isIdle = (stray: ReturnedMessage, entry: Entry | undefined) =>
  !entry?.value && !hasNewWork(stray);

function entryLookup({ source, target }: FileJob) {
  const byUnitId = source.isStandIn && target && entriesByUnitId(target);
  const translationOf = translationsIn(byUnitId ? undefined : target, source.from);
  return (id: string, { entry }: SourceMessage) =>
    byUnitId ? byUnitId.get(id) : translationOf(entry);
}

function renamedKey({ place }: ReturnedMessage, { entry }: SourceMessage): MergeFinding {
  const message = `The source catalog no longer has this key, and ${code(entry.key)} has the same text, so the translation goes there. Check that the key was renamed.`;
  return finding('renamed-key', place, message);
}

function unknownKey({ place }: ReturnedMessage, { alike }: Whereabouts): MergeFinding {
  const keys = listOf(alike.slice(0, MAX_NAMED).map(({ entry }) => code(entry.key)));
  const lead = alike.length > 0 ? ` Its source text is that of ${keys}.` : '';
  const message = `The source catalog has no such message, so its translation was not written.${lead} If the key was renamed, put the new one into this element's \`name\` or \`resname\`, and merge again.`;
  return finding('unknown-key', place, message);
}
