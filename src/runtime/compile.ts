import type { MessageError } from '../engine/errors.js';
import {
  type Compiled,
  compileMessage,
  formatInvalid,
  type FormatOptions,
  formatParts,
  formatText,
  type Part,
} from '../engine/format/format.js';
import { type Arguments, Resolver } from '../engine/format/resolver.js';
import { canonicalLocale } from '../engine/intl.js';
import { read } from './read.js';

export type CompileOptions = Partial<FormatOptions>;

type OnError = (error: MessageError) => void;

/** Formatting always gives a result: what fails prints its fallback, and goes to `onError`. */
export interface CompiledMessage {
  /** The syntax or data-model errors. With any, the message prints `{�}`. */
  readonly errors: readonly MessageError[];
  format(this: void, args?: Arguments, onError?: OnError): string;
  formatToParts(this: void, args?: Arguments, onError?: OnError): Part[];
}

/** Reads a message once, to format it many times. Throws only for a malformed locale. */
export function compile(source: string, options: CompileOptions = {}): CompiledMessage {
  const locale = canonicalLocale(options.locale ?? 'en');
  const { message, errors = [] } = read(source);
  const compiled = message && compileMessage(message, { ...options, locale });

  function run<T>(
    format: (compiled: Compiled, resolver: Resolver) => T,
    args: Arguments | undefined,
    onError: OnError | undefined,
  ): T | undefined {
    const resolver = compiled && new Resolver(compiled, args ?? {});
    const result = resolver && format(compiled, resolver);
    if (onError) for (const error of resolver?.errors ?? errors) onError(error);
    return result;
  }

  return {
    errors,
    format: (args, onError) => run(formatText, args, onError) ?? formatInvalid(errors).text,
    formatToParts: (args, onError) =>
      run(formatParts, args, onError) ?? formatInvalid(errors).parts,
  };
}
