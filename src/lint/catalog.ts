import { kept } from '../util/cache.js';
import { applySplices } from '../formats/splice.js';
import type { Change, Entry } from '../formats/types.js';
import { parseLocale } from '../project/locale.js';
import type { Diagnostic, Finding, OpenCatalog } from '../project/types.js';
import { contradict } from '../project/kinship.js';
import { fixMessage, lintWithRepairs, type MessageOptions } from './message.js';
import type { FileSettings } from './overrides.js';
import { catchesEye, isUnremarkable } from './plain.js';
import type { Original, Reference } from './reference.js';
import type { CustomFunctions } from './rule.js';
import { activeRules, type RuleSettings, severityOf } from './settings.js';
import { isFault, isUntranslated } from './state.js';
import type { Suggestion } from './suggestion.js';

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

export interface CatalogResult {
  diagnostics: Diagnostic[];
  /** The findings that make a message faulty. */
  faults: Map<Entry, Finding[]>;
  /** What an entry's value is linted with. */
  optionsOf: (entry: Entry) => MessageOptions;
  /** What `--fix` would write. */
  fixes: { entry: Entry; value: () => string }[];
  /** What an editor can offer for single findings. */
  repairs: Repair[];
}

export interface Repair {
  diagnostic: Diagnostic;
  title: string;
  /** True for a fix, and false for a suggestion. */
  isCertain: boolean;
  /** For the catalog's `edit`. */
  change: () => Change;
}

const [ABSENT, TRANSLATED, EMPTY] = [0, 1, 2];
const ABSENT_MESSAGE: Finding = {
  rule: 'missing-message',
  severity: 'warning',
  message: 'The source has this message, and this file does not. Add a translation.',
};

/** Every finding of one file. */
export function lintCatalog(open: OpenCatalog, options: CatalogOptions): CatalogResult {
  const { catalog, locale } = open;
  const { settings, functions, reference, isOverlay, isForeign, otherKeys = [] } = options;
  const diagnostics = fileDiagnostics(open, options);
  const fixes: CatalogResult['fixes'] = [];
  const repairs: Repair[] = [];
  const faults: CatalogResult['faults'] = new Map();
  const seen = new Set<string>();
  const states = new Uint8Array(reference?.originals.length ?? 0);

  function report(
    rule: string,
    message: string,
    key: string,
    place: (found: Finding) => Diagnostic,
  ) {
    const severity = severityOf(rule, settings(key));
    if (severity) diagnostics.push(place({ rule, severity, message }));
  }

  function noteEmpty(entry: Entry, original: Original): void {
    // Only PO and XLIFF readers take an empty text for none, and look further.
    const fallsBack = isOverlay && entry.source !== undefined;
    if (original.isNeeded && states[original.index] !== EMPTY && !fallsBack) {
      const message =
        entry.value === ''
          ? 'This translation is empty. Translate the message.'
          : 'The `state` of this unit says that it is not translated. Translate it, and set its state to `translated`.';
      report('missing-message', message, entry.key, (found) => open.atValue(found, entry));
    }
    states[original.index] = EMPTY;
  }

  function noteExtra({ key, keyStart: start, keyEnd: end }: Entry): void {
    if (reference?.unread.has(key)) return;
    const message =
      'The source has no such key, so this text is never shown. Delete it, or correct the key.';
    report('extra-message', message, key, (found) => open.atText(found, { start, end }, key));
  }

  function optionsOf(entry: Entry, original = reference?.find(entry)): MessageOptions {
    const rules = original?.hasForms ? forOneForm(settings(entry.key)) : settings(entry.key);
    return { locale, source: original?.message, rules, functions };
  }

  function lintEntry(entry: Entry, original: Original | undefined): void {
    const options = optionsOf(entry, original);
    const findings = lintWithRepairs(entry.value, options);
    if (findings.some(isFault)) faults.set(entry, findings.filter(isFault));
    for (const finding of findings) {
      // YAML aliases share one text, and so its faults.
      const isRepeat =
        seen.size === seen.add(`${entry.start} ${finding.start} ${finding.message}`).size;
      if (isRepeat) continue;
      const diagnostic = open.atValue(finding, entry, finding);
      diagnostics.push(diagnostic);
      const { rule, fix, suggestion } = finding;
      if (fix) repairs.push(repair(diagnostic, entry, { title: `Fix this ${rule}`, edits: fix }));
      else if (suggestion) repairs.push(repair(diagnostic, entry, suggestion));
    }
    if (findings.some(({ fixable }) => fixable))
      fixes.push({ entry, value: () => fixMessage(entry.value, options) });
  }

  for (const entry of catalog.entries) {
    const original = reference?.find(entry);
    if (reference && !original) noteExtra(entry);
    const isMissing = isUntranslated(entry);
    if (original && isMissing && !entry.locked) noteEmpty(entry, original);
    else if (original && states[original.index] === ABSENT) states[original.index] = TRANSLATED;
    // Another text is still checked, since most apps show it whatever its state.
    if (isForeign || entry.value === '' || (isMissing && entry.value === entry.source)) continue;
    const needsParse =
      original?.isPlain === false ||
      !isUnremarkable(entry.value) ||
      catchesEye(activeRules(settings(entry.key)).firstLooks, entry.value, original?.message?.text);
    if (needsParse) lintEntry(entry, original);
  }

  const unread = new Set([...catalog.problems.map(({ key }) => key), ...otherKeys]);
  // There may be thousands of these, all at one place.
  const absent = open.atText(ABSENT_MESSAGE, { start: 0, end: 0 });
  const reportsAbsent = catalog.readable && !isOverlay;
  for (const { index, key, isNeeded } of reference?.originals ?? []) {
    if (!isNeeded) continue;
    if (states[index] === ABSENT && reportsAbsent && !unread.has(key)) {
      const severity = severityOf(absent.rule, settings(key));
      if (severity) diagnostics.push({ ...absent, severity, key });
    }
  }
  return { diagnostics, faults, optionsOf, fixes, repairs };
}

function repair(diagnostic: Diagnostic, entry: Entry, { title, edits }: Suggestion): Repair {
  const change = (): Change => ({
    type: 'replace',
    entry,
    value: applySplices(entry.value, edits),
  });
  return { diagnostic, title, isCertain: diagnostic.fixable === true, change };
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

const formSettings = new WeakMap<RuleSettings, RuleSettings>();

/** One plural form need not show all that the forms of its source do between them. */
function forOneForm(settings: RuleSettings): RuleSettings {
  return kept(formSettings, settings, (): RuleSettings => ({
    ...settings,
    'dropped-variable': 'off',
  }));
}
