import type { Span } from '../engine/tree.js';
import { applySplices, type Splice } from '../formats/splice.js';
import type { Change, Entry } from '../formats/types.js';
import type { Diagnostic, Finding, OpenCatalog } from '../project/types.js';
import { usageOf } from './agreement.js';
import { fixMessage, lintWithRepairs, type MessageOptions } from './message.js';
import { tagReading } from './msgid-tags.js';
import type { FileSettings } from './overrides.js';
import type { Sieve } from './plain.js';
import type { Original } from './reference.js';
import type { CustomFunctions, Usage } from './rule.js';
import { activeRules, type RuleSettings, switchingOff } from './settings.js';
import { isFault, isUntranslated } from './state.js';
import { excerpt } from './wording.js';

/** An edit that an editor can offer for one finding. */
export interface Repair {
  diagnostic: Diagnostic;
  title: string;
  /** True for a fix, and false for a suggestion. */
  isCertain: boolean;
  /** For the catalog's `edit`. */
  change: () => Change;
}

/** What has been found in a file. */
export interface Found {
  diagnostics: Diagnostic[];
  /** What `--fix` would write. */
  fixes: { entry: Entry; value: () => string }[];
  repairs: Repair[];
  /** The findings that make a message faulty. */
  faults: Map<Entry, Finding[]>;
}

export interface EntryOptions {
  settings: FileSettings;
  functions: CustomFunctions;
  /** The file is MF2, and its source is still ICU1. */
  isAhead: boolean;
  /** What compiles the file leaves its drafts out. */
  hidesDrafts: boolean;
}

/** Runs the message rules on the entries of one file. */
export class EntryLinter {
  readonly #open: OpenCatalog;
  readonly #settings: FileSettings;
  readonly #functions: CustomFunctions;
  readonly #usage: Usage;
  readonly #readTags: ReturnType<typeof tagReading>;
  readonly #isMisread: boolean;
  readonly #isAhead: boolean;
  readonly #hidesDrafts: boolean;
  readonly #seen = new Set<string>();
  #rules: RuleSettings = {};
  #sieve = activeRules(this.#rules).sieve;

  constructor(open: OpenCatalog, { settings, functions, isAhead, hidesDrafts }: EntryOptions) {
    this.#isAhead = isAhead;
    this.#hidesDrafts = hidesDrafts;
    this.#open = open;
    this.#settings = settings;
    this.#functions = functions;
    this.#usage = usageOf(open.catalog.entries, open.locale);
    // In a file that could be read all the same, that is a fault of its encoding.
    this.#isMisread = open.catalog.problems.some(({ rule }) => rule === 'file-syntax');
    this.#readTags = tagReading(open.catalog.entries);
  }

  optionsOf(entry: Entry, original: Original | undefined): MessageOptions {
    const rules = this.#settings(entry.key);
    const source = original?.message && this.#readTags(entry, original.message);
    return {
      locale: this.#open.locale,
      // Only its conversion will show whether the tags of an ICU1 source are markup.
      source: this.#isAhead && source?.text.includes('<') ? undefined : source,
      rules: original?.hasForms ? forOneForm(rules) : rules,
      functions: this.#functions,
      surroundings: {
        ignoresOuterBreaks: entry.needsOuterBreaks || original?.entry.isBlock,
        isLocked: entry.locked || original?.entry.locked,
        usage: this.#usage,
        isMisread: this.#isMisread,
      },
    };
  }

  /** No reader sees a message that `isExtra`, so its warnings are notes. */
  lint(entry: Entry, original: Original | undefined, found: Found, isExtra = false): void {
    // An untranslated entry with a text of its own is checked, since most apps show it all the same.
    if (isUntranslated(entry) && (entry.value === '' || entry.value === entry.source)) return;
    if (!this.#sieveFor(entry).isClean(entry.value, original?.message))
      this.#examine(entry, original, found, isExtra);
  }

  #examine(entry: Entry, original: Original | undefined, found: Found, isExtra: boolean): void {
    const options = this.optionsOf(entry, original);
    const findings = lintWithRepairs(entry.value, options);
    if (findings.some(isFault)) found.faults.set(entry, findings.filter(isFault));
    for (const finding of findings) {
      if (isExtra && finding.severity === 'warning') finding.severity = 'info';
      const { start, message, fix, suggestion } = finding;
      // YAML aliases share one text, and so its faults.
      if (this.#seen.size === this.#seen.add(`${entry.start} ${start} ${message}`).size) continue;
      const isHidden = this.#hidesDrafts && entry.state === 'draft';
      const diagnostic = this.#open.atValue(isHidden ? unseen(finding) : finding, entry, finding);
      found.diagnostics.push(diagnostic);
      const offer = fix ? { title: titleOf(finding, fix, entry.value), edits: fix } : suggestion;
      if (!offer) continue;
      found.repairs.push({
        diagnostic,
        title: offer.title,
        isCertain: fix !== undefined,
        change: () => ({ type: 'replace', entry, value: applySplices(entry.value, offer.edits) }),
      });
    }
    if (findings.some(({ fixable }) => fixable))
      found.fixes.push({ entry, value: () => fixMessage(entry.value, options) });
  }

  #sieveFor({ key }: Entry): Sieve {
    const rules = this.#settings(key);
    if (rules !== this.#rules) [this.#rules, this.#sieve] = [rules, activeRules(rules).sieve];
    return this.#sieve;
  }
}

/** The entry stays faulty, and so work for a translator, but it need not stop a release. */
function unseen(finding: Finding): Finding {
  const message = `${finding.message} No reader sees this yet, as gettext leaves fuzzy entries out.`;
  return { ...finding, severity: 'info', message };
}

/** Names what the finding's text becomes, where a fix changes nothing else. */
function titleOf(finding: Finding & Span, fix: readonly Splice[], value: string): string {
  const isWithin = fix.every(({ start, end }) => start >= finding.start && end <= finding.end);
  const text = isWithin ? applySplices(value, fix, finding) : '';
  return text.trim() === '' ? `Fix this ${finding.rule}` : `Write ${excerpt(text)}`;
}

/** One plural form need not show all that the forms of its source do between them. */
const forOneForm = switchingOff('dropped-variable');
