import { type Conversion, convertMessage, type ConvertOptions } from './convert/message.js';
import type { SourceError } from './engine/errors.js';
import {
  formatInvalid,
  formatMessage,
  type FormatOptions,
  type FormatResult,
} from './engine/format/format.js';
import { fromJson } from './engine/from-json.js';
import { canonicalLocale } from './engine/intl.js';
import type { Message } from './engine/model.js';
import { parseTree } from './engine/parse/message.js';
import { printMessage } from './engine/print.js';
import { toModel } from './engine/to-model.js';
import { parseAndValidate } from './engine/validate.js';
import { lintMessage, type MessageFinding } from './lint/message.js';
import { ruleNamed } from './lint/settings.js';
import type { CustomFunction, RuleSetting } from './project/types.js';

export type { Conversion, ConvertOptions };
export type { MessageFinding as LintFinding };
export { FunctionError } from './engine/errors.js';
export type { ErrorCode, MessageError, SourceError } from './engine/errors.js';
export type { FormatOptions, FormatResult, Part } from './engine/format/format.js';
export type { FunctionCall, MessageFunction, ResolvedValue } from './engine/functions/types.js';
export type { Message } from './engine/model.js';

/**
 * Reads MF2 syntax into the spec's data model, which is plain JSON. It never throws: with syntax
 * errors, `message` holds the parts that could be read.
 */
export function parse(source: string): { message: Message; errors: SourceError[] } {
  const { tree, errors } = parseTree(source);
  return { message: toModel(tree), errors };
}

/** The syntax errors, else the data-model errors. For a data model, spans point into its `print`. */
export function validate(message: string | Message): SourceError[] {
  return parseAndValidate(sourceOf(message)).errors;
}

/** Writes a data model as MF2 syntax. Throws a TypeError for JSON that is no data model. */
export function print(message: Message): string {
  return printMessage(fromJson(message));
}

/** Formats a message to text and to parts. What fails becomes a fallback and an error. */
export function format(
  message: string | Message,
  args: Readonly<Record<string, unknown>> = {},
  options: Partial<FormatOptions> = {},
): FormatResult {
  const { tree, errors } = parseAndValidate(sourceOf(message));
  if (errors.length > 0) return formatInvalid(errors);
  return formatMessage(toModel(tree), args, { ...options, locale: canonical(options.locale) });
}

export interface LintOptions {
  locale?: string;
  /** The message that this one translates. */
  source?: string;
  sourceLocale?: string;
  /** As in the config. */
  rules?: Readonly<Record<string, RuleSetting>>;
  functions?: Readonly<Record<string, CustomFunction>>;
}

/** The findings of `mf2 lint` for one message, with spans in it. Throws for an unknown rule. */
export function lint(message: string, options: LintOptions = {}): MessageFinding[] {
  const { locale, source, sourceLocale, rules = {}, functions } = options;
  for (const id of Object.keys(rules)) ruleNamed(id);
  return lintMessage(message, {
    locale: canonical(locale),
    source: source === undefined ? undefined : { text: source, locale: canonical(sourceLocale) },
    rules,
    functions,
  });
}

/** Converts one message and proves the result. With an error among its findings, it is unchanged. */
export function convert(message: string, options: ConvertOptions): Conversion {
  return convertMessage(message, { ...options, locale: canonical(options.locale) });
}

function sourceOf(message: string | Message): string {
  return typeof message === 'string' ? message : print(message);
}

function canonical(locale = 'en'): string {
  return canonicalLocale(locale);
}
