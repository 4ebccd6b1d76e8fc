import type { FunctionErrorCode } from '../errors.js';

/** `auto` means that the direction is not known. */
export type Direction = 'ltr' | 'rtl' | 'auto';

/**
 * A default or custom function. To fail, it throws: a `FunctionError` gives the error its code,
 * and the placeholder falls back either way.
 */
export type MessageFunction = (call: FunctionCall) => ResolvedValue;

/**
 * A default function works in two steps, so that a message checks its options once. The first step
 * may use the operand's options, but must leave its value to the second.
 */
export type DefaultFunction = (call: FunctionCall) => PreparedFunction;

export type PreparedFunction = (
  operand: FunctionCall['operand'],
  report: FunctionCall['report'],
) => ResolvedValue;

export interface FunctionCall {
  /** An argument or a literal has only a `value`. A function's result has all that it returned. */
  operand: ResolvedValue | undefined;
  /** The values of the expression's options, without `u:id` and `u:dir`. Literals are text. */
  options: Readonly<Record<string, unknown>>;
  /** The names of the options that a literal set. */
  literalOptions: ReadonlySet<string>;
  locale: string;
  /** The zone for a date whose expression names none. */
  timeZone?: string | undefined;
  /** What `u:dir` asks for. */
  dir: Direction | undefined;
  /** Records an error and goes on. */
  report: (code: FunctionErrorCode, message: string) => void;
}

/** With `format` it can be a placeholder, and with `match` a selector. */
export interface ResolvedValue {
  /** What a later function receives as its operand, or as the value of an option. */
  value: unknown;
  /** Options for a later function to build on. */
  options?: Readonly<Record<string, unknown>>;
  dir?: Direction;
  /** With `textOnly`, nobody will read the `parts`. */
  format?(textOnly?: boolean): FormattedValue;
  /** `key` is in NFC. */
  match?(key: string): boolean;
  /** Of two keys that both match, whether the first is the better. By default neither is. */
  betterThan?(key: string, other: string): boolean;
}

export interface FormattedValue {
  /** The `type` of the placeholder's part, such as `number`. */
  type: string;
  value: string;
  parts?: { type: string; value: string }[];
}
