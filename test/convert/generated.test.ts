import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAndValidate } from '../../src/engine/validate.js';
import { lacks } from '../support/needs.js';
import { firstDifference, judgeConversions, rulesOf, toIcu1 } from './judges/compare.js';
import { RUNTIMES } from './judges/runtimes.js';

const SEED = 5;
const LOCALES = ['en', 'pl', 'ar', 'ja'];
const COUNTS = [0, 1, 2, 3, 4, 5, 11, 12, 21, 22, 23, 100, 101];
const TEXTS = ['a', ' b ', '.', "it's", "''", "'{'", "'}'", '# ', '\\', '|', '@', '<', 'ż', '*'];
const SCRAPS = "'|'|#|{|}|}|}}|{x}|{ x }|<b>|</b>|<br/>|>| |,|} other {|} one {".split('|');
const OPENINGS = ['{n, plural, other {', '{n,plural,offset:1 =1{', '{g, select, f {'];
const lacksJvm = lacks('java', 'icu4j', 'spring');

const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

/** Nested messages. `n` and `m` are counts, `g` and `h` are words, and `x` is text. */
function messages(dialect, locale) {
  const categories = (type) =>
    dialect === 'messageformat'
      ? new Intl.PluralRules(locale, { type }).resolvedOptions().pluralCategories
      : ['zero', 'one', 'two', 'few', 'many'];

  const styled = `{m, number, ${dialect === 'lingui' ? 'percent' : 'integer'}}`;

  function body(depth) {
    const leaf = fc.constantFrom(...TEXTS, '{x}', '{g}', '{n, number}', styled);
    if (depth === 0) return joined(leaf, 3);
    const inner = body(depth - 1);
    const branches = (keys) =>
      fc
        .shuffledSubarray(
          keys.filter((key) => key !== 'other'),
          { maxLength: 2 },
        )
        .chain((chosen) =>
          fc.tuple(...[...chosen, 'other'].map((key) => inner.map((text) => `${key} {${text}}`))),
        )
        .map((list) => list.join(' '));
    const plural = (type, keys) =>
      fc
        .tuple(
          fc.constantFrom('n', 'm'),
          fc.constantFrom('', '', 'offset:1 ', 'offset:2 '),
          branches(['=0', '=1', '=2', ...keys]),
        )
        .map(([name, offset, rest]) => `{${name}, ${type}, ${offset}${rest}}`);
    const selection = fc.oneof(
      plural('plural', categories('cardinal')),
      plural('selectordinal', categories('ordinal')),
      fc
        .tuple(fc.constantFrom('g', 'h'), branches(['f', 'm', '1']))
        .map(([name, rest]) => `{${name}, select, ${rest}}`),
    );
    const tagged = ['formatjs', 'lingui'].includes(dialect)
      ? [inner.map((text) => `<b>${text}</b>`)]
      : [];
    return fc
      .tuple(leaf, selection, joined(fc.oneof(leaf, selection, ...tagged), 1))
      .map((parts) => parts.join(''));
  }
  return body(2);
}

const count = fc.constantFrom(...COUNTS);
const word = fc.constantFrom('f', 'm', '1', 'z');
const samples = fc.array(fc.record({ n: count, m: count, g: word, h: word, x: fc.constant('X') }), {
  minLength: 25,
  maxLength: 25,
});

const jobsOf = (source, locale, numRuns, args = samples) =>
  fc.sample(fc.record({ source, samples: args, locale: fc.constant(locale) }), {
    seed: SEED,
    numRuns,
  });

describe.for(['icu', 'formatjs', 'messageformat', 'lingui'])('generated %s messages', (dialect) => {
  const isSkipped = dialect === 'icu' && lacksJvm;

  it.skipIf(isSkipped)('print the same in MF2, and again after the way back', () => {
    const jobs = LOCALES.flatMap((locale) => jobsOf(messages(dialect, locale), locale, 12));
    // Below an offset a count is negative, and this runtime's own plural rules get those wrong.
    if (dialect === 'messageformat')
      for (const job of jobs.filter(({ source }) => source.includes('offset:')))
        job.samples = job.samples.filter(({ n, m }) => n > 1 && m > 1);
    const { results, faults } = judgeConversions(dialect, jobs);
    expect(faults.slice(0, 3)).toEqual([]);
    const converted = results.filter(({ rules }) => rules.every((rule) => rule === 'suspicious'));
    expect(converted.length).toBeGreaterThan(jobs.length * 0.7);
    expect(results.filter(({ rules }) => rules.includes('approximate'))).toEqual([]);

    const back = converted.map(({ text, locale, samples: args }) => {
      expect(parseAndValidate(text).errors).toEqual([]);
      const conversion = toIcu1(text, dialect, locale);
      expect(rulesOf(conversion), text).toEqual([]);
      return { source: conversion.text, mf2: text, locale, samples: args };
    });
    const changes = RUNTIMES[dialect](back).flatMap((after, index) =>
      firstDifference(back[index], converted[index].before, after),
    );
    expect(changes.slice(0, 3)).toEqual([]);
  });

  it.skipIf(isSkipped)('are accepted or rejected as the runtime does, however mangled', () => {
    const token = fc.constantFrom(...TEXTS, ...SCRAPS, ...OPENINGS);
    const soup = fc.oneof(
      joined(token, 8),
      joined(token, 6).map((text) => `{n, plural, other {${text}}}`),
    );
    // Lingui compiles a plural without `other`, and throws only for the counts that need it.
    const complete = soup.filter((text) => dialect !== 'lingui' || !text.includes('=1{'));
    const few = samples.map((list) =>
      list.slice(0, 4).map((args) => ({ ...args, a: 'A', b: 'B', ż: 'Z' })),
    );
    const { results, faults } = judgeConversions(dialect, jobsOf(complete, 'en', 600, few));
    expect(faults.slice(0, 6)).toEqual([]);
    expect(results.filter(({ rules }) => rules.includes('failed')).length).toBeGreaterThan(50);
  });
});

describe.skipIf(lacksJvm)('generated Java messages', () => {
  it('print the same in MF2, and again after the way back', () => {
    const token = fc.constantFrom(
      'a',
      ' ',
      "'",
      "''",
      "''''",
      '{0}',
      '{1}',
      "'{'",
      '}',
      '\\',
      '.',
      "'|'",
      "'#'",
    );
    const text = joined(token, 4);
    const choice = fc.tuple(text, text, text).map(([a, b, c]) => `{0,choice,0#${a}|1#${b}|4<${c}}`);
    const source = joined(fc.oneof(text, choice), 3);
    const args = fc.constant([0, 1, 3, 5, 1234].map((value) => ({ 0: value, 1: 'X' })));
    const { results, faults } = judgeConversions('java', jobsOf(source, 'en', 500, args));
    expect(faults.slice(0, 6)).toEqual([]);

    const converted = results.filter(({ rules }) => !rules.includes('failed'));
    expect(converted.length).toBeGreaterThan(250);
    const back = converted.map((job) => ({ ...job, source: toIcu1(job.text, 'java').text }));
    const changes = RUNTIMES.java(back).flatMap((after, index) =>
      firstDifference(back[index], converted[index].before, after),
    );
    expect(changes.slice(0, 3)).toEqual([]);
  });
});
