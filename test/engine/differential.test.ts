import fc from 'fast-check';
import { MessageFormat } from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import { describe, expect, test } from 'vitest';
import { DEFAULT_FUNCTIONS } from '../../src/engine/functions/table.js';
import { format } from '../../src/index.js';

function both(source, args, locale, bidiIsolation = 'default') {
  const theirs = new MessageFormat(locale, source, { functions: DraftFunctions, bidiIsolation });
  return {
    ours: format(source, args, { locale, bidiIsolation }).text,
    theirs: theirs.format(args, () => {}),
  };
}

const pick = (...values) => fc.constantFrom(...values);

/** Values for the options that the table cannot list, chosen not to contradict each other. */
const OPEN_VALUES = {
  minimumIntegerDigits: ['1', '3'],
  minimumFractionDigits: ['0', '1'],
  maximumFractionDigits: ['1', '4'],
  minimumSignificantDigits: ['1', '2'],
  maximumSignificantDigits: ['2', '5'],
  fractionDigits: ['auto', '0', '3'],
  timeZone: ['UTC', '|Asia/Tokyo|'],
  calendar: ['gregory', 'buddhist'],
  roundingIncrement: ['1'],
  currencyDisplay: ['symbol', 'narrowSymbol', 'name', 'code'],
};

function call(name, required = '', without = []) {
  const options = [...DEFAULT_FUNCTIONS.get(name).options].flatMap(([option, { values }]) => {
    const choices = without.includes(option) ? undefined : (OPEN_VALUES[option] ?? values);
    return choices
      ? [
          fc.option(
            pick(...choices).map((value) => ` ${option}=${value}`),
            { nil: '', freq: 2 },
          ),
        ]
      : [];
  });
  return fc.tuple(...options).map((written) => `:${name}${required}${written.join('')}`);
}

const placeholder = fc.oneof(
  pick(
    '{$s}',
    '{$n}',
    '{$m}',
    '{$k}',
    '{$x}',
    '{|a b|}',
    '{#b}',
    '{/b}',
    '{#br /}',
    '{$s :string u:dir=rtl}',
    '{$missing}',
    '{$s :number}',
    '{:app:none}',
    '{$m :offset add=2}',
  ),
  fc
    .oneof(
      call('number'),
      call('percent'),
      call('currency', ' currency=EUR'),
      call('unit', ' unit=meter'),
    )
    .map((fn) => `{$x ${fn}}`),
  call('integer').map((fn) => `{$y ${fn}}`),
  fc
    .oneof(...['date', 'time', 'datetime'].map((name) => call(name, '', ['hour12'])))
    .map((fn) => `{$d ${fn}}`),
);
const pattern = fc
  .array(fc.oneof(placeholder, pick('a ', ' \\{', 'é', '\\\\', 'שלום')), { maxLength: 4 })
  .map((parts) => `{{${parts.join('')}}}`);

const KEYS = {
  $n: ['0', '1', '22', 'one', 'two', 'few', 'many', 'other'],
  $k: ['0', 'one', 'few'],
  $s: ['a', '|a b|', 'b'],
};
const matcher = fc
  .shuffledSubarray(Object.keys(KEYS), { minLength: 1, maxLength: 2 })
  .chain((selectors) =>
    fc
      .tuple(...selectors.map((selector) => fc.shuffledSubarray(KEYS[selector], { maxLength: 3 })))
      .chain((columns) => {
        const rows = columns.reduce(
          (heads, keys) => heads.flatMap((head) => [...keys, '*'].map((key) => `${head} ${key}`)),
          [''],
        );
        return fc
          .tuple(...rows.map(() => pattern))
          .map(
            (patterns) =>
              `.match ${selectors.join(' ')}${rows.map((keys, row) => `${keys} {{${row}:${patterns[row].slice(2)}`).join('')}`,
          );
      }),
  );
const message = fc
  .tuple(
    pick(
      ':number',
      ':integer',
      ':number select=ordinal',
      ':number select=exact',
      ':number minimumFractionDigits=1',
    ),
    fc.oneof(pattern, matcher),
  )
  .map(
    ([fn, body]) =>
      `.input {$n ${fn}} .input {$s :string} .input {$m :integer} .local $k = {$m :offset subtract=1} ${body}`,
  );
const args = fc.record({
  n: fc.oneof(fc.nat(25), pick(1.25, 101, 1_000_000)),
  m: fc.nat(6),
  s: pick('a', 'a b', 'other'),
  x: fc.integer({ min: -2e6, max: 2e6 }).map((number) => number / 1000),
  y: fc.nat(1e6).map((number) => number / 100),
  d: fc.date({ min: new Date('1990-01-01'), max: new Date('2040-01-01'), noInvalidDate: true }),
});

test('valid messages print what messageformat 4 prints', () => {
  const locale = pick('en', 'pl', 'ar', 'ja', 'fr', 'he', 'cy');
  const property = fc.property(message, args, locale, pick('default', 'none'), (...inputs) => {
    const { ours, theirs } = both(...inputs);
    expect(ours).toBe(theirs);
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
});

describe('where messageformat 4 differs, the spec decides', () => {
  test.for([
    [
      'number.md, ":currency Options": `never` hides the currency',
      '{5 :currency currency=EUR currencyDisplay=never}',
      '5.00',
    ],
    ['number.md, ":number Options": the default rounding is halfExpand', '{-2.5 :integer}', '-3'],
    [
      'number.md, "Numeric Operands": a literal is its digits',
      '{9007199254740993 :number}',
      '9,007,199,254,740,993',
    ],
    [
      'number.md, ":integer Resolved Value": it sets no fraction digits',
      '.local $a = {1 :integer} {{{$a :percent minimumFractionDigits=1}}}',
      '100.0%',
    ],
    [
      'number.md, "Selection with :percent": the value times 100',
      '.local $a = {0.07 :percent} .match $a 7 {{seven}} * {{other}}',
      'seven',
    ],
    [
      'number.md, ":currency Operands": no option overrides a currency',
      '.local $a = {5 :currency currency=EUR} {{{$a :currency currency=USD}}}',
      '€5.00',
    ],
    [
      'datetime.md, "Date and Time Override Options": a floating time is in `timeZone`',
      '{|2024-03-09T15:00:00| :date timeZone=|Asia/Tokyo|}',
      'Mar 9, 2024',
    ],
    [
      'formatting.md, "Function Resolution": a failed operand is a fallback',
      '.local $a = {$none :string} {{{$a}}}',
      '{$a}',
    ],
  ])('%s', ([, source, expected]) => {
    const { ours, theirs } = both(source, {}, 'en', 'none');
    expect(ours).toBe(expected);
    expect(theirs).not.toBe(expected);
  });
});
