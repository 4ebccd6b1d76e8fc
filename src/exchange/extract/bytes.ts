/** As one string, a whole file would take several times the memory, and be slow to encode. */
const CHUNK_LENGTH = 8000;
const BLOCK_BYTES = 256 * 1024;
const MAX_BYTES_PER_UNIT = 3;

/** Gathers text as UTF-8. */
export class Bytes {
  readonly #blocks: Uint8Array[] = [];
  #block = Buffer.alloc(0);
  #used = 0;
  #text = '';

  add(text: string): void {
    this.#text += text;
    if (this.#text.length > CHUNK_LENGTH) this.#encode();
  }

  /** None where nothing was added. */
  finish(): Uint8Array[] {
    this.#encode();
    return [...this.#blocks, this.#block.subarray(0, this.#used)].filter(
      ({ length }) => length > 0,
    );
  }

  /** With room for the worst case, the text is not measured first, which takes as long again. */
  #encode(): void {
    const room = this.#text.length * MAX_BYTES_PER_UNIT;
    if (this.#used + room > this.#block.length) {
      this.#blocks.push(this.#block.subarray(0, this.#used));
      // Most sets are small, and a project may have a thousand.
      this.#block = Buffer.allocUnsafe(this.#used === 0 ? room : Math.max(room, BLOCK_BYTES));
      this.#used = 0;
    }
    this.#used += this.#block.write(this.#text, this.#used);
    this.#text = '';
  }
}
