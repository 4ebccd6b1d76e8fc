import type { Span } from '../engine/tree.js';
import type { Finding } from '../project/types.js';
import type { Analysis } from './analysis.js';
import type { Context, CustomFunctions, Details, Surroundings } from './rule.js';
import type { ActiveRule } from './settings.js';

/** A finding with its repairs. All spans lie in the message. */
export interface RepairableFinding extends Finding, Span, Pick<Details, 'fix' | 'suggestion'> {}

const [NOTED, FAULTED] = [1, 2];

/**
 * Gathers the findings of one message. One fault gives one finding: once a rule has pointed at
 * some characters, later rules say nothing about them. A note silences only other notes.
 */
export class Findings implements Context {
  readonly list: RepairableFinding[] = [];
  readonly functions: CustomFunctions;
  readonly source: Analysis | undefined;
  readonly surroundings: Surroundings;
  hasErrors = false;
  /** The rule that reports now. */
  active: ActiveRule | undefined;
  readonly #length: number;
  #reporter: ActiveRule | undefined;
  #marksOfReporter: { span: Span; level: number }[] = [];
  #levels: Uint8Array | undefined;

  constructor(
    length: number,
    functions: CustomFunctions,
    source: Analysis | undefined,
    surroundings: Surroundings,
  ) {
    this.#length = length;
    this.functions = functions;
    this.source = source;
    this.surroundings = surroundings;
  }

  isReported(span: Span): boolean {
    return this.#levelAt(span) > 0;
  }

  report(span: Span | undefined, message: string, details: Details = {}): void {
    if (!this.active) return;
    const { fix, suggestion, isNote, copies = [] } = details;
    const { rule } = this.active;
    const severity = isNote ? 'info' : this.active.severity;
    const level = severity === 'info' ? NOTED : FAULTED;
    if (span && this.#levelAt(span) >= level) return;

    const { start, end } = span ?? { start: 0, end: this.#length };
    this.list.push({ rule: rule.id, severity, message, start, end, fix, suggestion });
    if (rule.severity === 'error' && !isNote) this.hasErrors = true;
    if (!span) return;
    this.#reporter = this.active;
    for (const place of [span, ...copies]) this.#marksOfReporter.push({ span: place, level });
  }

  /** A rule may say several things about one place, so its marks count once it is done. */
  #levelAt({ start }: Span): number {
    if (this.#reporter && this.#reporter !== this.active) {
      const levels = (this.#levels ??= new Uint8Array(this.#length));
      for (const { span, level } of this.#marksOfReporter.splice(0))
        for (let at = span.start; at < span.end; at++)
          levels[at] = Math.max(levels[at] ?? 0, level);
      this.#reporter = undefined;
    }
    return this.#levels?.[start] ?? 0;
  }
}
