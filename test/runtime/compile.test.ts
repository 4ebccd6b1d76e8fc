import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { format } from '../../src/index.js';
import { compile } from '../../src/runtime/index.js';

afterEach(() => vi.restoreAllMocks());

const plain = (source, options = {}) => compile(source, { bidiIsolation: 'none', ...options });

function outcome(run) {
  const errors = [];
  return { result: run((error) => errors.push(error)), errors };
}

test('it gives text and parts, in English and with isolates unless told otherwise', () => {
  const { format: toText, formatToParts } = compile('{#b}{$name}{/b}: {$n}');
  expect(toText({ name: 'Ada', n: 2024 })).toBe('\u2068Ada\u2069: 2,024');
  expect(
    formatToParts({ name: 'Ada', n: 1 })
      .map(({ type }) => type)
      .join(' '),
  ).toBe('markup bidiIsolation string bidiIsolation markup text number');
  expect(plain('{$n}', { locale: 'pt_BR' }).format({ n: 1234.5 })).toBe('1.234,5');
});

test('an invalid message has errors, and prints the fallback of the spec', () => {
  const message = compile('Hello {$name');
  expect(message.errors).toMatchObject([{ code: 'syntax-error' }]);
  expect(outcome((onError) => message.format({}, onError))).toEqual({
    result: '{\uFFFD}',
    errors: message.errors,
  });
  expect(compile('').format()).toBe('');
});

test.for([
  '.input {$a :number} .local $r = {$a :offset subtract=1} .match $a $r 0 * {{none}} * one {{{$r} more}} * * {{{$a} {$r :integer}}}',
  '.input {$a :number minimumFractionDigits=$b} .match $a one {{one {$a}}} x {{x}} * {{{$a :percent}}}',
  '.local $x = {$a :number signDisplay=$b} {{{$x :number} {$x :string} {$x :currency currency=EUR}}}',
  '{$a :currency} {$b :unit} {$a :currency currency=EUR} {$a :number useGrouping=maybe}',
  '.local $d = {$a :datetime timeZone=$b} {{{$d :time} {$a :time timeZone=input timeZoneStyle=short} {$a :date}}}',
  '{$a} {$b} {#m x=$a u:id=$b/} {$a :string u:dir=rtl}',
])('no call leaves a trace in the next: %s', (source) => {
  const numbers = [0, 1, 2, 1.5, -1, 1e21, NaN, 5n, '2'];
  const dates = [new Date(0), '2024-03-09T15:04:05', '2024-03-09T15:04:05+05:30'];
  const amounts = ['JPY', 'USD'].map((currency) => ({ value: 5, currency }));
  const others = ['always', 'Asia/Tokyo', null, undefined, { value: 2, unit: 'meter' }];
  const value = fc.constantFrom(...numbers, ...dates, ...amounts, ...others);
  const message = compile(source, { locale: 'pl' });
  const property = fc.property(fc.record({ a: value, b: value }), (args) => {
    const { text, parts, errors } = format(source, args, { locale: 'pl' });
    expect(outcome((onError) => message.format(args, onError))).toEqual({ result: text, errors });
    expect(message.formatToParts(args)).toEqual(parts);
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
});

test('options are checked and looked up once', () => {
  const message = plain(
    '.input {$n :integer} .local $r = {$n :offset subtract=1} .match $r one {{{$r}}} * {{{$r} {$d :date} {$x}}}',
  );
  message.format({ n: 5, d: new Date(), x: 1 });
  // Every look-up of an `Intl` object makes its key so.
  const lookUp = vi.spyOn(JSON, 'stringify');
  const text = message.format({ n: 1001, d: new Date(0), x: 2.5 });
  expect(lookUp).not.toHaveBeenCalled();
  expect(text).toBe('1,000 Jan 1, 1970 2.5');
});

test('a custom function runs on every call, and may change its options in between', () => {
  const options = { minimumFractionDigits: 0 };
  const finer = ({ operand }) => {
    options.minimumFractionDigits++;
    return { value: operand.value, options };
  };
  const message = plain('.local $x = {1 :finer} {{{$x :number}}}', { functions: { finer } });
  expect([message.format(), message.format()]).toEqual(['1.0', '1.00']);
});

test('a custom `:string` also prints text that has no function', () => {
  const string = ({ operand: { value } }) => ({
    value,
    format: () => ({ type: 'string', value: `«${value}»` }),
  });
  expect(plain('{$a}', { functions: { string } }).format({ a: 'x' })).toBe('«x»');
});

test('`timeZone` is the zone of each date that names none', () => {
  const source =
    '{$d :time hour12=false} {$d :time hour12=false timeZone=UTC} {|2024-03-09T08:00| :time hour12=false}';
  expect(plain(source, { timeZone: 'Asia/Tokyo' }).format({ d: 0 })).toBe('09:00 00:00 08:00');
});

test('a locale has its direction in a browser that cannot tell it', () => {
  const { Locale } = Intl;
  vi.spyOn(Intl, 'Locale').mockImplementation(function (tag) {
    return { maximize: () => new Locale(tag).maximize() };
  });
  expect(['he-IL', 'de-AT'].map((locale) => compile('{1 :number}', { locale }).format())).toEqual([
    '\u20671\u2069',
    '1',
  ]);
});
