import { parseAndValidate } from '../../engine/validate.js';
import type { Entry } from '../../formats/types.js';
import type { Dialect } from '../../icu1/dialects.js';
import {
  hasArguments,
  hasTags,
  isPlain,
  judge,
  languageIn,
  type Reading,
  readLanguage,
  type Verdict,
} from '../../icu1/language.js';
import { convertWith } from '../message.js';
import { type Context, type Conversion, hasFailed } from '../types.js';
import type { Language } from '../../icu1/language.js';
import { finding, Refusal } from '../../icu1/findings.js';
import { checkRivals, rivalAdvice } from './rivals.js';

export interface Plan {
  to: Language;
  context: Context;
  /** Dialects that fit as well as the one in `context`. */
  rivals: readonly Dialect[];
  /** The entries of the source locale that a translation depends on, by id, if there are any. */
  originals: ReadonlyMap<string, Entry> | undefined;
  /** What the set's source was found to be written in. */
  sourceVerdict: Verdict | undefined;
  /** Whether to write one variant to a line. */
  isMultiline(entry: Entry): boolean;
}

export interface Result extends Conversion {
  entry: Entry;
  /** It was in the new language already. */
  isDone?: boolean;
}

export interface Converted {
  results: Result[];
  verdict: Verdict;
}

