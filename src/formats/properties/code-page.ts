import type { Entry, Problem } from '../types.js';

/** `é` and its kin in UTF-8, as Latin-1 shows them. */
const UTF_8_LETTER = /\xC3[\x80-\xBF]/;

/** Fewer accents than this prove nothing, even in a file that has little else. */
const MIN_EVIDENCE = 30;

/**
 * Java takes any file that is not UTF-8 for Latin-1. This finds one that plainly is not that
 * either: it is partly UTF-8, or it has more accents than plain letters, as no Latin text does.
 */
export function misreadAsLatin1(text: string, entries: readonly Entry[]): Problem[] {
  const saved = entries.map(({ start, end }) => text.slice(start, end));
  const count = (pattern: RegExp) => saved.join('').match(pattern)?.length ?? 0;
  const isCodePage = count(/[\x80-\xFF]/g) > Math.max(MIN_EVIDENCE, count(/[a-z]/gi));
  const sign = isCodePage ? /[\x80-\xFF]/ : UTF_8_LETTER;
  const entry = entries[saved.findIndex((value) => sign.test(value))];
  if (!entry) return [];
  const message =
    'This file is neither UTF-8 nor Latin-1 throughout, so its encoding cannot be told and Java shows this text garbled. Save it as UTF-8.';
  return [{ rule: 'file-syntax', message, key: entry.key, start: entry.start, end: entry.end }];
}
