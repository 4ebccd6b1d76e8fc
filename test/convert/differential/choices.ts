/** What generated messages are made of, and the values that they are formatted with. */

export const split = (text) => text.trim().split(/\s*[|\n]\s*/);

export const LOCALES = split('en | en | en-GB | de | fr | es | pt | pl | cs | ru | tr | ja | ar');

export const TEXTS = ['a', ' b ', '. ', ', ', 'ż', ' c', 'd ', ': ', '@', '*'];

const COUNTS = [0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 11, 12, 21, 22, 100, 101, 1234, 1e6, 2e6];
const FRACTIONS = [0.5, 0.96, 0.999, 0.9996, 1.004, 1.04, 1.5, 2.5];
const AMOUNTS = [
  0.05, 0.125, 0.00001, 0.25, 0.0625, 3.5, 25, 1234.5, 1234567.891, -1, -2.5, -7.25, -0.3,
];

/** Local times, as a reader's clock shows them. */
const DATES = split(`
  2024-03-09T15:04:05 | 2024-01-01T00:07:00 | 2024-12-31T23:59:59 | 2025-12-29T12:30:00
  2025-09-05T09:07:03 | 2021-01-02T12:00:00 | 2023-06-18T01:00:00 | 2025-05-14T00:00:00`).map(
  (text) => new Date(text),
);

/** Seeded choices. */
export function dice(seed) {
  let state = (seed * 2_654_435_761) % 2_147_483_647 || 1;
  const below = (limit) =>
    Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
  const pick = (list) => list[below(list.length)];
  return {
    pick,
    chance: (percent) => below(100) < percent,
    some: (list, percent) => list.filter(() => below(100) < percent),
    repeat: (most, make) => Array.from({ length: 1 + below(most) }, make),
  };
}

/** `n` and `m` are counts, `p` is an amount, `d` a date, `g` a word to select on, and `x` text. */
export function sample({ pick, chance }) {
  const count = () => pick(chance(70) ? COUNTS : chance(90) ? FRACTIONS : [-1, -2]);
  return {
    n: count(),
    m: count(),
    p: chance(50) ? count() : pick(AMOUNTS),
    d: pick(DATES),
    g: pick(['f', 'm', 'z']),
    x: 'X',
  };
}

export const isJava = (dialect) => ['java', 'spring', 'java-literal'].includes(dialect);

/** Java's arguments have numbers. */
export const NUMBERED = { n: 0, m: 1, p: 2, d: 3, g: 4, x: 5 };

export const categoriesOf = (locale, type) =>
  new Intl.PluralRules(locale, { type })
    .resolvedOptions()
    .pluralCategories.filter((category) => category !== 'other');
