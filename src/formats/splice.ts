import type { Span } from '../engine/tree.js';
import { LINE_BREAKS, lineBreakAt } from './lines.js';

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
  const isOneLine = !/[\r\n]/.test(text);
  let next = within.start;
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    let lineBreak: string | undefined;
    const ownBreak = () => (lineBreak ??= isOneLine ? '\n' : lineBreakAt(text, splice.start));
    parts.push(text.slice(next, splice.start), splice.text.replace(LINE_BREAKS, ownBreak));
    next = Math.max(next, splice.end);
  }
  parts.push(text.slice(next, within.end));
  return parts.join('');
}
