import { formatMessage } from '../../engine/format/format.js';
import type { Expression, Pattern } from '../../engine/model.js';
import { hasTwelveHours } from './dates.js';
import {
  type DateFormat,
  type Format,
  isSameText,
  printNumber,
  ROUNDED_NUMBERS,
  SAMPLE_DATES,
  SAMPLE_NUMBERS,
} from './format.js';
import { printDate } from './print-date.js';

export type Value = string | number | Date;

/** One value, as each language prints it. */
export interface Example {
  value: string;
  icu1: string;
  mf2: string;
}

/** What a pattern prints when its one variable, `name`, holds the value. */
export function printAlone(pattern: Pattern, name: string, value: Value, locale: string): string {
  const message = { type: 'message' as const, declarations: [], pattern };
  return formatMessage(message, { [name]: value }, { locale, bidiIsolation: 'none' }).text;
}

/** What the ICU1 runtime prints. Nothing, for a value of the wrong type. */
export function printWith(format: Format, value: Value, locale: string): string | undefined {
  if (format.kind === 'number' && typeof value === 'number')
    return printNumber(value, format, locale);
  if (format.kind === 'date' && value instanceof Date) return printDate(value, format, locale);
  return undefined;
}

export function describeValue(value: Value): string {
  if (!(value instanceof Date)) return String(value);
  const local = new Date(value.getTime() - value.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace('T', ' ');
}

/** A value that an ICU1 format and an MF2 pattern print differently, if there is one. */
export function compareFormat(
  format: Format,
  pattern: Pattern,
  name: string,
  locale: string,
): Example | undefined {
  const expression = pattern.find((part) => typeof part !== 'string' && part.type === 'expression');
  const print = (value: Value) => printAlone(pattern, name, value, locale);
  const example = firstDifference(format, samplesOf(format, expression), print, locale);
  if (example || format.kind !== 'date' || !expression) return example;
  return compareClocks(format, expression, name, locale);
}

function samplesOf({ kind }: Format, expression: Expression | undefined): readonly Value[] {
  if (kind !== 'number') return kind === 'date' ? SAMPLE_DATES : ['text'];
  const hasOptions = Object.keys(expression?.function?.options ?? {}).length > 0;
  return hasOptions ? [...SAMPLE_NUMBERS, ...ROUNDED_NUMBERS] : SAMPLE_NUMBERS;
}

function firstDifference(
  format: Format,
  samples: readonly Value[],
  print: (value: Value) => string,
  locale: string,
): Example | undefined {
  for (const value of samples) {
    const mf2 = `as “${print(value)}”`;
    const icu1 = format.beyondIntl ?? `as “${printWith(format, value, locale)}”`;
    if (!isSameText(icu1, mf2)) return { value: describeValue(value), icu1, mf2 };
  }
  return undefined;
}

/**
 * MF2 has `hour12` but no hour cycle. Where it goes against the locale's clock, a runtime that hands
 * it to an older `Intl` shows 24:07 or 0:30 PM, whatever this machine would show.
 */
function compareClocks(
  format: DateFormat,
  expression: Expression,
  name: string,
  locale: string,
): Example | undefined {
  const { function: fn } = expression;
  const { hour12, ...options } = fn?.options ?? {};
  const isTwelve = hasTwelveHours(locale);
  if (!fn || hour12?.type !== 'literal' || hour12.value === String(isTwelve)) return undefined;
  const withCycle = new Intl.Locale(locale, { hourCycle: isTwelve ? 'h24' : 'h11' }).toString();
  const pattern = [{ ...expression, function: { ...fn, options } }];
  const print = (value: Value) => printAlone(pattern, name, value, withCycle);
  const example = firstDifference(format, SAMPLE_DATES, print, locale);
  return example && { ...example, mf2: `${example.mf2} by some runtimes` };
}
