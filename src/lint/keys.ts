import type { Entry } from '../formats/types.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';
import { derivedKeysIn } from './derived-keys.js';
import type { Found, Repair } from './entries.js';
import type { FileSettings } from './overrides.js';
import type { Original, Reference } from './reference.js';
import { findRenames } from './renames.js';
import { severityOf } from './settings.js';
import { isUntranslated } from './state.js';
import { code, excerpt, listOf } from './wording.js';

export interface KeyOptions {
  settings: FileSettings;
  /** The app finds what this file leaves out in another of the same language. */
  isOverlay: boolean;
  /** Keys that its locale translates in another file of the same domain. */
  otherKeys?: readonly string[];
  /** Another library reads it, and may look up more keys than the source has. */
  isVerbatim?: boolean;
}

const MISSING = 'missing-message';
const EXTRA = 'extra-message';

/** Reports what a translation lacks of its source, and what it has beyond it. */
export function compareKeys(
  open: OpenCatalog,
  reference: Reference,
  options: KeyOptions,
  found: Found,
): void {
  const { entries, readable } = open.catalog;
  const originals = reference.findAll(entries);
  const isPresent = new Uint8Array(reference.originals.length);
  const empty = new Map<Original, Entry>();
  const extras: Entry[] = [];
  entries.forEach((entry, index) => {
    const original = originals[index];
    if (!original) {
      if (!reference.unread.has(entry.key)) extras.push(entry);
      return;
    }
    if (original.index >= 0) isPresent[original.index] = 1;
    if (isUntranslated(entry) && !entry.locked && !empty.has(original)) empty.set(original, entry);
  });
  const absent = reference.originals.filter(({ isNeeded, index }) => isNeeded && !isPresent[index]);

  for (const [{ isNeeded }, entry] of empty)
    if (isNeeded) reportEmpty(entry, open, options, found.diagnostics);
  const isDerived = options.isVerbatim && extras.length > 0 && derivedKeysIn(entries, reference);
  const idle = isDerived ? extras.filter((entry) => !isDerived(entry)) : extras;
  reportExtras(idle, absent, open, options, found);
  if (!readable || options.isOverlay) return;
  reportAbsent(absent, open, options, found.diagnostics);
  for (const [original, keys] of reference.gapsIn(entries, open.locale)) {
    const entry = !empty.has(original) && entries[originals.indexOf(original)];
    if (entry) reportGap(entry, keys, open, options, found.diagnostics);
  }
}

function reportGap(
  { key, keyStart: start, keyEnd: end }: Entry,
  keys: string[],
  open: OpenCatalog,
  { settings }: KeyOptions,
  diagnostics: Diagnostic[],
): void {
  const severity = severityOf(MISSING, settings(key));
  if (!severity) return;
  const message = `This plural lacks a form for some counts of its language. Add ${listOf(keys.map(code))}.`;
  diagnostics.push(open.atText({ rule: MISSING, severity, message }, { start, end }, key));
}

/** Of an entry without an original: whether it is reported as one that nothing shows. */
export function isExtra(
  { key }: Entry,
  reference: Reference | undefined,
  settings: FileSettings,
): boolean {
  return !!reference && !reference.unread.has(key) && !!severityOf(EXTRA, settings(key));
}

function reportEmpty(
  entry: Entry,
  open: OpenCatalog,
  { settings, isOverlay }: KeyOptions,
  diagnostics: Diagnostic[],
): void {
  const severity = severityOf(MISSING, settings(entry.key));
  // Only PO and XLIFF readers take an empty text for none, and look further.
  if (!severity || (isOverlay && entry.source !== undefined)) return;
  const message =
    entry.value === ''
      ? 'This translation is empty. Translate the message.'
      : 'The `state` of this unit says that it is not translated. Translate it, and set its state to `translated`.';
  diagnostics.push(open.atValue({ rule: MISSING, severity, message }, entry));
}

function reportAbsent(
  absent: Original[],
  open: OpenCatalog,
  { settings, otherKeys = [] }: KeyOptions,
  diagnostics: Diagnostic[],
): void {
  const unread = new Set([...open.catalog.problems.map(({ key }) => key), ...otherKeys]);
  const message = 'The source has this message, and this file does not. Add a translation.';
  // There may be thousands of these, all at one place.
  const { file, line, column, endLine, endColumn, locale, lineText } = open.atText(
    { rule: MISSING, severity: 'warning', message },
    { start: 0, end: 0 },
  );
  for (const { key } of absent) {
    const severity = !unread.has(key) && severityOf(MISSING, settings(key));
    if (!severity) continue;
    diagnostics.push({
      rule: MISSING,
      severity,
      message,
      fixable: undefined,
      file,
      line,
      column,
      endLine,
      endColumn,
      key,
      locale,
      lineText,
    });
  }
}

/** A translation whose key is close to an absent one was paid for, and must not be deleted. */
function reportExtras(
  extras: Entry[],
  absent: Original[],
  open: OpenCatalog,
  { settings }: KeyOptions,
  found: Found,
): void {
  const reported = extras.flatMap((entry) => {
    const severity = severityOf(EXTRA, settings(entry.key));
    return severity ? [{ entry, severity }] : [];
  });
  const renames = findRenames([...new Set(reported.map(({ entry }) => entry.key))], absent);
  for (const { entry, severity } of reported) {
    const { key, keyStart: start, keyEnd: end } = entry;
    const original = renames.get(key);
    const advice = original
      ? `It was probably renamed to ${code(original.key)}, which this file lacks: change the key to keep the translation.`
      : 'Delete it, or correct the key.';
    const message = `The source has no such key, so this text is never shown. ${advice}`;
    const diagnostic = open.atText({ rule: EXTRA, severity, message }, { start, end }, key);
    found.diagnostics.push(diagnostic);
    if (original) found.repairs.push(renaming(diagnostic, entry, original));
  }
}

function renaming(diagnostic: Diagnostic, entry: Entry, { key, entry: like }: Original): Repair {
  const to = (like.pluralForm === undefined && like.path) || [key];
  const title = `Rename to ${excerpt(key)}`;
  return { diagnostic, title, isCertain: false, change: () => ({ type: 'rename', entry, to }) };
}
