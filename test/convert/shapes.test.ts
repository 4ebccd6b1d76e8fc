import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DIALECT_NAMES } from '../../src/convert/dialects.js';
import { convertWith, defaultContext } from '../../src/convert/message.js';
import { shapeConverter } from '../../src/convert/to-mf2/shapes.js';

// `_` marks the text. The shortcut must agree with the converter whatever is put there.
const SHAPES = [
  '_{a}_',
  '_{0}_{1}_',
  '_<b>_{a}</b>_<0/>',
  '_{a}_{b, number, percent}_',
  '_{d, date, long}_{n, spellout}',
  '{n, plural, one {_} other {_#_}}',
  '_{n, plural, =1 {_} one {_} few {_} other {_}}_',
  '{n, plural, offset:1 =0 {_} one {_#} other {#_}}',
  '{g, select, f {_} m {_} other {_}}',
  '_{g, select, f {{n, plural, one {_} other {_}}} other {_}}{h, select, a {_} other {_}}',
  '_{0,choice,0#_|1#_|1<{0}_}',
];
const PLAIN = ['', 'file', 'files ', ' x', '1'];
const TRICKY = [
  '.',
  ' .',
  '\u200E.',
  ' ',
  '\n',
  '\\',
  '|',
  '#',
  "'",
  "''",
  "'{'",
  '}',
  '<',
  '\0',
  '\uFFFF0\uFFFF',
];

const word = fc.oneof(fc.constantFrom(...TRICKY), {
  weight: 6,
  arbitrary: fc.constantFrom(...PLAIN),
});
const message = fc
  .tuple(fc.constantFrom(...SHAPES), fc.array(word, { minLength: 7, maxLength: 7 }))
  .map(([shape, words]) =>
    shape.split('_').reduce((start, piece, index) => start + words[index - 1] + piece),
  );

it.for(DIALECT_NAMES)('converting a shape once changes no text or finding in %s', (dialect) => {
  const byShape = shapeConverter();
  const locales = fc.constantFrom('en', 'pl', 'ja');
  const settings = fc.record({
    multiline: fc.boolean(),
    original: fc.constantFrom(undefined, '{a}', '{arg0}<tag0/>'),
  });
  let converted = 0;
  const property = fc.property(message, locales, settings, (source, locale, chosen) => {
    const context = { ...defaultContext({ dialect, locale }), ...chosen };
    const result = convertWith(source, 'mf2', context, undefined, byShape);
    expect(result).toEqual(convertWith(source, 'mf2', context));
    if (result.text !== source) converted++;
  });
  fc.assert(property, { seed: 8, numRuns: 1000 });
  expect(converted).toBeGreaterThan(150);
});
