import type { Span } from '../engine/tree.js';
import type { Diagnostic } from './types.js';

type Place = Pick<Diagnostic, 'line' | 'column' | 'endLine' | 'endColumn' | 'lineText'>;

/** A copy. V8 would keep a whole file in memory for as long as a slice of it lives. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Turns offsets into lines and columns. It reads the text only as far as it is asked about. */
export class LineIndex {
  readonly #text: string;
  readonly #starts = [0];
  readonly #lineBreak = /\r\n?|\n/g;
  #isRead = false;
  #last: { index: number; text: string } | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  place({ start, end }: Span): Place {
    const first = this.#lineAt(start);
    const last = this.#lineAt(end);
    return {
      line: first + 1,
      column: start - (this.#starts[first] ?? 0) + 1,
      endLine: last + 1,
      endColumn: end - (this.#starts[last] ?? 0) + 1,
      lineText: this.#lineText(first),
    };
  }

  /** A file may be one long line, which is worth only one copy. */
  #lineText(index: number): string {
    if (this.#last?.index !== index) {
      const line = this.#text.slice(this.#starts[index], this.#starts[index + 1]);
      this.#last = { index, text: detached(line.replace(/\r?\n$|\r$/, '')) };
    }
    return this.#last.text;
  }

  #lineAt(offset: number): number {
    while (!this.#isRead && this.#lineBreak.lastIndex <= offset) {
      if (this.#lineBreak.test(this.#text)) this.#starts.push(this.#lineBreak.lastIndex);
      else this.#isRead = true;
    }
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
