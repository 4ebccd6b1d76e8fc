import { expect, test } from 'vitest';
import { expectOnly, lint, plural, severities } from './support.js';

test.each([
  [
    'selector-format-mismatch',
    plural('one {{{$n :integer} mile}} * {{{$n :integer} miles}}', ':number'),
    '{$n :integer}',
    '"1" appears with the `*` text',
  ],
  [
    'selector-format-mismatch',
    '.local $i = {$n :integer} .match $i one {{{$n} mile}} * {{{$n} miles}}',
    '{$n}',
    '"1.2" appears with the `one` text',
  ],
  ['unused-declaration', '.input {$n :number} {{Hello}}', '$n', 'never used'],
  ['unpaired-markup', 'a{/b}', '{/b}', 'closes nothing'],
  ['unpaired-markup', '{#b}a{/i}', '{/i}', 'does not close `{#b}`'],
  ['unpaired-markup', '{#b}a{#b}', '{#b}', 'Write `{/b}`'],
  ['unpaired-markup', '{/b}a{#b}', '{/b}', 'before it'],
  [
    'unpaired-markup',
    plural('one {{{#b}{$n}{/b} file}} * {{{#b}{$n} files}}'),
    '{#b}',
    'never closed',
  ],
  ['unbalanced-bidi', 'a \u202Eb {$x} c', '\u202E', 'Add U+202C'],
  ['unbalanced-bidi', 'a \u2066b\u202C', '\u2066', 'Add U+2069'],
  ['unbalanced-bidi', 'a\u2069', '\u2069', 'never began'],
  ['suspicious-name', '{$na\u200Bme}', '$na\u200Bme', 'U+200B'],
  ['suspicious-name', '{$نام\u200Cها} {$نامها}', '$نام\u200Cها', 'U+200C'],
  ['suspicious-name', '{#b\u03BFld /}', '{#b\u03BFld', 'Greek'],
])('%s: %j', (rule, text, at, advice) => {
  expect(expectOnly(rule, text, at)).toContain(advice);
});

test.each([
  plural('one {{{$n :number} mile}} * {{{$n :number useGrouping=never} miles}}'),
  plural('0 {{Free}} * {{{$n :number minimumFractionDigits=2}}}', ':number select=exact'),
  '.input {$digits :integer} {{{$n :number minimumFractionDigits=$digits}}}',
  '{#a}{#b}x{/a}{/b}{#br /}',
  '\u200Fمرحبا \u2068{$name}\u2069 \u2067a\u202Bb\u2069 \u202Ax\u202C',
  '{$имя} {$名前} {$Δt} {$user_имя} {$نام\u200Cها} {$größe}',
])('passes %j', (text) => expect(lint(text)).toEqual([]));

test('an open embedding in the direction of the language is only a note', () => {
  expect(['fa', 'de'].flatMap((locale) => severities('\u202Babc!', { locale }))).toEqual([
    'info',
    'warning',
  ]);
});

test.each([
  ['ar', '\u202Eحفظ', 'info'],
  ['ar', '\u202Eحفظ {$name}', 'info'],
  ['ar', '\u202Eحفظ \u202APDF\u202C', 'info'],
  ['ar', '\u202Eحفظ PDF', 'warning'],
  ['ar', '\u202Eحفظ 25', 'warning'],
  ['ar', '\u202Dحفظ', 'warning'],
  ['ar', '\u2067حفظ PDF', 'info'],
  ['ar', 'حفظ \u2066PDF', 'info'],
  ['ar', 'حفظ \u2066PDF الآن', 'warning'],
  ['ar', '\u202Aتم الحفظ', 'info'],
  ['ar', '\u202Aتم الحفظ!', 'warning'],
  ['de', '\u202BFrag \u2068{$name}\u2069', 'warning'],
  ['ar', '\u202Aتم حفظ {$name}', 'warning'],
  ['ar', '\u202APDF\nتم الحفظ!', 'info'],
  ['he', '\u2068PDF נשמר', 'warning'],
  ['he', '\u2068{$name} נשמר', 'info'],
  ['en', 'Save\u202E', 'info'],
  ['en', '\u202DSave', 'info'],
  ['en', '\u202ESave', 'warning'],
])('an open control warns only if it reorders its own message: %s %j', (locale, text, severity) => {
  expect(lint(text, { locale })).toMatchObject([{ rule: 'unbalanced-bidi', severity }]);
});

test('an end without a start is only a note', () => {
  expect(severities('a\u2069b')).toEqual(['info']);
});

test.each([
  [':integer', 'info'],
  [':number maximumFractionDigits=1', 'warning'],
])('a count that is selected as it is and shown with %s', (format, severity) => {
  const text = plural(`one {{{$n ${format}} mile}} * {{{$n ${format}} miles}}`, ':number');
  expect(lint(text)).toMatchObject([{ rule: 'selector-format-mismatch', severity }]);
});
