import { groupBy } from '../util/group.js';
import { nearest } from '../util/nearest.js';

/** Past this, the two files have little to do with each other, and the search would take long. */
const MAX_COMPARISONS = 200_000;
/** A shorter last part, such as `title`, is in too many groups to show that a key has moved. */
const TELLING_LENGTH = 8;

const SEPARATORS = /[\s._\-:/]/g;

type PartOf = (key: string) => string;

/** For each extra key that is close to that of a missing message, that one. None is given twice. */
export function findRenames<T extends { key: string }>(
  extra: readonly string[],
  missing: readonly T[],
): Map<string, T> {
  const renames = new Map<string, T>();
  if (extra.length === 0 || missing.length === 0) return renames;
  const byGroup = groupBy(missing, ({ key }) => groupOf(key));
  const byName = groupBy(missing, ({ key }) => nameOf(key));
  const taken = new Set<T>();
  let comparisons = 0;

  function closest(key: string, others: T[], partOf: PartOf): T | undefined {
    if ((comparisons += others.length) > MAX_COMPARISONS) return undefined;
    const own = partOf(key);
    const candidates = new Map<string, T>();
    for (const other of others) {
      const part = partOf(other.key);
      if (mayBeSlip(own, part) && !taken.has(other)) candidates.set(part, other);
    }
    const parts = [...candidates.keys()];
    const part = parts.find((other) => plainly(other) === plainly(own)) ?? nearest(own, parts);
    return part === undefined ? undefined : candidates.get(part);
  }

  for (const key of extra) {
    const namesakes = byName.get(nameOf(key)) ?? [];
    const hasMoved = namesakes.length === 1 && nameOf(key).length >= TELLING_LENGTH;
    const renamed =
      closest(key, byGroup.get(groupOf(key)) ?? [], nameOf) ??
      (hasMoved ? namesakes[0] : closest(key, namesakes, groupOf));
    if (!renamed || renamed.key === key || taken.has(renamed)) continue;
    renames.set(key, renamed);
    taken.add(renamed);
  }
  return renames;
}

/** A stop that ends a sentence, or has a space after it, parts no key. */
function cutOf(key: string): number {
  const cut = key.lastIndexOf('.');
  return cut < key.length - 1 && !key.includes(' ', cut) ? cut + 1 : 0;
}

const groupOf = (key: string) => key.slice(0, cutOf(key));
const nameOf = (key: string) => key.slice(cutOf(key));
const plainly = (part: string) => part.replace(SEPARATORS, '').toLowerCase();

/** A slip leaves one end as it was. `step2` and `step3` are two messages. */
function mayBeSlip(a: string, b: string): boolean {
  if (a.length < 3 || Math.abs(a.length - b.length) > 4) return false;
  const sharesEnd = b.startsWith(a.slice(0, 2)) || b.endsWith(a.slice(-3));
  if (!sharesEnd && a[0]?.toLowerCase() !== b[0]?.toLowerCase()) return false;
  return a.replace(/\d+/g, '0') !== b.replace(/\d+/g, '0');
}
