import { isPlainText } from '../engine/parse/message.js';
import { type PlaceholderNode, placeholderNodes } from '../engine/tree.js';
import { parseAndValidate } from '../engine/validate.js';
import { mayHaveSyntax } from './dialects.js';
import { type Icu1Message, parseIcu1 } from './parse.js';
import type { ParseContext } from './reader.js';
import { isSelection } from './tree.js';
import { attempt, Refusal } from './findings.js';

export type Language = 'icu1' | 'mf2';

/** What a message shows of the language that it is written in. */
export interface Reading {
  /** `either` is valid MF2 that an ICU1 file could hold too. */
  language: Language | 'either' | 'neither';
  /** For `either`: a weak sign, which counts only in a file that has no other. */
  hint?: Language | undefined;
  /** For `either`: it is MF2 if anything else in its file is. */
  leansToMf2?: boolean;
  /** For `mf2`: it also has what looks like an ICU1 argument. */
  isMixed?: boolean;
  icu1: Icu1Message | Refusal;
}

const SURELY_PLAIN = /^[^\s\p{Bidi_Control}.{}'<\\\0][^{}'<\\\0]*$/u;
const MF2_SYNTAX = /\\|\{\s*[$#/:|]/;
const QUOTED_PATTERN = /^[\s\p{Bidi_Control}]*\{\{/u;
/** What `{{ }}` is written around for a reason: a leading dot, or text that ICU1 would change. */
const NEEDS_QUOTES = /\{\{\s*[.}]|['\\<#]/;
/** As in Handlebars or i18next. */
const DOUBLE_BRACED_NAME = /^\s*\{\{\s*[\p{L}\p{N}_$-][\p{L}\p{N}_.-]*\s*(?:,[^{}]*)?\}\}\s*$/u;

/** True when the text prints itself in both languages. */
export function isPlain(source: string, { dialect, count }: ParseContext): boolean {
  if (count !== undefined && source.includes('#')) return false;
  return SURELY_PLAIN.test(source) || (!mayHaveSyntax(source, dialect) && isPlainText(source));
}

export function readLanguage(source: string, context: ParseContext): Reading {
  const icu1 = attempt(() => parseIcu1(source, context));
  const isIcu1 = !(icu1 instanceof Refusal);
  if (hasArguments(icu1) && !MF2_SYNTAX.test(source)) return { language: 'icu1', icu1 };

  const { tree, errors } = parseAndValidate(source);
  const onlyIcu1: Reading = { language: isIcu1 ? 'icu1' : 'neither', icu1 };
  if (errors.length > 0) return onlyIcu1;
  if (tree.declarations.length > 0) return { language: 'mf2', icu1 };

  const placeholders = placeholderNodes(tree);
  if (!placeholders.every(isBareWord)) {
    // To ICU1, `'{$name}'` is quoted text.
    const mayBeQuoted = isIcu1 && source.includes("'");
    const isMixed = placeholders.some(isBareWord);
    if (isMixed && mayBeQuoted) return onlyIcu1;
    if (!mayBeQuoted) return { language: 'mf2', isMixed, icu1 };
    return { language: 'either', hint: 'mf2', leansToMf2: true, icu1 };
  }
  if (placeholders.length > 0) return onlyIcu1;
  if (QUOTED_PATTERN.test(source)) {
    if (NEEDS_QUOTES.test(source)) return { language: 'mf2', icu1 };
    return { language: 'either', hint: DOUBLE_BRACED_NAME.test(source) ? undefined : 'mf2', icu1 };
  }
  if (source.includes('\\')) return { language: 'either', hint: 'mf2', leansToMf2: !isIcu1, icu1 };

  const hint = hasTags(icu1) || hasLoneCount(icu1) || source.includes("''") ? 'icu1' : undefined;
  return { language: 'either', hint, icu1 };
}

export function hasTags(icu1: Reading['icu1']): boolean {
  return !(icu1 instanceof Refusal) && icu1.nodes.some(({ type }) => type === 'tag');
}

export function hasArguments(icu1: Reading['icu1']): boolean {
  return (
    !(icu1 instanceof Refusal) &&
    icu1.nodes.some((node) => node.type === 'argument' || isSelection(node))
  );
}

/** Whether a `#` outside any plural is the count, as it is in a container's own plural forms. */
export function hasLoneCount(icu1: Reading['icu1']): boolean {
  return !(icu1 instanceof Refusal) && icu1.nodes.some(({ type }) => type === 'count');
}

/** `{name}` is valid MF2, but far more likely an ICU1 argument. */
function isBareWord(node: PlaceholderNode): boolean {
  if (node.type === 'markup' || node.function || node.attributes.length > 0) return false;
  return node.arg?.type === 'literal' && !node.arg.quoted;
}

/** The language of a file, as its messages show it. */
export interface Verdict {
  language: Language;
  hasMf2: boolean;
  /** No message is clearly in one language. */
  isGuess: boolean;
}

/**
 * Goes by the majority. A file without a clear message follows `ofSource`, the verdict on its set's
 * source, if that is clear. Where nothing tells, it is taken to be in the language `presumed`.
 */
export function judge(
  readings: readonly Pick<Reading, 'language' | 'hint'>[],
  presumed: Language,
  ofSource?: Verdict,
): Verdict {
  const count = (field: 'language' | 'hint', language: Language) =>
    readings.filter((reading) => reading[field] === language).length;
  const hasMf2 = count('language', 'mf2') > 0;
  const isGuess = !hasMf2 && count('language', 'icu1') === 0;
  if (isGuess && ofSource?.isGuess === false && ofSource.language === presumed)
    return { ...ofSource, hasMf2 };
  const field = isGuess ? 'hint' : 'language';
  const lead = count(field, 'mf2') - count(field, 'icu1');
  const onTie = isGuess ? presumed : 'mf2';
  return { language: lead === 0 ? onTie : lead > 0 ? 'mf2' : 'icu1', hasMf2, isGuess };
}

/** The language of one message. One that does not tell follows its file. */
export function languageIn(verdict: Verdict, { language, leansToMf2 }: Reading) {
  if (language !== 'either') return language;
  return leansToMf2 && verdict.hasMf2 ? 'mf2' : verdict.language;
}
