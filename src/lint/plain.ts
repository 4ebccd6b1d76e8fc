/** Most messages can be seen to be clean without a parse. */
import type { Analysis } from './analysis.js';
import { hasOneSingular } from './counts.js';

/** Syntax, and the bidi controls that need a partner. */
const NOTABLE_CHARACTERS = String.raw`\\{}\0\u202A-\u202E\u2066-\u2069`;
const LEADING_DOT = String.raw`^[\s\u061C\u200E\u200F]*\.`;

const NOTABLE = new RegExp(`[${NOTABLE_CHARACTERS}]|${LEADING_DOT}`);
const PLAIN_RUN = new RegExp(`[^#${NOTABLE_CHARACTERS}]*`, 'y');
const KEYWORD = new RegExp(String.raw`${LEADING_DOT}|^\s*(?:let|match)\b`);

/** True for text in which no rule can find anything, short of comparing it with its source. */
export function isUnremarkable(text: string): boolean {
  return !NOTABLE.test(text);
}

/** The syntax of a clean source message. Other plain text in its gaps is just as clean. */
export interface Frame {
  /** What stands before, between and after the runs of text. The first and last may be empty. */
  pieces: string[];
  /** It holds only in a locale that has a form for 1 and a form for the rest. */
  isPlural: boolean;
}

/** The message must have no finding. Undefined where the rules would read the words as well. */
export function frameOf({ text, tree, selectors, branches, locale }: Analysis): Frame | undefined {
  const [selector] = selectors;
  const isPlural = selectors.some(({ kind }) => kind !== 'string');
  const isCommonPlural =
    tree.declarations.length === 1 &&
    selectors.length === 1 &&
    selector?.kind === 'cardinal' &&
    selector.keys.includes('one') &&
    selector.keys.every((key) => /^(?:one|\d+)$/.test(key)) &&
    hasOneSingular(locale);
  if (isPlural && !isCommonPlural) return undefined;

  const pieces: string[] = [];
  let position = 0;
  const cutAt = (start: number, end: number) => {
    pieces.push(text.slice(position, start));
    position = end;
  };
  for (const { pattern } of branches) {
    const quotes = pattern.end - pattern.start < text.length || text.startsWith('{{') ? 2 : 0;
    let gap = pattern.start + quotes;
    for (const part of pattern.parts) {
      if (part.type === 'text') continue;
      cutAt(gap, part.start);
      gap = part.end;
    }
    cutAt(gap, pattern.end - quotes);
  }
  return { pieces: [...pieces, text.slice(position)], isPlural };
}

/** True when the text is the frame with plain text in its gaps. */
export function fits(text: string, locale: string, { pieces, isPlural }: Frame): boolean {
  if (isPlural && !hasOneSingular(locale)) return false;
  if (pieces[0] === '' && KEYWORD.test(text)) return false;
  let position = 0;
  for (const [index, piece] of pieces.entries()) {
    if (index > 0) {
      PLAIN_RUN.lastIndex = position;
      PLAIN_RUN.test(text);
      position = PLAIN_RUN.lastIndex;
    }
    if (!text.startsWith(piece, position)) return false;
    position += piece.length;
  }
  return position === text.length;
}
