import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import type { Expression, FunctionRef } from '../../engine/model.js';
import { printPlaceholder } from '../../engine/print.js';
import type { Argument } from '../icu1/tree.js';
import { compareFormat, type Example } from '../styles/compare.js';
import { HOUR_LETTERS, hourCycleOf } from '../styles/dates.js';
import type { Format } from '../styles/format.js';
import { formatOf } from '../styles/read.js';
import { RUNTIME_STYLES } from '../styles/runtimes.js';
import { parseStyleFunction } from '../to-mf2/arguments.js';
import { attempt, type Context, Refusal } from '../types.js';

/** The type and style of an ICU1 argument. A bare one has neither. */
export type Style = Pick<Argument, 'format' | 'style'>;

type Values = Partial<Record<string, string>>;

export interface Choice {
  style: Style;
  isExact: boolean;
  /** How it falls short, unless the config asks for it. */
  example?: Example | undefined;
}

/** What each value of an option is called in a skeleton. */
const STEMS: Record<string, Values> = {
  useGrouping: { never: 'group-off', always: 'group-on-aligned', min2: 'group-min2' },
  signDisplay: {
    always: 'sign-always',
    never: 'sign-never',
    exceptZero: 'sign-except-zero',
    negative: 'sign-negative',
  },
  currencySign: { accounting: 'sign-accounting' },
  unitDisplay: { long: 'unit-width-full-name', narrow: 'unit-width-narrow' },
  currencyDisplay: {
    name: 'unit-width-full-name',
    narrowSymbol: 'unit-width-narrow',
    code: 'unit-width-iso-code',
  },
  roundingMode: {
    ceil: 'rounding-mode-ceiling',
    floor: 'rounding-mode-floor',
    expand: 'rounding-mode-up',
    trunc: 'rounding-mode-down',
    halfEven: 'rounding-mode-half-even',
    halfTrunc: 'rounding-mode-half-down',
  },
};

/**
 * The plainest ICU1 style that prints what `expression` does, else the closest.
 * `isSelectedApart` says that a plural around it counts the same argument in another way.
 */
export function chooseStyle(
  expression: Expression,
  name: string,
  isSelectedApart: boolean,
  context: Context,
): Choice {
  const configured = configuredStyle(expression, context);
  if (configured) return { style: configured, isExact: false };

  let closest: Choice | undefined;
  for (const style of originalStyle(expression, context) ??
    candidates(expression, isSelectedApart, context)) {
    const format = readStyle(style, context);
    if (!format) continue;
    const example = compareFormat(format, [expression], name, context.locale);
    if (!example) return { style, isExact: true };
    closest = { style, isExact: false, example };
  }
  return closest ?? { style: {}, isExact: false, example: withoutStyle(expression) };
}

function readStyle(style: Style, context: Context): Format | undefined {
  const { types, customTypes } = context.dialect;
  if (!customTypes && !types.includes(style.format ?? '')) return undefined;
  const argument: Argument = { type: 'argument', name: '', start: 0, end: 0, ...style };
  const format = attempt(() => formatOf(argument, context));
  return format instanceof Refusal ? undefined : format;
}

function withoutStyle({ function: fn }: Expression): Example {
  return { value: 'a value', icu1: 'as it is', mf2: `by \`:${fn?.name}\`` };
}

function configuredStyle({ function: fn }: Expression, { styles }: Context): Style | undefined {
  const print = (ref?: FunctionRef) => printPlaceholder({ type: 'expression', function: ref });
  for (const [format, byName] of Object.entries(styles)) {
    for (const [style, source] of Object.entries(byName))
      if (print(parseStyleFunction(source)) === print(fn)) return { format, style };
  }
  return undefined;
}

/** The style that an earlier conversion noted, unless part of it now stands in the text. */
function originalStyle({ attributes = {} }: Expression, context: Context): Style[] | undefined {
  const [format, style] = [attributes['icu:type'], attributes['icu:style']].map((attribute) =>
    typeof attribute === 'object' ? attribute.value : undefined,
  );
  const read = format && readStyle({ format, style }, context);
  return read && !(read.kind === 'number' && read.pattern) ? [{ format, style }] : undefined;
}