const ONLY_ICU1 = { language: 'icu1' } as const;
const MEANT_AS_MF2 = /\{\$|^\s*\.(?:local|match)\s+\$/;

/** Converts a catalog's messages. Those that print themselves in both languages are not listed. */
export function convertEntries(entries: readonly Entry[], plan: Plan): Converted {
  const { to, context, rivals } = plan;
  const mayDiffer = rivals.some(({ tags }) => tags !== context.dialect.tags);
  const items = entries
    .filter(({ value }) => !isPlain(value, context) || (mayDiffer && value.includes('<')))
    .map((entry) => {
      const reading = readLanguage(entry.value, context);
      // What can only be ICU1 need not wait for the verdict, nor keep its tree in memory until then.
      const isClear = to === 'mf2' && reading.language === 'icu1' && hasArguments(reading.icu1);
      return isClear ? convertEntry(entry, reading, plan) : { entry, reading };
    });
  const verdict = judge(
    items.map((item) => ('reading' in item ? item.reading : ONLY_ICU1)),
    to === 'mf2' ? 'icu1' : 'mf2',
    plan.sourceVerdict,
  );

  const results = items.map((item): Result => {
    if (!('reading' in item)) return item;
    const { entry, reading } = item;
    if (isDone(reading, verdict, to))
      return {
        entry,
        text: entry.value,
        findings: doubts(entry, reading, verdict, to),
        isDone: true,
      };
    return mistakenMf2(entry, reading, verdict) ?? convertEntry(entry, reading, plan);
  });
  if (to === 'mf2') markAsMf2(results, context);
  return { results, verdict };
}

function isDone(reading: Reading, verdict: Verdict, to: Language): boolean {
  if (languageIn(verdict, reading) !== to) return false;
  // In an MF2 file, text such as `a } b` is a mistake, and no sign of an earlier run.
  return to === 'mf2' || verdict.language === 'icu1' || hasArguments(reading.icu1);
}

/** Says so when a message is left alone on weak grounds. */
function doubts({ value }: Entry, reading: Reading, verdict: Verdict, to: Language) {
  const whole = { start: 0, end: value.length };
  const name = to.toUpperCase();
  if (reading.isMixed) {
    const message =
      'This is left alone as MF2, where a word in braces without `$` prints as that word. Add the `$` if it is an argument.';
    return [finding('convert/suspicious', whole, message)];
  }
  if (to === 'mf2' && reading.language === 'either' && readsAsTags(value, reading)) {
    const message =
      'This is left alone as MF2, like the rest of its file, so its tag prints as text. If it is markup, write `{#b}…{/b}` for `<b>…</b>`.';
    return [finding('convert/suspicious', whole, message)];
  }
  if (verdict.isGuess && reading.hint === to) {
    const message = `Nothing in this file is clearly ICU1 or MF2, so text such as this is taken to be ${name} already, and left alone. If it is not, convert it by hand.`;
    return [finding('convert/dialect', whole, message)];
  }
  if (to === 'icu1' && verdict.language === 'mf2' && parseAndValidate(value).errors.length === 0) {
    const message =
      'This is left alone as ICU1, where a word in braces is an argument. If it is an MF2 literal, write it as `{|word|}` and convert again.';
    return [finding('convert/suspicious', whole, message)];
  }
  return [];
}

/** A message that failed over its tags and was mended later looks just like MF2 text. */
function readsAsTags(value: string, { icu1 }: Reading): boolean {
  if (/[{\\]/.test(value)) return false;
  return icu1 instanceof Refusal ? value.includes('<') : hasTags(icu1);
}

function mistakenMf2(entry: Entry, { icu1 }: Reading, verdict: Verdict): Result | undefined {
  const { value } = entry;
  if (verdict.language !== 'mf2' || hasArguments(icu1) || !MEANT_AS_MF2.test(value))
    return undefined;
  const [error] = parseAndValidate(value).errors;
  if (!error) return undefined;
  const message = `This looks like MF2 with a mistake in it. ${error.message}`;
  return { entry, text: value, findings: [finding('convert/failed', error, message)] };
}

function convertEntry(entry: Entry, reading: Reading, plan: Plan): Result {
  const { value } = entry;
  const { to, rivals } = plan;
  const original = plan.originals?.get(entry.id);
  // Spelled out, because a spread costs as much here as converting a short message.
  const { dialect, locale, limits, styles } = plan.context;
  const context: Context = {
    dialect,
    locale,
    limits,
    styles,
    multiline: plan.isMultiline(entry),
    original: original?.value ?? entry.source,
    placeholders: placeholdersOf(entry, original),
  };
  const { text, findings } = convertWith(value, to, context, reading.icu1);
  const result = { entry, text, findings };
  if (rivals.length === 0) return result;

  if (!hasFailed(result)) {
    const warning = checkRivals(to === 'mf2' ? value : text, value.length, rivals, context);
    if (warning) findings.push(warning);
  } else if (to === 'mf2' && reading.language !== 'icu1') {
    for (const failure of findings) failure.message += rivalAdvice(value, rivals, context);
  }
  return result;
}

/** A translation's own ARB metadata comes first, then that of the template. */
function placeholdersOf(entry: Entry, original: Entry | undefined): Context['placeholders'] {
  if (!entry.placeholders || !original?.placeholders)
    return entry.placeholders ?? original?.placeholders;
  return new Map([...original.placeholders, ...entry.placeholders]);
}

/**
 * Java's `Don''t` becomes `Don't`, which a second run would take for ICU1 again if nothing else in
 * the file said otherwise. Then one such message is written `{{Don't}}`, which can only be MF2.
 */
function markAsMf2(results: Result[], context: Context): void {
  const failed = results.filter(hasFailed).length;
  let clear = 0;
  for (const { text } of results)
    if (text.includes('{$') && !text.includes("'") && ++clear > 2 * failed) return;

  const readings = results.map(({ text }) => readLanguage(text, context));
  let verdict = judge(readings, 'icu1');
  for (const [index, result] of results.entries()) {
    const reading = readings[index];
    if (reading?.language !== 'either' || languageIn(verdict, reading) === 'mf2') continue;
    if (hasFailed(result) || result.text.trimStart().startsWith('{{')) continue;
    const again = convertWith(result.text, 'mf2', context, reading.icu1);
    if (again.text === result.text && !hasFailed(again)) continue;
    result.text = `{{${result.text}}}`;
    readings[index] = readLanguage(result.text, context);
    verdict = judge(readings, 'icu1');
  }
}
