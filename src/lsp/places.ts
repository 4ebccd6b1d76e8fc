import { pathToFileURL } from 'node:url';
import type { Location, Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../engine/tree.js';
import type { Diagnostic } from '../project/types.js';

export const BOM = '\uFEFF';

/** Between offsets in a file's decoded text and the editor's lines and characters. */
export class Places {
  readonly uri: string;
  readonly #document: TextDocument;
  /** A decoded text has no BOM, but a few editors count one as a character. */
  readonly #shift: number;

  constructor(document: TextDocument) {
    this.uri = document.uri;
    this.#document = document;
    this.#shift = Number(document.getText().startsWith(BOM));
  }

  /** For a file that the editor has not opened. */
  static ofText(path: string, text: string): Places {
    return new Places(TextDocument.create(pathToFileURL(path).href, '', 0, text));
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.#document.offsetAt(position) - this.#shift);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    const at = (offset: number) => this.#document.positionAt(offset + this.#shift);
    return { start: at(start), end: at(end) };
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) };
  }

  rangeOfFinding({ line, column, endLine, endColumn }: Diagnostic): Range {
    const at = (row: number, place: number) => ({
      line: row - 1,
      character: place - 1 + (row === 1 ? this.#shift : 0),
    });
    return { start: at(line, column), end: at(endLine, endColumn) };
  }
}

/** The ends count: a cursor right after a word is still at it. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export const point = (offset: number): Span => ({ start: offset, end: offset });
