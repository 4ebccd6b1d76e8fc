import { Unreadable, type Document } from './adapter.js';
import type { Reading, Round } from './rounds.js';
import { applySplices, type Splice, withOwnLineBreaks } from './splice.js';
import type { Encoding } from './types.js';

export interface Medium {
  encoding: Encoding;
  read(text: string): Document;
}

/** Each search for a faulty change reads the file again. Past this many, the doubtful are left out. */
const MAX_SEARCHES = 64;

export function reread(
  text: string,
  splices: readonly Splice[],
  medium: Medium,
): Reading | undefined {
  const edited = applySplices(text, withOwnLineBreaks(text, splices));
  if (!medium.encoding.holds(edited)) return undefined;
  try {
    return { text: edited, document: medium.read(edited) };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Makes as many of the changes as read back: all at once as a rule, else by halving. */
export function settle<T>(before: Reading, medium: Medium, round: Round<T>, items: readonly T[]) {
  let searches = 0;
  let kept: T[] = [];
  let reading = before;

  function attempt(batch: readonly T[]): void {
    if (batch.length === 0) return;
    const chosen = new Set(kept.concat(batch));
    const all = items.filter((item) => chosen.has(item));
    const after = reread(before.text, round.splices(all), medium);
    if (after && round.readsBack(all, after.document)) {
      [kept, reading] = [all, after];
      return;
    }
    const blamed = after ? round.suspects?.(batch, after.document.entries) : [];
    const suspects = new Set(batch.length === 1 ? batch : blamed);
    if ([...suspects].filter((item) => round.fallBack?.(item)).length > 0) return attempt(batch);
    if (batch.length === 1 || ++searches > MAX_SEARCHES) return;
    const isTelling = suspects.size > 0 && suspects.size < batch.length;
    const isLater = (item: T, index: number) =>
      isTelling ? suspects.has(item) : index >= batch.length / 2;
    attempt(batch.filter((item, index) => !isLater(item, index)));
    attempt(batch.filter(isLater));
  }

  attempt(items);
  const made = new Set(kept);
  return { reading, failed: items.filter((item) => !made.has(item)) };
}
