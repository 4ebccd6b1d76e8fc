import { kept } from '../../util/cache.js';
import { numberFormat, pluralRules } from '../../engine/intl.js';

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
  /** `0.` prints the decimal separator although no digit follows. */
  endsInPoint: boolean;
}

export interface DateFormat extends Described {
  kind: 'date';
  options: Intl.DateTimeFormatOptions;
  /** The text and fields of a date pattern, in their fixed order. */
  pattern?: (string | DateField)[];
  /** Formats that are printed one after the other, with a space between them, in place of this one. */
  joined?: DateFormat[];
}

/** A run of one letter in a date pattern, such as `MMM`. */
export interface DateField {
  letter: string;
  width: number;
}

/** One of the application's own functions. */
interface CustomFormat extends Required<Described> {
  kind: 'custom';
}

/** Between them, these show up any difference in grouping, digits, rounding or sign. */
export const SAMPLE_NUMBERS = [1234.5, 1234.56789012, 1234567, 0.5, 2.5, 0.125, 0, 1, -1234.25];

/** Numbers that only some ways of rounding tell apart: ties at each place, and one that rounds to 1. */
export const ROUNDED_NUMBERS = [0.25, 0.0625, 0.999, 1.04, 25, -0.04];

/** An afternoon, a one-digit hour, then noon and midnight at the turn of a year. */
export const SAMPLE_DATES = [
  new Date(2024, 2, 9, 15, 4, 5),
  new Date(2025, 10, 23, 9, 7, 0),
  new Date(2024, 11, 31, 12, 30, 0),
  new Date(2025, 0, 1, 0, 7, 0),
];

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
  const point = pattern.endsInPoint ? symbolOf('decimal', locale) : '';
  return sign + prefix + whole + point + fraction + suffix;
}

/** What makes `Intl` group 1234, which by itself it does not in Spanish or Polish. */
export function alwaysGrouped(locale: string): Intl.NumberFormatOptions {
  const always = { useGrouping: 'always' } as const;
  const print = (options: Intl.NumberFormatOptions) => numberFormat(locale, options).format(1234);
  return print(always) === print({}) ? {} : always;
}

export function symbolOf(type: 'decimal' | 'group', locale: string): string {
  const parts = numberFormat(locale, {}).formatToParts(1_000_000.5);
  return parts.find((part) => part.type === type)?.value ?? '';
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
    const { style, ...digits } = format.options;
    if (style === 'percent') digits.maximumFractionDigits ??= 0;
    const scaled = value * scaleOf(format);
    // An older `Intl.PluralRules` takes no `roundingMode`, so it is given a rounded number.
    const plain = { ...digits, useGrouping: false };
    const shown = digits.roundingMode ? Number(numberFormat('en', plain).format(scaled)) : scaled;
    return pluralRules(locale, { type, ...digits }).select(shown);
  });
}

function regroup(digits: string, sizes: PatternLayout['groups'], locale: string): string {
  if (!sizes) return digits;
  const separator = symbolOf('group', locale);
  const [last, others] = sizes;
  return digits.replace(new RegExp(`(?<=.)(?=(?:.{${others}})*.{${last}}$)`, 'gu'), separator);
}

/** Runtimes differ on which space goes before "PM", and that is no difference to a reader. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.replaceAll('\u202F', ' ') === b.replaceAll('\u202F', ' ');
}
