import {
  type Compiled,
  compileMessage,
  expressionText,
  type MarkupPart,
  selectPattern,
} from '../../engine/format/format.js';
import { type Arguments, Resolver } from '../../engine/format/resolver.js';
import { selectVariant } from '../../engine/format/select.js';
import type { MessageFunction } from '../../engine/functions/types.js';
import { canonicalLocale } from '../../engine/intl.js';
import type { Pattern } from '../../engine/model.js';
import { bareArgument, isElement, isMarkupFunction, renderChunks } from '../chunks.js';
import { read } from '../read.js';
import {
  bareChunk,
  coercerFor,
  leftoverIn,
  nameBeforeConversion,
  renamerFor,
  standsInForCount,
} from './icu1.js';

export interface AdapterOptions {
  /**
   * `icu1`, the default, prints values as the framework did. `mf2` formats a bare number or date,
   * isolates placeholders for bidi text, and is strict about types.
   */
  behavior?: 'icu1' | 'mf2' | undefined;
  /** Custom functions by name, without the colon. */
  functions?: Readonly<Record<string, MessageFunction>> | undefined;
}

interface Settings extends AdapterOptions {
  locale: string;
  timeZone: string | undefined;
}

/** An MF2 message in the place of an `IntlMessageFormat`. */
export interface AdaptedMessage {
  /** Why it cannot be formatted at all. */
  fault?: string;
  /** Gives text, one chunk or a list of them. Throws on any error, so that the framework falls back. */
  format(values: Arguments | undefined, ignoreTag?: boolean): unknown;
  /** What to show where the framework showed the ICU1 as it was written: `Hi <b>{name}</b>`. */
  unformatted(): string;
}

export function adaptMessage(source: string, settings: Settings): AdaptedMessage {
  const { locale, timeZone, functions, behavior = 'icu1' } = settings;
  const isIcu1 = behavior === 'icu1';
  const { message, errors } = read(source);
  const fault = message ? leftoverIn(message, source) : errors[0]?.message;
  if (!message || fault) return { fault, format: () => fail(fault), unformatted: () => source };

  const compiled = compileMessage(message, {
    locale: canonicalLocale(locale),
    timeZone,
    functions,
    bidiIsolation: isIcu1 ? 'none' : 'default',
  });
  const rename = renamerFor(message);
  const coerce = isIcu1 ? coercerFor(message) : undefined;

  function format(given: Arguments = {}, ignoreTag = false): unknown {
    const values = rename(given);
    const args = coerce?.(values) ?? values;
    const resolver = new Resolver(compiled, args);
    const chunks = renderChunks(selectLazily(compiled, resolver), resolver, {
      expression(expression) {
        const name = bareArgument(expression, compiled);
        if (name !== undefined && Object.hasOwn(values, name)) {
          if (isIcu1) return bareChunk(values[name]);
          if (isElement(values[name])) return values[name];
        }
        const { arg, function: fn } = expression;
        if (!fn && arg?.type === 'variable' && standsInForCount(values[arg.name], args[arg.name]))
          return values[arg.name];
        return expressionText(expression, compiled, resolver);
      },
      markup(part, inner) {
        if (ignoreTag) return asTags(part, inner);
        const render = resolver.given(part.name);
        return isMarkupFunction(render)
          ? render(inner, part.options ?? {})
          : fail(`No function was given for {#${part.name}}.`);
      },
    });
    if (resolver.fellBack || resolver.errors.length > 0) fail(resolver.errors[0]?.message);
    if (chunks.length === 0) return '';
    return chunks.length === 1 ? chunks[0] : chunks;
  }

  function unformatted(): string {
    const resolver = new Resolver(compiled, {});
    return renderChunks(selectPattern(compiled, resolver), resolver, {
      expression(expression) {
        const text = expressionText(expression, compiled, resolver);
        const name = expression.arg?.type === 'variable' ? expression.arg.name : '';
        return name && text.includes(`{$${name}}`)
          ? `{${nameBeforeConversion(name) ?? name}}`
          : text;
      },
      markup: asTags,
    }).join('');
  }

  return { format, unformatted };
}

/** ICU1 asked for a selector's value only inside the branch that held it, and calls rely on that. */
function selectLazily(compiled: Compiled, resolver: Resolver): Pattern {
  const { body } = compiled;
  if (Array.isArray(body)) return body;
  const { keys = [], value = [] } = selectVariant(body, resolver) ?? {};
  if (resolver.errors.length === 0) return value;

  const isConsulted = (column: number) =>
    body.rows.some(
      (row) =>
        row.keys[column] !== undefined &&
        row.keys.slice(0, column).every((key, at) => key === keys[at]),
    );
  const isWanting = body.columns.some(
    ({ name }, column) => !resolver.variable(name).resolved?.match && isConsulted(column),
  );
  if (!isWanting) resolver.errors.length = 0;
  return value;
}

function asTags({ kind, name }: MarkupPart, chunks: unknown[]): unknown[] {
  return kind === 'standalone' ? [`<${name}/>`] : [`<${name}>`, ...chunks, `</${name}>`];
}

function fail(reason = 'A placeholder has no value.'): never {
  throw new Error(reason);
}
