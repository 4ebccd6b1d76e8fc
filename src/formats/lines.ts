import type { Span } from '../engine/tree.js';

const isBreak = (character: string | undefined) => character === '\n' || character === '\r';
const isBlank = (character: string | undefined) => character === ' ' || character === '\t';

export const hasLineBreak = (text: string) => /[\r\n]/.test(text);

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isBreak(text[offset - 1])) offset--;
  return offset;
}

/** The offset of the line break that ends a line, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isBreak(text[offset])) offset++;
  return offset;
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The blanks before an offset, if nothing else stands before it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (isBlank(text[start - 1])) start--;
  return start === 0 || isBreak(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** The lines that a span touches, with their last line break. */
export function wholeLines(text: string, { start, end }: Span): Span {
  return { start: lineStart(text, start), end: nextLineStart(text, Math.max(start, end - 1)) };
}

/** The line break in use at an offset: the next one, else the last one. */
export function lineBreakAt(text: string, offset: number): string {
  const next = lineEnd(text, offset);
  const at = next < text.length ? next : lineStart(text, offset) - 1;
  if (text.startsWith('\r\n', at) || text.startsWith('\r\n', at - 1)) return '\r\n';
  return text[at] ?? '\n';
}

/** Gives a text the line break that `model` has at an offset. */
export const withLineBreaksOf = (model: string, offset: number, text: string) =>
  text.replace(/\r\n?|\n/g, lineBreakAt(model, offset));