function candidates(
  { function: fn }: Expression,
  isSelectedApart: boolean,
  context: Context,
): Style[] {
  const runtime = RUNTIME_STYLES[context.dialect.styles];
  const operand = DEFAULT_FUNCTIONS.get(fn?.name ?? '')?.operand;
  if (!fn || !operand) return [];
  const entries = Object.entries(fn.options ?? {});
  const values: Values = Object.fromEntries(
    entries.flatMap(([name, value]) => (value.type === 'literal' ? [[name, value.value]] : [])),
  );

  if (operand === 'date') {
    const format = fn.name === 'time' ? 'time' : 'date';
    const skeleton = `::${dateSkeleton(fn.name, values, context.locale)}`;
    const isLong = (values.length ?? values.dateLength) === 'long';
    const usual = values.length === 'short' ? 'short' : isLong ? 'long' : 'medium';
    const nearest = format === 'time' && values.precision !== 'second' ? 'short' : usual;
    const named = [...runtime[format].keys()].map((style) => ({ format, style }));
    if (runtime.skeletonTypes.length === 0) return [...named, { format, style: nearest }];
    return [
      ...named,
      { format: runtime.skeletonTypes.includes(format) ? format : 'date', style: skeleton },
    ];
  }
  const { numberSkeleton, decimalFormat } = runtime;
  // ICU would let a named style decide the plural's category. A skeleton has no such effect.
  const named = isSelectedApart && decimalFormat && numberSkeleton ? [] : ['integer', 'percent'];
  const spelled = numberSkeleton
    ? numberSkeletons(fn.name, values, decimalFormat)
    : [runtime.numberPattern ? numberPattern(fn.name, values) : nearestName(fn.name)];
  return ['', ...named, ...spelled].map((style) => ({ format: 'number', style }));
}

function nearestName(name: string): string {
  return name === 'percent' ? name : '';
}

/** The digits after the point, as in `.0#`. */
function fractionOf(name: string, values: Values): string {
  const fixed = values.fractionDigits === 'auto' ? undefined : values.fractionDigits;
  const least = Number(fixed ?? values.minimumFractionDigits ?? 0);
  const usual = name === 'percent' || name === 'integer' ? 0 : 3;
  const most = Number(fixed ?? values.maximumFractionDigits ?? usual);
  return `.${'0'.repeat(least).padEnd(most, '#')}`;
}

function numberPattern(name: string, values: Values): string {
  const zeros = '0'.repeat(Number(values.minimumIntegerDigits ?? 1));
  const whole =
    values.useGrouping === 'never' ? zeros : zeros.padStart(4, '#').replace(/...$/, ',$&');
  return whole + fractionOf(name, values).replace(/\.$/, '') + (name === 'percent' ? '%' : '');
}

/** Runtimes disagree on `percent` and on defaults, so there are several to try. The last is closest. */
function numberSkeletons(name: string, values: Values, roundsToEven: boolean): string[] {
  const { currency, unit, minimumIntegerDigits, minimumSignificantDigits } = values;
  const least = Number(minimumSignificantDigits ?? 1);
  const most = values.maximumSignificantDigits;
  const significant = '@'.repeat(least).padEnd(Number(most ?? 21), '#');
  const hasOwnDigits = name === 'currency' && !/\d/.test(values.fractionDigits ?? '');
  const fraction =
    fractionOf(name, values) + (values.trailingZeroDisplay === 'stripIfInteger' ? '/w' : '');
  const stems = [
    most || minimumSignificantDigits ? significant : hasOwnDigits ? '' : fraction,
    minimumIntegerDigits && '0'.repeat(Number(minimumIntegerDigits)),
    ...Object.entries(STEMS).map(([option, byValue]) => byValue[values[option] ?? '']),
    roundsToEven && !values.roundingMode && 'rounding-mode-half-up',
  ];
  const heads = {
    currency: [`currency/${currency}`],
    unit: [`unit/${unit}`],
    percent: roundsToEven ? ['percent scale/100'] : ['percent scale/100', 'percent'],
  }[name] ?? [''];
  return heads.map((head) => `::${[head, ...stems].filter(Boolean).join(' ')}`);
}

function dateSkeleton(name: string, values: Values, locale: string): string {
  const fields = (values.fields ?? values.dateFields ?? 'year-month-day').split('-');
  const length = values.length ?? values.dateLength;
  const letters: Values = {
    year: 'y',
    month: length === 'long' ? 'MMMM' : length === 'short' ? 'M' : 'MMM',
    day: 'd',
    weekday: length === 'long' ? 'EEEE' : 'E',
  };
  const date = fields.map((field) => letters[field]).join('');

  const precision = values.precision ?? values.timePrecision;
  const hour = { true: 'h', false: 'H' }[values.hour12 ?? ''] ?? HOUR_LETTERS[hourCycleOf(locale)];
  const zone = { long: 'zzzz', short: 'z' }[values.timeZoneStyle ?? ''] ?? '';
  const time = hour + (precision === 'hour' ? '' : precision === 'second' ? 'ms' : 'm') + zone;
  return (name === 'time' ? '' : date) + (name === 'date' ? '' : time);
}
