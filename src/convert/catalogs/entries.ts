import type { Entry } from '../../formats/types.js';
import type { Dialect } from '../../icu1/dialects.js';
import {
  hasArguments,
  isPlain,
  judge,
  languageIn,
  type Reading,
  readLanguage,
  type Verdict,
} from '../../icu1/language.js';
import { convertWith } from '../message.js';
import { type Context, type FullConversion, hasFailed } from '../types.js';
import type { Language } from '../../icu1/language.js';
import { doubts, isValidMf2, mistakeIn } from './doubts.js';
import { dialectFor, type Originals, placeholdersOf, readingContext } from './originals.js';
import { checkRivals, rivalAdvice } from './rivals.js';

export interface Plan {
  to: Language;
  context: Context;
  /** Dialects that fit as well as the one in `context`. */
  rivals: readonly Dialect[];
  originals: Originals;
  /** What the set's source was found to be written in. */
  sourceVerdict: Verdict | undefined;
  /** Whether to write one variant to a line. */
  isMultiline(entry: Entry): boolean;
}

export interface Result extends FullConversion {
  entry: Entry;
  /** It was in the new language already. */
  isDone?: boolean;
}

export interface Converted {
  results: Result[];
  verdict: Verdict;
}

const ONLY_ICU1 = { language: 'icu1' } as const;

/** Converts a catalog's messages. Those that print themselves in both languages are not listed. */
export function convertEntries(entries: readonly Entry[], plan: Plan): Converted {
  const { to, context, rivals } = plan;
  const mayDiffer = rivals.some(({ tags }) => tags !== context.dialect.tags);
  const items = entries
    .filter(
      (entry) =>
        !isPlain(entry.value, readingContext(entry, plan)) ||
        (mayDiffer && entry.value.includes('<')),
    )
    .map((entry) => {
      const reading = readLanguage(entry.value, readingContext(entry, plan));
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
        findings: doubts(entry.value, reading, verdict, to),
        isDone: true,
      };
    const mistake = mistakeIn(entry.value, reading, verdict, to);
    if (mistake) return { entry, text: entry.value, findings: [mistake] };
    return convertEntry(entry, reading, plan);
  });
  if (to === 'mf2') markAsMf2(results, plan);
  return { results, verdict };
}

function isDone(reading: Reading, verdict: Verdict, to: Language): boolean {
  if (languageIn(verdict, reading) !== to) return false;
  // In an MF2 file, text such as `a } b` is a mistake, and no sign of an earlier run.
  return to === 'mf2' || verdict.language === 'icu1' || hasArguments(reading.icu1);
}

function convertEntry(entry: Entry, reading: Reading, plan: Plan): Result {
  const { value } = entry;
  const { to, originals } = plan;
  const original = originals?.get(entry.id);
  // Spelled out, because a spread costs as much here as converting a short message.
  const { dialect, locale, limits, styles, count } = readingContext(entry, plan);
  const context: Context = {
    dialect,
    locale,
    limits,
    styles,
    count,
    multiline: plan.isMultiline(entry),
    original: original?.value ?? entry.source,
    placeholders: placeholdersOf(entry, original),
  };
  const { text, findings, caveats } = convertWith(value, to, context, reading.icu1);
  const result: Result = { entry, text, findings, caveats };
  if (to === 'mf2' && text === value && hasFailed(result) && isValidMf2(value))
    result.caveats = ['keptAsText'];
  if (plan.rivals.length === 0) return result;

  const rivals = plan.rivals.map((rival) => dialectFor(entry, rival, originals));
  if (!hasFailed(result)) {
    const warning = checkRivals(to === 'mf2' ? value : text, value.length, rivals, context);
    if (warning) findings.push(warning);
  } else if (to === 'mf2' && reading.language !== 'icu1') {
    for (const failure of findings) failure.message += rivalAdvice(value, rivals, context);
  }
  return result;
}

/**
 * Java's `Don''t` becomes `Don't`, which a second run would take for ICU1 again if nothing else in
 * the file said otherwise. Then one such message is written `{{Don't}}`, which can only be MF2.
 */
function markAsMf2(results: Result[], plan: Plan): void {
  const failed = results.filter(hasFailed).length;
  let clear = 0;
  for (const { text } of results)
    if (text.includes('{$') && !text.includes("'") && ++clear > 2 * failed) return;

  const readings = results.map(({ entry, text }) =>
    readLanguage(text, readingContext(entry, plan)),
  );
  let verdict = judge(readings, 'icu1');
  for (const [index, result] of results.entries()) {
    const reading = readings[index];
    if (reading?.language !== 'either' || languageIn(verdict, reading) === 'mf2') continue;
    if (hasFailed(result) || result.text.trimStart().startsWith('{{')) continue;
    const context = readingContext(result.entry, plan);
    const again = convertWith(result.text, 'mf2', context, reading.icu1);
    if (again.text === result.text && !hasFailed(again)) continue;
    result.text = `{{${result.text}}}`;
    readings[index] = readLanguage(result.text, context);
    verdict = judge(readings, 'icu1');
  }
}
