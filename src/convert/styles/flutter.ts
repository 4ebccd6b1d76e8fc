import { numberFormat } from '../../engine/intl.js';
import type { PlaceholderInfo } from '../../formats/types.js';
import { readDatePattern, readDateSkeleton } from './dates.js';
import { alwaysGrouped, type DateFormat, type Format, type NumberFormat } from './format.js';

/** The constructors of Dart's `NumberFormat` that `Intl` can match. */
const NUMBER_FORMATS = new Map<string, Intl.NumberFormatOptions>([
  ['decimalPattern', {}],
  ['decimalPatternDigits', {}],
  ['percentPattern', { style: 'percent' }],
  ['decimalPercentPattern', { style: 'percent' }],
  ['compact', { notation: 'compact', maximumSignificantDigits: 3 }],
  ['compactLong', { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 3 }],
]);

/** All that gen-l10n knows. */
export const DART_NUMBER_FORMAT =
  /^(?:compact(?:Long|(?:Simple)?Currency)?|currency|simpleCurrency|decimalPatternDigits|(?:decimal|decimalPercent|percent|scientific)Pattern)$/;

/** To these, gen-l10n passes none of the `optionalParameters`. */
const TAKES_NO_PARAMETERS = /^(?:decimal|percent|scientific)Pattern$/;

/** The constructors of Dart's `DateFormat`. gen-l10n stops the build on any other skeleton. */
export const DART_SKELETON =
  /^(?:[dys]|E|EEEE|LLLL?|y?(?:M|MMM)(?:E?d)?|y?MMMM(?:d|EEEEd)?|y?QQQQ?|[Hj](?:ms?)?|jm?[vz]|ms?)$/;

/**
 * The signs of `simpleCurrency` that CLDR has too. The others are Dart's own, as `dh` is for AED.
 * The sign of TRY and the decimals of COP depend on the version of `intl`.
 */
const CURRENCIES_BY_SIGN = {
  $: 'ARS AUD CAD CLP HKD MXN NZD SGD USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'CNY JPY',
  '₩': 'KRW',
  '₹': 'INR',
  '₽': 'RUB',
  '₴': 'UAH',
  '₪': 'ILS',
  '₫': 'VND',
  '฿': 'THB',
  '₱': 'PHP',
  '₦': 'NGN',
  R$: 'BRL',
  kr: 'DKK NOK SEK',
  Kč: 'CZK',
  zł: 'PLN',
};

export const isDartNumber = ({ type = '' }: PlaceholderInfo) =>
  ['int', 'double', 'num'].includes(type);

/** The constructors that a format such as `yMd+jm` names, unless it is something else. */
export function skeletonsOf(format: string): string[] | undefined {
  const skeletons = format.split('+');
  return skeletons.every((skeleton) => DART_SKELETON.test(skeleton)) ? skeletons : undefined;
}

/** The format that ARB metadata gives a bare `{name}`, if any. */
export function placeholderFormat(info: PlaceholderInfo, locale: string): Format | undefined {
  const { type, format } = info;
  if (format === undefined) return undefined;
  if (isDartNumber(info)) return numberFormatOf(format, info, locale);
  if (type !== 'DateTime') return undefined;
  // A constructor's name means that constructor, even beside `isCustomDateFormat`.
  const joined = skeletonsOf(format)?.map((skeleton) => readDartSkeleton(skeleton, locale));
  if (!joined) return withoutZone(readDatePattern(format));
  return joined.length > 1 ? { kind: 'date', options: {}, joined } : joined[0];
}

export function readDartSkeleton(skeleton: string, locale: string): DateFormat {
  return withoutZone(readDateSkeleton(skeleton, locale));
}

/** Dart has no names for time zones, and leaves their place empty. */
function withoutZone(format: DateFormat): DateFormat {
  const { timeZoneName, ...options } = format.options;
  if (!timeZoneName) return format;
  return { kind: 'date', options, beyondIntl: 'with a gap where Dart leaves out the time zone' };
}

function numberFormatOf(
  format: string,
  { optionalParameters = {} }: PlaceholderInfo,
  locale: string,
): NumberFormat {
  const parameters = TAKES_NO_PARAMETERS.test(format) ? {} : optionalParameters;
  const { decimalDigits, name: currency } = parameters;
  const known = NUMBER_FORMATS.get(format);
  const options = { ...known, ...alwaysGrouped(locale) };
  if (typeof decimalDigits === 'number')
    options.minimumFractionDigits = options.maximumFractionDigits = decimalDigits;
  if (known) return { kind: 'number', options };

  if (/currency/i.test(format) && typeof currency === 'string' && /^[A-Z]{3}$/.test(currency)) {
    const currencyDisplay = /simple/i.test(format) ? 'narrowSymbol' : 'code';
    Object.assign(options, { style: 'currency', currency, currencyDisplay });
    if (format === 'simpleCurrency' && hasSameSign(currency, locale))
      return { kind: 'number', options };
  }
  return { kind: 'number', options, beyondIntl: `by Dart's \`NumberFormat.${format}\`` };
}

/** Dart puts its sign where the locale has `€`, and never adds the space that CLDR gives letters. */
function hasSameSign(currency: string, locale: string): boolean {
  const [sign] = Object.entries(CURRENCIES_BY_SIGN).find(([, all]) => all.includes(currency)) ?? [];
  const print = (code: string) =>
    numberFormat(locale, {
      style: 'currency',
      currency: code,
      currencyDisplay: 'narrowSymbol',
      maximumFractionDigits: 0,
    }).format(1);
  const euro = print('EUR');
  return !!sign && euro.includes('€') && print(currency) === euro.replace('€', () => sign);
}
