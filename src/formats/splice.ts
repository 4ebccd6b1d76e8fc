import type { Span } from '../engine/tree.js';
import { hasLineBreak, withLineBreaksOf } from './lines.js';

/** Puts `text` in the place of a span. */
export interface Splice extends Span {
  text: string;
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const deletion = ({ start, end }: Span): Splice => ({ start, end, text: '' });

/** Adds lines at the end of a text, whose last line may be unfinished. */
export const appendedLines = (text: string, lines: string) =>
  insertion(text.length, `${/[^\r\n]$/.test(text) ? '\n' : ''}${lines}\n`);

/**
 * Applies splices to a text, or to one span of it. Insertions and deletions may overlap, but a
 * replacement that overlaps an earlier splice is left out.
 */
export function applySplices(
  text: string,
  splices: readonly Splice[],
  within: Span = { start: 0, end: text.length },
): string {
  const parts: string[] = [];
  let next = within.start;
  for (const { start, end, text: added } of splices.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    if (start < next && start < end && added !== '') continue;
    parts.push(text.slice(next, start), added);
    next = Math.max(next, end);
  }
  parts.push(text.slice(next, within.end));
  return parts.join('');
}

/** The splices with each new line break written like the one of `text` that is nearest to it. */
export function withOwnLineBreaks(text: string, splices: readonly Splice[]): readonly Splice[] {
  if (!hasLineBreak(text)) return splices;
  return splices.map((splice) =>
    hasLineBreak(splice.text)
      ? { ...splice, text: withLineBreaksOf(text, splice.start, splice.text) }
      : splice,
  );
}
