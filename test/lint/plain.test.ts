import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTree } from '../../src/engine/parse/message.js';
import { analyse } from '../../src/lint/analysis.js';
import { fits, frameOf } from '../../src/lint/plain.js';
import { lint, plural } from './support.js';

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
  '\\',
  '\u2067',
  ': ',
];

test('a translation that fits the frame of its source is one in which the rules find nothing', () => {
  const words = fc.array(fc.constantFrom(...WORDS, 'file', 'files', ''), {
    minLength: 4,
    maxLength: 4,
  });
  const locales = fc.constantFrom('de', 'da', 'es', 'fr', 'pl', 'ja', 'tlh');
  let fitting = 0;
  const property = fc.property(
    fc.constantFrom(...SOURCES),
    words,
    locales,
    (template, fill, locale) => {
      const source = template.replaceAll('_', 'text');
      const text = template
        .split('_')
        .reduce((start, piece, index) => start + fill[index % 4] + piece);
      const frame = frameOf(analyse(source, parseTree(source).tree, 'en'));
      if (!frame || !fits(text, locale, frame)) return;
      fitting++;
      // Without a source there is no shortcut.
      expect(lint(text, { locale })).toEqual([]);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 3000 });
  expect(fitting).toBeGreaterThan(300);
});
