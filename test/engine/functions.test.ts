import { describe, expect, test, vi } from 'vitest';
import { format, FunctionError } from '../../src/index.js';

function run(source, args = {}, options = {}) {
  const { text, errors } = format(source, args, { bidiIsolation: 'none', ...options });
  return [text.replaceAll(/[\u202F\u00A0]/g, ' '), ...errors.map(({ code }) => code)];
}

describe('numbers', () => {
  test.for([
    ['{0.256 :percent}', '26%'],
    ['{25 :unit unit=percent}', '25%'],
    ['{12345678901234567890.125 :number}', '12,345,678,901,234,567,890.125'],
    ['{12345678901234567890.5 :integer}', '12,345,678,901,234,567,891'],
    ['{9007199254740993 :offset add=2}', '9,007,199,254,740,995'],
    ['.local $a = {1.1 :number maximumFractionDigits=20} {{{$a :offset subtract=1}}}', '0.1'],
    ['{1e999999999 :integer}', '∞'],
    ['{1234 :number useGrouping=never}', '1234'],
    ['{1.02 :number minimumFractionDigits=2 maximumFractionDigits=2 roundingIncrement=5}', '1.00'],
    ['{-5 :currency currency=usd currencySign=accounting}', '($5.00)'],
    ['{5 :currency currency=CHF currencyDisplay=never}', '5.00'],
    ['{5.4 :currency currency=EUR fractionDigits=0}', '€5'],
    ['{5 :currency currency=EUR trailingZeroDisplay=stripIfInteger}', '€5'],
    ['{5 :unit unit=kilometer-per-hour unitDisplay=long}', '5 kilometers per hour'],
    [
      '.local $a = {1 :number minimumFractionDigits=2} {{{$a :number signDisplay=always}}}',
      '+1.00',
    ],
    [
      '.local $a = {1.5 :number minimumFractionDigits=2 signDisplay=always} {{{$a :integer}}}',
      '+2',
    ],
    ['.local $a = {1.5 :integer} {{{$a :number minimumFractionDigits=1}}}', '2.0'],
    ['{5 :unit unit=furlong}', '{|5|}', 'unsupported-operation'],
    ['{5 :unit unit=meter usage=road}', '5 m', 'unsupported-operation'],
    ['{5 :number minimumIntegerDigits=0}', '5', 'bad-option'],
    ['{5 :number minimumFractionDigits=3 maximumFractionDigits=1}', '{|5|}', 'bad-option'],
    [
      '.local $a = {5 :currency currency=EUR} {{{$a :currency currency=USD}}}',
      '€5.00',
      'bad-option',
    ],
  ])('%s', ([source, ...expected]) => expect(run(source)).toEqual(expected));

  test('a BigInt keeps its precision, in print and in selection', () => {
    const source =
      '.input {$n :integer} .match $n one {{{$n} one}} few {{{$n} few}} * {{{$n} other}}';
    expect(run(source, { n: 10n ** 20n + 22n }, { locale: 'pl' })).toEqual([
      '100 000 000 000 000 000 022 few',
    ]);
  });

  test('an amount may carry its currency', () => {
    expect(run('{$sum :currency}', { sum: { value: 5, currency: 'JPY' } })).toEqual(['¥5']);
  });

  test.for([
    [':number', 1, 'exact'],
    [':number minimumFractionDigits=1', 1.04, 'other'],
    [':number maximumFractionDigits=0 roundingMode=floor', 1.9, 'one'],
    [':number select=ordinal', 21, 'one'],
    [':number select=exact', -1, 'other'],
    [':percent', 0.07, 'seven'],
  ])('%s selects for %s the variant %s', ([fn, n, expected]) => {
    expect(
      run(`.input {$n ${fn}} .match $n one {{one}} 1 {{exact}} 7 {{seven}} * {{other}}`, { n }),
    ).toEqual([expected]);
  });

  test('a key is text until a selector reads it', () => {
    const variants = '.match $n 01 {{padded}} * {{other}}';
    expect(run(`.input {$n :string} ${variants}`, { n: '01' })).toEqual(['padded']);
    expect(run(`.input {$n :number} ${variants}`, { n: 1 })).toEqual(['other', 'bad-variant-key']);
  });
});

