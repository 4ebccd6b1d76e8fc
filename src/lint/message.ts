import { kept } from '../util/cache.js';
import { parseTree } from '../engine/parse/message.js';
import type { Span } from '../engine/tree.js';
import type { Finding } from '../project/types.js';
import { analyse, type Analysis } from './analysis.js';
import { applySplices } from '../formats/splice.js';
import { Findings, type RepairableFinding } from './findings.js';
import type { SiftedSource } from './plain.js';
import type { CustomFunctions, Surroundings } from './rule.js';
import { RULES } from './rules/index.js';
import { activeRules, type RuleSettings } from './settings.js';

/** Pass the same object for each translation of a message, and it is analysed only once. */
export interface SourceMessage extends SiftedSource {
  readonly locale: string;
}

export interface MessageOptions {
  /** A well-formed BCP 47 tag. */
  locale: string;
  /** The message that this one translates. */
  source?: SourceMessage | undefined;
  rules?: RuleSettings | undefined;
  functions?: CustomFunctions | undefined;
  surroundings?: Surroundings | undefined;
}

/** Its span lies in the message. */
export interface MessageFinding extends Finding, Span {}

const DEFAULTS = {};
const ERRORS_ONLY: RuleSettings = Object.fromEntries(
  RULES.filter(({ severity }) => severity !== 'error').map(({ id }) => [id, 'off']),
);
const MAX_FIX_PASSES = 10;

/** The findings of one message, in the order of the text. */
export function lintMessage(text: string, options: MessageOptions): MessageFinding[] {
  return lintWithRepairs(text, options).map(({ rule, severity, message, start, end, fixable }) => ({
    rule,
    severity,
    message,
    start,
    end,
    ...(fixable && { fixable }),
  }));
}

/** The same with each finding's own edits, for an editor. It has a `fix` only if it is `fixable`. */
export function lintWithRepairs(text: string, options: MessageOptions): RepairableFinding[] {
  const { findings } = examine(text, options);
  const mends = findings.some(({ fix }) => fix) && mend(text, findings, options) !== text;
  for (const finding of findings) {
    if (finding.fix && mends) finding.fixable = true;
    else finding.fix = undefined;
  }
  return findings.sort((a, b) => a.start - b.start);
}

/** The message with every certain fix applied. */
export function fixMessage(text: string, options: MessageOptions): string {
  return mend(text, examine(text, options).findings, options);
}

/** Fixes until nothing changes. Gives the text as it was if that would bring a new error. */
function mend(original: string, faults: RepairableFinding[], options: MessageOptions): string {
  let text = original;
  let findings = faults;
  for (let pass = 0; pass < MAX_FIX_PASSES; pass++) {
    const edits = findings.flatMap(({ fix }) => fix ?? []);
    if (edits.length === 0) {
      const known = new Set(faults.flatMap(({ rule, fix }) => (fix ? [] : [rule])));
      const isWorse = findings.some(
        ({ rule, severity }) => severity === 'error' && !known.has(rule),
      );
      return isWorse ? original : text;
    }
    text = applySplices(text, edits);
    findings = examine(text, options).findings;
  }
  return original;
}

interface Examination {
  findings: RepairableFinding[];
  /** Undefined for text that is not MF2. */
  message: Analysis | undefined;
}

function examine(text: string, options: MessageOptions): Examination {
  const { locale, rules = DEFAULTS, functions = DEFAULTS, surroundings = DEFAULTS } = options;
  const source = options.source && soundAnalysis(options.source, functions);
  const { readers, checkers } = activeRules(rules);
  const context = new Findings(text.length, functions, source, surroundings);
  const findings = context.list;

  const parsed = parseTree(text);
  for (const { active, run } of readers) {
    context.active = active;
    run(text, parsed, context);
    if (findings.length > 0) return { findings, message: undefined };
  }
  if (parsed.errors.length > 0) return { findings, message: undefined };

  const message = analyse(text, parsed.tree, locale);
  for (const { active, run } of checkers) {
    context.active = active;
    run(message, context);
  }
  return { findings, message };
}

const sourceAnalyses = new WeakMap<SourceMessage, Analysis | null>();

/** A source with an error of its own is no measure for its translations. */
function soundAnalysis(source: SourceMessage, functions: CustomFunctions): Analysis | undefined {
  const analysis = kept(sourceAnalyses, source, () => {
    const options = { locale: source.locale, rules: ERRORS_ONLY, functions };
    const { findings, message = null } = examine(source.text, options);
    return findings.some(({ severity }) => severity === 'error') ? null : message;
  });
  return analysis ?? undefined;
}
