import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { activeRules } from '../../src/lint/settings.js';
import { lint } from './support.js';

const rules = Object.fromEntries(RULES.map(({ id }) => [id, 'warn']));
const { sieve } = activeRules(rules);

const PIECES = [
  ...'a| |all of the words|.|#|<b>|</b>|https://a.org|Ã¤|\u202E|\n|\\|$a|let |match |when * | = '.split(
    '|',
  ),
  ...'{$a}|{$b}|{$ä}|{a}|{$a :date}|{#b}|{/b}|{#b}x{/b}|{#i}{$a}{/i}|{#b}x{/i}|{#b /}|{{|}}'.split(
    '|',
  ),
];
const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 });

test('no rule finds anything in a message that is passed without a parse', () => {
  let passed = 0;
  const property = fc.property(pieces, pieces, fc.nat(2), (own, other, kind) => {
    const text = own.join('');
    const source = [undefined, other.join(''), own.toReversed().join('')][kind];
    if (!sieve.isClean(text, source === undefined ? undefined : { text: source })) return;
    passed++;
    expect(lint(text, { locale: 'de', source, rules })).toEqual([]);
  });
  fc.assert(property, { seed: 16, numRuns: 20_000 });
  expect(passed).toBeGreaterThan(1000);
});

test.for(['Hallo', '{$b} und {$a}', '{#b}{$a}{/b} da'])('%j needs no parse', (text) => {
  expect(sieve.isClean(text, { text: `${text} too` })).toBe(true);
});
