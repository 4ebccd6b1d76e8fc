import type { Entry } from '../formats/types.js';
import { contradict } from '../project/kinship.js';
import { parseLocale } from '../project/locale.js';
import type { Diagnostic, Finding, OpenCatalog } from '../project/types.js';
import { EntryLinter, type Found } from './entries.js';
import type { MessageOptions } from './message.js';
import type { FileSettings } from './overrides.js';
import type { Original, Reference } from './reference.js';
import { findRenames } from './renames.js';
import type { CustomFunctions } from './rule.js';
import { severityOf } from './settings.js';
import { isUntranslated } from './state.js';
import { code, excerpt } from './wording.js';

interface CatalogOptions {
  settings: FileSettings;
  functions: CustomFunctions;
  /** Undefined for a source, and for a translation that has none. */
  reference: Reference | undefined;
  /** The app finds what this file leaves out in another of the same language. */
  isOverlay: boolean;
  /** Its messages are in another syntax, so only its keys and the file itself are checked. */
  isForeign?: boolean;
  /** Keys that its locale translates in another file of the same domain. */
  otherKeys?: readonly string[];
  /** What the survey says cannot be checked. */
  unchecked?: readonly Diagnostic[];
}

export interface CatalogResult extends Found {
  /** What an entry's value is linted with. */
  optionsOf: (entry: Entry) => MessageOptions;
}

const [ABSENT, TRANSLATED, EMPTY] = [0, 1, 2];
const ABSENT_MESSAGE: Finding = {
  rule: 'missing-message',
  severity: 'warning',
  message: 'The source has this message, and this file does not. Add a translation.',
};

/** Every finding of one file. */
export function lintCatalog(open: OpenCatalog, options: CatalogOptions): CatalogResult {
  const { catalog } = open;
  const { settings, functions, reference, isOverlay, isForeign, otherKeys = [] } = options;
  const found: Found = {
    diagnostics: fileDiagnostics(open, options),
    fixes: [],
    repairs: [],
    faults: new Map(),
  };
  const { diagnostics } = found;
  const linter = new EntryLinter(open, settings, functions);
  const extras: Entry[] = [];
  const states = new Uint8Array(reference?.originals.length ?? 0);

  function noteEmpty(entry: Entry, original: Original): void {
    // Only PO and XLIFF readers take an empty text for none, and look further.
    const fallsBack = isOverlay && entry.source !== undefined;
    if (original.isNeeded && states[original.index] !== EMPTY && !fallsBack) {
      const message =
        entry.value === ''
          ? 'This translation is empty. Translate the message.'
          : 'The `state` of this unit says that it is not translated. Translate it, and set its state to `translated`.';
      const severity = severityOf('missing-message', settings(entry.key));
      if (severity)
        diagnostics.push(open.atValue({ rule: 'missing-message', severity, message }, entry));
    }
    states[original.index] = EMPTY;
  }

  for (const entry of catalog.entries) {
    const original = reference?.find(entry);
    if (reference && !original && !reference.unread.has(entry.key)) extras.push(entry);
    const isMissing = isUntranslated(entry);
    if (original && isMissing && !entry.locked) noteEmpty(entry, original);
    else if (original && states[original.index] === ABSENT) states[original.index] = TRANSLATED;
    // Another text is still checked, since most apps show it whatever its state.
    if (isForeign || entry.value === '' || (isMissing && entry.value === entry.source)) continue;
    linter.lint(entry, original, found);
  }

  const absent = (reference?.originals ?? []).filter(
    ({ isNeeded, index }) => isNeeded && states[index] === ABSENT,
  );
  reportExtras(extras, absent, open, settings, found);
  if (catalog.readable && !isOverlay) {
    const unread = new Set([...catalog.problems.map(({ key }) => key), ...otherKeys]);
    // There may be thousands of these, all at one place.
    const atStart = open.atText(ABSENT_MESSAGE, { start: 0, end: 0 });
    for (const { key } of absent) {
      const severity = !unread.has(key) && severityOf(atStart.rule, settings(key));
      if (severity) diagnostics.push({ ...atStart, severity, key });
    }
  }
  const optionsOf = (entry: Entry) => linter.optionsOf(entry, reference?.find(entry));
  return { ...found, optionsOf };
}

/** A translation whose key is close to an absent one was paid for, and must not be deleted. */
function reportExtras(
  extras: Entry[],
  absent: Original[],
  open: OpenCatalog,
  settings: FileSettings,
  { diagnostics, repairs }: Found,
): void {
  const reported = extras.filter(({ key }) => severityOf('extra-message', settings(key)));
  const renames = findRenames([...new Set(reported.map(({ key }) => key))], absent);
  for (const entry of reported) {
    const { key, keyStart: start, keyEnd: end } = entry;
    const original = renames.get(key);
    const advice = original
      ? `It was probably renamed to ${code(original.key)}, which this file lacks: change the key to keep the translation.`
      : 'Delete it, or correct the key.';
    const message = `The source has no such key, so this text is never shown. ${advice}`;
    const severity = severityOf('extra-message', settings(key)) ?? 'warning';
    const diagnostic = open.atText(
      { rule: 'extra-message', severity, message },
      { start, end },
      key,
    );
    diagnostics.push(diagnostic);
    if (!original) continue;
    const { path = [original.key], pluralForm } = original.entry;
    const to = pluralForm === undefined ? path : [original.key];
    const title = `Rename to ${excerpt(original.key)}`;
    repairs.push({
      diagnostic,
      title,
      isCertain: false,
      change: () => ({ type: 'rename', entry, to }),
    });
  }
}

/** The container's own findings, and a header that contradicts the path. */
function fileDiagnostics(
  open: OpenCatalog,
  { settings, unchecked = [] }: CatalogOptions,
): Diagnostic[] {
  const diagnostics = [...open.diagnostics, ...unchecked];
  const { declaredLocale } = open.catalog;
  const declared = declaredLocale && parseLocale(declaredLocale.tag);
  if (declared && open.file.locale && contradict(declared, open.file.locale)) {
    const message = `The file declares the language \`${declaredLocale.tag}\`, but is read as \`${open.file.locale}\`, so tools disagree on what it holds. Correct the header or the path.`;
    diagnostics.push(
      open.atText({ rule: 'locale-mismatch', severity: 'warning', message }, declaredLocale),
    );
  }
  return diagnostics.flatMap((diagnostic) => {
    const severity = severityOf(diagnostic.rule, settings(diagnostic.key), diagnostic.severity);
    return severity ? [{ ...diagnostic, severity }] : [];
  });
}
