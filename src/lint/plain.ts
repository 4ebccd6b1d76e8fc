/** Most messages can be seen to be clean without a parse. */
import type { Analysis } from './analysis.js';

/** Syntax, and the bidi controls that need a partner. */
const NOTABLE_CHARACTERS = String.raw`\\{}\0\u202A-\u202E\u2066-\u2069`;
const LEADING_DOT = String.raw`^[\s\u061C\u200E\u200F]*\.`;

const NOTABLE = new RegExp(`[${NOTABLE_CHARACTERS}]|${LEADING_DOT}`);
const PLAIN_RUN = new RegExp(`[^${NOTABLE_CHARACTERS}]*`, 'y');
const KEYWORD = new RegExp(String.raw`${LEADING_DOT}|^\s*(?:let|match)\b`);

/** True for text in which no rule can find anything, short of comparing it with its source. */
export function isUnremarkable(text: string): boolean {
  return !NOTABLE.test(text);
}

/** The placeholders as written, unless the message has declarations or variants too. */
export function placeholdersOf({ text, tree, placeholders }: Analysis): string[] | undefined {
  if (tree.type === 'select' || tree.declarations.length > 0) return undefined;
  return placeholders.map(({ start, end }) => text.slice(start, end));
}

/** True when the text is just these placeholders, in this order, with plain text around them. */
export function mirrors(text: string, placeholders: readonly string[]): boolean {
  let position = 0;
  for (const placeholder of placeholders) {
    position = plainRunEnd(text, position);
    if (!text.startsWith(placeholder, position)) return false;
    position += placeholder.length;
  }
  return plainRunEnd(text, position) === text.length && !KEYWORD.test(text);
}

function plainRunEnd(text: string, start: number): number {
  PLAIN_RUN.lastIndex = start;
  PLAIN_RUN.test(text);
  return PLAIN_RUN.lastIndex;
}
