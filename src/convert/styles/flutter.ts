import { numberFormat } from '../../engine/intl.js';
import type { PlaceholderInfo } from '../../formats/types.js';
import { readDatePattern, readDateSkeleton } from './dates.js';
import { alwaysGrouped, type Format, type NumberFormat } from './format.js';

/** The constructors of Dart's `NumberFormat` that `Intl` can match. */
const NUMBER_FORMATS = new Map<string, Intl.NumberFormatOptions>([
  ['decimalPattern', {}],
  ['decimalPatternDigits', {}],
  ['percentPattern', { style: 'percent' }],
  ['decimalPercentPattern', { style: 'percent' }],
  ['compact', { notation: 'compact', maximumSignificantDigits: 3 }],
  ['compactLong', { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 3 }],
]);

/** The constructors of Dart's `DateFormat`. gen-l10n stops the build on any other skeleton. */
export const DART_DATE_FORMAT =
  /^::(?:[dys]|E|EEEE|LLLL?|y?(?:M|MMM)(?:E?d)?|y?MMMM(?:d|EEEEd)?|y?QQQQ?|[Hj](?:ms?)?|jm?[vz]|ms?)$/;

/** The signs of `simpleCurrency` that CLDR has too. The others are Dart's own, as `dh` is for AED. */
const CURRENCIES_BY_SIGN = {
  $: 'ARS AUD CAD CLP COP HKD MXN NZD SGD USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'CNY JPY',
  '₩': 'KRW',
  '₹': 'INR',
  '₽': 'RUB',
  '₺': 'TRY',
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

/** The format that ARB metadata gives a bare `{name}`, if any. */
export function placeholderFormat(info: PlaceholderInfo, locale: string): Format | undefined {
  const { type = '', format, isCustomDateFormat } = info;
  if (format === undefined) return undefined;
  if (['int', 'double', 'num'].includes(type)) return numberFormatOf(format, info, locale);
  if (type !== 'DateTime') return undefined;
  if (isCustomDateFormat) return readDatePattern(format);
  const joined = readDateSkeleton(format.replaceAll('+', ''), locale);
  return format.includes('+') ? { ...joined, beyondIntl: `as \`${format}\`` } : joined;
}

function numberFormatOf(
  format: string,
  { optionalParameters }: PlaceholderInfo,
  locale: string,
): NumberFormat {
  const { decimalDigits, name: currency } = optionalParameters ?? {};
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
  return sign !== undefined && print(currency) === print('EUR').replace('€', () => sign);
}
