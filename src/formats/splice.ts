import type { Span } from '../engine/tree.js';
import { withLineBreaksOf } from './lines.js';

/** Puts `text` in the place of a span. */
export interface Splice extends Span {
  text: string;
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const deletion = ({ start, end }: Span): Splice => ({ start, end, text: '' });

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
  let hasLines: boolean | undefined;
  let next = within.start;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const adapts = /[\r\n]/.test(splice.text) && (hasLines ??= /[\r\n]/.test(text));
    parts.push(
      text.slice(next, splice.start),
      adapts ? withLineBreaksOf(text, splice.start, splice.text) : splice.text,
    );
    next = Math.max(next, splice.end);
  }
  parts.push(text.slice(next, within.end));
  return parts.join('');
}
