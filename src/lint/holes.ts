/** An empty form inside an ICU1 sentence becomes another variant's text with a piece cut out. */

import { type Analysis, type Branch, isBlank, writtenAs } from './analysis.js';
import type { Context } from './rule.js';

/** Each variant is held against every other. */
const MAX_VARIANTS = 100;
/** What is left where words are cut out: two spaces, a space at an end or before a stop, `()`. */
const SEAM = /^ | $| {2}| [.,](?!\S)|\(\)|\{#[^{}]*[^/]\}\{\//g;

/** It looks as if words were cut out of it. */
export function hasSeam(branch: Branch, message: Analysis): boolean {
  const text = writtenAs(branch, message);
  return text.search(SEAM) >= 0 || / [?!:…]/.test(text);
}

/** It lacks words that another variant has, and the place shows. */
export function hasHole(branch: Branch, message: Analysis): boolean {
  const text = writtenAs(branch, message);
  if (text.search(SEAM) < 0) return false;
  const others = textsOf(message);
  return [...text.matchAll(SEAM)].some(({ 0: seam, index }) => {
    const cut = index + offsetOfCut(seam, index);
    const [before, after] = [text.slice(0, cut), text.slice(cut)];
    return others.some(
      (other) =>
        other.length > text.length &&
        other.startsWith(before) &&
        other.endsWith(after) &&
        /^\S(?:.*\S)?$/s.test(other.slice(cut, other.length - after.length)),
    );
  });
}

/** What other variants have beyond this one, where they are the same but for that one piece. */
export function piecesLeftOut(branch: Branch, message: Analysis): string[] {
  const text = writtenAs(branch, message);
  return textsOf(message).flatMap((other) => {
    let cut = 0;
    while (cut < text.length && text[cut] === other[cut]) cut++;
    if (other.length <= text.length || !other.endsWith(text.slice(cut))) return [];
    return other.slice(cut, cut + other.length - text.length);
  });
}

/** `empty-variant` has said that the whole message prints nothing, which leaves no more to say. */
export function isReportedBlank({ branches, tree }: Analysis, context: Context): boolean {
  return branches.every(isBlank) && context.isReported(branches[0]?.label ?? tree);
}

function textsOf(message: Analysis): string[] {
  const { branches } = message;
  return branches.length > MAX_VARIANTS ? [] : branches.map((other) => writtenAs(other, message));
}

function offsetOfCut(seam: string, index: number): number {
  if (seam.startsWith('{')) return seam.length - 2;
  return seam === ' ' && index === 0 ? 0 : 1;
}
