import { isUnquotedLiteral } from '../engine/names.js';
import { quoteLiteral } from '../engine/print.js';
import type { Span } from '../engine/tree.js';
import { deletion, type Splice } from '../formats/splice.js';
import { nearest } from '../util/nearest.js';
import { excerpt } from './wording.js';

/** A likely repair that a person has to choose. `--fix` never applies it. */
export interface Suggestion {
  /** For a menu, as in "Write `$folder`". */
  title: string;
  /** Spans lie in the message. */
  edits: readonly Splice[];
}

/** Puts the same text in each place. */
export function writing(text: string, places: Span | Span[]): Suggestion {
  return {
    title: `Write ${excerpt(text)}`,
    edits: [places].flat().map(({ start, end }) => ({ start, end, text })),
  };
}

export function writingLiteral(value: string, places: Span | Span[]): Suggestion {
  return writing(isUnquotedLiteral(value) ? value : quoteLiteral(value), places);
}

/** The edit behind a "Did you mean…?". */
export function writingNearest(
  word: string,
  candidates: Iterable<string>,
  places: Span | Span[],
): Suggestion | undefined {
  const intended = nearest(word, candidates);
  return intended === undefined ? undefined : writingLiteral(intended, places);
}

/** `what` follows "Delete" in the title. */
export function deleting(what: string, places: Span | Span[]): Suggestion {
  return { title: `Delete ${what}`, edits: [places].flat().map(deletion) };
}

/** The span with the white space before it, or after it where it starts the text. */
export function withSpace(text: string, { start, end }: Span): Span {
  const before = text.slice(0, start).trimEnd().length;
  if (before > 0) return { start: before, end };
  return { start, end: text.length - text.slice(end).trimStart().length };
}
