import { describe, expect, it } from 'vitest';
import { convert } from '../../src/index.js';
import { lacks } from '../support/needs.js';
import { judgeConversions } from './judges/compare.js';

const NUMBERS = [1234.5, 0.5, 2.5, 0, 1, -7.25, 1234567.891, 0.125].map((value) => ({ 0: value }));
const DATES = ['2024-03-09T15:04:05Z', '2025-11-23T09:07:00Z'].map((text) => ({
  0: new Date(text),
}));

const split = (text) => text.trim().split(/\s*[|\n]\s*/);
const NAMED = ['', 'percent'];
const SKELETONS = split(`
  ::percent | ::percent .0 | ::currency/EUR | ::currency/JPY unit-width-iso-code
  ::currency/USD sign-accounting | ::unit/kilometer-per-hour | ::.00 | ::.0# | ::.00* | ::.00/w
  ::measure-unit/length-meter unit-width-full-name | ::@@# | ::. | ::000 | ::integer-width/*000
  ::+! | ::sign-except-zero | ::group-off | ::group-min2 | ::rounding-mode-floor .0`);
const PATTERNS = split("# | 0.00 | #,##0.00 | #,##0.### | #.## | 000 | 0% | #,##0.0% | 0.0 'kg'");
const ODD = split(`
  currency | currency:EUR | bytes | ::%x100 | ::compact-short | ::scientific | ::scale/100
  ::permille | ::precision-increment/0.05 | #.00 | $#,##0.00 | #,##0;(#,##0) | #,##,##0 | @@# | 0.0E0`);
const NAMED_DATES = split(
  'date | date,medium | date,long | date,full | time | time,short | time,long',
);
const DATE_SKELETONS = split('date,::yMMMd | date,::MMMMd | date,::EEEE | date,::yMMMdjm');
const ODD_DATES = split(
  'date,short | time,full | date,::yMMMM | date,::Hm | time,::Hm | date,yyyy-MM-dd | time,HH:mm',
);

/** The styles that must convert exactly in English. All others must, or be reported. */
const EXACT = {
  icu: [
    [...NAMED, 'integer', ...SKELETONS, ...PATTERNS],
    [...NAMED_DATES, ...DATE_SKELETONS],
  ],
  java: [[...NAMED, 'integer', ...PATTERNS], NAMED_DATES],
  formatjs: [
    [...NAMED, 'integer', ...SKELETONS],
    [...NAMED_DATES, ...DATE_SKELETONS],
  ],
  messageformat: [
    [...NAMED, 'integer', ...SKELETONS, '#,##0.00'],
    [...NAMED_DATES, ...DATE_SKELETONS],
  ],
  lingui: [NAMED, [...NAMED_DATES, ...DATE_SKELETONS]],
};

const jobsFor = ([numbers, dates], locale) => [
  ...numbers.map((style) => ({
    source: `{0,number${style && `,${style}`}}`,
    locale,
    samples: NUMBERS,
  })),
  ...dates.map((style) => ({ source: `{0,${style}}`, locale, samples: DATES })),
];

describe.skipIf(lacks('java', 'icu4j', 'spring'))('styles', () => {
  it.for(Object.keys(EXACT))('of %s print as in its runtime, or are approximate', (dialect) => {
    const exact = jobsFor(EXACT[dialect], 'en');
    const all = [
      [...NAMED, 'integer', ...SKELETONS, ...PATTERNS, ...ODD],
      [...NAMED_DATES, ...ODD_DATES],
    ];
    const others = ['en', 'de', 'es'].flatMap((locale) => jobsFor(all, locale));
    const { results, faults } = judgeConversions(dialect, [...exact, ...others]);

    // A style that the runtime does not know may be one that the application defines.
    expect(
      faults.filter(({ before, rules }) => before !== null || rules[0] !== 'approximate'),
    ).toEqual([]);
    const inexact = results.slice(0, exact.length).filter(({ rules }) => rules.length > 0);
    expect(inexact.map(({ source }) => source)).toEqual([]);
  });
});

it('optional decimals of a currency are approximate', () => {
  const { findings } = convert('{n, number, ::currency/USD .##}', { from: 'icu1', to: 'mf2' });
  expect(findings.map(({ rule }) => rule)).toEqual(['convert/approximate']);
});
