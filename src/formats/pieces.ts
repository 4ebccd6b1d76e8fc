import type { Span } from '../engine/tree.js';

/**
 * A stretch of the file and the part of a value that it stands for. Where the two differ, as in an
 * escape or an inline code, the piece is only ever replaced whole. What lies between two pieces,
 * such as a line continuation or `<![CDATA[`, is never touched.
 */
export interface Piece extends Span {
  value: string;
}

/** Cuts a span into plain runs and the matches of `escapes`, a global pattern. */
export function piecesOf(
  text: string,
  span: Span,
  escapes: RegExp,
  unescape: (escape: string, at: number) => string,
): Piece[] {
  const saved = text.slice(span.start, span.end);
  if (saved !== '' && saved.search(escapes) < 0)
    return [{ start: span.start, end: span.end, value: saved }];
  const pieces: Piece[] = [];
  let next = span.start;
  const add = (end: number, value = text.slice(next, end)) => {
    if (value !== '') pieces.push({ start: next, end, value });
    next = end;
  };
  for (const { 0: escape, index } of saved.matchAll(escapes)) {
    add(span.start + index);
    add(next + escape.length, unescape(escape, next));
  }
  add(span.end);
  return pieces;
}

export const valueOf = (pieces: readonly Piece[]) => pieces.map(({ value }) => value).join('');

/** The part of a value from `from` to `to`, and where it is in the file. */
interface Stretch extends Span {
  from: number;
  to: number;
}

/** Finds the parts of one value in the file. */
export class ValueMap {
  readonly #pieces: (Stretch & { plain: boolean })[];

  constructor(text: string, pieces: readonly Piece[]) {
    let to = 0;
    this.#pieces = pieces.map(({ start, end, value }) => {
      const plain = end - start === value.length && text.startsWith(value, start);
      return { start, end, from: to, to: (to += value.length), plain };
    });
  }

  /**
   * The stretches that hold a part of the value, widened to whole escapes. An empty part lies
   * right after the character before it.
   */
  stretches(from: number, to: number): Stretch[] {
    const stretches: Stretch[] = [];
    for (let index = this.#firstReaching(Math.min(from + 1, to)); ; index++) {
      const piece = this.#pieces[index];
      if (!piece) break;
      const [first, last] = [Math.max(from, piece.from), Math.min(to, piece.to)];
      const shift = piece.start - piece.from;
      if (piece.plain) {
        stretches.push({ start: first + shift, end: last + shift, from: first, to: last });
      } else if (first === piece.to) stretches.push({ start: piece.end, end: piece.end, from, to });
      else if (last === piece.from)
        stretches.push({ start: piece.start, end: piece.start, from, to });
      else stretches.push(piece);
      if (piece.to >= to) break;
    }
    return stretches;
  }

  /** Where a span of the value lies. An empty one lies right before the character after it. */
  locate({ start, end }: Span): Span | undefined {
    const length = this.#pieces.at(-1)?.to ?? 0;
    const from = Math.min(start, length);
    const stretches = this.stretches(from, Math.min(Math.max(end, from + 1), length));
    const [first, last] = [stretches[0], stretches.at(-1)];
    return first && last && { start: first.start, end: end > start ? last.end : first.start };
  }

  #firstReaching(offset: number): number {
    let [low, high] = [0, this.#pieces.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#pieces[middle]?.to ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
