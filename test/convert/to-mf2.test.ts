import { describe, expect, it } from 'vitest';
import { msgidAsMessage } from '../../src/convert/source-text.js';
import { rulesOf, toMf2 } from './judges/compare.js';
import { mf2Printer } from './judges/runtimes.js';

const N = '.input {$n :number} .match $n';

describe('what is written', () => {
  it.for([
    ['icu', 'Hi {name}', 'Hi {$name}'],
    ['icu', '.input {x}', '{{.input {$x}}}'],
    ['icu', "'{{'a'}}'", '\\{\\{a\\}\\}'],
    ['icu', '{n, plural, other {# left}}', '{$n :number} left'],
    ['icu', '{n, plural, =1.0 {a} =-0 {b} other {c}}', `${N} 1 {{a}} 0 {{b}} * {{c}}`],
    ['icu', '{n, plural, one {a} =5 {b} other {c}}', `${N} 5 {{b}} one {{a}} * {{c}}`],
    ['icu', '{n, plural, few {x} other {x}}', `${N} * {{x}}`],
    ['icu', '{n, choice, 0#a|1#b|1<a}', `${N} 1 {{b}} * {{a}}`],
    [
      'icu',
      '{g, select, a\u061Cb {x} other {y}}',
      '.input {$g :string} .match $g |a\u061Cb| {{x}} * {{y}}',
    ],
    ['icu', '{__proto__} {constructor}', '{$__proto__} {$constructor}'],
    ['icu', '{0} {arg0}', '{$arg0_} {$arg0}'],
    ['icu', '{n, number, integer}', '{$n :number maximumFractionDigits=0 roundingMode=halfEven}'],
    ['formatjs', '{n, number, integer}', '{$n :integer}'],
    ['formatjs', '{n, plural, one {{n} a} other {{n} b}}', `${N} one {{{$n} a}} * {{{$n} b}}`],
    [
      'formatjs',
      '{n, plural, offset:1 other {# {nRest}}}',
      '.local $nRest_ = {$n :offset subtract=1} {{{$nRest_} {$nRest}}}',
    ],
    ['icu', '{g, select, other {Hi}}', '.input {$g :string} .match $g * {{Hi}}'],
    ['formatjs', '{n, plural, other {{shown} left}}', `${N} * {{{$shown} left}}`],
    ['formatjs', '{p, number, ::unit/percent}', '{$p :number}%'],
    [
      'java',
      '{0,choice,1#{0,number,integer} a|1<{0,number,integer} b}',
      '.input {$arg0 :number maximumFractionDigits=0 roundingMode=halfEven} .match $arg0 0 {{{$arg0} a}} 1 {{{$arg0} a}} * {{{$arg0} b}}',
    ],
    ['icu', '{d, time, ::hhmma}', '{$d :time}'],
    ['lingui', '{n, plural,\u00A0one {a} other {b}}', `${N} one {{a}} * {{b}}`],
    ['lingui', '<0>a</0><1/><2>', '{#tag0}a{/tag0}{#tag1 /}<2>'],
    ['lingui', 'caf\\u00e9', 'café'],
    ['spring', "Don't {x}", "Don't \\{x\\}"],
    ['spring', "Don''t {0}", "Don't {$arg0}"],
    ['flutter', "It''s '{n}' #", "It''s '{$n}' #"],
    ['flutter', '{n, plural, =0 {a} =1 {b} other {#}}', `${N} 0 {{a}} one {{b}} * {{#}}`],
  ])('%s: %s', ([dialect, source, expected]) => {
    const conversion = toMf2(source, dialect);
    expect([conversion.text, rulesOf(conversion)]).toEqual([expected, []]);
  });

  it('keeps the forms that a translator wrote, also where they are the same', () => {
    const { text } = toMf2('{n, plural, one {a} few {b} many {b} other {b}}', 'formatjs', 'pl');
    expect(text).toBe(`${N} one {{a}} few {{b}} many {{b}} * {{b}}`);
  });

  it('reads tags in any dialect when asked to, and in none when asked not to', () => {
    expect(toMf2('<b>x</b>', 'java', 'en', true).text).toBe('{#b}x{/b}');
    expect(toMf2('<b>x', 'formatjs', 'en', false).text).toBe('<b>x');
  });
});

