import type { Piece } from '../pieces.js';
import { expandReferences } from './entities.js';
import type { XmlDocument, XmlElement } from './read.js';

/** A stretch of text that is either written as it reads, or one reference or line end. */
export interface TextRun extends Piece {
  inCdata: boolean;
}

const NOT_LITERAL = /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|(&[^;]+;)|(\r\n?)/gs;
const LINE_END = /\r\n?|[^\r]+/g;

/** The text and the elements directly inside an element. fast-xml-parser has no offsets for text. */
export function contentOf(document: XmlDocument, element: XmlElement): (TextRun | XmlElement)[] {
  const content: (TextRun | XmlElement)[] = [];
  let position = element.contentStart;
  for (const child of element.children) {
    addRuns(content, document, position, child.start);
    content.push(child);
    position = child.end;
  }
  addRuns(content, document, position, element.contentEnd);
  return content;
}

/** All the text inside an element, that of its descendants included. */
export function textOf(document: XmlDocument, element: XmlElement): string {
  const written = document.text.slice(element.contentStart, element.contentEnd);
  if (!/[<&\r]/.test(written)) return written;
  return contentOf(document, element)
    .map((node) => ('value' in node ? node.value : textOf(document, node)))
    .join('');
}

function addRuns(
  runs: (TextRun | XmlElement)[],
  document: XmlDocument,
  from: number,
  to: number,
): void {
  const raw = document.text.slice(from, to);
  const add = (value: string, offset: number, length: number, inCdata = false) => {
    if (length > 0)
      runs.push({ value, start: from + offset, end: from + offset + length, inCdata });
  };
  let position = 0;
  for (let match = NOT_LITERAL.exec(raw); match; match = NOT_LITERAL.exec(raw)) {
    const [whole, cdata, reference, lineEnd] = match;
    add(raw.slice(position, match.index), position, match.index - position);
    position = match.index + whole.length;
    if (reference) add(expandReferences(reference, document.entities), match.index, whole.length);
    if (lineEnd) add('\n', match.index, whole.length);
    if (!cdata) continue;
    const cdataStart = match.index + '<![CDATA['.length;
    for (const { 0: piece, index } of cdata.matchAll(LINE_END))
      add(piece.startsWith('\r') ? '\n' : piece, cdataStart + index, piece.length, true);
  }
  add(raw.slice(position), position, raw.length - position);
}
