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

export function hasTwelveHours(locale: string): boolean {
  return hourCycleOf(locale).startsWith('h1');
}

/** Reads a skeleton as FormatJS does, and throws on a field that it rejects. */
export function readFormatjsDateSkeleton(skeleton: string, locale: string): DateFormat {
  if (skeleton === '') throw new RangeError('it is empty');
  const fields = withHourLetter(skeleton.replaceAll('J', 'H'), /j/g, locale);
  return { kind: 'date', options: parseDateTimeSkeleton(fields) };
}

function withHourLetter(skeleton: string, letters: RegExp, locale: string): string {
  return skeleton.replace(letters, HOUR_LETTERS[hourCycleOf(locale)]);
}

/** Reads a skeleton, whose fields the locale puts in order. The hour alone decides on AM and PM. */
export function readDateSkeleton(skeleton: string, locale: string): DateFormat {
  const fields = withHourLetter(skeleton.replaceAll('a', ''), /[jJ]/g, locale);
  const { options, beyondIntl } = readDatePattern(fields);
  return beyondIntl ? beyondSkeleton(options, skeleton) : { kind: 'date', options };
}

/** To ICU, the locale decides how wide an hour is, and `J` is an hour without AM or PM. */
export function readIcuDateSkeleton(skeleton: string, locale: string): DateFormat {
  const format = readDateSkeleton(skeleton.replace(/([hHkKjJ])\1/, '$1'), locale);
  // Beside a zone, `Intl` drops the zero that the locale puts before an hour, and ICU keeps it.
  const { timeZoneName, ...fields } = format.options;
  if (
    timeZoneName &&
    fields.hour &&
    dateTimeFormat(locale, fields).resolvedOptions().hour === '2-digit'
  )
    format.options.hour = '2-digit';
  const lacksPeriod = skeleton.includes('J') && hasTwelveHours(locale);
  return lacksPeriod ? beyondSkeleton(format.options, skeleton) : format;
}

/** `@messageformat/core` and Lingui throw on anything but fields. */
export function readStrictDateSkeleton(skeleton: string, locale: string): DateFormat {
  if (/[^A-Za-z]/.test(skeleton)) throw new RangeError('a skeleton holds only letters');
  return readDateSkeleton(skeleton, locale);
}

/** To Lingui, a year of any even width has two digits. */
export function readLinguiDateSkeleton(skeleton: string, locale: string): DateFormat {
  return readStrictDateSkeleton(
    skeleton.replace(/y+/, (year) => (year.length % 2 === 0 ? 'yy' : 'y')),
    locale,
  );
}

function beyondSkeleton(options: DateFormat['options'], skeleton: string): DateFormat {
  return { kind: 'date', options, beyondIntl: `with the fields \`${skeleton}\`` };
}

/** Reads a pattern of `SimpleDateFormat`, such as `yyyy-MM-dd`. */
export function readDatePattern(style: string): DateFormat {
  const pattern: NonNullable<DateFormat['pattern']> = [];
  const format: DateFormat = { kind: 'date', options: {}, pattern };
  for (const [piece, letter] of style.matchAll(PATTERN_PIECE)) {
    if (!letter) pattern.push(unquote(piece));
    else if (INTL_FIELD.test(piece)) {
      pattern.push({ letter, width: piece.length });
      Object.assign(format.options, parseDateTimeSkeleton(piece));
    } else format.beyondIntl = `with the fields \`${style}\``;
  }
  return format;
}

/** Java throws on a letter that is no field, and has no narrow names. */
export function readJavaDatePattern(style: string): DateFormat {
  const letter = /[bcefgijlnopqrtvxABCIJNOPQRTUV]/.exec(style.replace(/'[^']*'/g, ''))?.[0];
  if (letter) throw new RangeError(`\`${letter}\` is no field, so it must be quoted`);
  return readDatePattern(style.replace(/([EGLM])\1{4,}/g, '$1$1$1$1'));
}
