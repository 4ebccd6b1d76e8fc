import type { Key } from './model.js';

// The ABNF's `name-start`, as what it leaves out of the non-ASCII range.
const NOT_IN_NAMES = String.raw`\0-\xA0\p{White_Space}\p{Bidi_Control}\p{Cs}\p{NChar}`;
const NAME_START = `(?:[A-Za-z+_]|[^${NOT_IN_NAMES}])`;
const NAME_CHAR = String.raw`(?:[\w+.\-]|[^${NOT_IN_NAMES}])`;

const NAME_CHARS = new RegExp(`${NAME_CHAR}*`, 'uy');
const STARTS_NAME = new RegExp(NAME_START, 'uy');
const NON_ASCII = /[^\0-\x7F]/;

/** Where the run of `name-char` that begins at `start` ends. */
export function nameCharsEnd(text: string, start: number): number {
  NAME_CHARS.lastIndex = start;
  NAME_CHARS.test(text);
  return NAME_CHARS.lastIndex;
}

export function startsName(text: string, at: number): boolean {
  STARTS_NAME.lastIndex = at;
  return STARTS_NAME.test(text);
}

export function isUnquotedLiteral(text: string): boolean {
  return text !== '' && nameCharsEnd(text, 0) === text.length;
}

export function isName(text: string): boolean {
  return startsName(text, 0) && isUnquotedLiteral(text);
}

export function isIdentifier(text: string): boolean {
  const names = text.split(':');
  return names.length <= 2 && names.every(isName);
}

export function nfc(text: string): string {
  return NON_ASCII.test(text) ? text.normalize() : text;
}

/** A name in NFC, unless that is no name: U+037E, for one, normalises to a semicolon. */
export function normalizeName(name: string): string {
  const normal = nfc(name);
  return normal === name || isName(normal) ? normal : name;
}

/** The text that a key is compared by. Undefined stands for `*`. */
export function keyText(key: Key | undefined): string | undefined {
  return key?.type === 'literal' ? nfc(key.value) : undefined;
}

/** Equal for two key lists exactly when the spec calls them duplicates. */
export function keysIdentity(keys: readonly Key[]): string {
  return keys.map((key) => (key.type === '*' ? '*' : `=${nfc(key.value)}`)).join('\0');
}