describe('what is printed', () => {
  it.for([
    ['icu', 'en', '{n, plural, offset:250 one {#!} other {#}}', { 251: '1!', 1250: '1,000' }],
    ['icu', 'en', '{n, plural, offset:-1 one {#!} other {#}}', { 0: '1!', 1: '2' }],
    ['icu', 'es', '{n} {n, plural, other {#}}', { 1234: '1.234 1.234' }],
    ['icu', 'en', '{n, plural, one {a} other {{n,number,0.0}}}', { 1: '1.0' }],
    [
      'formatjs',
      'en',
      '{n, selectordinal, one {#st} other {{n, number, percent}}}',
      { 1: '1st', 2: '200%' },
    ],
    ['formatjs', 'en', '{n, select, 1000 {k} other {x}}{n, plural, other {#}}', { 1000: 'k1,000' }],
    [
      'flutter',
      'ru',
      '{n, plural, =0 {z} =1 {a} few {b} other {c}}',
      { 0: 'z', 1: 'a', 21: 'a', 2: 'b', 5: 'c' },
    ],
    ['flutter', 'es', '{n, plural, one {a} other {{n}}}', { 1234: '1234' }],
    ['flutter', 'ja', '{n, plural, one {a} other {c}}', { 1: 'a', 2: 'c' }],
    ['flutter', 'sl', '{n, plural, few {b} other {c}}', { 2: 'b', 3: 'b', 5: 'c' }],
    ['java', 'de', '{0,number,0.} Platz', { 3: '3, Platz' }],
    ['php', 'en', '{n,number,integer}', { 2.7: '2', '-0.5': '0' }],
    ['php', 'en', '{n, number, integer}', { 2.7: '3' }],
    ['php', 'en', '{0, number, integer}', { 2.7: '2' }],
    ['icu', 'fr', '{n, number, ::percent}', { 25: '25\u00A0%' }],
    ['icu', 'tr', '{n, number, ::percent}', { 25: '%25', '-5': '-%5' }],
    ['messageformat', 'en', "{n, plural, other {{n, number, ::.'#'}}}", { 2.25: '2.3' }],
    ['java', 'en', '{0,choice,0#none|1#few|5#many}', { 0: 'none', 4: 'few', 5: 'many' }],
  ])('%s in %s: %s', ([dialect, locale, source, texts]) => {
    const conversion = toMf2(source, dialect, locale);
    expect(rulesOf(conversion)).toEqual([]);
    const print = mf2Printer(conversion.text, locale);
    for (const [n, text] of Object.entries(texts))
      expect(print({ n: Number(n), 0: Number(n) })).toBe(text);
  });
});

