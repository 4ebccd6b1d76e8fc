import { FunctionError } from '../errors.js';
import { localeDirection, numberFormat, pluralRules } from '../intl.js';
import { isPluralCategory } from '../plurals.js';
import {
  isNumberLiteral,
  isSmallInteger,
  type Numeric,
  plainDigits,
  toNumeric,
} from './decimal.js';
import type { OptionValues } from './options.js';
import type { FormattedValue, FunctionCall, ResolvedValue } from './types.js';

export type NumberStyle = 'decimal' | 'percent' | 'currency' | 'unit';

export type NumberResolver = (value: Numeric, report: FunctionCall['report']) => ResolvedValue;

/** Options that leave the digits of a whole number as they are. */
const KEEPS_DIGITS = ['select', 'signDisplay', 'useGrouping', 'roundingMode'];

/** Looks up what the options call for, and gives what every numeric function resolves to. */
export function numberResolver(
  { locale, dir = localeDirection(locale) }: FunctionCall,
  style: NumberStyle,
  options: OptionValues,
  selects: boolean,
): NumberResolver {
  Object.freeze(options);
  const intlOptions = toIntlOptions(style, options);
  const formatter = checkedFormat(locale, intlOptions);
  const hidesCurrency = style === 'currency' && options.currencyDisplay === 'never';
  const type = options.select === 'ordinal' ? 'ordinal' : 'cardinal';
  const keepsDigits =
    style === 'decimal' && Object.keys(options).every((option) => KEEPS_DIGITS.includes(option));
  let rules: Intl.PluralRules | undefined;
  const categoryOf = (value: Numeric) =>
    keepsDigits && isSmallInteger(value)
      ? (rules ??= pluralRules(locale, { type })).select(value)
      : shownCategory(value, locale, type, intlOptions);

  return (value, report) => {
    const format = (textOnly?: boolean): FormattedValue =>
      textOnly && !hidesCurrency
        ? { type: 'number', value: formatter.format(value) }
        : formatNumber(formatter, value, hidesCurrency);
    if (!selects) return { value, options, dir, format };

    let exact: string | undefined;
    let category: string | undefined;
    const match = (key: string) => {
      if (isPluralCategory(key))
        return options.select !== 'exact' && key === (category ??= categoryOf(value));
      if (isNumberLiteral(key))
        return key === (exact ??= plainDigits(value, style === 'percent' ? 2 : 0));
      report('bad-variant-key', `The key \`${key}\` is neither a number nor a plural category.`);
      return false;
    };
    return { value, options, dir, format, match, betterThan };
  };
}

function betterThan(key: string, other: string): boolean {
  return isNumberLiteral(key) && !isNumberLiteral(other);
}

export function integerRounder({ roundingMode }: OptionValues): (value: Numeric) => Numeric {
  const options = {
    maximumFractionDigits: '0',
    useGrouping: 'never',
    ...(roundingMode && { roundingMode }),
  };
  let formatter: Intl.NumberFormat | undefined;
  return (value) => {
    if (typeof value === 'bigint' || Number.isInteger(value)) return value;
    formatter ??= checkedFormat('en', toIntlOptions('decimal', options));
    return toNumeric(formatter.format(value)) ?? value;
  };
}

/** MF2 took its option names and values from `Intl`, which leaves only a few to translate. */
function toIntlOptions(style: NumberStyle, options: OptionValues): Intl.NumberFormatOptions {
  const { select: _select, fractionDigits, ...rest } = options;
  const intlOptions: Record<string, string | boolean | undefined> = { ...rest, style };
  if (rest.useGrouping === 'never') intlOptions.useGrouping = false;
  if (rest.currencyDisplay === 'never') intlOptions.currencyDisplay = 'symbol';
  if (style === 'currency' && fractionDigits !== undefined) {
    const digits = fractionDigits === 'auto' ? undefined : fractionDigits;
    intlOptions.minimumFractionDigits = intlOptions.maximumFractionDigits = digits;
  }
  return intlOptions;
}

function checkedFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    return numberFormat(locale, options);
  } catch (error) {
    const cause = error instanceof Error ? error.message : '';
    if (options.unit !== undefined && cause.includes(options.unit)) {
      throw new FunctionError(
        'unsupported-operation',
        `This runtime cannot format the unit \`${options.unit}\`.`,
      );
    }
    throw new FunctionError('bad-option', `These number options contradict each other: ${cause}`);
  }
}

function formatNumber(
  formatter: Intl.NumberFormat,
  value: Numeric,
  hideCurrency: boolean,
): FormattedValue {
  let parts = formatter.formatToParts(value);
  if (hideCurrency) {
    const at = parts.findIndex(({ type }) => type === 'currency');
    parts = parts.filter(
      (part, index) => index !== at && !(Math.abs(index - at) === 1 && /^\s+$/.test(part.value)),
    );
  }
  return { type: 'number', value: parts.map((part) => part.value).join(''), parts };
}

/** The category follows the digits that are shown: `1.0` is not `one` in English. */
function shownCategory(
  value: Numeric,
  locale: string,
  type: Intl.PluralRuleType,
  options: Intl.NumberFormatOptions,
): string {
  const parts = numberFormat('en', { ...options, useGrouping: false }).formatToParts(value);
  const whole = parts.find((part) => part.type === 'integer')?.value;
  if (whole === undefined) return 'other';
  const fraction = parts.find((part) => part.type === 'fraction')?.value.slice(0, 20) ?? '';
  // No plural rule looks past the millions, so a number too long for a double can be cut short.
  const shortened = whole.length > 15 && Number(whole) > 1e15 ? `1${whole.slice(-7)}` : whole;
  const digits = { minimumFractionDigits: fraction.length, maximumFractionDigits: fraction.length };
  return pluralRules(locale, { type, ...digits }).select(Number(`${shortened}.${fraction}`));
}
