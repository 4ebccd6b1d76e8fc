import { kept } from '../../util/cache.js';
import { dateTimeFormat, numberFormat } from '../../engine/intl.js';
import type { Argument, Selection } from '../../icu1/tree.js';
import type { Context } from '../types.js';
import { Refusal } from '../../icu1/findings.js';
import { placeholderFormat } from './flutter.js';
import { alwaysGrouped, type DateFormat, type Format, type NumberFormat } from './format.js';
import { MONEY, RUNTIME_STYLES } from './runtimes.js';

/** How the types that work by rules print a number. */
const RULE_BASED = new Map([
  ['spellout', 'in words, as in “one thousand two hundred thirty-four point five”'],
  ['ordinal', 'as an ordinal, as in “1,234th”'],
  ['duration', 'as minutes and seconds, as in “20:34”'],
]);

const TRUNCATED = {
  maximumFractionDigits: 0,
  roundingMode: 'trunc',
  signDisplay: 'negative',
} as const;

/** How the runtime prints an argument. A bare one has no format, unless ARB metadata gives one. */
export function formatOf(argument: Argument, context: Context): Format | undefined {
  const format = readFormat(argument, context);
  return format?.kind === 'date' ? inOwnCalendar(format, context) : format;
}

/** `Intl` counts Persian and Thai years as those languages do, and some runtimes do not. */
function inOwnCalendar(format: DateFormat, context: Context): DateFormat {
  const { dialect, locale } = context;
  if (format.joined)
    return { ...format, joined: format.joined.map((each) => inOwnCalendar(each, context)) };
  const { calendarsOnlyIn } = RUNTIME_STYLES[dialect.styles];
  if (!calendarsOnlyIn || calendarsOnlyIn.includes(locale)) return format;
  if (dateTimeFormat(locale, {}).resolvedOptions().calendar === 'gregory') return format;
  return { ...format, options: { ...format.options, calendar: 'gregory' } };
}

function readFormat(argument: Argument, context: Context): Format | undefined {
  const { format: type, style = '', isTruncated } = argument;
  if (type === undefined) {
    const info = context.placeholders?.get(argument.name);
    return info && placeholderFormat(info, context.locale);
  }
  if (isTruncated)
    return { kind: 'number', options: { ...TRUNCATED, ...countFormat(context).options } };
  try {
    if (type === 'number') return checked(readNumberStyle(style, context), context);
    if (type === 'date' || type === 'time') return readDateStyle(type, style, context);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const cause = error.message.replace(/\.$/, '');
    throw new Refusal(argument, `The runtime rejects the style \`${style.trim()}\`: ${cause}.`);
  }
  const beyondIntl = RULE_BASED.get(type);
  if (beyondIntl) return { ...countFormat(context), beyondIntl };
  return { kind: 'custom', beyondIntl: `by the application's function \`${type}\`` };
}

const countFormats = {
  decimal: new Map<string, NumberFormat>(),
  intl: new Map<string, NumberFormat>(),
};

/** How the runtime prints `#` and `{n, number}`. */
export function countFormat({ dialect, locale }: Context): NumberFormat {
  const { decimalFormat } = RUNTIME_STYLES[dialect.styles];
  const known = decimalFormat ? countFormats.decimal : countFormats.intl;
  return kept(known, locale, (): NumberFormat => {
    const options = decimalFormat ? alwaysGrouped(locale) : {};
    return { kind: 'number', options, memory: new Map() };
  });
}

/** ICU takes a plural's category from the number as its `other` branch first shows it. */
export function selectionFormat({ name, branches }: Selection, context: Context): NumberFormat {
  if (!RUNTIME_STYLES[context.dialect.styles].decimalFormat) return countFormat(context);
  const shown = branches
    .find(({ key }) => key === 'other')
    ?.body.find(
      (node) => node.type === 'count' || (node.type === 'argument' && node.name === name),
    );
  const follows =
    shown?.type === 'argument' &&
    shown.format === 'number' &&
    !shown.style?.trim().startsWith('::');
  const format = follows ? formatOf(shown, context) : undefined;
  return format?.kind === 'number' ? format : countFormat(context);
}

function keywordOf(style: string, { dialect }: Context): string {
  return dialect.ignoresCase ? style.trim().toLowerCase() : style.trim();
}

function readNumberStyle(style: string, context: Context): NumberFormat {
  const runtime = RUNTIME_STYLES[context.dialect.styles];
  const keyword = keywordOf(style, context);
  if (keyword === '') return countFormat(context);
  if (keyword.startsWith('::') && runtime.numberSkeleton)
    return runtime.numberSkeleton(style.trim().slice(2).trim());

  const grouping = countFormat(context).options;
  const defaults = { ...grouping };
  if (runtime.decimalFormat) defaults.roundingMode = 'halfEven';
  const named = runtime.number.get(keyword);
  if (named) return { kind: 'number', options: { ...named, ...defaults } };
  if (keyword === 'currency') {
    const beyondIntl = 'with the sign of a currency that the runtime chose';
    return { kind: 'number', options: { ...MONEY, ...defaults }, beyondIntl };
  }
  const options = { ...RUNTIME_STYLES.icu.number.get(keyword), ...grouping };
  return (
    runtime.numberPattern?.(style, defaults) ?? {
      kind: 'number',
      options,
      beyondIntl: ownStyle(style),
    }
  );
}

/** Throws on options that `Intl` refuses, unless the runtime has more to offer than `Intl`. */
function checked(format: NumberFormat, context: Context): NumberFormat {
  try {
    numberFormat(context.locale, format.options);
    return format;
  } catch (error) {
    if (!RUNTIME_STYLES[context.dialect.styles].decimalFormat) throw error;
    return { ...countFormat(context), beyondIntl: 'with a unit or precision that `Intl` lacks' };
  }
}

function readDateStyle(type: 'date' | 'time', style: string, context: Context): DateFormat {
  const runtime = RUNTIME_STYLES[context.dialect.styles];
  const keyword = keywordOf(style, context);
  const named = runtime[type].get(keyword);
  if (named) return { kind: 'date', options: named };
  if (keyword.startsWith('::') && runtime.skeletonTypes.includes(type))
    return runtime.dateSkeleton(style.trim().slice(2).trim(), context.locale);
  if (runtime.datePattern) return runtime.datePattern(style);
  return { kind: 'date', options: runtime[type].get('') ?? {}, beyondIntl: ownStyle(style) };
}

function ownStyle(style: string): string {
  return `in the application's own style \`${style.trim()}\``;
}
