import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { pluralSamples } from '../../engine/plurals.js';
import type { Value } from '../styles/compare.js';
import type { Context } from '../types.js';
import type { Column } from './nest.js';

const COUNTS = [0, 1, 2, 3, 11, 21, 22, 101];

/** Numbers that some way of rounding moves into another plural category, or onto a key. */
const ROUNDED = [0.04, 0.4, 0.5, 0.96, 0.996, 0.9996, 1.0004, 1.004, 1.04, 1.4, 1.5, 2.5, 999_999];
/** Two fraction digits round it away, and the three of ICU1 keep it. */
const JUST_ABOVE = 0.004;

const ROUNDING_OPTION = /(?:Fraction|Significant)Digits$|^rounding/;

/** Values for each key of the MF2 message, by ICU1 argument, since the ICU1 one may have lost some. */
export function valuesFor(columns: readonly Column[], context: Context): Map<string, Value[]> {
  const values = new Map<string, Value[]>();
  for (const column of columns) {
    const { argument, kind, keys, offset } = column;
    const own =
      kind === 'string' ? [...keys, '…'] : numbersFor(column, context).map((n) => n - offset);
    values.set(argument, [...(values.get(argument) ?? []), ...own]);
  }
  return values;
}

function numbersFor(column: Column, { dialect, locale }: Context): number[] {
  const { keys, kind, options, function: fn } = column;
  const categories = pluralSamples(locale, kind === 'ordinal' ? kind : 'cardinal').values();
  const oneOfEach = [...categories].flatMap((samples) => samples.slice(0, 1));
  const numbers = [...keys.filter(isNumberLiteral).map(Number), ...COUNTS];
  if (fn === 'percent' || Object.keys(options).some((option) => ROUNDING_OPTION.test(option)))
    numbers.push(...ROUNDED, ...oneOfEach.map((number) => number + JUST_ABOVE));
  if (fn === 'percent') numbers.push(...numbers.map((number) => number / 100));
  // A choice knows nothing of categories, so it would never ask for a million or a fraction.
  return dialect.grammar === 'java' ? [...numbers, 0.5, 1.5, ...oneOfEach] : numbers;
}
