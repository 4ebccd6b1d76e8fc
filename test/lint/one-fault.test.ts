import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { expectOnly, fix, lint, plural } from './support.js';

const MILES = '{$n :number minimumFractionDigits=1}';
const GENDER = '.input {$g :string} .match $g male {{He}} female {{She}} * {{They}}';

test.for([
  ['icu1-leftover', plural('one {{{#b}#{/b} file}} * {{{#b}#{/b} files}}'), '#'],
  ['selector-format-mismatch', plural(`1 {{${MILES} mile}} * {{${MILES} miles}}`), MILES],
  [
    'bad-option',
    plural('one {{{$n}st}} two {{{$n}nd}} * {{{$n}th}}', ':integer select=ordnal'),
    'select=ordnal',
  ],
  ['draft-syntax', plural('when one {{a}} when * {{b}}'), 'when'],
  ['draft-syntax', 'match {$n :integer} when one {One} when other {Many}', 'match'],
])('only %s is found in %s', ([rule, text, at]) => {
  expectOnly(rule, text, at);
});

test.for([
  ['select-key-mismatch', GENDER, '.input {$g :string} .match $g male {{Er}} * {{Sie}}'],
  ['markup-mismatch', '{#a href=$u}a{/a}', 'a'],
  ['dropped-variable', '{#a href=$u}a{/a}', '{#a}a{/a}'],
  ['dropped-variable', '{$p :currency currency=$c}', '{$p :currency currency=EUR}'],
  ['function-mismatch', '{$n :offset subtract=1} more', '{$n} weitere'],
])('only %s is found between %s and %s', ([rule, source, text]) => {
  expect(lint(text, { source, locale: 'de' }).map((found) => found.rule)).toEqual([rule]);
});

test('a number that only the other variants reformat is no mismatch with the key 1', () => {
  expect(lint(plural(`1 {{One mile}} * {{${MILES} miles}}`))).toEqual([]);
});

test.for([
  ['let $n = {$n :number} {Total {$n}}', '.input {$n :number} {{Total {$n}}}'],
  ['.match {$n :integer} 1 {{a}} * {{b}}\n', '.input {$n :integer} .match $n 1 {{a}} * {{b}}\n'],
  [plural('when one {{a}} when * {{b}}'), plural('one {{a}} * {{b}}')],
])('--fix rewrites %j', ([text, fixed]) => expect(fix(text)).toBe(fixed));

test.for([
  'Run with {-v}',
  '{$n :number style=currency currency=EUR minimumFractionDigits=0}',
  '{$d :datetime month=long}',
  '{$d :date style=long length=short}',
])('--fix makes no guess at %s', (text) => {
  expect([lint(text).map(({ rule }) => rule), fix(text)]).toEqual([['draft-syntax'], text]);
});

test.for([
  [
    { error: { title: 'Oops', message: '{$n}' } },
    { error: { message: '{$m}' } },
    ['missing-message error.title', 'unknown-variable error.message'],
  ],
  [{ a: { b: '{$n}' } }, { 'a.b': '{$m}' }, ['unknown-variable a.b']],
])('the keys of %j pair with those of %j', ([en, de, expected]) => {
  const { diagnostics } = workspace({ 'locales/en.json': en, 'locales/de.json': de }).report(
    'lint',
  );
  expect(diagnostics.map(({ rule, key }) => `${rule} ${key}`)).toEqual(expected);
});

test('a fault in a YAML anchor is found once, not for each alias', () => {
  const { diagnostics } = workspace({ 'locales/en.yaml': 'a: &x "Hi {$n"\nb: *x\n' }).report(
    'lint',
  );
  expect(diagnostics.map(({ key }) => key)).toEqual(['a']);
});

test('a tag with a space in its name is not also lost markup', () => {
  const source = 'See {#HelpLink}help{/HelpLink}';
  expectOnly('leftover-tag', 'Zur <Help Link>Hilfe</Help Link>', '<Help Link>', {
    locale: 'de',
    source,
  });
});

test('an argument that was quoted in ICU1 is where the variable was dropped', () => {
  const options = { locale: 'fr', source: 'No tag {$arg0}' };
  expect(
    expectOnly('dropped-variable', String.raw`Pas de \{0\}`, String.raw`\{0\}`, options),
  ).toContain('Write `{$arg0}`');
});

test('one more positional argument is not taken for a mistyped one', () => {
  const options = { locale: 'de', source: 'No {$arg0}' };
  expect(expectOnly('unknown-variable', 'Kein {$arg0} in {$arg1}', '$arg1', options)).not.toContain(
    'did you mean',
  );
});

test('the sound tags beside a broken one are not lost markup', () => {
  const options = { locale: 'de', source: '{#b}See{/b} {#a}help{/a}' };
  expectOnly('leftover-tag', '<b>Zur <a>Hilfe</a>', '<b>', options);
});

test('a control character that was a letter is not to be deleted', () => {
  expect(expectOnly('suspicious-character', 'Men\x9F', '\x9F')).toContain('Type that again');
});
