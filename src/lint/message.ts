import { parseTree } from '../engine/parse/message.js';
import type { Span } from '../engine/tree.js';
import type { Finding } from '../project/types.js';
import { analyse, type Analysis } from './analysis.js';
import { applyEdits } from './edits.js';
import { Findings, type RawFinding } from './findings.js';
import type { CustomFunctions } from './rule.js';
import { activeRules, type RuleSettings } from './settings.js';

/** Pass the same object for each translation of a message, and it is analysed only once. */
export interface SourceMessage {
  readonly text: string;
  readonly locale: string;
}

export interface MessageOptions {
  /** A well-formed BCP 47 tag. */
  locale: string;
  /** The message that this one translates. */
  source?: SourceMessage | undefined;
  rules?: RuleSettings | undefined;
  functions?: CustomFunctions | undefined;
}

/** Its span lies in the message. */
export interface MessageFinding extends Finding, Span {}

const DEFAULTS = {};
const MAX_FIX_PASSES = 10;

/** Syntax, a leading dot, or a bidi control that needs a partner. */
const NOTABLE = /[\\{}\0\u202A-\u202E\u2066-\u2069]|^[\s\u061C\u200E\u200F]*\./;

/** True for text in which no rule can find anything, short of comparing it with its source. */
export function isUnremarkable(text: string): boolean {
  return !NOTABLE.test(text);
}

/** The findings of one message, in the order of the text. */
export function lintMessage(text: string, options: MessageOptions): MessageFinding[] {
  if (isUnremarkable(text) && isUnremarkable(options.source?.text ?? '')) return [];
  const { findings } = examine(text, options);
  if (findings.length === 0) return findings;
  const mends = mend(text, findings, options) !== text;
  return findings
    .map(({ fix, ...finding }) => (fix && mends ? { ...finding, fixable: true } : finding))
    .sort((a, b) => a.start - b.start);
}

/** The message with every certain fix applied. */
export function fixMessage(text: string, options: MessageOptions): string {
  return mend(text, examine(text, options).findings, options);
}

/** Fixes until nothing changes. Gives the text as it was if that would bring a new error. */
function mend(original: string, faults: RawFinding[], options: MessageOptions): string {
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
    text = applyEdits(text, edits);
    findings = examine(text, options).findings;
  }
  return original;
}

interface Examination {
  findings: RawFinding[];
  /** Undefined for text that is not MF2. */
  message?: Analysis;
}

function examine(text: string, options: MessageOptions): Examination {
  const { locale, rules = DEFAULTS, functions = DEFAULTS } = options;
  const source = options.source && soundAnalysis(options.source, functions);
  const context = new Findings(text.length, functions, source);
  const findings = context.list;
  const active = activeRules(rules);

  const parsed = parseTree(text);
  for (const entry of active) {
    if (!entry.rule.read) continue;
    context.begin(entry);
    entry.rule.read(text, parsed, context);
    if (findings.length > 0) return { findings };
  }
  if (parsed.errors.length > 0) return { findings };

  const message = analyse(text, parsed.tree, locale);
  for (const entry of active) {
    context.begin(entry);
    entry.rule.check?.(message, context);
    if (source) entry.rule.compare?.(message, source, context);
  }
  return { findings, message };
}

const sourceAnalyses = new WeakMap<SourceMessage, Analysis | undefined>();

/** A source message with an error of its own is no measure for its translations. */
function soundAnalysis(source: SourceMessage, functions: CustomFunctions): Analysis | undefined {
  if (!sourceAnalyses.has(source)) {
    const { findings, message } = examine(source.text, { locale: source.locale, functions });
    const isBroken = findings.some(({ severity }) => severity === 'error');
    sourceAnalyses.set(source, isBroken ? undefined : message);
  }
  return sourceAnalyses.get(source);
}
