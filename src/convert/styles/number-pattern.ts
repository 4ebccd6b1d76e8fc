import type { NumberFormat, PatternLayout } from './format.js';

const AFFIX = String.raw`(?:[^'#@\d,.;]|'[^']*')*`;
const SUBPATTERN = String.raw`(${AFFIX})([#@\d,]*)(?:\.([#\d]*))?(E\+?0+)?(${AFFIX})`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);

/** Reads a pattern of `DecimalFormat` such as `#,##0.00`, or throws. A mere name gives nothing. */
export function readNumberPattern(
  style: string,
  defaults: Intl.NumberFormatOptions,
): NumberFormat | undefined {
  if (!/[#0@]/.test(style)) return undefined;
  const [matched, prefix = '', whole = '', fraction, exponent, suffix = '', ...negative] =
    PATTERN.exec(style) ?? [];
  const digits = whole.replaceAll(',', '');
  if (matched === undefined || !/^#*(?:\d*|@+#*)$/.test(digits) || /#\d/.test(fraction ?? ''))
    throw new RangeError('its digits are out of order');

  const count = (text: string, character: RegExp) => text.match(character)?.length ?? 0;
  const [zeros, significant] = [count(digits, /\d/g), count(digits, /@/g)];
  const minimumFractionDigits = count(fraction ?? '', /\d/g);
  const [last, before] = whole.split(',').slice(1).reverse();
  const options: Intl.NumberFormatOptions = {
    ...(zeros > 1 && { minimumIntegerDigits: zeros }),
    ...(minimumFractionDigits > 0 && { minimumFractionDigits }),
    ...(significant > 0
      ? {
          minimumSignificantDigits: significant,
          maximumSignificantDigits: digits.length - digits.indexOf('@'),
        }
      : { maximumFractionDigits: fraction?.length ?? 0 }),
    ...defaults,
    ...(!last && { useGrouping: false }),
  };

  const pattern: PatternLayout = {
    prefix: unquote(prefix),
    suffix: unquote(suffix),
    dropsZero: zeros + significant === 0 && (whole === '' || minimumFractionDigits > 0),
    endsInPoint: fraction === '',
  };
  if (last) pattern.groups = [last.length, (before || last).length];
  if (negative[0] !== undefined)
    pattern.negative = { prefix: unquote(negative[0]), suffix: unquote(negative[4] ?? '') };

  const symbols = (prefix + suffix).replace(/'[^']*'/g, '');
  const scale = symbols.includes('%') ? 100 : symbols.includes('‰') ? 1000 : 1;
  const format: NumberFormat = { kind: 'number', options, scale, pattern };
  if (exponent || /[¤*]/.test(symbols) || /[1-9]/.test(whole + (fraction ?? ''))) {
    format.beyondIntl = `by the pattern \`${style}\``;
    if (/[¤*]/.test(symbols)) delete format.pattern;
  }
  return format;
}

export function unquote(text: string): string {
  return text.replace(/''|'/g, (quotes) => quotes.slice(1));
}
