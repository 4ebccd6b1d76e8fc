import { Properties, type PropertiesNode } from 'properties-file/parser';
import { unescapeContent } from 'properties-file/unescape';
import type { Span } from '../../engine/tree.js';
import { Unreadable } from '../adapter.js';
import { LATIN_1, unicodeEscape } from '../encoding.js';
import { piecesOf, type Piece } from '../pieces.js';
import type { Encoding } from '../types.js';

const CONTINUATION = String.raw`\\(?:\r\n?|\n|$)[ \t\f]*`;
/** Java joins lines before it reads escapes, so a continuation may cut through one. */
const ESCAPES = new RegExp(
  String.raw`${CONTINUATION}|\\u(?:(?:${CONTINUATION})*[\da-fA-F]){4}|\\[^]`,
  'g',
);
const CONTINUATIONS = new RegExp(CONTINUATION, 'g');
const NEXT_CONTINUATIONS = new RegExp(`(?:${CONTINUATION})*`, 'y');

/** A comment, a line with only a backslash, or a property with all of its lines. */
const LOGICAL_LINES =
  /[ \t\f]*(?:[#!][^\r\n]*|(\\)(?![^\r\n])|([^\\\r\n]*(?:\\(?:\r\n|[^])[^\\\r\n]*)*\\?))/g;

function malformedEscape(text: string): Span | undefined {
  for (const { 0: line, 2: property, index } of text.matchAll(LOGICAL_LINES)) {
    const fault = property && [...line.matchAll(ESCAPES)].find(([escape]) => escape === '\\u');
    if (fault) return { start: index + fault.index, end: index + fault.index + 2 };
  }
  return undefined;
}

export function parseProperties(text: string): readonly PropertiesNode[] {
  // To Java a lone backslash continues nothing, and the next line starts afresh.
  const plain = /^[ \t\f]*\\$/m.test(text)
    ? text.replace(LOGICAL_LINES, (line, lone?: string) => (lone ? line.replace('\\', ' ') : line))
    : text;
  try {
    return new Properties(plain).nodes;
  } catch (error) {
    const span = malformedEscape(text);
    if (!span) throw error;
    throw new Unreadable(
      'Java cannot load this file: `\\u` needs four hexadecimal digits. Mend them, or write `\\\\` if a backslash is meant.',
      span,
    );
  }
}

export function valuePieces(text: string, span: Span): Piece[] {
  return piecesOf(text, span, ESCAPES, (escape) =>
    escape === '\\\\' ? '\\' : unescapeContent(escape.replace(CONTINUATIONS, '')),
  );
}

export function pastContinuations(text: string, offset: number): number {
  if (text[offset] !== '\\') return offset;
  NEXT_CONTINUATIONS.lastIndex = offset;
  return offset + (NEXT_CONTINUATIONS.exec(text)?.[0].length ?? 0);
}

/** The offset after so many characters of a property, counted as if its lines were joined. */
export function advance(text: string, offset: number, count: number): number {
  for (let isEscaped = false; count > 0; count--) {
    if (!isEscaped) offset = pastContinuations(text, offset);
    isEscaped = !isEscaped && text[offset] === '\\';
    offset++;
  }
  return offset;
}

const SHORT_ESCAPES: Record<string, string> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\f': '\\f',
};

export interface Speller {
  /** For a comment, which needs no other escapes. */
  letters(text: string): string;
  value(text: string): string;
}

/** Writes letters beyond ASCII as `model` mostly does. `\uXXXX` is the choice that every Java reads. */
export function spellerFor(model: string | undefined, encoding: Encoding): Speller {
  const count = (pattern: RegExp) =>
    model?.replace(/^[ \t]*[#!].*/gm, '').match(pattern)?.length ?? 0;
  const isRaw = model === undefined || count(/[^\0-\x7F]/g) > count(/\\u(?!00[0-7])[\da-fA-F]{4}/g);
  const isUpper = count(/\\u\d*[A-F]/g) > count(/\\u\d*[a-f]/g);
  const escaped = (text: string) =>
    isUpper ? unicodeEscape(text).toUpperCase().replaceAll('U', 'u') : unicodeEscape(text);
  // Some pairs of Latin-1 letters would make the file pass for UTF-8.
  const mimics = (pair: string) =>
    encoding.name === LATIN_1.name && /^[\xC2-\xF4][\x80-\xBF]/.test(pair);

  const letters = (text: string) =>
    text.replace(/[^\0-\x7F]/gu, (letter, at: number) =>
      isRaw && encoding.holds(letter) && !mimics(text.slice(at, at + 2)) ? letter : escaped(letter),
    );
  return {
    letters,
    value: (text) =>
      letters(text.replace(/[\\\0-\x1F\x7F]/g, (sign) => SHORT_ESCAPES[sign] ?? escaped(sign))),
  };
}
