import type { Document } from '../adapter.js';
import { unicodeEscape } from '../encoding.js';
import { piecesOf } from '../pieces.js';

export type Quote = (text: string) => string;

const ESCAPES = /\\(?:u.{4}|.)/g;
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;
const NON_ASCII = /[^\0-\x7F]/g;

const unescape = (escape: string) => String(JSON.parse(`"${escape}"`));

/** Escapes all but ASCII only for a file that already does. */
export function quoterFor(text: string): Quote {
  let isEscaped: boolean | undefined;
  return (value) => {
    const quoted = JSON.stringify(value);
    isEscaped ??= /\\u(?!00[0-7])/.test(text) && text.search(NON_ASCII) < 0;
    return isEscaped ? quoted.replace(NON_ASCII, unicodeEscape) : quoted;
  };
}

/** The part of a document that works within one JSON string. */
export function stringEditor(text: string): Pick<Document, 'pieces' | 'escape' | 'rewrite'> {
  const quote = quoterFor(text);
  return {
    pieces: ({ start, end }) =>
      piecesOf(text, { start: start + 1, end: end - 1 }, ESCAPES, unescape),
    escape: (part) => (NEEDS_NO_ESCAPE.test(part) ? part : quote(part).slice(1, -1)),
    rewrite: ({ start, end }, value) => [{ start, end, text: quote(value) }],
  };
}
