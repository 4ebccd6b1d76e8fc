import { didYouMean } from '../util/nearest.js';
import type { Span } from '../engine/tree.js';
import type { Dialect } from './dialects.js';
import { type ConvertFinding, finding, Refusal } from './findings.js';

const SPACE = /[\s\p{Pattern_White_Space}]*/uy;
const ODD_SPACE = /[^\S\p{Pattern_White_Space}]/u;
const WORD = /[^\p{White_Space}\p{Pattern_White_Space}\p{Pattern_Syntax}]+/uy;

/** All that the reading of one message depends on. */
export interface ParseContext {
  dialect: Dialect;
  locale: string;
  limits: { messageDepth: number };
  /** The message is one form of a plural that its container spells out, and `#` is this argument. */
  count?: string | undefined;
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
    const start = this.position;
    const space = this.match(SPACE);
    if (space.length > 0 && space !== ' ') this.checkSpaces(this.since(start));
  }

  /** Reports a space within syntax that only looks like one to this runtime. It is read as meant. */
  checkSpaces({ start, end }: Span): void {
    const odd = ODD_SPACE.exec(this.source.slice(start, end));
    if (!odd || this.dialect.skipsAnySpace) return;
    const code = odd[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const message = `This is U+${code}, which the ${this.dialect.name} dialect does not take for a space, so it rejected the message or missed the word beside it. The conversion reads it as a space. Check that the message now prints what was meant.`;
    this.findings.push(finding('convert/approximate', this.at(start + odd.index), message));
  }

  /** The same for a style. In a pattern such a space is text, so only a name or a skeleton counts. */
  checkStyleSpaces(span: Span): void {
    if (/^\s*(?:[a-z]+\s*$|::)/.test(this.source.slice(span.start, span.end)))
      this.checkSpaces(span);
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
