import type { Span } from '../engine/tree.js';
import type { Splice } from '../formats/splice.js';
import type { Finding } from '../project/types.js';
import type { Analysis } from './analysis.js';
import type { Context, CustomFunctions } from './rule.js';
import type { ActiveRule } from './settings.js';

export interface RawFinding extends Finding, Span {
  fix: readonly Splice[] | undefined;
}

/**
 * Gathers the findings of one message. One fault gives one finding: once a rule has pointed at
 * some characters, later rules say nothing about them.
 */
export class Findings implements Context {
  readonly list: RawFinding[] = [];
  readonly functions: CustomFunctions;
  readonly source: Analysis | undefined;
  hasErrors = false;
  readonly #length: number;
  #active: ActiveRule | undefined;
  #spansOfRule: Span[] = [];
  #reported: Uint8Array | undefined;

  constructor(length: number, functions: CustomFunctions, source: Analysis | undefined) {
    this.#length = length;
    this.functions = functions;
    this.source = source;
  }

  /** Makes this the rule that reports from now on. */
  begin(active: ActiveRule): void {
    this.#active = active;
    if (this.#spansOfRule.length === 0) return;
    this.#reported ??= new Uint8Array(this.#length);
    for (const { start, end } of this.#spansOfRule) this.#reported.fill(1, start, end);
    this.#spansOfRule = [];
  }

  isReported({ start }: Span): boolean {
    return this.#reported?.[start] === 1;
  }

  report(span: Span | undefined, message: string, fix?: readonly Splice[]): void {
    if (!this.#active || (span && this.isReported(span))) return;
    const { rule, severity } = this.#active;
    const { start, end } = span ?? { start: 0, end: this.#length };
    this.list.push({ rule: rule.id, severity, message, start, end, fix });
    if (span) this.#spansOfRule.push(span);
    if (rule.severity === 'error') this.hasErrors = true;
  }
}
