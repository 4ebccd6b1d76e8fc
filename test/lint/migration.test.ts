import { describe, expect, test } from 'vitest';
import { expectOnly, FILES, fix, lint, plural } from './support.js';

describe('leftover-tag', () => {
  const found = (text, source) =>
    lint(text, { source })
      .filter(({ rule }) => rule === 'leftover-tag')
      .map(({ severity, start, end }) => `${severity} ${text.slice(start, end)}`);

  test.each([
    ['Zur <Help Link>Hilfe</Help Link>', undefined, ['warning <Help Link>']],
    ['Zur <Help Link>Hilfe</HelpLink>', '{#HelpLink}Help{/HelpLink}', ['warning <Help Link>']],
    ['Zur <b>Hilfe<b>', '{#b}Help{/b}', ['warning <b>']],
    ['<no name>', undefined, ['info <no name>']],
    ['<html>Zeile<br>und</noch eine.html>', undefined, []],
    ['Zeile<br>und</noch eine.html>', '<html>Line<br>and one more</html>', []],
    ['<kein Name>', '<no name>', []],
    ['Zur <a href="x">Hilfe</a><br>, <none>', undefined, []],
  ])('%s', (text, source, expected) => expect(found(text, source)).toEqual(expected));
});

describe('icu1-leftover', () => {
  test.each([
    ['Hello {name}, dear {name}', '{name}'],
    ['Build {0}', '{0}'],
    ['Hi {name}, {n, plural, one {# file} other {# files}}', '{n, plural'],
    ['{n, number}', '{n, number}'],
    ['{n, plural, one {# file} other {# files}', '{n, plural'],
    ['{n, 複数, one {#} other {#}}', '{n, 複数'],
    ['{n plural, one {#} other {#}}', '{n plural'],
    ['{n}, plural, one {a} other {{n} b}}', '{n}, plural'],
    ['{$n, number}', '{$n, number}'],
    [plural('one {{# file}} * {{# files}}'), '#'],
    [plural('one {{#st}} two {{#nd}} few {{#rd}} * {{#th}}', ':integer select=ordinal'), '#'],
  ])('finds %j', (text, at) => {
    expect(expectOnly('icu1-leftover', text, at)).toMatch(/MF2|prints the text/);
  });

  test.each([
    'Press {|Enter|}',
    'Issue #{$n}, # of files',
    '{-1} or {1.5} or {ok @translate=no}',
    '\\{name\\} and \\{n, number\\}',
    '.local $kind = {admin} {{{$kind}}}',
    plural('one {{Item #{$n}}} * {{Items #{$n}}}'),
    plural('one {{One C# file, #1, #urgent}} * {{{$n} files}}'),
    plural('one {{One item in order # {$id}}} * {{{$n} items in order # {$id}}}'),
    '.input {$key :string} .match $key hash {{Press #}} * {{Press a key}}',
  ])('passes %j', (text) => expect(lint(text)).toEqual([]));

  test('braces that hold no ICU1 are a syntax error', () => {
    expect(expectOnly('syntax-error', 'The set {a, b}', ',')).toContain('To print braces');
  });

  test('fixes only what the source confirms', () => {
    const source = 'Hi {$name} {$arg0}';
    expect(fix('Hej {name} {0} {name}', { source })).toBe('Hej {$name} {$arg0} {$name}');
    expect(fix('Hej {name}')).toBe('Hej {name}');
    expect(fix('Hej {namn} {$arg0}', { source })).toBe('Hej {namn} {$arg0}');
    expect(fix("L''{name} {0}", { source })).toBe("L''{name} {0}");
    expect(fix(plural('one {{# file}} * {{# files}}'), { source: FILES })).toBe(FILES);
  });

  test('names the variable that a translated argument stood for', () => {
    const message = expectOnly('icu1-leftover', 'Hola {nombre}', '{nombre}', {
      source: 'Hi {$name}',
    });
    expect(message).toContain('`{$name}`');
  });
});

