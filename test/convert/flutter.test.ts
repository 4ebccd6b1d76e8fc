import { describe, expect, it } from 'vitest';
import { convertEntries } from '../../src/convert/catalogs/entries.js';
import { originalsIn } from '../../src/convert/catalogs/originals.js';
import { defaultContext } from '../../src/convert/message.js';
import { dialectOf } from '../../src/icu1/dialects.js';
import { rulesOf } from './judges/compare.js';
import { mf2Printer } from './judges/runtimes.js';

// What these tests say that Dart prints or rejects was seen in gen-l10n's code, run with `intl` 0.20.

const DATE = new Date(2024, 2, 9, 15, 4, 5);

/** Converts a translation, whose `template` has the metadata of the placeholder `v`. */
function convert(to, value, { v, locale = 'en', escaping, template = value } = {}) {
  const dialect = dialectOf('flutter', { escaping });
  const placeholders = v && new Map([['v', v]]);
  const plan = {
    to,
    context: { ...defaultContext({ locale }), dialect },
    rivals: [],
    originals: originalsIn([{ id: 'a', value: template, placeholders }], [dialect]),
    sourceVerdict: { language: to === 'mf2' ? 'icu1' : 'mf2', isGuess: false },
    isMultiline: () => false,
  };
  return convertEntries([{ id: 'a', value }], plan).results[0];
}

const number = (format, optionalParameters = {}) => ({ type: 'num', format, optionalParameters });
const date = (format, isCustomDateFormat = false) => ({
  type: 'DateTime',
  format,
  isCustomDateFormat,
});

describe('from Flutter', () => {
  it.for([
    ['{v}', { v: number('decimalPattern', { decimalDigits: 2 }) }, 1234.5, '1,234.5'],
    ['{v}', { v: number('percentPattern', { decimalDigits: 1 }) }, 2, '200%'],
    ['{v}', { v: number('decimalPercentPattern', { decimalDigits: 1 }) }, 2, '200.0%'],
    ['{v}', { v: date('yMd+jm') }, DATE, '3/9/2024 3:04 PM'],
    ['{v}', { v: date('yMMMd', true) }, DATE, 'Mar 9, 2024'],
    ['{v, plural, other {{v}}}', { v: { format: 'percentPattern' } }, 1234.5, '123,450%'],
    ['{v, plural, = 1 {a} other {b}}', {}, 1, 'a'],
    ["'''{'{v}", { escaping: true }, 'X', "''{X"],
    ["'{'''{v}", { escaping: true }, 'X', "{'X"],
  ])('%s with %j prints what Dart printed', ([source, setting, v, printed]) => {
    const conversion = convert('mf2', source, setting);
    expect(rulesOf(conversion)).toEqual([]);
    expect(mf2Printer(conversion.text, 'en')({ v })).toBe(printed);
  });

  it.for([
    ['{v, plural, other {{v}}}', '{$v :percent}', []],
    ['.input {$v :number} .match $v * {{{$v :percent}}}', '{$v :percent}', []],
    ['{v}', '{$v}', ['convert/bare-number']],
  ])('a format without a type applies only to a count: %s', ([template, expected, rules]) => {
    const { text, findings } = convert('mf2', '{v}', { v: { format: 'percentPattern' }, template });
    expect([text, findings.map(({ rule }) => rule)]).toEqual([expected, rules]);
  });

  it.for([
    ['{v, time, ::jmz}', {}, '3:04 PM '],
    ['{v}', { v: date('HH:mm z', true), locale: 'de' }, '15:04 '],
    ['{v}', { v: date('yMd+jz') }, '3/9/2024 3 PM '],
  ])('%s with %j had no time zone, and gets none', ([source, setting, printed]) => {
    const conversion = convert('mf2', source, setting);
    expect(rulesOf(conversion)).toEqual(['approximate']);
    expect(mf2Printer(conversion.text, setting.locale ?? 'en')({ v: DATE })).toBe(printed.trim());
  });

  it.for([
    ['TRY', 'en', 'TL1,234,567.25'],
    ['COP', 'en', '$1,234,567.25'],
    ['EUR', 'de-CH', '€\u00A01’234’567.25'],
  ])('%s in %s is approximate, since Dart printed %s', ([name, locale]) => {
    const v = number('simpleCurrency', { name });
    expect(rulesOf(convert('mf2', '{v}', { v, locale }))).toEqual(['approximate']);
  });

  it.for([
    ['binaryHalf', '{v}', number('decimalPatternDigits', { decimalDigits: 2 }), 1.005, '1,00'],
    ['dartFraction', '{v, plural, one {a} other {b}}', { type: 'num' }, 1.5, 'b'],
    ['dottedWord', '{v, select, f {a} other {b}}', { type: 'String' }, 'G.f', 'a'],
  ])('says %s once, for what Dart printed otherwise', ([caveat, source, v, value, printed]) => {
    const { text, caveats } = convert('mf2', source, { v, locale: 'fr' });
    expect(mf2Printer(text, 'fr')({ v: value })).not.toBe(printed);
    expect(caveats).toContain(caveat);
  });

  it('says nothing of fractions for an `int`', () => {
    const { caveats } = convert('mf2', '{v, plural, one {a} other {b}}', { v: { type: 'int' } });
    expect(caveats).not.toContain('dartFraction');
  });

  it.for([
    ['{0}', undefined, '{0}'],
    ['a {class}', undefined, '{class}'],
    ['{intl}{v, plural, other {a}}', undefined, '{intl}'],
    ['{v, date, ::yMdjm}', undefined, '{v, date, ::yMdjm}'],
    ['{v, select, date {a} other {b}}', undefined, 'date'],
    ['{v, plural, other {a}}{v, select, other {b}}', undefined, '{v, select'],
    ['{v, plural, other {a}}', { type: 'double' }, '{v, plural'],
    ['{v}', { type: 'DateTime' }, '{v}'],
    ['{v}', date('yyyy'), '{v}'],
    ['{v}', number('money'), '{v}'],
  ])('%s with %j did not build, and is converted with a warning', ([source, v, at]) => {
    const [{ rule, message, start, end }] = convert('mf2', source, { v }).findings;
    expect([rule, source.slice(start, end)]).toEqual(['convert/suspicious', at]);
    expect(message).toContain('Flutter rejected');
  });

  it('fails on a quote that is never closed', () => {
    expect(rulesOf(convert('mf2', "l'a {v}", { escaping: true }))).toEqual(['failed']);
  });
});

