import { languageOf } from '../project/locale.js';
import type { Diagnostic } from '../project/types.js';
import { groupBy } from '../util/group.js';
import { fewOf } from '../util/words.js';
import { excerpt } from './wording.js';

/** Two related languages may well translate a name alike. */
const MIN_LANGUAGES = 3;

const ADVICE = new Map([
  [
    'unknown-variable',
    'several languages use the same variable that the source lacks, so look at the source first. If it was changed on purpose, those translations are out of date. If the app still passes the variable, restore it there, or switch `unknown-variable` off for that key under `overrides`.',
  ],
  [
    'select-key-mismatch',
    'several languages agree on other keys than the source has, so look at the source first. If the app passes their keys, correct the source alone. If it passes those of the source, the translations are out of date.',
  ],
]);

/**
 * Where several languages agree against their source, the cause is one, and lies in the source.
 * What the app passes, no catalog shows.
 */
export function sourceAdvice(diagnostics: readonly Diagnostic[]): string[] {
  return [...ADVICE].flatMap(([rule, advice]) => {
    const keys = agreeing(diagnostics, rule).map(([first]) => excerpt(first?.key ?? ''));
    return keys.length === 0 ? [] : [`In ${fewOf([...new Set(keys)])}, ${advice}`];
  });
}

/** Each such finding would have a translation changed, and most reports have no closing words. */
export function withSourceHints(diagnostics: Diagnostic[]): Diagnostic[] {
  const counts = new Map<Diagnostic, number>();
  for (const same of agreeing(diagnostics, 'select-key-mismatch')) {
    const { size } = new Set(same.map(({ file }) => file));
    for (const diagnostic of same) counts.set(diagnostic, size);
  }
  if (counts.size === 0) return diagnostics;
  return diagnostics.map((diagnostic) => {
    const count = counts.get(diagnostic);
    if (count === undefined) return diagnostic;
    const hint = `${count} translations agree on this, so look at the source first.`;
    return { ...diagnostic, message: `${diagnostic.message} ${hint}` };
  });
}

/** The findings of a rule that several languages have word for word, under the same key. */
function agreeing(diagnostics: readonly Diagnostic[], id: string): Diagnostic[][] {
  const found = diagnostics.filter(({ rule }) => rule === id);
  const alike = groupBy(found, ({ key, message }) => JSON.stringify([key, message]));
  return [...alike.values()].filter(
    (same) => new Set(same.map(({ locale = '' }) => languageOf(locale))).size >= MIN_LANGUAGES,
  );
}