describe('draft-syntax', () => {
  test.each([
    ['{Hello, {$name}!}', 'Hello, {$name}!'],
    ['{{$name} is here}', '{$name} is here'],
    ['let $a = {$n :number} {{$a}}', '.local $a = {$n :number} {{{$a}}}'],
    ['input {$n :number} {{{$n}}}', '.input {$n :number} {{{$n}}}'],
    ['{{ match {$n :integer} when one {{{$n} file}} when * {{{$n} files}} }}', FILES],
    ['.match {$n :integer} when one {{{$n} file}} when * {{{$n} files}}', FILES],
    ['.match{$n :integer}one {{{$n} file}} other {{{$n} files}}', FILES],
    ['.input {$n :integer} .match {$n} one {{{$n} file}} * {{{$n} files}}', FILES],
    [
      'match {$n :plural} {$g :select}\nwhen 1 f {{+b}Hers{-b}}\nwhen * * {Theirs}',
      '.input {$n :number}\n.input {$g :string}\n.match $n $g\n1 f {{{#b}Hers{/b}}}\n* * {{Theirs}}',
    ],
    [
      '.input {$n :number} .match {$n :integer select=exact} 1 {{a}} * {{b}}',
      '.input {$n :number} .local $n2 = {$n :integer select=exact} .match $n2 1 {{a}} * {{b}}',
    ],
    ['{+a href=|/help|}Help{-a}', '{#a href=|/help|}Help{/a}'],
    ['{$n :number style=decimal useGrouping=never}', '{$n :number useGrouping=never}'],
    ['{$n :number style=currency currency=EUR}', '{$n :currency currency=EUR}'],
    ['{$d :date style=full}', '{$d :date fields=year-month-day-weekday length=long}'],
    ['{$d :time style=long timeZone=local}', '{$d :time precision=second timeZoneStyle=short}'],
    ['{$d :datetime dateStyle=long}', '{$d :date length=long}'],
    [
      '{$d :datetime dateStyle=short timeStyle=short}',
      '{$d :datetime dateLength=short timePrecision=minute}',
    ],
    ['{$d :datetime month=short day=numeric}', '{$d :date fields=month-day length=medium}'],
    [
      '{$d :datetime hour=numeric minute=numeric hourCycle=h23}',
      '{$d :time precision=minute hour12=false}',
    ],
  ])('fixes %j', (text, fixed) => {
    expect(lint(text)).toMatchObject([{ rule: 'draft-syntax', fixable: true }]);
    expect(fix(text)).toBe(fixed);
    expect(lint(fixed)).toEqual([]);
  });

  test.each([
    '{$d :datetime year=numeric}',
    '{$d :date style=$style}',
    '.match {$n} one {{a}} * {{b}}',
    'let $a = {$n :number} {Total',
  ])('finds %j, and leaves it since a fix would be a guess', (text) => {
    const findings = lint(text);
    expect(findings.map(({ rule, fixable }) => [rule, fixable])).toEqual([
      ['draft-syntax', undefined],
    ]);
    expect(fix(text)).toBe(text);
  });

  test.each([
    'let me know',
    'match {$a} with {$b}',
    'match {$a} when ready {$b}',
    'input {$a} {$b}',
    'let $x = {$y} be the total',
    '{{-ish}}',
    '\\{+b\\}',
  ])('passes the text %j', (text) => expect(lint(text)).toEqual([]));

  test("leaves a project's own function of an old name alone", () => {
    const options = { functions: { math: {} }, rules: { 'namespaced-function': 'off' } };
    expect(lint('{$n :math add=1}', options)).toEqual([]);
  });
});

test.each(['{n, plural, other {#}}', '.match {$n :integer} * {{a}}'])(
  'with the migration rules off, %j is still a syntax error',
  (text) => {
    const rules = { 'icu1-leftover': 'off', 'draft-syntax': 'off' };
    expect(lint(text, { rules }).map(({ rule }) => rule)).toEqual(['syntax-error']);
  },
);

test('the `datetime` of other ICU1 libraries is ICU1', () => {
  expectOnly('icu1-leftover', 'At {time, datetime, short}', '{time, datetime');
});