describe('back to Flutter', () => {
  const ONE = '.input {$v :number} .match $v 1 {{a}} one {{b}} * {{c}}';

  it.for([
    ['{$intl} {$localeName}', {}, '{intl} {localeName}'],
    [ONE, {}, '{v, plural, =1 {a} other {c}}'],
    ['{$v :datetime}', { v: date('yMd') }, '{v, date, ::yMMMd}, {v, time, ::jm}'],
    ['{$v :datetime}', { v: date('MMM d, y, h:mm a', true) }, '{v}'],
  ])('%s with %j', ([source, setting, expected]) => {
    const conversion = convert('icu1', source, setting);
    expect([conversion.text, rulesOf(conversion)]).toEqual([expected, []]);
  });

  it.for([
    [ONE, { locale: 'ru' }, 'With v=1,'],
    ["'\\{{$v}", { escaping: true }, "ICU1 prints “''{"],
    ['{$v :number}', { v: { type: 'int' } }, 'in the ARB metadata'],
  ])('%s with %j is approximate', ([source, setting, words]) => {
    const { message } = convert('icu1', source, setting).findings.find(
      ({ rule }) => rule === 'convert/approximate',
    );
    expect(message).toContain(words);
  });

  it.for([
    ['{$default}', undefined, 'cannot name a parameter'],
    ['{$localeName} {$v :date}', undefined, 'cannot name a parameter'],
    [ONE, { type: 'String' }, 'Make that `num`'],
    ['.input {$v :string} .match $v 1 {{a}} * {{b}}', { type: 'int' }, 'Make that `String`'],
    ['{$v :date}', { type: 'String' }, 'Make that `DateTime`'],
    ['{$v}', { type: 'DateTime' }, 'no `format`'],
  ])('%s with %j would not build', ([source, v, words]) => {
    const conversion = convert('icu1', source, { v });
    expect(rulesOf(conversion)).toEqual(['failed']);
    expect(conversion.findings[0].message).toContain(words);
  });
});
