import { describe, expect, it } from 'vitest';
import { rulesOf, toIcu1 } from './judges/compare.js';

const FILES = '.input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}';
const JAVA_FILES = FILES.replaceAll('$n', '$arg0');

describe('MF2 to ICU1', () => {
  it.for([
    ['formatjs', FILES, '{n, plural, one {# file} other {# files}}'],
    ['formatjs', "It's \\{x\\} <b> l'{$a} {|b|}", "It's '{'x'}' '<'b> l''{a} b"],
    ['formatjs', '{#b}{$p :percent}{/b}', '<b>{p, number, percent}</b>'],
    ['formatjs', '{$p :currency currency=EUR}', '{p, number, ::currency/EUR}'],
    ['formatjs', '{$d :date length=long} {$d :time}', '{d, date, long} {d, time, short}'],
    ['formatjs', '{$d :date fields=month-day}', '{d, date, ::MMMd}'],
    ['icu', '{$n :integer}', '{n, number, ::. rounding-mode-half-up}'],
    [
      'icu',
      '.input {$g :string} .input {$n :number} .match $g $n f 0 {{a}} * one {{b}} * * {{c}}',
      '{g, select, f {{n, plural, =0 {a} one {b} other {c}}} other {{n, plural, one {b} other {c}}}}',
    ],
    ['lingui', '{#tag0}{$arg0}{/tag0}{#tag1 /}', '<0>{0}</0><1/>'],
    ['java', JAVA_FILES, '{0,choice,0#{0,number} files|1#{0,number} file|1<{0,number} files}'],
    ['java', "Don't", "Don''t"],
    ['spring', "Don't", "Don't"],
    ['formatjs', '.input {$n :number} .match $n * {{{$x}}}', '{n, plural, other {{x}}}'],
    [
      'java',
      '.input {$arg0 :number} .match $arg0 0 {{none}} * {{some}}',
      '{0,choice,0#none|0<some}',
    ],
    ['java', '{$arg0 :date fields=month-day}', '{0,date,MMM d}'],
    ['php', '{$n} {$n :number}', '{n, number} {n, number}'],
    [
      'icu',
      '.input {$n :number maximumFractionDigits=1 roundingMode=halfEven} .match $n one {{a}} * {{{$n}}}',
      '{n, plural, one {a} other {{n,number,#,##0.#}}}',
    ],
    [
      'messageformat',
      '.input {$n :number} .match $n * {{{$a :number maximumFractionDigits=1} {$b :number maximumFractionDigits=2}}}',
      "{n, plural, other {{a, number, ::.0/w} {b, number, ::.'##'}}}",
    ],
    ['flutter', '{$d :time precision=second}', '{d, time, ::jms}'],
    ['flutter', '{$d :date fields=month-day-weekday length=long}', '{d, date, ::MMMMEEEEd}'],
    ['flutter', '{$d :datetime}', '{d, date, ::yMMMd}, {d, time, ::jm}'],
    ['icu', '{$user.name}', '{user_name}'],
  ])('%s: %s', ([dialect, source, expected]) => {
    const conversion = toIcu1(source, dialect);
    expect([conversion.text, rulesOf(conversion)]).toEqual([expected, []]);
  });

  it.for([
    ['icu', 'en', '{#b}x{/b}', 'approximate', 'no markup'],
    ['formatjs', 'en', '{#a href=x}y{/a}', 'approximate', 'no options'],
    ['formatjs', 'en', '{#br/}', 'approximate', '<br></br>'],
    ['formatjs', 'en', '{$x :app:upper}', 'approximate', ':app:upper'],
    [
      'formatjs',
      'en',
      '.input {$n :number minimumFractionDigits=1} .match $n one {{a}} * {{b}}',
      'approximate',
      'With n=1',
    ],
    [
      'lingui',
      'tr',
      '.input {$n :percent} .match $n 1 {{a}} one {{b}} * {{a}}',
      'approximate',
      'With n=0.9996',
    ],
    [
      'lingui',
      'ru',
      '.input {$n :number maximumFractionDigits=2} .match $n few {{a}} * {{b}}',
      'approximate',
      'With n=2.004',
    ],
    ['flutter', 'ru', '.input {$n :number} .match $n 1 {{a}} * {{b}}', 'approximate', 'With n=21'],
    ['icu', 'en', '{$d :time timeZone=UTC}', 'approximate', 'in the time zone UTC'],
    ['flutter', 'en', '{$d :date fields=day-weekday}', 'approximate', '::MMMEd'],
    ['flutter', 'en', '{$d :time timeZoneStyle=short}', 'approximate', '::jm}'],
    [
      'icu',
      'en',
      '.input {$n :number maximumFractionDigits=2} .match $n one {{a}} * {{b}}',
      'approximate',
      'With n=0.996',
    ],
    [
      'java',
      'fr',
      '.input {$arg0 :number} .match $arg0 one {{a}} many {{b}} * {{c}}',
      'approximate',
      'With 0=1000000',
    ],
    [
      'lingui',
      'en',
      '.input {$n :number} .match $n one {{a}} * {{{$n :integer}}}',
      'approximate',
      'The closest is `#`',
    ],
    ['flutter', 'en', '{$größe}', 'failed', 'only ASCII'],
    [
      'flutter',
      'en',
      '.input {$g :string} .match $g date {{a}} * {{b}}',
      'failed',
      'the key `date`',
    ],
    ['flutter', 'en', '.input {$g :string} .match $g 2nd {{a}} * {{b}}', 'failed', 'the key `2nd`'],
    ['php', 'en', '{$n :string} {$n :number}', 'failed', 'as text and as a number'],
    ['formatjs', 'en', '{#b}x', 'failed', 'never closed'],
    ['formatjs', 'en', '{$n :number minimumFractionDigits=$d}', 'failed', 'from a variable'],
    [
      'formatjs',
      'en',
      '.input {$g :string} .match $g a-b {{x}} * {{y}}',
      'failed',
      'the key `a-b`',
    ],
    ['formatjs', 'en', '.input {$g :app:os} .match $g mac {{x}} * {{y}}', 'failed', 'is neither'],
    ['formatjs', 'en', 'Hi {$name', 'failed', '}'],
    ['java', 'en', 'Hi {$name}', 'failed', 'numbers, not names'],
    ['java', 'ru', JAVA_FILES, 'failed', 'which repeat'],
  ])('reports what %s cannot say in %s: %s', ([dialect, locale, source, rule, words]) => {
    const conversion = toIcu1(source, dialect, locale);
    expect(rulesOf(conversion)).toEqual([rule]);
    expect(conversion.findings.map(({ message }) => message).join()).toContain(words);
    expect(conversion.text === source).toBe(rule === 'failed');
  });
});
