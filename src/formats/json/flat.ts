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

/** Where the `{` and each `,` stand, and where the last member ends. */
function boundsOf(text: string): number[] | undefined {
  if (!OPENING.test(text)) return undefined;
  let end = text.indexOf('{');
  const bounds = [end];
  do {
    MEMBER.lastIndex = end + 1;
    if (!MEMBER.test(text)) return undefined;
    bounds.push((end = MEMBER.lastIndex));
  } while (text[end] === ',');
  return CLOSING.test(text.slice(end)) ? bounds : undefined;
}

function entryBetween(text: string, from: number, end: number): Entry {
  const keyStart = text.indexOf('"', from);
  const keyEnd = text.indexOf('"', keyStart + 1) + 1;
  const start = text.indexOf('"', keyEnd);
  const key = text.slice(keyStart + 1, keyEnd - 1);
  const saved = text.slice(start + 1, end - 1);
  const value = saved.includes('\\') ? String(JSON.parse(`"${saved}"`)) : saved;
  return { id: key, key, value, start, end, keyStart, keyEnd };
}

/**
 * Reads the commonest catalog, one object of texts, in half the time by building no tree. Any other
 * file, and any change of keys, is left to `readTree`.
 */
export function flatDocument(text: string, readTree: () => Document): Document | undefined {
  const bounds = boundsOf(text);
  if (!bounds) return undefined;
  const entryAt = (index: number) => entryBetween(text, bounds[index] ?? 0, bounds[index + 1] ?? 0);
  let entries: Entry[] | undefined;
  let tree: Document | undefined;
  return {
    ...stringEditor(text),
    members: { count: bounds.length - 1, entryAt },
    // Neither of these is needed when an edit is read back.
    get entries() {
      return (entries ??= bounds.slice(1).map((_, index) => entryAt(index)));
    },
    get problems() {
      return duplicateKeys(this.entries);
    },
    takesLast: true,
    remove: (going) => (tree ??= readTree()).remove(going),
    add: (additions) => (tree ??= readTree()).add(additions),
    rename: (renamings) => (tree ??= readTree()).rename(renamings),
    copy: (renamings) => (tree ??= readTree()).copy?.(renamings) ?? [],
    objection: (change) =>
      change.type === 'replace' ? undefined : (tree ??= readTree()).objection?.(change),
  };
}
