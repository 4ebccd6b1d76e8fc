import { patternsOf } from '../engine/model.js';
import { validModel } from '../formats/xliff/assemble.js';
import { kept } from '../util/cache.js';
import type { Original } from '../lint/reference.js';

/** Scripts without spaces are paid for by the character. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|[\p{L}\p{N}][^\s${UNSPACED}]*`, 'gu');
const HTML_TAG = /<\/?\w[^<>]*>/g;

const counts = new WeakMap<Original, number>();

/** The words of a source message, in all its variants, without placeholders and tags. */
export function wordsIn(original: Original): number {
  return kept(counts, original, ({ message, entry }) => {
    const text = message?.text ?? entry.source ?? '';
    const model = validModel(text);
    const parts = model ? patternsOf(model).flatMap((pattern) => [...pattern, ' ']) : [text];
    const words = parts.filter((part) => typeof part === 'string').join('');
    return words.replace(HTML_TAG, ' ').match(WORD)?.length ?? 0;
  });
}
