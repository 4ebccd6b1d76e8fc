import type { Document } from '../adapter.js';
import { duplicateKeys } from '../keys.js';
import type { Entry } from '../types.js';
import { stringEditor } from './strings.js';

const BLANKS = String.raw`[ \t\r\n]*`;
const CHARACTERS = String.raw`[^"\\\0-\x1F]*`;
const STRING = String.raw`"${CHARACTERS}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${CHARACTERS})*"`;

/** A key that needs no escape, is its own id and can be no directive, with its text. */
const MEMBER = new RegExp(`${BLANKS}"(?![$@[])${CHARACTERS}"${BLANKS}:${BLANKS}${STRING}`, 'y');
const OPENING = new RegExp(String.raw`^${BLANKS}\{`);
const CLOSING = new RegExp(String.raw`^${BLANKS}\}${BLANKS}$`);

function flatEntries(text: string): Entry[] | undefined {
  if (!OPENING.test(text)) return undefined;
  const entries: Entry[] = [];
  let end = text.indexOf('{');
  do {
    MEMBER.lastIndex = end + 1;
    if (!MEMBER.test(text)) return undefined;
    const keyStart = text.indexOf('"', end);
    const keyEnd = text.indexOf('"', keyStart + 1) + 1;
    const start = text.indexOf('"', keyEnd);
    end = MEMBER.lastIndex;
    const key = text.slice(keyStart + 1, keyEnd - 1);
    const saved = text.slice(start + 1, end - 1);
    const value = saved.includes('\\') ? String(JSON.parse(`"${saved}"`)) : saved;
    entries.push({ id: key, key, value, start, end, keyStart, keyEnd });
  } while (text[end] === ',');
  return CLOSING.test(text.slice(end)) ? entries : undefined;
}

/**
 * Reads the commonest catalog, one object of texts, in half the time by building no tree. Any other
 * file, and any change of keys, is left to `readTree`.
 */
export function flatDocument(text: string, readTree: () => Document): Document | undefined {
  const entries = flatEntries(text);
  if (!entries) return undefined;
  let tree: Document | undefined;
  return {
    ...stringEditor(text),
    entries,
    // Not needed when an edit is read back.
    get problems() {
      return duplicateKeys(entries);
    },
    remove: (going) => (tree ??= readTree()).remove(going),
    add: (additions) => (tree ??= readTree()).add(additions),
    objection: (change) =>
      change.type === 'add' ? (tree ??= readTree()).objection?.(change) : undefined,
  };
}
