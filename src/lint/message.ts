import { parseTree } from '../engine/parse/message.js';
import type { Span } from '../engine/tree.js';
import type { Finding } from '../project/types.js';
import { analyse, type Analysis } from './analysis.js';
import { applyEdits } from './edits.js';
import { Findings, type RawFinding } from './findings.js';
import { skeletonOf } from './plain.js';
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

/** The findings of one message, in the order of the text. */
export function lintMessage(text: string, options: MessageOptions): MessageFinding[] {
  const { findings } = examine(text, options);
  return findings.length === 0 ? findings : markFixable(text, findings, options);
}

/**
 * `lintMessage` for many messages of one project. Catalogs repeat a few shapes under ever new words,
 * so a shape in which the rules found nothing, and needed no words to say so, is not parsed again.
 */
export function messageLinter(functions: CustomFunctions) {
  const cleanByRules = new Map<RuleSettings, Set<string>>();
  return (
    text: string,
    locale: string,
    source: SourceMessage | undefined,
    rules: RuleSettings,
  ): MessageFinding[] => {
    let clean = cleanByRules.get(rules);
    if (!clean) cleanByRules.set(rules, (clean = new Set()));
    const shape = shapeOf(text, locale, source);
    if (shape !== undefined && clean.has(shape)) return [];

    const options = { locale, source, rules, functions };
    const { findings, weighedWords } = examine(text, options);
    if (findings.length > 0) return markFixable(text, findings, options);
    if (shape !== undefined && weighedWords === false) clean.add(shape);
    return findings;
  };
}

export type MessageLinter = ReturnType<typeof messageLinter>;

/** All that the rules see of a message and its source, but for the words. */
function shapeOf(
  text: string,
  locale: string,
  source: SourceMessage | undefined,
): string | undefined {
  const skeleton = skeletonOf(text);
  const original = source ? studied(source).skeleton : '\0';
  if (skeleton === undefined || original === undefined) return undefined;
  // Only selection depends on the locale.
  const selects = skeleton.startsWith('.') || original.startsWith('.');
  if (!selects) return skeleton === original ? skeleton : `${skeleton}\0${original}`;
  return `${locale} ${source?.locale}\0${skeleton}\0${original}`;
}

function markFixable(
  text: string,
  findings: RawFinding[],
  options: MessageOptions,
): MessageFinding[] {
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
  weighedWords?: boolean;
}

function examine(text: string, options: MessageOptions): Examination {
  const { locale, rules = DEFAULTS, functions = DEFAULTS } = options;
  const source = options.source && soundAnalysis(options.source, functions);
  const context = new Findings(text.length, functions, source);
  const findings = context.list;
  const { readers, checkers } = activeRules(rules);

  const parsed = parseTree(text);
  for (const active of readers) {
    context.begin(active);
    active.read?.(text, parsed, context);
    if (findings.length > 0) return { findings };
  }
  if (parsed.errors.length > 0) return { findings };

  const message = analyse(text, parsed.tree, locale);
  for (const active of checkers) {
    context.begin(active);
    active.check?.(message, context);
    if (source) active.compare?.(message, source, context);
  }
  return { findings, message, weighedWords: context.weighedWords };
}

interface Study {
  skeleton: string | undefined;
  examination?: Examination;
}

const studies = new WeakMap<SourceMessage, Study>();

function studied(source: SourceMessage): Study {
  let study = studies.get(source);
  if (!study) studies.set(source, (study = { skeleton: skeletonOf(source.text) }));
  return study;
}

/** A source with an error of its own is no measure for its translations. */
function soundAnalysis(source: SourceMessage, functions: CustomFunctions): Analysis | undefined {
  const { findings, message } = (studied(source).examination ??= examine(source.text, {
    locale: source.locale,
    functions,
  }));
  return findings.some(({ severity }) => severity === 'error') ? undefined : message;
}
