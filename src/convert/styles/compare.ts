import { formatMessage } from '../../engine/format/format.js';
import type { Pattern } from '../../engine/model.js';
import {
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
  return undefined;
}
