import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import type { Expression } from '../../engine/model.js';
import type { Argument } from '../../icu1/tree.js';
import { compareFormat, type Example } from '../styles/compare.js';
import { configuredStyle } from '../styles/configured.js';
import type { Format } from '../styles/format.js';
import { formatOf } from '../styles/read.js';
import { RUNTIME_STYLES } from '../styles/runtimes.js';
import type { Context } from '../types.js';
import { attempt, Refusal } from '../../icu1/findings.js';
import { dateSkeleton, numberPattern, numberSkeletons, type Values } from './skeletons.js';

/** The type and style of an ICU1 argument. A bare one has neither. */
export type Style = Pick<Argument, 'format' | 'style'>;

export interface Choice {
  style: Style;
  isExact: boolean;
  /** How it falls short, unless the config asks for it. */
  example?: Example | undefined;
}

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
