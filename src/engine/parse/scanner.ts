import type { SourceError } from '../errors.js';
import { nameCharsEnd, normalizeName, startsName } from '../names.js';
import { codePoint } from '../../util/words.js';
import type { LiteralNode, Span, VariableNode } from '../tree.js';

/** Unwinds to the nearest point of recovery. The error is already recorded by then. */
export class Abandoned extends Error {}

// One shared instance, because a stack trace per typo would cost more than the parse.
const ABANDONED = new Abandoned();

const MAX_PEEK = 100;

function isWhitespace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x3000;
}

function isBidi(code: number): boolean {
  return code === 0x61c || code === 0x200e || code === 0x200f || (code >= 0x2066 && code <= 0x2069);
}

/** A cursor over one message that reads the grammar's tokens and collects syntax errors. */
export class Scanner {
  readonly source: string;
  readonly errors: SourceError[] = [];
  position = 0;
  inQuotedPattern = false;

  constructor(source: string) {
    this.source = source;
  }

  /** The character under the cursor; empty at the end. */
  get next(): string {
    return this.source.charAt(this.position);
  }

  get done(): boolean {
    return this.position >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  /** Matches at the cursor without moving it. It looks only as far as a hint is worth. */
  peek(shape: RegExp): RegExpExecArray | null {
    return shape.exec(this.source.slice(this.position, this.position + MAX_PEEK));
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.position += text.length;
    return true;
  }

  /** Skips the grammar's `o`, and tells whether what it skipped also counts as `s`. */
  skipSpace(): boolean {
    let spaced = false;
    for (; !this.done; this.position++) {
      const code = this.source.charCodeAt(this.position);
      if (isWhitespace(code)) spaced = true;
      else if (!isBidi(code)) break;
    }
    return spaced;
  }

  /** The code point under the cursor, or the last one of the message when it has ended. */
  here(): Span {
    const { source, position } = this;
    if (this.done) {
      const width = (source.codePointAt(source.length - 2) ?? 0) > 0xffff ? 2 : 1;
      return { start: Math.max(0, source.length - width), end: source.length };
    }
    return {
      start: position,
      end: position + ((source.codePointAt(position) ?? 0) > 0xffff ? 2 : 1),
    };
  }

  /** Names what is under the cursor, for an error message. */
  found(): string {
    if (this.done) return 'the end of the message';
    const character = this.text(this.here());
    if (character === '`') return 'a backtick';
    if (character === ' ') return 'a space';
    if (!/[\p{C}\p{Z}]/u.test(character)) return `\`${character}\``;
    return codePoint(character);
  }

  text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  from(start: number): Span {
    return { start, end: this.position };
  }

  ahead(length: number): Span {
    return { start: this.position, end: this.position + length };
  }

  report(message: string, { start, end }: Span = this.here()): void {
    this.errors.push({ code: 'syntax-error', message, start, end });
  }

  abandon(message: string, span?: Span): never {
    this.report(message, span);
    throw ABANDONED;
  }

  seesName(): boolean {
    return startsName(this.source, this.position);
  }

  seesLiteral(): boolean {
    return this.next === '|' || nameCharsEnd(this.source, this.position) > this.position;
  }

  /** A run of `name-char`, which may be empty. */
  word(): string {
    const start = this.position;
    this.position = nameCharsEnd(this.source, start);
    return this.source.slice(start, this.position);
  }

  /** `after` is the sigil or colon before the name. A trailing bidi mark is left to `skipSpace`. */
  name(after: string): string {
    if (isBidi(this.source.charCodeAt(this.position))) this.position++;
    if (this.seesName()) return normalizeName(this.word());
    const digits = this.peek(/^\d+/)?.[0];
    if (digits && after !== ':') {
      this.abandon(
        `A name cannot start with a digit. Put a word before it, as in \`${after}${after === '$' ? 'arg' : 'tag'}${digits}\`.`,
        this.ahead(digits.length),
      );
    }
    const advice = this.next === ' ' ? 'Delete the space.' : `Write it as \`${after}name\`.`;
    this.abandon(`Expected a name right after \`${after}\`, but found ${this.found()}. ${advice}`);
  }

  identifier(after: string): string {
    const first = this.name(after);
    const colon = this.position + (isBidi(this.source.charCodeAt(this.position)) ? 1 : 0);
    if (this.source[colon] !== ':') return first;
    this.position = colon + 1;
    return `${first}:${this.name(':')}`;
  }

  variable(): VariableNode {
    const start = this.position++;
    return { type: 'variable', name: this.name('$'), start, end: this.position };
  }

  literal(): LiteralNode {
    const start = this.position;
    const quoted = this.take('|');
    const value = quoted ? this.#quotedRest(start) : this.word();
    return { type: 'literal', value, quoted, start, end: this.position };
  }

  /** Reads a backslash or a NUL, the two characters that text and literals cannot hold as is. */
  special(): string {
    const start = this.position++;
    if (this.source[start] === '\0') {
      this.report('A message cannot hold U+0000 (NUL). Delete it.', this.from(start));
      return '';
    }
    if (!this.done && '\\{|}'.includes(this.next)) return this.source.charAt(this.position++);
    const end = this.done || this.next === '\0' ? this.position : this.here().end;
    const intent = this.next === 'n' ? ' For a line break, put a real one in the text.' : '';
    this.report(
      `A backslash can only escape \`{\`, \`}\`, \`|\` or itself. Write \`\\\\\` to print one.${intent}`,
      { start, end },
    );
    return '\\';
  }

  #quotedRest(start: number): string {
    let value = '';
    while (!this.take('|')) {
      if (this.done) {
        this.position = start + 1;
        this.abandon('This quoted literal is never closed. Add `|` at its end.', this.from(start));
      }
      const special = this.next === '\\' || this.next === '\0';
      value += special ? this.special() : this.source.charAt(this.position++);
    }
    return value;
  }
}
