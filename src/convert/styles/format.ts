import { kept } from '../../util/cache.js';
import { dateTimeFormat, numberFormat, pluralRules } from '../../engine/intl.js';

/** How an ICU1 runtime prints a value, in terms of `Intl`. */
export type Format = NumberFormat | DateFormat | CustomFormat;

interface Described {
  /**
   * Set where `Intl` cannot print what the runtime did, so that the options only come close.
   * It completes "1234.5 was printed …".
   */
  beyondIntl?: string;
}

export interface NumberFormat extends Described {
  kind: 'number';
  options: Intl.NumberFormatOptions;
  scale?: number | undefined;
  pattern?: PatternLayout;
  /** Earlier answers, for a format of one locale that is asked the same things in every message. */
  memory?: Map<string, string>;
}

/** What a decimal pattern fixes, whatever the locale would do. */
export interface PatternLayout {
  prefix: string;
  suffix: string;
  /** What stands around a negative number, in place of the minus sign and the above. */
  negative?: { prefix: string; suffix: string };
  /** The size of the last group of digits, and of the ones before it. */
  groups?: [number, number];
  /** `#.00` prints a half as `.50`. */
  dropsZero: boolean;
}

export interface DateFormat extends Described {
  kind: 'date';
  options: Intl.DateTimeFormatOptions;
  /** The text and fields of a date pattern, in their fixed order. */
  pattern?: (string | Intl.DateTimeFormatOptions)[];
}

/** One of the application's own functions. */
interface CustomFormat extends Required<Described> {
  kind: 'custom';
}

/** Between them, these show up any difference in grouping, digits, rounding or sign. */
export const SAMPLE_NUMBERS = [1234.5, 1234.56789012, 1234567, 0.5, 2.5, 0.125, 0, 1, -1234.25];

export const SAMPLE_DATES = [new Date(2024, 2, 9, 15, 4, 5), new Date(2025, 10, 23, 9, 7, 0)];

function remembered({ memory }: NumberFormat, question: string, answer: () => string): string {
  return memory ? kept(memory, question, answer) : answer();
}

export function printNumber(value: number, format: NumberFormat, locale: string): string {
  const { options, scale = 1, pattern } = format;
  if (!pattern)
    return remembered(format, `${value}`, () =>
      numberFormat(locale, options).format(value * scale),
    );

  const parts = numberFormat(locale, options).formatToParts(value * scale);
  const textOf = (...types: string[]) =>
    parts.flatMap((part) => (types.includes(part.type) ? part.value : [])).join('');
  const fraction = textOf('decimal', 'fraction');
  const hidesZero = pattern.dropsZero && fraction !== '' && Math.abs(value * scale) < 1;
  const whole = hidesZero ? '' : regroup(textOf('integer'), pattern.groups, locale);
  const { prefix, suffix } = (value < 0 && pattern.negative) || pattern;
  const sign = pattern.negative ? '' : textOf('literal', 'minusSign');
  return sign + prefix + whole + fraction + suffix;
}

/** What a number is multiplied by before it is shown. */
export function scaleOf({ options, scale = 1 }: NumberFormat): number {
  return options.style === 'percent' ? scale * 100 : scale;
}

/** The plural category of a number, as the format shows it. */
export function categoryOf(
  value: number,
  format: NumberFormat,
  type: Intl.PluralRuleType,
  locale: string,
): string {
  return remembered(format, type + value, () => {
    const { style: _, ...digits } = format.options;
    return pluralRules(locale, { type, ...digits }).select(value * scaleOf(format));
  });
}

function regroup(digits: string, sizes: PatternLayout['groups'], locale: string): string {
  if (!sizes) return digits;
  const parts = numberFormat(locale, {}).formatToParts(1e6);
  const separator = parts.find(({ type }) => type === 'group')?.value ?? ',';
  const [last, others] = sizes;
  return digits.replace(new RegExp(`(?<=.)(?=(?:.{${others}})*.{${last}}$)`, 'gu'), separator);
}

export function printDate(date: Date, { options, pattern }: DateFormat, locale: string): string {
  if (!pattern) return dateTimeFormat(locale, options).format(date);
  return pattern
    .map((piece) => (typeof piece === 'string' ? piece : printField(date, piece, locale)))
    .join('');
}

function printField(date: Date, field: Intl.DateTimeFormatOptions, locale: string): string {
  const [name = 'dayPeriod'] = Object.keys(field).filter((option) => !/^hour./.test(option));
  // On their own, `Intl` leaves minutes unpadded and gives a month its standalone form.
  const company: Intl.DateTimeFormatOptions = {
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  };
  const parts = dateTimeFormat(locale, { ...company, ...field }).formatToParts(date);
  return parts.find(({ type }) => type === name)?.value ?? '';
}

/** Runtimes differ on which space goes before "PM", and that is no difference to a reader. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.replaceAll('\u202F', ' ') === b.replaceAll('\u202F', ' ');
}
