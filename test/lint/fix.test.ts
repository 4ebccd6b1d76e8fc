import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FILES, fix, lint, plural } from './support.js';

test('wraps text that starts with a dot, but not a mistyped keyword', () => {
  expect(fix('...and {$n} more')).toBe('{{...and {$n} more}}');
  expect(fix('.inptu {$n :number} {{a}}')).toBe('.inptu {$n :number} {{a}}');
});

test('writes `*` for every `other`', () => {
  const start = '.input {$a :string} .input {$b :string} .match $a $b';
  expect(fix(`${start} x other {{1}} other other {{2}}`)).toBe(`${start} x * {{1}} * * {{2}}`);
});

test('a near miss is only a suggestion', () => {
  expect(fix('{$n :nubmer minFractionDigits=1}')).toBe('{$n :nubmer minFractionDigits=1}');
  expect(fix('{$nmae}', { source: '{$name}' })).toBe('{$nmae}');
});

test('a rule that is off fixes nothing', () => {
  expect(fix('{$n :math add=1}', { rules: { 'draft-syntax': 'off' } })).toBe('{$n :math add=1}');
});

const PIECES =
  'let $a = |match |.match |.input |when |one |other |* |$n |{$n :integer} |{$n :math add=1}|{$d :date style=long}|{$n :number style=percent}|{+b}|{-b}|{n}|{$m}|{|}|{{|}}|# |text |.|\\'.split(
    '|',
  );
const SEEDS = [
  FILES,
  plural('one {{# file}} other {{{n} files}}'),
  'match {$n :integer} when one {{$n} file} when * {{$n} files}',
  '.match {$n :integer} one {{a}} * {{b}}',
  'let $a = {$n :number} {Total {$a}}',
  '',
];

test('a second fix changes nothing, no new error appears, and a clean message stays', () => {
  const insertions = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...PIECES), fc.nat(3)), {
    maxLength: 3,
  });
  let changed = 0;
  const property = fc.property(
    fc.constantFrom(...SEEDS),
    insertions,
    fc.boolean(),
    (seed, edits, compare) => {
      const text = edits.reduce((current, [place, piece, cut]) => {
        const at = place % (current.length + 1);
        return current.slice(0, at) + piece + current.slice(at + cut);
      }, seed);
      const options = { source: compare ? FILES : undefined };
      const before = lint(text, options);
      const fixed = fix(text, options);
      expect(fixed !== text).toBe(before.some(({ fixable }) => fixable));
      expect(
        before.every(({ start, end }) => start >= 0 && start <= end && end <= text.length),
      ).toBe(true);
      if (fixed === text) return;
      changed++;
      expect(fix(fixed, options)).toBe(fixed);
      const errors = lint(fixed, options).filter(({ severity }) => severity === 'error');
      for (const { rule } of errors) expect(before.map((found) => found.rule)).toContain(rule);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 5000 });
  expect(changed).toBeGreaterThan(500);
});
