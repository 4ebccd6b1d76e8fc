import type { Span } from '../engine/tree.js';

const SEVERITIES = {
  'convert/failed': 'error',
  'limit-exceeded': 'error',
  'convert/approximate': 'warning',
  'convert/suspicious': 'warning',
  'convert/renamed': 'info',
  'convert/bare-number': 'info',
  'convert/dialect': 'info',
} as const;

export type ConvertRule = keyof typeof SEVERITIES;

/** Its span lies in the message that was given. */
export interface ConvertFinding extends Span {
  rule: ConvertRule;
  severity: 'error' | 'warning' | 'info';
  message: string;
}

export function finding(rule: ConvertRule, { start, end }: Span, message: string): ConvertFinding {
  return { rule, severity: SEVERITIES[rule], message, start, end };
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
