import type { ErrorCode } from '../engine/errors.js';
import type { FormatOptions } from '../engine/format/format.js';
import type { MarkupFunction } from './chunks.js';

export interface TranslatorOptions<Chunk = unknown, Shared extends string = never> extends Omit<
  FormatOptions,
  'dir'
> {
  /** The messages of each locale. Their keys may be dotted, nested, or both. */
  catalogs: Readonly<Record<string, object | undefined>>;
  /** The locales to try, in order, for a message that is missing, empty or broken. */
  fallback?: string | readonly string[] | undefined;
  /** Functions for the markup that many messages use. Those of a call take precedence. */
  markup?: Readonly<Record<Shared | (string & {}), MarkupFunction<Chunk>>> | undefined;
  /** By default, errors go to the console. */
  onError?: ((error: TranslationError) => void) | undefined;
}

export interface TranslationError {
  code: ErrorCode | 'missing-message' | 'missing-markup';
  message: string;
  key: string;
  /** That of the catalog in which it went wrong. */
  locale: string;
  /** What a function threw. */
  cause?: unknown;
}

/**
 * `Messages` comes from `mf2 types`. `Chunk` is what markup functions give, such as `ReactNode`,
 * and `Shared` names the markup that the translator itself has functions for.
 */
export interface Translator<
  Messages = AnyMessages,
  Chunk = unknown,
  Shared extends string = never,
> {
  /** The message as text. Markup prints nothing. */
  <Key extends keyof Messages & string>(
    key: Key,
    ...args: Rest<TextArguments<Messages[Key]>>
  ): string;
  /** The message as text and whatever its markup functions give. */
  rich<Key extends keyof Messages & string>(
    this: void,
    key: Key,
    ...args: Rest<RichArguments<Messages[Key], Chunk, Shared>>
  ): (string | Chunk)[];
  /** Whether a catalog of the chain has text for the key. */
  has(this: void, key: string): boolean;
}

/** Any key, with any arguments. The function is spelled out to give its parameters a type. */
export type AnyMessages = Record<string, Record<string, {} | null | undefined | AnyFunction>>;

type AnyFunction = (chunks: never) => unknown;

type Rest<Args> = {} extends Args ? [args?: Args] : [args: Args];

type TextArguments<Args> = {
  [
    Name in keyof Args as string extends Name ? Name : Args[Name] extends AnyFunction ? never : Name
  ]: Args[Name];
};

type RichArguments<Args, Chunk, Shared> = {
  [Name in keyof Args as Name extends Shared ? never : Name]: RichValue<Args[Name], Chunk>;
} & {
  [Name in keyof Args as Name extends Shared ? Name : never]?: RichValue<Args[Name], Chunk>;
};

/** Only a placeholder without a function takes both text and dates, and it takes a chunk too. */
type RichValue<Value, Chunk> =
  | (Value extends AnyFunction ? MarkupFunction<Chunk> : Value)
  | (string | Date extends Value ? Chunk & {} : never);
