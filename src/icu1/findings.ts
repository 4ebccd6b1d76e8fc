import type { Span } from '../engine/tree.js';

export const CONVERT_RULES = {
  'convert/failed': [
    'error',
    'The runtime rejects the message, or the new language or container cannot say it',
  ],
  'limit-exceeded': ['error', 'The message is nested too deep, or has too many variants'],
  'convert/approximate': [
    'warning',
    'The message prints differently now, or the new container lacks a part of it',
  ],
  'convert/suspicious': [
    'warning',
    'The message prints what it did, but that is probably an old bug, or not portable',
  ],
  'convert/renamed': ['info', 'Calling code must use a new name for an argument or a tag'],
  'convert/bare-number': ['info', 'Numbers in bare arguments are now formatted'],
  'convert/dialect': ['info', 'What the conversion assumed, and why'],
} as const;

export type ConvertRule = keyof typeof CONVERT_RULES;

/** Its span lies in the message that was given. */
export interface ConvertFinding extends Span {
  rule: ConvertRule;
  severity: 'error' | 'warning' | 'info';
  message: string;
}

export function finding(rule: ConvertRule, { start, end }: Span, message: string): ConvertFinding {
  return { rule, severity: CONVERT_RULES[rule][0], message, start, end };
}

/** Thrown to give up on one message. */
export class Refusal extends Error {
  readonly finding: ConvertFinding;

  constructor(span: Span, message: string, rule: ConvertRule = 'convert/failed') {
    super(message);
    this.finding = finding(rule, span, message);
  }
}

/** Runs `step`, and gives its refusal as a value. */
export function attempt<T>(step: () => T): T | Refusal {
  try {
    return step();
  } catch (error) {
    if (error instanceof Refusal) return error;
    // The config can raise the limits past what the call stack holds.
    if (error instanceof RangeError && error.message.includes('call stack')) {
      const message = 'This message is nested too deep to be converted. Simplify it.';
      return new Refusal({ start: 0, end: 0 }, message, 'limit-exceeded');
    }
    throw error;
  }
}
