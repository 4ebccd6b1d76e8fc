import { expect, test } from 'vitest';
import { expectOnly, FILES, lint, plural, severities } from './support.js';

test.for([
  ['Year {$year}', 'Tahun {{tahun}}', '{$year}'],
  ['Hi {$username}', 'Hallo {{userName}}', '{$username}'],
  ['About {$fullName}', 'Über {full Name}', '{$fullName}'],
  ['Checking {$arg0}', 'Prüfe {}', '{$arg0}'],
  ['{$day} at {$time}', '{$day} um {zur Zeit}', '{$time}'],
])('a broken placeholder gets its name from %s', ([source, text, wanted]) => {
  expect(lint(text, { locale: 'de', source })).toMatchObject([
    {
      rule: 'syntax-error',
      message: expect.stringContaining(`Write \`${wanted}\`, with the name`),
    },
  ]);
});

test.for([
  ['{$day} at {$time}', 'Am {{tag}}'],
  ['No value', 'Kein {{wert}}'],
  ['At {$time :time}', '{$time :time} {zur Zeit}'],
])('no name of %s is clearly meant in %s', ([source, text]) => {
  const [{ rule, message }] = lint(text, { locale: 'de', source });
  expect([rule, message.includes('the source')]).toEqual(['syntax-error', false]);
});

test('a date pattern in braces is not taken for a variable', () => {
  expect(severities('{yyyy-MM-dd}')).toEqual(['info']);
  expect(severities('{dd}')).toEqual(['error']);
});

test.for([
  ['da', '1 {{{$n} fil}} * {{{$n} filer}}', 'info'],
  ['fr', '1 {{{$n} fichier}} * {{{$n} fichiers}}', 'info'],
  ['pl', '1 {{{$n} plik}} * {{{$n} plików}}', 'warning'],
  ['da', 'one {{{$n} fil}} * {{{$n} filer}}', 'warning'],
  ['ja', 'one {{{$n} 件}} * {{{$n} 件}}', 'info'],
])('a count that %s selects as a string: %s', ([locale, variants, severity]) => {
  expect(lint(plural(variants, ':string'), { locale, source: FILES })).toMatchObject([
    { rule: 'function-mismatch', severity },
  ]);
});

test('an address with escaped slashes is broken, and not lost', () => {
  const torn = 'https:\\\\/\\\\/example.org\\\\/help';
  const options = { locale: 'de', source: 'See https://example.org/help' };
  expect(expectOnly('link-mismatch', `Siehe ${torn}`, torn, options)).toContain('backslash');
});

test.for([
  ['#b', []],
  ['#/b', ['warning']],
])('a link to %s that goes to another part of the page', ([anchor, expected]) => {
  const source = `See https://example.org/help#a and https://example.org/help${anchor}`;
  expect(severities('Siehe https://example.org/help#a', { locale: 'de', source })).toEqual(
    expected,
  );
});

test('an end tag without its bracket is pointed at', () => {
  const options = { locale: 'de', source: 'It is <b>5</b>, or more' };
  expectOnly('html-mismatch', 'Es ist <b>5</b, oder mehr', '</b', options);
});

test('quotation marks that were read as Latin-1 are named', () => {
  const message = expectOnly('suspicious-character', 'Página â\x80\x9Cum', 'â\x80\x9C', {
    locale: 'pt',
  });
  expect(message).toContain('`“`');
});

test('a number whose variant is never shown may print nothing', () => {
  const text = plural('one {{primero}} * {{}}', ':integer select=ordinal');
  const found = lint(text, { locale: 'es' }).find(({ rule }) => rule === 'unused-plural-category');
  expect(found.message).toContain('1 prints nothing. Use the key `1`.');
});

test('a Ukrainian genitive needs no `few`', () => {
  const text = plural('one {{до {$n} ресурсу}} * {{до {$n} ресурсів}}');
  expect(severities(text, { locale: 'uk' })).toEqual(['info']);
});
