import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import type { Expression } from '../../engine/model.js';
import type { Argument } from '../../icu1/tree.js';
import { compareFormat, type Example } from '../styles/compare.js';
import { configuredStyle } from '../styles/configured.js';
import { DART_SKELETON } from '../styles/flutter.js';
import type { Format } from '../styles/format.js';
import { countFormat, formatOf } from '../styles/read.js';
import { RUNTIME_STYLES } from '../styles/runtimes.js';
import type { Context } from '../types.js';
import { attempt, Refusal } from '../../icu1/findings.js';
import { dartSkeleton, datePattern, dateSkeleton } from './dates.js';
import { numberPattern, numberSkeletons, type Values, valuesOf } from './skeletons.js';

/** The type and style of an ICU1 argument. A bare one has neither. */
export type Style = Pick<Argument, 'format' | 'style'>;

export interface Choice {
  style: Style;
  isExact: boolean;
  /** The style is a pattern, which would print a space before it. */
  isPattern?: boolean;
  /** How it falls short, unless the config asks for it. */
  example?: Example | undefined;
}

/** Where an expression stands. */
export interface Setting {
  /** How the plurals around it count its argument, if any do: as it is shown, or in another way. */
  selected: 'alike' | 'apart' | undefined;
  /** A `#` in its style would be read as the count. */
  hashIsCount: boolean;
}

/** The plainest ICU1 style that prints what `expression` does, else the closest. */
export function chooseStyle(
  expression: Expression,
  name: string,
  setting: Setting,
  context: Context,
): Choice {
  const configured = configuredStyle(expression, context);
  if (configured) return { style: configured, isExact: false };

  // ARB metadata may already give a bare argument the format.
  const styles =
    originalStyle(expression, context) ?? candidates(expression, name, setting, context);
  const bare = context.placeholders?.get(name)?.format ? [{}] : [];
  // A zone is lost whatever the style, and must not make the choice depend on this machine's.
  const { timeZone, ...options } = expression.function?.options ?? {};
  const local = expression.function && { ...expression.function, options };
  const pattern = [{ ...expression, function: local }];

  let closest: Choice = { style: {}, isExact: false, example: withoutStyle(expression) };
  for (const style of [...bare, ...styles]) {
    const format = readStyle(style, name, context);
    if (!format) continue;
    const example = compareFormat(format, pattern, name, context.locale);
    closest = { style, isExact: !example, isPattern: 'pattern' in format, example };
    if (!example) break;
  }
  if (timeZone?.type !== 'literal') return closest;
  return { ...closest, isExact: false, example: withoutZone(timeZone.value) };
}

/** Only `#` can print a number less its offset, and it takes no style. */
export function asCount(expression: Expression, name: string, context: Context): Choice {
  const example = compareFormat(countFormat(context), [expression], name, context.locale);
  return { style: { format: 'number' }, isExact: !example, example };
}

function readStyle(style: Style, name: string, context: Context): Format | undefined {
  const { types, customTypes, styles } = context.dialect;
  if (style.format && !customTypes && !types.includes(style.format)) return undefined;
  if (
    style.format &&
    styles === 'flutter' &&
    !DART_SKELETON.test(style.style?.split('::')[1] ?? '')
  )
    return undefined;
  const argument: Argument = { type: 'argument', name, start: 0, end: 0, ...style };
  const format = attempt(() => formatOf(argument, context));
  return format instanceof Refusal ? undefined : format;
}

function withoutZone(zone: string): Example {
  const mf2 = zone === 'input' ? 'in its own time zone' : `in the time zone ${zone}`;
  return { value: 'a date', mf2, icu1: "in the app's time zone" };
}

function withoutStyle({ function: fn }: Expression): Example {
  return { value: 'a value', icu1: 'as it is', mf2: `by \`:${fn?.name}\`` };
}

/** The style that an earlier conversion noted, unless part of it now stands in the text. */
function originalStyle({ attributes = {} }: Expression, context: Context): Style[] | undefined {
  const [format, style] = [attributes['icu:type'], attributes['icu:style']].map((attribute) =>
    typeof attribute === 'object' ? attribute.value : undefined,
  );
  const read = format && readStyle({ format, style }, '', context);
  return read && !(read.kind === 'number' && read.pattern) ? [{ format, style }] : undefined;
}

function candidates(
  expression: Expression,
  name: string,
  setting: Setting,
  context: Context,
): Style[] {
  const { function: fn } = expression;
  const operand = DEFAULT_FUNCTIONS.get(fn?.name ?? '')?.operand;
  if (!fn || !operand) return [];
  const values = valuesOf(fn.options);
  if (operand !== 'date')
    return numberStyles(fn.name, values, setting, context).map((style) => ({
      format: 'number',
      style,
    }));

  const { dialect, locale } = context;
  const runtime = RUNTIME_STYLES[dialect.styles];
  const format = fn.name === 'time' ? 'time' : 'date';
  const named = [...runtime[format].keys()].map((style) => ({ format, style }));
  if (runtime.skeletonTypes.length === 0)
    return runtime.datePattern
      ? [...named, { format, style: datePattern(expression, name, values, locale) }]
      : named;
  const skeleton =
    dialect.styles === 'flutter'
      ? dartSkeleton(fn.name, values)
      : dateSkeleton(fn.name, values, locale);
  const type = runtime.skeletonTypes.includes(format) ? format : 'date';
  return [...named, { format: type, style: `::${skeleton}` }];
}

function numberStyles(name: string, values: Values, setting: Setting, { dialect }: Context) {
  const runtime = RUNTIME_STYLES[dialect.styles];
  const { numberSkeleton, decimalFormat } = runtime;
  // PHP would cut the fraction off for `integer`, and then refuse to count with the same argument.
  const named = dialect.castsArguments ? ['percent'] : ['integer', 'percent'];
  if (!numberSkeleton) {
    const nearest = name === 'percent' ? name : '';
    return ['', ...named, runtime.numberPattern ? numberPattern(name, values) : nearest];
  }
  const skeletons = numberSkeletons(name, values, decimalFormat);
  if (setting.hashIsCount) {
    const withoutHash = skeletons.map((skeleton) => skeleton.replace(/\.#(?![#/])/, '.0/w'));
    return ['', ...named, ...withoutHash, ...skeletons];
  }
  // ICU lets a name or a pattern decide the plural's category. A skeleton has no such effect.
  if (!decimalFormat || !setting.selected) return ['', ...named, ...skeletons];
  const deciding = setting.selected === 'alike' ? [...named, numberPattern(name, values)] : [];
  return ['', ...deciding, ...skeletons];
}
