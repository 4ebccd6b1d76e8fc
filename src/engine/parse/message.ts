import type { SourceError } from '../errors.js';
import type { MessageNode } from '../tree.js';
import { readComplexMessage } from './complex.js';
import { readSimplePattern } from './pattern.js';
import { Scanner } from './scanner.js';

export interface ParseResult {
  /** With errors, the parts that could be read. */
  tree: MessageNode;
  /** Syntax errors only, in source order. */
  errors: SourceError[];
}

const SYNTAX_CHARACTER = /[\\{}\0]/;
const LEADING_DOT = /^[\t\n\r \u3000\u061C\u200E\u200F\u2066-\u2069]*\./;

/** Such text would be read as a keyword, unless it is wrapped in `{{ }}`. */
export function startsWithDot(source: string): boolean {
  return LEADING_DOT.test(source);
}

/** True when the source is a message that prints itself, so that it needs no parsing. */
export function isPlainText(source: string): boolean {
  return !SYNTAX_CHARACTER.test(source) && !startsWithDot(source);
}

/** Parses any string by the spec's `message.abnf`, and never throws. */
export function parseTree(source: string): ParseResult {
  const scanner = new Scanner(source);
  scanner.skipSpace();
  if (scanner.next !== '.' && !scanner.sees('{{')) return parseSimple(source);

  const indent = source.slice(0, scanner.position);
  const tree = readComplexMessage(scanner);
  // A bidi mark counts as white space, but may also be the first character of plain text.
  if (scanner.errors.length > 0 && indent.trim() !== '') {
    const simple = parseSimple(source);
    if (simple.errors.length === 0) return simple;
  }
  return { tree, errors: scanner.errors };
}

function parseSimple(source: string): ParseResult {
  const scanner = new Scanner(source);
  const pattern = readSimplePattern(scanner);
  const tree: MessageNode = {
    type: 'message',
    declarations: [],
    pattern,
    start: 0,
    end: source.length,
  };
  return { tree, errors: scanner.errors };
}
