import type { Span } from '../engine/tree.js';
import type { PlaceholderInfo } from '../formats/types.js';
import type { Config, Limits, Severity } from '../project/types.js';
import type { Dialect } from './dialects.js';

export type Language = 'icu1' | 'mf2';

const SEVERITIES = {
  'convert/failed': 'error',
  'limit-exceeded': 'error',
  'convert/approximate': 'warning',
  'convert/suspicious': 'warning',
  'convert/renamed': 'info',
  'convert/bare-number': 'info',
  'convert/dialect': 'info',
} as const satisfies Record<string, Severity>;

export type ConvertRule = keyof typeof SEVERITIES;

/** Its span lies in the message that was given. */
export interface ConvertFinding extends Span {
  rule: ConvertRule;
  severity: Severity;
  message: string;
}

export function finding(rule: ConvertRule, { start, end }: Span, message: string): ConvertFinding {
  return { rule, severity: SEVERITIES[rule], message, start, end };
}

export interface Conversion {
  /** The converted message or, after an error, the message as it was. */
  text: string;
  findings: ConvertFinding[];
}

/** All that the conversion of one message depends on. */
export interface Context {
  dialect: Dialect;
  locale: string;
  limits: Pick<Limits, 'messageDepth' | 'variants'>;
  styles: Config['styles'];
  /** Puts each declaration and variant on a line of its own. */
  multiline?: boolean | undefined;
  placeholders?: ReadonlyMap<string, PlaceholderInfo> | undefined;
  /** The same message in the source locale. New names avoid its names, so all locales agree. */
  original?: string | undefined;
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

export function hasFailed({ findings }: Conversion): boolean {
  return findings.some(({ severity }) => severity === 'error');
}
