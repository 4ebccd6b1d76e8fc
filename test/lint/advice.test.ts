import { expect, test } from 'vitest';
import { expectOnly, lint, plural, severities } from './support.js';

test.for([
  ['Year {$year}', 'Tahun {{tahun}}', '{$year}'],
  ['Hi {$username}', 'Hallo {{userName}}', '{$username}'],
  ['About {$fullName}', 'Über {full Name}', '{$fullName}'],
  ['Checking {$arg0}', 'Prüfe {}', '{$arg0}'],
  ['{$share :percent} done', '{mein Anteil} fertig', '{$share :percent}'],
  ['{$count} of {$countTotal}', '{die Zahl} von {$countTotal}', '{$count}'],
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
  ['Hi {$name}', '{{Hallo Welt}'],
  ['{#a href=$url}Help{/a}', 'Siehe {die Hilfe}'],
  ['No value', 'Kein {{wert}}'],
  ['At {$time :time}', '{$time :time} {zur Zeit}'],
])('no name of %s is clearly meant in %s', ([source, text]) => {
  const [{ rule, message }] = lint(text, { locale: 'de', source });
  expect([rule, message.includes('the source')]).toEqual(['syntax-error', false]);
});

test('a date pattern in braces is not taken for a variable', () => {
  expect(severities('{yyyy-MM-dd}')).toEqual(['info']);
  expect(severities('Am {dd.MM.yyyy}', { source: 'On {$date}' })).toEqual(['error']);
  expect(severities('{dd}')).toEqual(['error']);
});

test.for([
  ['da', '1 {{fil}} * {{filer}}', 'info'],
  ['fr', '1 {{fichier}} * {{fichiers}}', 'info'],
  ['pl', '1 {{plik}} * {{plików}}', 'warning'],
  ['da', 'one {{fil}} * {{filer}}', 'warning'],
  ['ja', 'one {{件}} * {{件}}', 'info'],
])('a count that %s selects as a string: %s', ([locale, variants, severity]) => {
  const source = plural('one {{file}} * {{files}}');
  expect(lint(plural(variants, ':string'), { locale, source })).toMatchObject([
    { rule: 'function-mismatch', severity },
  ]);
});

test('a note on a selector does not hide that a percentage is lost', () => {
  const source = plural('one {{{$n} is done}} * {{{$n} are done}}', ':percent');
  const text = plural('1 {{{$n} ist fertig}} * {{{$n} sind fertig}}', ':string');
  expect(severities(text, { locale: 'de', source })).toEqual(['info', 'warning']);
});

test('an address with escaped slashes is broken, and not lost', () => {
  const torn = 'https:\\\\/\\\\/example.org\\\\/help';
  const options = { locale: 'de', source: 'See https://example.org/help' };
  expect(expectOnly('link-mismatch', `Siehe ${torn}`, torn, options)).toContain('backslash');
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

test('the only text of a message is not to be deleted', () => {
  expect(lint(plural('one {{{$n} 件}} * {{}}'), { locale: 'ja' })).toContainEqual(
    expect.objectContaining({ rule: 'unused-plural-category', severity: 'warning' }),
  );
});

test('a Ukrainian genitive needs no `few`', () => {
  const text = plural('one {{до {$n} ресурсу}} * {{до {$n} ресурсів}}');
  expect(severities(text, { locale: 'uk' })).toEqual(['info']);
});

test('a mistyped ICU1 argument beside a sound one gets the name that is left', () => {
  const found = lint('Befehl {0} ({š})', { locale: 'de', source: 'Command {$arg0} ({$arg1})' });
  expect(found.map(({ message }) => /Write `(.*?)`/.exec(message)[1])).toEqual([
    '{$arg0}',
    '{$arg1}',
  ]);
});

test('a sound tag that is text may have lost an apostrophe', () => {
  const options = { locale: 'it', source: 'See the {#link}Covenant{/link}' };
  const message = expectOnly('markup-mismatch', 'Vedi l<link>Accordo</link>', '<link>', options);
  expect(message).toContain('If an apostrophe quoted it');
});
