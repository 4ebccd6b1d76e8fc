import type { Catalog, Entry } from '../../formats/types.js';

// Some libraries look a message up by its source text, and show that where they find nothing.

const SENTENCE = /\s|\{\w/;
const WORD = /^\p{Lu}\p{Ll}+[.…:!?]*$/u;

const isFlat = ({ source, path }: Entry) => source === undefined && path === undefined;
const isSentence = (entry: Entry) => isFlat(entry) && SENTENCE.test(entry.key);
/** One word is no source for a text with arguments. It is more likely a line that lost its `\`. */
const isWord = (entry: Entry) =>
  isFlat(entry) && WORD.test(entry.key) && !entry.value.includes('{');

/**
 * Tells whether the key of an entry is its source text, given the source catalog: Lingui's JSON
 * with empty values, or the .properties of Java views, which list only their long texts. A
 * translation that `isLent` in place of a source has nothing but its keys to give.
 */
export function textKeysOf(
  { container, entries }: Catalog,
  isLent: boolean,
): (entry: Entry) => boolean {
  const leavesTextsOut = isLent || entries.some((entry) => entry.value === '' && isSentence(entry));
  if (!leavesTextsOut && container !== 'properties') return () => false;
  // Where `Title` is how the source names its messages, such a key is a name.
  const areWordsTexts =
    leavesTextsOut ||
    entries.some(isSentence) ||
    entries.filter(isWord).length <= entries.length / 2;
  return (entry) => isSentence(entry) || (areWordsTexts && isWord(entry));
}

/** The rest are texts that look like names, such as "OK" and "e-mail". */
const TEXT_SHARE = 0.9;

/** A translation that needs no source file, since its keys say it all. */
export function hasTextKeys({ entries }: Catalog): boolean {
  if (!entries.some(isSentence)) return false;
  const texts = entries.filter((entry) => isSentence(entry) || isWord(entry));
  return texts.length >= entries.length * TEXT_SHARE;
}
