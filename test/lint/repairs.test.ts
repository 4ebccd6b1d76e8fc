import { expect, test } from 'vitest';
import { applySplices } from '../../src/formats/splice.js';
import { lint as libraryLint } from '../../src/index.js';
import { lintWithRepairs } from '../../src/lint/message.js';
import { workspace } from '../support/workspace.js';
import { FILES, fix, lint, plural } from './support.js';

const select = (variants) => `.input {$s :string} .match $s ${variants}`;

test.for([
  ['unknown-variable', '{$carpeta}, {$carpeta}', '{$folder}, {$folder}', '{$folder}'],
  ['unknown-variable', FILES.replaceAll('$n', '$anzahl'), FILES, FILES],
  ['unknown-function', '{$n :nubmer}', '{$n :number}'],
  ['unknown-option', '{$n :number minFractionDigits=2}', '{$n :number minimumFractionDigits=2}'],
  ['bad-option', '{$n :number useGrouping=nevr}', '{$n :number useGrouping=never}'],
  ['bad-option', '{$d :time timeZone=|Europe/Pariss|}', '{$d :time timeZone=|Europe/Paris|}'],
  ['bad-option', '{#b u:dir=rtl}a{/b}', '{#b}a{/b}'],
  ['bad-operand', '{count :number}', '{$count :number}'],
  ['bad-variant-key', FILES.replace('one', 'onne'), FILES],
  ['icu1-leftover', 'Hi {name} and {name}', 'Hi {$name} and {$name}'],
  ['icu1-leftover', plural('one {{# file}} * {{# files}}'), FILES],
  ['namespaced-function', '{$u :person}', '{$u :app:person}'],
  ['unused-declaration', '.local $a = {1} {{b}}', '{{b}}'],
  ['unpaired-markup', '{#b}a{/i}', '{#b}a{/b}'],
  ['unpaired-markup', '{#b}a{#b}', '{#b}a{/b}'],
  [
    'unused-plural-category',
    FILES.replace('one', 'zero {{None}} one'),
    FILES.replace('one', '0 {{None}} one'),
  ],
  ['unused-plural-category', FILES.replace('one', 'zero {{0 files}} one'), FILES],
  ['whitespace-mismatch', 'Sorted by', 'Sorted by ', 'Ordered by '],
  ['link-mismatch', 'At https: //a.org/ b.', 'At https://a.org/b.', 'See https://a.org/b'],
  ['html-mismatch', '<b>a<b>', '<b>a</b>', '<b>b</b>'],
  ['html-mismatch', '<b>a< / b>', '<b>a</b>', '<b>b</b>'],
  ['suspicious-character', 'GrÃ¶ÃŸe â€“ ðŸ™‚', 'Größe – 🙂'],
  ['suspicious-character', 'a\bb\x7F', 'ab'],
  ['unbalanced-bidi', 'a\u2069b', 'ab'],
  ['suspicious-name', FILES.replaceAll('$n', '$n\u200B'), FILES],
  ['dropped-variable', 'Hi $name', 'Hi {$name}', 'Hello {$name}'],
  ['markup-mismatch', '{#fett x=1}a{ /fett}', '{#b x=1}a{ /b}', '{#b}a{/b}'],
  [
    'select-key-mismatch',
    select('offen {{a}} * {{b}}'),
    select('|is open| {{a}} * {{b}}'),
    select('|is open| {{c}} * {{d}}'),
  ],
])('%s suggests a repair of %j, which --fix leaves', ([rule, text, repaired, source]) => {
  const options = { locale: 'en', source: source && { text: source, locale: 'en' } };
  const [finding, ...rest] = lintWithRepairs(text, options);
  expect([finding.rule, finding.fix, rest]).toEqual([rule, undefined, []]);
  expect(applySplices(text, finding.suggestion.edits)).toBe(repaired);
  expect(lint(repaired, { source })).toEqual([]);
  expect(fix(text, { source })).toBe(text);
});

test('a certain repair is a fix and no suggestion', () => {
  const source = { text: 'Hi {$name}', locale: 'en' };
  expect(lintWithRepairs('Hallo {name}', { locale: 'de', source })).toMatchObject([
    { fixable: true, fix: [{ start: 6, end: 12, text: '{$name}' }], suggestion: undefined },
  ]);
});

test('a suggestion is in neither the library nor the JSON report', () => {
  const fields = ['rule', 'severity', 'message'];
  expect(Object.keys(libraryLint('{$n :nubmer}')[0])).toEqual([...fields, 'start', 'end']);
  const { diagnostics } = workspace({ 'locales/en.json': { a: '{$n :nubmer}' } }).report('lint');
  expect(Object.keys(diagnostics[0]).join(' ')).toBe(
    `${fields.join(' ')} file line column endLine endColumn key locale`,
  );
});