describe('dates', () => {
  test.for([
    ['{|2024-03-09T15:04:05Z| :datetime}', 'Mar 9, 2024, 3:04 PM'],
    ['{|2024-03-09| :date fields=month-day-weekday length=long}', 'Saturday, March 9'],
    ['{|2024-03-09| :date timeZone=|Pacific/Honolulu|}', 'Mar 9, 2024'],
    ['{|2024-03-09T00:04:05Z| :time hour12=false precision=second}', '00:04:05'],
    ['{|2024-03-09T15:04:05Z| :time timeZone=|Asia/Tokyo|}', '12:04 AM'],
    [
      '{|2024-07-09T15:04:05| :time timeZone=|America/New_York| timeZoneStyle=short}',
      '3:04 PM EDT',
    ],
    ['{|2024-03-09T15:04:05+05:30| :time timeZone=input timeZoneStyle=short}', '3:04 PM GMT+05:30'],
    ['{|2024-03-09T15:04:05Z| :time timeZone=|-03:00|}', '12:04 PM'],
    [
      '.local $d = {|2024-03-09T12:00:00| :datetime timeZone=|Asia/Tokyo|} {{{$d :time} {$d :time timeZone=UTC}}}',
      '12:00 PM 3:00 AM',
    ],
    ['{|2024-03-09| :date calendar=buddhist}', 'Mar 9, 2567 BE'],
    ['{|2024-03-09T15:04:05| :time timeZone=input}', '3:04 PM', 'bad-operand'],
    ['{|2024-02-30| :date}', '{|2024-02-30|}', 'bad-operand'],
    ['{|2024-03-09| :date timeZone=|Nowhere/Land|}', '{|2024-03-09|}', 'bad-option'],
    ['.local $l = {long} {{{|2024-03-09| :date length=$l}}}', 'Mar 9, 2024', 'bad-option'],
  ])('%s', ([source, ...expected]) => expect(run(source)).toEqual(expected));
});

describe('custom functions', () => {
  const upper = ({ operand }) => {
    const value = String(operand.value).toUpperCase();
    return { value, format: () => ({ type: 'string', value }), match: (key) => key === value };
  };

  test('format, select and feed other functions', () => {
    const source = '.local $a = {$s :app:upper} .match $a HI {{{$a}, {$a :string}}} * {{no}}';
    expect(run(source, { s: 'hi' }, { functions: { 'app:upper': upper } })).toEqual(['HI, HI']);
  });

  test('run at most once for a declaration, and not at all for an unused one', () => {
    const spy = vi.fn(upper);
    run(
      '.local $a = {x :f} .local $b = {y :f} .match $a * {{{$a} {$a}}}',
      {},
      { functions: { f: spy } },
    );
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test('that throw become an error and a fallback', () => {
    const cause = new RangeError('out of cheese');
    const throwing = (error) => () => {
      throw error;
    };
    const functions = {
      a: throwing(cause),
      b: throwing(new FunctionError('bad-operand', 'No.')),
      c: () => undefined,
      d: () => ({ value: 1, format: throwing('text') }),
    };
    const { text, errors } = format(
      '{:a} {:b} {:c} {:d}',
      {},
      { functions, bidiIsolation: 'none' },
    );
    expect(text).toBe('{:a} {:b} {:c} {:d}');
    expect(errors.map(({ code }) => code)).toEqual([
      'message-function-error',
      'bad-operand',
      'message-function-error',
      'message-function-error',
    ]);
    expect(errors[0].cause).toBe(cause);
  });
});

test('names that every object has are not arguments or functions', () => {
  expect(run('{$constructor} {1 :toString}', {}, { functions: {} })).toEqual([
    '{$constructor} {|1|}',
    'unresolved-variable',
    'unknown-function',
  ]);
});

test('a value that cannot become text falls back', () => {
  expect(run('{$x}', { x: Object.create(null) })).toEqual(['{$x}', 'message-function-error']);
});

test('a chain of 20,000 declarations resolves', () => {
  const chain = Array.from(
    { length: 20_000 },
    (_, index) => `.local $v${index + 1} = {$v${index}}`,
  );
  expect(run(`${chain.join(' ')} {{{$v20000}}}`, { v0: 'end' })).toEqual(['end']);
});

test('an invalid message prints the fallback of the spec', () => {
  expect(run('Hello {$name')).toEqual(['{\uFFFD}', 'syntax-error']);
});
