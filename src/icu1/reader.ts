import { didYouMean } from '../util/nearest.js';
import type { Span } from '../engine/tree.js';
import type { Dialect } from './dialects.js';
import { type ConvertFinding, finding, Refusal } from './findings.js';

const SPACE = /[\s\p{Pattern_White_Space}]*/uy;
const WORD = /[^\p{White_Space}\p{Pattern_White_Space}\p{Pattern_Syntax}]+/uy;

/** All that the reading of one message depends on. */
export interface ParseContext {
  dialect: Dialect;
  locale: string;
  limits: { messageDepth: number };
}

/** A position in one message, with what the parser has noticed on the way. */
export class Reader {
  position = 0;
  readonly source: string;
  readonly context: ParseContext;
  readonly dialect: Dialect;
  readonly findings: ConvertFinding[] = [];

  constructor(source: string, context: ParseContext) {
    this.source = source;
    this.context = context;
    this.dialect = context.dialect;
  }

  /** Empty at the end. */
  get next(): string {
    return this.source.charAt(this.position);
  }

  take(text: string): boolean {
    if (!this.source.startsWith(text, this.position)) return false;
    this.position += text.length;
    return true;
  }

  /** Consumes what a sticky pattern matches here, which may be nothing. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.source)) return '';
    const start = this.position;
    this.position = pattern.lastIndex;
    return this.source.slice(start, this.position);
  }

  word(): string {
    return this.match(WORD);
  }

  skipSpace(): void {
    this.match(SPACE);
  }

  since(start: number): Span {
    return { start, end: this.position };
  }

  /** The character at `start`. */
  at(start = this.position): Span {
    const width = (this.source.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
    return { start, end: Math.min(start + width, this.source.length) };
  }

  suspect(span: Span, message: string): void {
    this.findings.push(finding('convert/suspicious', span, message));
  }

  unclosed(start: number): Refusal {
    return new Refusal(this.at(start), 'This `{` is never closed. Add the missing `}`.');
  }

  /** Refuses the next character, or the `{` at `opening` when the message ends first. */
  unexpected(opening: number, advice: string): Refusal {
    if (this.next === '') return this.unclosed(opening);
    const { start, end } = this.at();
    const character = this.source.slice(start, end);
    return new Refusal({ start, end }, `\`${character}\` cannot stand here. ${advice}`);
  }

  unknownType(type: string, span: Span): Refusal {
    const { name, types } = this.dialect;
    const advice = didYouMean(type, types) || ` Use one of ${types.join(', ')}, untranslated.`;
    return new Refusal(span, `The ${name} dialect has no argument type \`${type}\`.${advice}`);
  }

  checkDepth(depth: number, start: number): void {
    const limit = this.context.limits.messageDepth;
    if (depth <= limit) return;
    throw new Refusal(
      this.at(start),
      `This message is nested more than ${limit} deep. Simplify it, or raise \`limits.messageDepth\` in the config.`,
      'limit-exceeded',
    );
  }
}
