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
 * Applies splices to a text, or to one span of it. Deletions may overlap. New line breaks are
 * written like the one nearest to them.
 */
export function applySplices(
  text: string,
  splices: readonly Splice[],
  within: Span = { start: 0, end: text.length },
): string {
  const parts: string[] = [];
  let next = within.start;
  let hasLines: boolean | undefined;
  for (const { start, end, text: added } of splices.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    const adapts = hasLineBreak(added) && (hasLines ??= hasLineBreak(text));
    parts.push(text.slice(next, start), adapts ? withLineBreaksOf(text, start, added) : added);
    next = Math.max(next, end);
  }
  parts.push(text.slice(next, within.end));
  return parts.join('');
}
