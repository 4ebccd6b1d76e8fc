import { FunctionError } from '../errors.js';
import { localeDirection, numberFormat, pluralRules } from '../intl.js';
import { isPluralCategory } from '../plurals.js';
import { isNumberLiteral, type Numeric, plainDigits, toNumeric } from './decimal.js';
import type { OptionValues } from './options.js';
import type { FormattedValue, FunctionCall, ResolvedValue } from './types.js';

export type NumberStyle = 'decimal' | 'percent' | 'currency' | 'unit';

/** What every numeric function resolves to. */
export function numberValue(
  call: FunctionCall,
  value: Numeric,
  style: NumberStyle,
  options: OptionValues,
  selects: boolean,
): ResolvedValue {
  const intlOptions = toIntlOptions(style, options);
  const formatter = checkedFormat(call.locale, intlOptions);
  const resolved: ResolvedValue = {
    value,
    options,
    dir: call.dir ?? localeDirection(call.locale),
    format: () =>
      formatNumber(formatter, value, style === 'currency' && options.currencyDisplay === 'never'),
  };
  if (!selects) return resolved;

  let exact: string | undefined;
  let category: string | undefined;
  resolved.betterThan = (key, other) => isNumberLiteral(key) && !isNumberLiteral(other);
  resolved.match = (key) => {
    if (isNumberLiteral(key))
      return key === (exact ??= plainDigits(value, style === 'percent' ? 2 : 0));
    if (!isPluralCategory(key)) {
      call.report(
        'bad-variant-key',
        `The key \`${key}\` is neither a number nor a plural category.`,
      );
      return false;
    }
    if (options.select === 'exact') return false;
    const type = options.select === 'ordinal' ? 'ordinal' : 'cardinal';
    return key === (category ??= categoryOf(value, call.locale, type, intlOptions));
  };
  return resolved;
}

export function roundToInteger(value: Numeric, { roundingMode }: OptionValues): Numeric {
  if (typeof value === 'bigint' || Number.isInteger(value)) return value;
  const options = {
    maximumFractionDigits: '0',
    useGrouping: 'never',
    ...(roundingMode && { roundingMode }),
  };
  return toNumeric(checkedFormat('en', toIntlOptions('decimal', options)).format(value)) ?? value;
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
function categoryOf(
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
