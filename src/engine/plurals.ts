import { kept } from '../util/cache.js';
import { pluralRules } from './intl.js';

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

export type PluralCategory = (typeof PLURAL_CATEGORIES)[number];

export function isPluralCategory(key: string): key is PluralCategory {
  return PLURAL_CATEGORIES.some((category) => category === key);
}

/** Between them, these numbers reach every category of every language. */
const COUNTS = [
  ...Array.from({ length: 201 }, (_, count) => count),
  800,
  1000,
  1001,
  100_000,
  1_000_000,
  2_000_000,
];
const FRACTIONS = [0.5, 1.5, 0.1, 0.2, 0.3, 1.1, 2.5, 10.1];

const samplesByLocale = new Map<string, ReadonlyMap<PluralCategory, readonly number[]>>();

/**
 * The categories of a locale in CLDR's order, each with numbers that it holds: whole ones first,
 * ascending, then fractions, which ordinals have none of.
 */
export function pluralSamples(
  locale: string,
  type: Intl.PluralRuleType,
): ReadonlyMap<PluralCategory, readonly number[]> {
  return kept(samplesByLocale, `${locale} ${type}`, () => {
    const rules = pluralRules(locale, { type });
    const found = new Map(
      PLURAL_CATEGORIES.map((category): [PluralCategory, number[]] => [category, []]),
    );
    for (const number of type === 'ordinal' ? COUNTS : [...COUNTS, ...FRACTIONS])
      found.get(rules.select(number))?.push(number);
    return new Map([...found].filter(([, numbers]) => numbers.length > 0));
  });
}
