import type { PlaceholderInfo } from '../../formats/types.js';
import { readDatePattern, readDateSkeleton } from './dates.js';
import type { Format, NumberFormat } from './format.js';

/** The constructors of Dart's `NumberFormat` that `Intl` can match. */
const NUMBER_FORMATS = new Map<string, Intl.NumberFormatOptions>([
  ['decimalPattern', {}],
  ['decimalPatternDigits', {}],
  ['percentPattern', { style: 'percent' }],
  ['decimalPercentPattern', { style: 'percent' }],
  ['compact', { notation: 'compact', maximumSignificantDigits: 3 }],
  ['compactLong', { notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 3 }],
]);

/** The format that ARB metadata gives a bare `{name}`, if any. */
export function placeholderFormat(info: PlaceholderInfo, locale: string): Format | undefined {
  const { type = '', format, isCustomDateFormat } = info;
  if (format === undefined) return undefined;
  if (['int', 'double', 'num'].includes(type)) return numberFormatOf(format, info);
  if (type !== 'DateTime') return undefined;
  if (isCustomDateFormat) return readDatePattern(format);
  const joined = readDateSkeleton(format.replaceAll('+', ''), locale);
  return format.includes('+') ? { ...joined, beyondIntl: `as \`${format}\`` } : joined;
}

function numberFormatOf(format: string, { optionalParameters }: PlaceholderInfo): NumberFormat {
  const { decimalDigits, name: currency } = optionalParameters ?? {};
  const known = NUMBER_FORMATS.get(format);
  const options = { ...known };
  if (typeof decimalDigits === 'number')
    options.minimumFractionDigits = options.maximumFractionDigits = decimalDigits;
  if (known) return { kind: 'number', options };

  if (/currency/i.test(format) && typeof currency === 'string' && /^[A-Z]{3}$/.test(currency)) {
    const currencyDisplay = /simple/i.test(format) ? 'narrowSymbol' : 'code';
    Object.assign(options, { style: 'currency', currency, currencyDisplay });
    if (format === 'simpleCurrency') return { kind: 'number', options };
  }
  return { kind: 'number', options, beyondIntl: `by Dart's \`NumberFormat.${format}\`` };
}
