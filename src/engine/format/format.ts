import type { MessageError } from '../errors.js';
import type { Direction, FormattedValue } from '../functions/types.js';
import { localeDirection } from '../intl.js';
import type { Expression, FunctionRef, Markup, Message, Pattern } from '../model.js';
import { quoteLiteral } from '../print.js';
import {
  type Arguments,
  type Resolution,
  type ResolveOptions,
  Resolver,
  type Scope,
  scopeOf,
} from './resolver.js';
import { type Choices, choicesOf, selectVariant } from './select.js';

export interface FormatOptions extends ResolveOptions {
  /** `default` wraps placeholders in Unicode isolates where the spec asks for them. */
  bidiIsolation?: 'default' | 'none' | undefined;
  /** The direction of the whole message. By default, that of the locale. */
  dir?: Direction | undefined;
}

export interface FormatResult {
  text: string;
  parts: Part[];
  errors: MessageError[];
}

export type Part =
  | { type: 'text' | 'bidiIsolation'; value: string }
  | MarkupPart
  | FallbackPart
  | ExpressionPart;

export interface MarkupPart {
  type: 'markup';
  kind: Markup['kind'];
  name: string;
  options?: Record<string, unknown>;
  id?: string;
}

export interface FallbackPart {
  type: 'fallback';
  source: string;
}

export interface ExpressionPart extends FormattedValue {
  locale: string;
  dir?: 'ltr' | 'rtl';
  id?: string;
}

/** A valid message, ready to be formatted any number of times, each with a new `Resolver`. */
export interface Compiled extends Scope {
  options: FormatOptions;
  body: Pattern | Choices;
}

const ISOLATES = { ltr: '\u2066', rtl: '\u2067', auto: '\u2068' };
const END_OF_ISOLATE = '\u2069';

/** What prints a value that has no function, by its type. */
const IMPLICIT = {
  number: { type: 'function', name: 'number' },
  date: { type: 'function', name: 'datetime' },
  other: { type: 'function', name: 'string' },
} satisfies Record<string, FunctionRef>;

export function compileMessage(message: Message, options: FormatOptions): Compiled {
  const { declarations, prepared } = scopeOf(message.declarations, options);
  const body = message.type === 'select' ? choicesOf(message) : message.pattern;
  return { options, declarations, prepared, body };
}

/** Formats a valid message once. It always gives a result: what fails is a fallback and an error. */
export function formatMessage(
  message: Message,
  args: Arguments,
  options: FormatOptions,
): FormatResult {
  const compiled = compileMessage(message, options);
  const resolver = new Resolver(compiled, args);
  const parts = formatParts(compiled, resolver);
  return { text: parts.map(textOf).join(''), parts, errors: resolver.errors };
}

/** What the spec prints for a message that is not valid. */
export function formatInvalid(errors: MessageError[]): FormatResult {
  const part: Part = { type: 'fallback', source: '\uFFFD' };
  return { text: textOf(part), parts: [part], errors };
}

export function selectPattern({ body }: Compiled, resolver: Resolver): Pattern {
  return Array.isArray(body) ? body : (selectVariant(body, resolver)?.value ?? []);
}

export function formatText(compiled: Compiled, resolver: Resolver): string {
  let text = '';
  for (const element of selectPattern(compiled, resolver)) {
    if (typeof element === 'string') text += element;
    else if (element.type === 'expression') text += expressionText(element, compiled, resolver);
    // Markup prints nothing, but its options can be at fault.
    else if (element.options) markupPart(element, resolver);
  }
  return text;
}

export function formatParts(compiled: Compiled, resolver: Resolver): Part[] {
  const { options } = compiled;
  const parts: Part[] = [];
  for (const element of selectPattern(compiled, resolver)) {
    if (typeof element === 'string') parts.push({ type: 'text', value: element });
    else if (element.type === 'markup') parts.push(markupPart(element, resolver));
    else {
      const { formatted, dir, id, isolate } = printExpression(element, options, resolver, false);
      if (isolate) parts.push({ type: 'bidiIsolation', value: isolate });
      parts.push(
        formatted
          ? {
              ...formatted,
              locale: options.locale,
              ...(dir !== 'auto' && { dir }),
              ...(id !== undefined && { id }),
            }
          : { type: 'fallback', source: fallbackSource(element) },
      );
      if (isolate) parts.push({ type: 'bidiIsolation', value: END_OF_ISOLATE });
    }
  }
  return parts;
}

export function expressionText(
  expression: Expression,
  { options, declarations }: Compiled,
  resolver: Resolver,
): string {
  const { arg, function: fn } = expression;
  // Most placeholders of a real catalog are a name for some text, which `:string` leaves as it is.
  if (
    !fn &&
    arg?.type === 'variable' &&
    !declarations.has(arg.name) &&
    !options.functions?.string
  ) {
    const value = resolver.given(arg.name);
    if (typeof value === 'string') return isolated(value, isolateFor('auto', false, options));
  }
  const { formatted, isolate } = printExpression(expression, options, resolver, true);
  return isolated(formatted ? formatted.value : `{${fallbackSource(expression)}}`, isolate);
}

export function markupPart(
  { kind, name, options: written }: Markup,
  resolver: Resolver,
): MarkupPart {
  const { options, id, dir } = resolver.options(written);
  if (dir !== undefined) resolver.report('bad-option', 'Markup cannot take the option `u:dir`.');
  return {
    type: 'markup',
    kind,
    name,
    ...(Object.keys(options).length > 0 && { options }),
    ...(id !== undefined && { id }),
  };
}

function textOf(part: Part): string {
  if ('value' in part) return part.value;
  return part.type === 'fallback' ? `{${part.source}}` : '';
}

/** Without `formatted`, the placeholder prints its fallback. */
function printExpression(
  expression: Expression,
  options: FormatOptions,
  resolver: Resolver,
  textOnly: boolean,
) {
  const { resolved, id, dir: forced } = annotate(resolver.expression(expression), resolver);
  let formatted: FormattedValue | undefined;
  try {
    formatted = resolved?.format?.(textOnly);
    if (resolved && !formatted)
      resolver.report(
        'unsupported-operation',
        `The value of \`${fallbackSource(expression)}\` cannot be printed.`,
      );
  } catch (error) {
    resolver.reportThrown(error, `Printing \`${fallbackSource(expression)}\``);
  }
  if (!formatted) resolver.fellBack = true;
  const dir = (formatted && (forced ?? resolved?.dir)) ?? 'auto';
  return { formatted, dir, id, isolate: isolateFor(dir, forced !== undefined, options) };
}

/** The character that opens the placeholder's isolate, or nothing if it needs none. */
function isolateFor(dir: Direction, isForced: boolean, options: FormatOptions): string {
  if (options.bidiIsolation === 'none') return '';
  const blendsIn =
    dir === 'ltr' && !isForced && (options.dir ?? localeDirection(options.locale)) === 'ltr';
  return blendsIn ? '' : ISOLATES[dir];
}

function isolated(text: string, isolate: string): string {
  return isolate ? isolate + text + END_OF_ISOLATE : text;
}

function annotate(resolution: Resolution, resolver: Resolver): Resolution {
  if (!resolution.bare) return resolution;
  const value = resolution.resolved?.value;
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  return resolver.call(
    IMPLICIT[isNumeric ? 'number' : value instanceof Date ? 'date' : 'other'],
    resolution,
  );
}

function fallbackSource({ arg, function: fn }: Expression): string {
  if (!arg) return `:${fn?.name}`;
  return arg.type === 'variable' ? `$${arg.name}` : quoteLiteral(arg.value);
}
