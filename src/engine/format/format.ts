import type { MessageError } from '../errors.js';
import type { Direction, FormattedValue } from '../functions/types.js';
import { localeDirection } from '../intl.js';
import type { Expression, Markup, Message } from '../model.js';
import { quoteLiteral } from '../print.js';
import { type Arguments, type Resolution, type ResolveOptions, Resolver } from './resolver.js';
import { selectVariant } from './select.js';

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

const ISOLATES = { ltr: '\u2066', rtl: '\u2067', auto: '\u2068' };
const END_OF_ISOLATE = '\u2069';

/** Formats a valid message. It always gives a result: what fails is a fallback and an error. */
export function formatMessage(
  message: Message,
  args: Arguments,
  options: FormatOptions,
): FormatResult {
  const resolver = new Resolver(message.declarations, args, options);
  const pattern =
    message.type === 'select' ? selectVariant(message, resolver)?.value : message.pattern;
  const parts: Part[] = [];
  for (const element of pattern ?? []) {
    if (typeof element === 'string') parts.push({ type: 'text', value: element });
    else if (element.type === 'markup') parts.push(markupPart(element, resolver));
    else parts.push(...expressionParts(element, resolver, options));
  }
  return { text: parts.map(textOf).join(''), parts, errors: resolver.errors };
}

/** What the spec prints for a message that is not valid. */
export function formatInvalid(errors: MessageError[]): FormatResult {
  const part: Part = { type: 'fallback', source: '\uFFFD' };
  return { text: textOf(part), parts: [part], errors };
}

function textOf(part: Part): string {
  if ('value' in part) return part.value;
  return part.type === 'fallback' ? `{${part.source}}` : '';
}

function markupPart({ kind, name, options: written }: Markup, resolver: Resolver): MarkupPart {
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

function expressionParts(
  expression: Expression,
  resolver: Resolver,
  options: FormatOptions,
): Part[] {
  const { resolved, id, dir: forced } = annotate(resolver.expression(expression), resolver);
  const source = fallbackSource(expression);
  let part: Part = { type: 'fallback', source };
  let dir: Direction = 'auto';
  try {
    const formatted = resolved?.format?.();
    if (formatted) {
      dir = forced ?? resolved?.dir ?? 'auto';
      part = {
        ...formatted,
        locale: options.locale,
        ...(dir !== 'auto' && { dir }),
        ...(id !== undefined && { id }),
      };
    } else if (resolved) {
      resolver.report('unsupported-operation', `The value of \`${source}\` cannot be printed.`);
    }
  } catch (error) {
    resolver.reportThrown(error, `Printing \`${source}\``);
  }

  if (options.bidiIsolation === 'none') return [part];
  if (dir === 'ltr' && !forced && (options.dir ?? localeDirection(options.locale)) === 'ltr')
    return [part];
  return [
    { type: 'bidiIsolation', value: ISOLATES[dir] },
    part,
    { type: 'bidiIsolation', value: END_OF_ISOLATE },
  ];
}

/** A value that has no function is printed by the one that suits its type. */
function annotate(resolution: Resolution, resolver: Resolver): Resolution {
  if (!resolution.bare) return resolution;
  const value = resolution.resolved?.value;
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  const name = isNumeric ? 'number' : value instanceof Date ? 'datetime' : 'string';
  return resolver.call({ type: 'function', name }, resolution);
}

function fallbackSource({ arg, function: fn }: Expression): string {
  if (!arg) return `:${fn?.name}`;
  return arg.type === 'variable' ? `$${arg.name}` : quoteLiteral(arg.value);
}
