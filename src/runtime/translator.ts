import type { MessageError } from '../engine/errors.js';
import {
  type Compiled,
  compileMessage,
  expressionText,
  formatText,
  selectPattern,
} from '../engine/format/format.js';
import { type Arguments, Resolver } from '../engine/format/resolver.js';
import { canonicalLocale } from '../engine/intl.js';
import { lookUp, own } from './catalog.js';
import { bareArgument, isElement, isMarkupFunction, renderChunks } from './chunks.js';
import { read } from './read.js';
import type {
  AnyMessages,
  TranslationError,
  Translator,
  TranslatorOptions,
} from './translator-types.js';

type Fault = Omit<TranslationError, 'key' | 'locale'>;

type Render<T> = (compiled: Compiled, resolver: Resolver, report: (fault: Fault) => void) => T;

/** One locale of the chain, with each message that has been asked for, or why it is invalid. */
interface Link {
  locale: string;
  catalog: unknown;
  messages: Map<string, Compiled | MessageError[]>;
}

/** Gives `t(key, args)`. A fault in a catalog or an argument goes to `onError`, and never throws. */
export function createTranslator<
  Messages = AnyMessages,
  Chunk = unknown,
  Shared extends string = never,
>(options: TranslatorOptions<Chunk, Shared>): Translator<Messages, Chunk, Shared>;
export function createTranslator(options: TranslatorOptions): unknown {
  const { catalogs, fallback = [], markup, onError = console.error } = options;
  const chain = [...new Set([options.locale, fallback].flat())].map((locale): Link => ({
    locale,
    catalog: own(catalogs, locale),
    messages: new Map(),
  }));

  function load({ locale, catalog, messages }: Link, key: string) {
    const source = lookUp(catalog, key);
    if (!source)
      return [{ code: 'missing-message', message: 'There is no text for this key.' } as const];
    const { message, errors } = read(source);
    const loaded = message
      ? compileMessage(message, { ...options, locale: canonicalLocale(locale) })
      : errors;
    messages.set(key, loaded);
    return loaded;
  }

  /** The first result that has no hole in it, else the first that there is. */
  function translate<T>(
    key: string,
    args: Arguments | undefined,
    render: Render<T>,
  ): T | undefined {
    let flawed: T | undefined;
    for (const link of chain) {
      const faults: Fault[] = [];
      let whole: T | undefined;
      try {
        const loaded = link.messages.get(key) ?? load(link, key);
        if (Array.isArray(loaded)) faults.push(...loaded);
        else {
          const resolver = new Resolver(loaded, args ?? {});
          const result = render(loaded, resolver, (fault) => faults.push(fault));
          for (const error of resolver.errors) faults.push(error);
          if (resolver.fellBack) flawed ??= result;
          else whole = result;
        }
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : 'no reason given';
        faults.push({
          code: 'message-function-error',
          message: `Formatting failed: ${reason}`,
          cause,
        });
      }
      for (const fault of faults) onError({ ...fault, key, locale: link.locale });
      if (whole !== undefined) return whole;
    }
    return flawed;
  }

  const renderRich: Render<unknown[]> = (compiled, resolver, report) =>
    renderChunks(selectPattern(compiled, resolver), resolver, {
      expression(expression) {
        const name = bareArgument(expression, compiled);
        const value = name && resolver.given(name);
        return isElement(value) ? value : expressionText(expression, compiled, resolver);
      },
      markup({ name, options: given = {} }, chunks) {
        const render = [resolver.given(name), own(markup, name)].find(isMarkupFunction);
        if (render) return render(chunks, given);
        report({ code: 'missing-markup', message: `No function was given for {#${name}}.` });
        return chunks;
      },
    });

  const t = (key: string, args?: Arguments) => translate(key, args, formatText) ?? key;
  t.rich = (key: string, args?: Arguments) => translate(key, args, renderRich) ?? [key];
  t.has = (key: string) => chain.some(({ catalog }) => lookUp(catalog, key));
  return t;
}
