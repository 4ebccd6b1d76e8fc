import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';

test.for([
  ['.input {$n :integer} .match $n one two {{a}} * {{b}}', 'variant-key-mismatch', 'one two'],
  ['.input {$n :integer} .match $n one {{a}}', 'missing-fallback-variant', '.match'],
  ['.input {$n :integer} .match $n one {{a}} other {{b}}', 'missing-fallback-variant', 'other'],
  ['.local $m = {$n} .match $m * {{b}}', 'missing-selector-annotation', '$m'],
  ['.local $a = {$b} .input {$b} {{}}', 'duplicate-declaration', '$b'],
  ['.input {$a :number signDisplay=$a} {{}}', 'duplicate-declaration', '$a'],
  ['.input {$\u00E9} .input {$e\u0301} {{}}', 'duplicate-declaration', '$e\u0301'],
  ['{#a x=1 x=2}', 'duplicate-option-name', 'x=2'],
  [
    '.input {$g :string} .match $g \u00E9 {{}} |e\u0301| {{}} * {{}}',
    'duplicate-variant',
    '|e\u0301|',
  ],
])('%s has the one error %s', ([source, code, at]) => {
  expect(
    validate(source).map((error) => [error.code, source.slice(error.start, error.end)]),
  ).toEqual([[code, at]]);
});

test.for([
  '.input {$n :integer} .local $m = {$n} .match $m * {{}}',
  '.input {$g :string} .match $g |*| {{}} * {{}}',
  '\u200E.hidden is text, since the mark comes first',
  '{#a @c/}',
])('%s is valid', (source) => expect(validate(source)).toEqual([]));

test.for(['a\0b', '{|\0|}', '{\uD800}'])('%j is a syntax error', (source) => {
  expect(validate(source).map(({ code }) => code)).toEqual(['syntax-error']);
});
