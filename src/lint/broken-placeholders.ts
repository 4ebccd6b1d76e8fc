import type { Span } from '../engine/tree.js';
import { icu1ArgumentName } from '../icu1/numbered.js';
import type { Analysis } from './analysis.js';
import { placeholderOf } from './mistyped-variables.js';
import { pairNames } from './pairing.js';

const WORDS = String.raw`[\p{L}\p{M}\p{N}_$ -]{0,40}`;
/** A few words or none, in single or double braces. */
const BRACED = new RegExp(String.raw`(?<![\\{])(?:\{\{${WORDS}\}\}|\{${WORDS}\})`, 'gu');
const VARIABLE = /\$([\p{L}\p{N}_-]+)/gu;

export interface BrokenPlaceholder extends Span {
  /** The placeholder of the source that it stands for. */
  wanted: string;
}

const nameIn = (braced: string) => braced.replace(/[{}$]/g, '').trim();

/** In a text that does not parse, the placeholders whose names were translated or mistyped. */
export function renamedPlaceholders(text: string, source: Analysis): BrokenPlaceholder[] {
  // After declarations, double braces hold a pattern.
  if (text.trimStart().startsWith('.')) return [];
  const braced = [...text.matchAll(BRACED)];
  const words = new Set(braced.map(([written]) => nameIn(written)));
  const used = new Set([...words, ...Array.from(text.matchAll(VARIABLE), ([, name]) => name)]);
  const spellings = (name: string) => [name, icu1ArgumentName(name)];
  const known = new Set([...source.inputs.keys()].flatMap(spellings));
  const shown = source.branches.flatMap(({ values }) =>
    values.flatMap(({ annotation }) => annotation.input ?? []),
  );
  const { originals } = pairNames(
    [...words].filter((word) => !known.has(word)),
    [...new Set(shown)].filter((name) => !spellings(name).some((word) => used.has(word))),
  );
  return braced.flatMap(({ 0: written, index: start }) => {
    const name = originals.get(nameIn(written));
    return name ? { start, end: start + written.length, wanted: placeholderOf(name, source) } : [];
  });
}
