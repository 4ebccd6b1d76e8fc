import type { Span } from '../engine/tree.js';
import { nearest } from '../util/nearest.js';

const TYPES =
  'plural select selectordinal choice number date time datetime spellout ordinal duration'.split(
    ' ',
  );

/** `{name, type`, then what shows that branches follow, or else the end of the type. */
const ARGUMENT_HEAD =
  /\{\s*[^\s{},|:#/\\]+\s*,\s*([^\s{},]+)(?:(?=(\s*,\s*[^\s{},]+\s*\{))|\s*\}|(?=[\s,]))/g;

/** After a number, any word is meant for a type, as in `{0,sayı,#}`. */
const NUMBERED_HEAD = /^\{\d+,\s*\p{L}/u;

/** A selection with a slip before its type, such as a missing comma or a stray brace. */
const BROKEN_HEAD =
  /\{[^{}]{0,60}?(?:\},\s*)?\b(?:plural|selectordinal|select)(?=\s*[,，、]\s*[^\s{}]+\s*\{)/;

/** The head of the first ICU1 argument that has a type, even a mistyped or translated one. */
export function findTypedArgument(text: string): Span | undefined {
  for (const match of text.matchAll(ARGUMENT_HEAD)) {
    const [head, type = '', branches] = match;
    if (text[match.index - 1] === '\\') continue;
    if (branches || NUMBERED_HEAD.test(head) || nearest(type, TYPES))
      return { start: match.index, end: match.index + head.length };
  }
  const match = BROKEN_HEAD.exec(text);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}
