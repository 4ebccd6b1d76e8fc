import type { Span } from '../engine/tree.js';
import { icu1ArgumentName } from '../icu1/numbered.js';
import type { Analysis } from './analysis.js';
import { pairNames } from './pairing.js';

/** A few words or none, in single or double braces. */
const BRACED = /(?<![\\{])\{\{?\s*\$?([\p{L}\p{M}\p{N}_ -]{0,40}?)\s*\}\}?/gu;

export interface BrokenPlaceholder extends Span {
  /** The variable of the source that it stands for. */
  variable: string;
}

/** In a text that does not parse, the placeholders whose names were translated or mistyped. */
export function renamedPlaceholders(text: string, { inputs }: Analysis): BrokenPlaceholder[] {
  // After declarations, double braces hold a pattern.
  if (text.trimStart().startsWith('.')) return [];
  const braced = [...text.matchAll(BRACED)];
  const words = new Set(braced.map(([, word = '']) => word));
  const known = new Set([...inputs.keys()].flatMap((name) => [name, icu1ArgumentName(name)]));
  const { originals } = pairNames(
    [...words].filter((word) => !known.has(word)),
    [...inputs.keys()].filter(
      (name) =>
        !words.has(name) && !words.has(icu1ArgumentName(name)) && !text.includes(`$${name}`),
    ),
  );
  return braced.flatMap(({ 0: written, 1: word = '', index: start }) => {
    const variable = originals.get(word);
    return variable ? { start, end: start + written.length, variable } : [];
  });
}
