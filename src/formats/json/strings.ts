import type { Document } from '../adapter.js';
import { unicodeEscape } from '../encoding.js';
import { piecesOf } from '../pieces.js';

export type Quote = (text: string) => string;

const ESCAPES = /\\(?:u.{4}|.)/g;
const MAY_NEED_ESCAPE = /["\\\0-\x1F\uD800-\uDFFF]/;
const NON_ASCII = /[^\0-\x7F]/g;

const unescape = (escape: string) => String(JSON.parse(`"${escape}"`));

/** Spells the inside of a string. It escapes all but ASCII only for a file that already does. */
function escaperFor(text: string): (value: string) => string {
  let isEscaped: boolean | undefined;
  return (value) => {
    const spelled = MAY_NEED_ESCAPE.test(value) ? JSON.stringify(value).slice(1, -1) : value;
    isEscaped ??= text.search(NON_ASCII) < 0 && /\\u(?!00[0-7])/.test(text);
    return isEscaped ? spelled.replace(NON_ASCII, unicodeEscape) : spelled;
  };
}

export function quoterFor(text: string): Quote {
  const escape = escaperFor(text);
  return (value) => `"${escape(value)}"`;
}

/** The part of a document that works within one JSON string. */
export function stringEditor(text: string): Pick<Document, 'pieces' | 'escape' | 'rewrite'> {
  const escape = escaperFor(text);
  return {
    pieces: ({ start, end }) =>
      piecesOf(text, { start: start + 1, end: end - 1 }, ESCAPES, unescape),
    escape,
    rewrite: ({ start, end }, { value }) => [{ start, end, text: `"${escape(value)}"` }],
  };
}
