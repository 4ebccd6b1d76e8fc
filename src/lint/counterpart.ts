import { isNumberLiteral } from '../engine/functions/decimal.js';
import { pluralRules } from '../engine/intl.js';
import { keyText } from '../engine/names.js';
import { type Analysis, type Branch, isNumeric, type Selector } from './analysis.js';
import { bestRow } from './counts.js';

/** The number that a category is named after. */
export const NAMESAKES: ReadonlyMap<string, string> = new Map([
  ['zero', '0'],
  ['one', '1'],
  ['two', '2'],
]);

/** The variant of the source that a variant of its translation stands for. */
export function counterpartOf(branch: Branch, message: Analysis, source: Analysis): Branch {
  if (source.selectors.length === 0) return source.branches[0] ?? branch;
  const preferences = source.selectors.map((selector) => [
    ...message.selectors
      .filter(({ input, offset }) => input === selector.input && offset === selector.offset)
      .flatMap(({ column }) => keysLike(keyText(branch.keys[column]), selector, source.locale)),
    'other',
    undefined,
  ]);
  const rows = source.branches.map(({ keys }) => keys.map(keyText));
  const best = bestRow(rows, preferences);
  return (best && source.branches[rows.indexOf(best)]) ?? branch;
}

/** The keys of the source that serve what this key of a translation does, the best first. */
function keysLike(key: string | undefined, selector: Selector, locale: string): string[] {
  if (key === undefined || key === 'other') return [];
  if (!isNumeric(selector)) return [key];
  if (!isNumberLiteral(key)) return [key, NAMESAKES.get(key) ?? key];
  const category = categoryOf(key, selector, locale);
  return category ? [key, category] : [key];
}

/** The category that a number gets, where the selector goes by category. */
export function categoryOf(number: string, { kind }: Selector, locale: string): string | undefined {
  if (kind !== 'cardinal' && kind !== 'ordinal') return undefined;
  return pluralRules(locale, { type: kind }).select(Number(number));
}