describe('what is reported, and where', () => {
  it.for([
    ['formatjs', 'Hello {name', 'failed', '{', 'never closed'],
    ['formatjs', 'a {first name}', 'failed', 'n', 'one word'],
    ['formatjs', '{{name}}', 'failed', '{', 'one pair of braces'],
    ['formatjs', '{n, plurl, other {}}', 'failed', 'plurl', 'Did you mean `plural`?'],
    ['formatjs', '<a>x</b>', 'failed', '</b>', 'does not close'],
    ['formatjs', '{g, select, a {} a {} other {}}', 'failed', 'a', 'used twice'],
    ['formatjs', '{d, date, ::QQ}', 'failed', '{d, date, ::QQ}', 'rejects the style'],
    ['messageformat', '{n, plural, few {} other {}}', 'failed', 'few', 'in the locale en'],
    ['flutter', '{n, plural, =3 {} other {}}', 'failed', '=3', 'no exact keys'],
    ['java', "{0,choice,0#''a'' {x}}", 'failed', 'x', 'only a number'],
    ['formatjs', "l'{item}", 'suspicious', "'", 'readers see `{item}`'],
    ['java', "Don't", 'suspicious', "'", 'does not print'],
    ['formatjs', '{n, plural, uno {a} other {b}}', 'suspicious', 'uno', 'no plural category'],
    ['formatjs', '{n, plural, =01 {a} other {b}}', 'suspicious', '=01', 'matches no number'],
    ['formatjs', '{n, plural, zero {a} other {b}}', 'suspicious', 'zero', 'write `=0`'],
    [
      'icu',
      '{g, select, a {{g, select, b {x} other {y}}} other {z}}',
      'suspicious',
      'b',
      'ruled it out',
    ],
    ['icu', '{h, plural, =0.5 {half} other {#}}', 'suspicious', '=0.5', 'each runtime'],
    ['php', '{n, plural, other {{n} a}}', 'suspicious', '{n}', 'as a number and as text'],
    [
      'messageformat',
      '{n, plural, other {{p, number, 0.#}}}',
      'suspicious',
      '{p, number, 0.#}',
      'ignores the style',
    ],
    ['formatjs', '<Help Link>a</Help Link>', 'failed', '<Help Link>', 'such as `<HelpLink>`'],
    ['formatjs', '<a href="x">a</a>', 'failed', '<a href="x">', 'cannot have attributes'],
    ['java', '{0,date,d de MMMM}', 'failed', '{0,date,d de MMMM}', '`e` is no field'],
    ['icu', '{\u00A0n}', 'approximate', '\u00A0', 'U+00A0'],
    ['formatjs', '{n, number,\u202Fpercent}', 'approximate', '\u202F', 'U+202F'],
    ['java', '{0,\u00A0number}', 'approximate', '\u00A0', 'U+00A0'],
    ['java', '{0,time,H:mm}', 'approximate', '{0,time,H:mm}', 'as “9:07”'],
    ['java', '{0,time,HH:mm}', 'approximate', '{0,time,HH:mm}', '“24:07” by some runtimes'],
    ['formatjs', '{d, time, ::Jm}', 'approximate', '{d, time, ::Jm}', '“24:07” by some runtimes'],
    ['lingui', '{d, date, ::yyyyMd}', 'approximate', '{d, date, ::yyyyMd}', 'as “3/9/24”'],
    ['java', '{0,choice,0#no|1#{0,number,percent}}', 'approximate', '{0,choice', 'With 0=0.5'],
    [
      'lingui',
      '<b>{g, select, a {<b>x</b>} other {y}}</b>',
      'approximate',
      '{g, select',
      'different tags open',
    ],
    ['icu', 'a\0b', 'approximate', '\0', 'U+0000'],
    ['icu', '{n, spellout}', 'approximate', '{n, spellout}', 'in words'],
    [
      'icu',
      '{n, number, currency}',
      'approximate',
      '{n, number, currency}',
      'now printed as “1,234.50”',
    ],
    ['icu', '{n, number, ::K}', 'approximate', '{n, number, ::K}', 'was printed as “1.2K”'],
    ['icu', '{d,date,yyyy-MM-dd}', 'approximate', '{d,date,yyyy-MM-dd}', 'as “2024-03-09”'],
    ['icu', '{n, plural, offset:0.5 other {#}}', 'approximate', '{n, plural', ':icu:offset'],
    ['java', '{0,choice,0#few|1000#many}', 'approximate', '{0,choice', 'ICU1 prints “many”'],
    ['java', '{0,choice,0#none|0<part|1#whole}', 'approximate', '{0,choice', 'With 0=0.5'],
    ['java', '{0,choice,-1#debt|0#credit}', 'approximate', '{0,choice', 'With 0=-2'],
  ])('%s: %s', ([dialect, source, rule, at, words]) => {
    const { text, findings } = toMf2(source, dialect);
    const found = findings.filter(({ severity }) => severity !== 'info');
    expect(found.map((item) => [item.rule, source.slice(item.start, item.end)])).toEqual([
      [`convert/${rule}`, at],
    ]);
    expect(found[0].message).toContain(words);
    expect(text === source).toBe(rule === 'failed');
  });

  it('does not advise `--no-tags` for a name with a space', () => {
    expect(toMf2('<Help Link>a</Help Link>', 'formatjs').findings[0].message).not.toContain(
      'no-tags',
    );
  });

  it('reports a 12-hour clock where the locale has 24 hours', () => {
    const [{ message }] = toMf2('{d, time, ::hmma}', 'icu', 'en-GB').findings;
    expect(message).toMatch(/as “12:30.pm”, and is now printed as “0:30.pm” by some runtimes/);
  });

  it("keeps Java's Gregorian years in Persian", () => {
    expect(toMf2('{0,date,long}', 'java', 'fa').text).toContain('calendar=gregory');
    expect(toMf2('{0,date,long}', 'formatjs', 'fa').text).not.toContain('calendar');
  });

  it('announces formatted bare numbers only where they were not formatted', () => {
    const announces = (dialect) =>
      toMf2('{0}', dialect).findings.some(({ rule }) => rule === 'convert/bare-number');
    expect(['icu', 'java', 'formatjs', 'php'].filter(announces)).toEqual(['formatjs', 'php']);
  });
});

describe('a msgid as a message', () => {
  it.for([
    ['Plain', 'Plain'],
    ['Hi {$name}', 'Hi {$name}'],
    ['{0} of <0>{n}</0>', '{$arg0} of {#tag0}{$n}{/tag0}'],
    ['.5 seconds', '{{.5 seconds}}'],
    ['C:\\dir {a b}', 'C:\\\\dir \\{a b\\}'],
  ])('%s', ([msgid, expected]) => expect(msgidAsMessage(msgid, 'en')).toBe(expected));
});

it.for([
  ['messageformat', '{n, plural, other {{n}{n} left}}', true],
  ['messageformat', '{n}{n, plural, one {{n}} other {x}}', true],
  ['messageformat', '{n, plural, other {a{n}{n}}}', false],
  ['messageformat', '{n, plural, other {#{n}}}', false],
  ['messageformat', '{first}{last}', false],
  ['lingui', '{n, plural, other {{n}{n}}}', false],
])('%s adds up the numbers of %s: %s', ([dialect, source, isAdded]) => {
  expect(rulesOf(toMf2(source, dialect)).includes('approximate')).toBe(isAdded);
});
