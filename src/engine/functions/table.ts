/** What the spec's default functions accept. The formatter, the linter and the docs read this. */
export interface FunctionSpec {
  summary: string;
  operand: 'string' | 'number' | 'date';
  selects: boolean;
  /** Not yet stable in the spec. */
  draft: boolean;
  options: ReadonlyMap<string, OptionSpec>;
  /** Options of a numeric operand that do not carry over. */
  discards: readonly string[];
}

export interface OptionSpec {
  /** The allowed values in words, to follow "must be". */
  expected: string;
  accepts(value: string): boolean;
  /** Present when the values can be listed. */
  values?: readonly string[];
  /** The value cannot come from a variable. */
  literalOnly?: boolean;
}

function oneOf(...values: string[]): OptionSpec {
  const quoted = values.map((value) => `\`${value}\``);
  const expected = `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1) ?? ''}`;
  return { expected, values, accepts: (value) => values.includes(value) };
}

function matching(pattern: RegExp, expected: string): OptionSpec {
  return { expected, accepts: (value) => pattern.test(value) };
}

/** The spec lets an implementation bound a digit size. These bounds are those of `Intl`. */
function digits(min: number, max: number): OptionSpec {
  return {
    expected: `a whole number from ${min} to ${max}`,
    accepts: (value) =>
      /^(?:0|[1-9]\d?)$/.test(value) && Number(value) >= min && Number(value) <= max,
  };
}

function literalOnly(option: OptionSpec): OptionSpec {
  return { ...option, literalOnly: true };
}

const select = literalOnly(oneOf('plural', 'ordinal', 'exact'));
const signDisplay = oneOf('auto', 'always', 'exceptZero', 'negative', 'never');
const useGrouping = oneOf('auto', 'always', 'never', 'min2');
const minimumIntegerDigits = digits(1, 21);
const fractionSize = digits(0, 20);
const fraction = { minimumFractionDigits: fractionSize, maximumFractionDigits: fractionSize };
const maximumSignificantDigits = digits(1, 21);
const trailingZeroDisplay = oneOf('auto', 'stripIfInteger');
export const INCREMENTS = [
  1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000,
] as const;
const roundingIncrement = oneOf(...INCREMENTS.map(String));
const rounding = {
  minimumSignificantDigits: digits(1, 21),
  maximumSignificantDigits,
  roundingPriority: oneOf('auto', 'morePrecision', 'lessPrecision'),
  roundingMode: oneOf(
    ...'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' '),
  ),
};

const dateFields = literalOnly(
  oneOf(
    'weekday',
    'day-weekday',
    'month-day',
    'month-day-weekday',
    'year-month-day',
    'year-month-day-weekday',
  ),
);
const dateLength = literalOnly(oneOf('long', 'medium', 'short'));
const timePrecision = literalOnly(oneOf('hour', 'minute', 'second'));
const timeZoneStyle = literalOnly(oneOf('long', 'short'));
const hour12 = oneOf('true', 'false');
const dateOverrides = {
  timeZone: matching(
    /^(?:[A-Za-z._][\w.+-]*(?:\/[A-Za-z._][\w.+-]*)*|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/,
    '`input`, a zone such as `UTC` or `Europe/Paris`, or an offset such as `+02:00`',
  ),
  calendar: matching(/^[a-z\d]{3,8}(?:-[a-z\d]{3,8})*$/i, 'a calendar such as `gregory`'),
};

function spec(
  operand: FunctionSpec['operand'],
  summary: string,
  options: Record<string, OptionSpec>,
  traits: Partial<Pick<FunctionSpec, 'selects' | 'draft' | 'discards'>>,
): FunctionSpec {
  const defaults = { selects: false, draft: false, discards: [] };
  return { summary, operand, options: new Map(Object.entries(options)), ...defaults, ...traits };
}

const table = {
  string: spec('string', 'Text as it is; selects by equal text', {}, { selects: true }),
  number: spec(
    'number',
    'A number; selects by exact value, then by plural category',
    {
      select,
      signDisplay,
      useGrouping,
      minimumIntegerDigits,
      ...fraction,
      ...rounding,
      roundingIncrement,
      trailingZeroDisplay,
    },
    { selects: true },
  ),
  integer: spec(
    'number',
    'A number rounded to a whole one',
    { select, signDisplay, useGrouping, minimumIntegerDigits, maximumSignificantDigits },
    { selects: true, discards: [...Object.keys(fraction), 'minimumSignificantDigits'] },
  ),
  offset: spec(
    'number',
    'A number moved by a small amount; takes exactly one of its options',
    { add: digits(0, 99), subtract: digits(0, 99) },
    { selects: true },
  ),
  currency: spec(
    'number',
    'An amount of money; needs a currency, from its option or its operand',
    {
      currency: matching(/^[a-z]{3}$/i, 'a three-letter code such as `EUR`'),
      currencySign: oneOf('standard', 'accounting'),
      currencyDisplay: oneOf('symbol', 'narrowSymbol', 'name', 'code', 'never'),
      fractionDigits: {
        expected: `\`auto\` or ${fractionSize.expected}`,
        accepts: (value) => value === 'auto' || fractionSize.accepts(value),
      },
      useGrouping,
      minimumIntegerDigits,
      ...rounding,
      roundingIncrement,
      trailingZeroDisplay,
    },
    {},
  ),
  percent: spec(
    'number',
    'A number times 100, with a percent sign',
    { signDisplay, useGrouping, ...fraction, ...rounding, trailingZeroDisplay },
    { selects: true, discards: ['minimumIntegerDigits', 'roundingIncrement', 'select'] },
  ),
  unit: spec(
    'number',
    'A measure, not scaled; needs a unit, from its option or its operand',
    {
      unit: matching(/^[a-z\d]+(?:-[a-z\d]+)*$/, 'a unit such as `kilometer-per-hour`'),
      usage: matching(/^[a-z\d]+(?:-[a-z\d]+)*$/, 'a usage such as `road`'),
      unitDisplay: oneOf('short', 'narrow', 'long'),
      signDisplay,
      useGrouping,
      minimumIntegerDigits,
      ...fraction,
      ...rounding,
      roundingIncrement,
    },
    { draft: true },
  ),
  datetime: spec(
    'date',
    'A date with its time',
    { dateFields, dateLength, timePrecision, timeZoneStyle, hour12, ...dateOverrides },
    { draft: true },
  ),
  date: spec(
    'date',
    'A date',
    { fields: dateFields, length: dateLength, ...dateOverrides },
    { draft: true },
  ),
  time: spec(
    'date',
    'A time of day',
    { precision: timePrecision, timeZoneStyle, hour12, ...dateOverrides },
    { draft: true },
  ),
};

export type DefaultFunctionName = keyof typeof table;

export const DEFAULT_FUNCTIONS: ReadonlyMap<string, FunctionSpec> = new Map(Object.entries(table));

/** The options that every function takes. Markup takes `u:id` only. */
export const UNIVERSAL_OPTIONS: ReadonlyMap<string, OptionSpec> = new Map([
  ['u:id', { expected: 'text', accepts: () => true }],
  ['u:dir', oneOf('ltr', 'rtl', 'auto', 'inherit')],
]);
