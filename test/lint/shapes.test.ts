import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintMessage } from '../../src/lint/message.js';
import { skeletonOf } from '../../src/lint/plain.js';
import { messageLinter } from '../../src/lint/shapes.js';
import { plural } from './support.js';

// `_` marks the text. The rules must agree with the shortcut whatever is put there.
const SOURCES = [
  '_{$a}_{#b}_{/b}_',
  '_{$a}_{$b}_',
  '{{_{$a}_}}',
  '.input {$a :number} {{_{$a}_}}',
  '.input {$s :string} .match $s a {{_}} * {{_{$s}_}}',
  plural('0 {{_}} one {{_}} * {{_{$n}_}}'),
  plural('one {{_{$n}_}} * {{_{$n}_}}', ':number'),
  plural('1 {{_}} * {{_{$n}_}}'),
  plural('one {{_}} * {{_}}'),
  plural('one {{_}} few {{_}} * {{_{$n}_}}'),
  '_',
  '_{$n}_',
  '_{n}_',
  '_{#b}_{$a :nubmer}_',
  '.local $b = {$a :number} {{_{$a}_}}',
  plural('one {{_}} other {{_{$n}_}}'),
];
const WORDS = [
  '',
  'file',
  ' 1 ',
  'Un ',
  '#',
  '.',
  ' ',
  'let $x = ',
  'match ',
  ' when * ',
  '{',
  '}',
  '}}',
  '{{',
  '|',
  '\\',
  '\u2067',
  ': ',
];

test('a skeleton is the message without its words', () => {
  expect(skeletonOf('Hi {$n}, {#b}read{/b}!')).toBe('{$n}{#b}{/b}');
  expect(skeletonOf(plural('one {{A file}} * {{{$n} files}}'))).toBe(plural('one {{}} * {{{$n}}}'));
  expect(skeletonOf('Item #{$n}')).toBeUndefined();
});

test('remembering shapes changes no finding', () => {
  const word = fc.oneof(fc.constantFrom(...WORDS), {
    weight: 4,
    arbitrary: fc.constantFrom('file', 'Files', '1', 'Un ', ': ', ''),
  });
  const fill = (template, words) =>
    template.split('_').reduce((start, piece, index) => start + words[index % 4] + piece);
  const words = fc.array(word, { minLength: 4, maxLength: 4 });
  const template = fc.constantFrom(...SOURCES);
  const locales = fc.constantFrom('de', 'fr', 'ru', 'ja');
  const [lint, rules] = [messageLinter({}), {}];
  const counts = { clean: 0, faulty: 0 };
  const property = fc.property(
    template,
    fc.option(template, { freq: 2 }),
    words,
    words,
    locales,
    (original, own, sourceWords, ownWords, locale) => {
      const source = { text: fill(original, sourceWords), locale: 'en' };
      const text = fill(own ?? original, ownWords);
      const findings = lint(text, locale, source, rules);
      expect(findings).toEqual(lintMessage(text, { locale, source }));
      if (skeletonOf(text) !== undefined) counts[findings.length === 0 ? 'clean' : 'faulty']++;
    },
  );
  fc.assert(property, { seed: 6, numRuns: 10_000 });
  expect(Math.min(counts.clean, counts.faulty)).toBeGreaterThan(1500);
});
