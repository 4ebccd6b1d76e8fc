import { languageOf } from '../project/locale.js';
import type { Diagnostic } from '../project/types.js';
import { groupBy } from '../util/group.js';
import { fewOf } from '../util/words.js';
import { excerpt } from './wording.js';

/** Two related languages may well translate a name alike. */
const MIN_LANGUAGES = 3;

/**
 * Where several languages agree on a variable against their source, the cause is one, and lies in
 * the source. Whether the app still passes the variable, no catalog shows.
 */
export function agreedVariables(diagnostics: readonly Diagnostic[]): string[] {
  const unknown = diagnostics.filter(({ rule }) => rule === 'unknown-variable');
  const alike = groupBy(unknown, ({ key, message }) => JSON.stringify([key, message]));
  const keys = [...alike.values()]
    .filter(
      (same) => new Set(same.map(({ locale = '' }) => languageOf(locale))).size >= MIN_LANGUAGES,
    )
    .map(([first]) => excerpt(first?.key ?? ''));
  if (keys.length === 0) return [];
  return [
    `In ${fewOf([...new Set(keys)])}, several languages use the same variable that the source lacks, so look at the source first. If it was changed on purpose, those translations are out of date. If the app still passes the variable, restore it there, or switch \`unknown-variable\` off for that key under \`overrides\`.`,
  ];
}
