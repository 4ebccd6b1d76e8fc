import { numberFormat } from '../../engine/intl.js';
import { type Attributes, type Expression, literal, type Pattern } from '../../engine/model.js';
import { printPattern } from '../../engine/print.js';
import type { Argument } from '../../icu1/tree.js';
import { compareFormat, type Example } from '../styles/compare.js';
import { configuredFunction, isStyled } from '../styles/configured.js';
import { type Format, symbolOf } from '../styles/format.js';
import { formatOf } from '../styles/read.js';
import { dateFunction, numberFunction } from '../styles/to-function.js';
import type { Context } from '../types.js';
import { type ConvertFinding, finding } from '../../icu1/findings.js';
import type { Counterpart } from '../verify/verify.js';

/** The MF2 for one argument, whose variable is `name`. Reports it if it prints differently. */
export function convertArgument(
  argument: Argument,
  name: string,
  context: Context,
  findings: ConvertFinding[],
): Counterpart {
  const expression: Expression = { type: 'expression', arg: { type: 'variable', name } };
  const configured = configuredFunction(argument, context);
  if (configured) return { pattern: [{ ...expression, function: configured }], isExact: false };

  const format = formatOf(argument, context);
  if (!format) return { pattern: [expression], isExact: true };
  const parts = ((format.kind === 'date' && format.joined) || [format]).map((part) =>
    convertFormat(part, argument, name, context, findings),
  );
  return {
    pattern: parts.flatMap(({ pattern }, index) => (index === 0 ? pattern : [' ', ...pattern])),
    isExact: parts.every(({ isExact }) => isExact),
  };
}

function convertFormat(
  format: Format,
  argument: Argument,
  name: string,
  context: Context,
  findings: ConvertFinding[],
): Counterpart {
  const expression: Expression = { type: 'expression', arg: { type: 'variable', name } };
  if (format.kind === 'number') expression.function = numberFunction(format);
  if (format.kind === 'date') expression.function = dateFunction(format, context.locale);

  const stable = asStableFunction(expression, context.locale);
  if (stable && !compareFormat(format, stable, name, context.locale))
    return { pattern: stable, isExact: true };

  const pattern = withAffixes(expression, format, context.locale);
  const example = compareFormat(format, pattern, name, context.locale);
  if (!example) return { pattern, isExact: true };
  findings.push(approximate(argument, pattern, example));
  if (argument.format) expression.attributes = originalStyle(argument.format, argument.style);
  return { pattern, isExact: false };
}

/** `:unit` is a draft, and a percent sign needs none: it can follow `:number` as text. */
function asStableFunction(expression: Expression, locale: string): Pattern | undefined {
  const { unit, ...options } = expression.function?.options ?? {};
  if (unit?.type !== 'literal' || unit.value !== 'percent' || options.unitDisplay) return undefined;
  const parts = numberFormat(locale, { style: 'unit', unit: 'percent' }).formatToParts(1);
  return parts.map(({ type, value }) =>
    type === 'integer'
      ? { ...expression, function: { type: 'function', name: 'number', options } }
      : value,
  );
}

/** The text that a decimal pattern puts around its number. `:percent` brings its own sign. */
function withAffixes(expression: Expression, format: Format, locale: string): Pattern {
  if (format.kind !== 'number' || !format.pattern) return [expression];
  const affix = (text: string) => (format.scale === 100 ? text.replace(/\s?%/, '') : text);
  const { prefix, suffix, endsInPoint } = format.pattern;
  const point = endsInPoint ? symbolOf('decimal', locale) : '';
  return [affix(prefix), expression, point + affix(suffix)].filter((part) => part !== '');
}

/** Attributes print nothing. These keep what was meant, for people and for the way back. */
function originalStyle(type: string, style = ''): Attributes {
  const trimmed = style.trim();
  return { 'icu:type': literal(type), ...(trimmed && { 'icu:style': literal(trimmed) }) };
}

function approximate(argument: Argument, pattern: Pattern, example: Example): ConvertFinding {
  const { format, style = '' } = argument;
  const advice = isStyled(format)
    ? `Check the result, or name a function for it under \`styles.${format}[${JSON.stringify(style.trim())}]\` in the config.`
    : 'Check the result, or give it a function of your own.';
  return finding(
    'convert/approximate',
    argument,
    `No default function prints this the same way. The closest is \`${printPattern(pattern)}\`: ${example.value} was printed ${example.icu1}, and is now printed ${example.mf2}. ${advice}`,
  );
}
