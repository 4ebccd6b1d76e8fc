import type { Span } from './tree.js';

export type DataModelErrorCode =
  | 'variant-key-mismatch'
  | 'missing-fallback-variant'
  | 'missing-selector-annotation'
  | 'duplicate-declaration'
  | 'duplicate-option-name'
  | 'duplicate-variant';

/** `message-function-error` is the spec's name for a failure that has no closer one. */
export type FunctionErrorCode =
  | 'bad-operand'
  | 'bad-option'
  | 'bad-variant-key'
  | 'unsupported-operation'
  | 'message-function-error';

/** Every error of the spec's `errors.md`, under its name there. */
export type ErrorCode =
  | 'syntax-error'
  | DataModelErrorCode
  | 'unresolved-variable'
  | 'unknown-function'
  | 'bad-selector'
  | FunctionErrorCode;

export interface MessageError {
  code: ErrorCode;
  message: string;
  /** What a custom function threw. */
  cause?: unknown;
}

/** An error that shows in the text of a message, before any formatting. */
export interface SourceError extends MessageError, Span {
  code: 'syntax-error' | DataModelErrorCode;
}

/** Thrown by a function to fail with one of the spec's codes. */
export class FunctionError extends Error {
  readonly code: FunctionErrorCode;

  constructor(code: FunctionErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
