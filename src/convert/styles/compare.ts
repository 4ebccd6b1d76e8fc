import { formatMessage } from '../../engine/format/format.js';
import type { Pattern } from '../../engine/model.js';
import {
  type DateFormat,
  type Format,
  isSameText,
  printDate,
  printNumber,
  SAMPLE_DATES,
  SAMPLE_NUMBERS,
} from './format.js';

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
  const samples = { number: SAMPLE_NUMBERS, date: SAMPLE_DATES, custom: ['text'] }[format.kind];
  for (const value of samples) {
    const mf2 = printAlone(pattern, name, value, locale);
    const icu1 = format.beyondIntl ?? `as “${printWith(format, value, locale)}”`;
    if (!isSameText(icu1, `as “${mf2}”`))
      return { value: describeValue(value), icu1, mf2: `as “${mf2}”` };
  }
  return format.kind === 'date' ? compareMidnight(format, pattern, locale) : undefined;
}

/** MF2 has `hour12` but no hour cycle, so a runtime that hands it to `Intl` may show 24:07 or 0:07 AM. */
function compareMidnight(
  format: DateFormat,
  pattern: Pattern,
  locale: string,
): Example | undefined {
  const [part] = pattern;
  const option =
    typeof part === 'object' && part.type === 'expression' && part.function?.options?.hour12;
  if (!option || option.type !== 'literal') return undefined;
  const value = new Date(2024, 2, 9, 0, 7);
  const options = { ...format.options, hourCycle: undefined, hour12: option.value === 'true' };
  const [icu1, mf2] = [format, { ...format, options }].map(
    (each) => `as “${printDate(value, each, locale)}”`,
  );
  return icu1 && mf2 && icu1 !== mf2
    ? { value: describeValue(value), icu1, mf2: `${mf2} by some runtimes` }
    : undefined;
}
