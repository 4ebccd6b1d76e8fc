import { parseDateTimeSkeleton } from '@formatjs/icu-skeleton-parser';
import { dateTimeFormat } from '../../engine/intl.js';
import type { DateFormat } from './format.js';
import { unquote } from './number-pattern.js';

const PATTERN_PIECE = /([A-Za-z])\1*|(?:[^A-Za-z']|'[^']*'?)+/g;
/** The fields that `Intl` has, in the widths that it has them. */
const INTL_FIELD = /^(?:G{1,5}|y+|[ML]{1,5}|dd?|E{1,5}|[ec]{4,5}|a{1,3}|[hHkKms]{1,2}|z{1,4})$/;
export const HOUR_LETTERS = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

export function hourCycleOf(locale: string): keyof typeof HOUR_LETTERS {
  return dateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hourCycle ?? 'h23';
}

/** Reads a skeleton as FormatJS does, and throws on a field that it rejects. */
export function readFormatjsDateSkeleton(skeleton: string, locale: string): DateFormat {
  if (skeleton === '') throw new RangeError('it is empty');
  return { kind: 'date', options: parseDateTimeSkeleton(withHourLetter(skeleton, locale)) };
}

function withHourLetter(skeleton: string, locale: string): string {
  return skeleton.replace(/[jJC]/g, HOUR_LETTERS[hourCycleOf(locale)]);
}

/** Reads a skeleton, whose fields the locale puts in order. */
export function readDateSkeleton(skeleton: string, locale: string): DateFormat {
  const { pattern: _, ...format } = readDatePattern(withHourLetter(skeleton, locale));
  return format;
}

/** Reads a pattern of `SimpleDateFormat`, such as `yyyy-MM-dd`. */
export function readDatePattern(style: string): DateFormat {
  const pattern: NonNullable<DateFormat['pattern']> = [];
  const format: DateFormat = { kind: 'date', options: {}, pattern };
  for (const [piece, letter] of style.matchAll(PATTERN_PIECE)) {
    if (!letter) pattern.push(unquote(piece));
    else if (INTL_FIELD.test(piece)) {
      const field = parseDateTimeSkeleton(piece);
      pattern.push(field);
      Object.assign(format.options, field);
    } else format.beyondIntl = `with the fields \`${style}\``;
  }
  return format;
}
