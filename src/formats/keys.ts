import type { Entry, KeyPath, Problem } from './types.js';

const SLOTS_PER_ENTRY = 15;

/** A plain key is its own id. Other paths are written as JSON, so that `a.b` and `a` > `b` differ. */
export function idOf(path: KeyPath): string {
  const name = path[0];
  const isPlain = path.length === 1 && typeof name === 'string' && !name.startsWith('[');
  return isPlain ? name : JSON.stringify(path);
}

/** The id of an entry with this path and this `msgctxt`. */
export const idIn = (path: KeyPath, context: string | undefined) =>
  context === undefined ? idOf(path) : JSON.stringify([...path, { context }]);

export const pathOf = (entry: Entry): KeyPath => entry.path ?? [entry.key];

/** What gettext tells entries apart by. The forms of one plural share it. */
export function gettextName({ key, context }: Pick<Entry, 'key' | 'context'>): string {
  return JSON.stringify([key, context]);
}

export function duplicateKey(
  { key, keyStart, keyEnd }: Pick<Entry, 'key' | 'keyStart' | 'keyEnd'>,
  effect = 'only one of its values can ever be shown. Remove or rename one',
): Problem {
  const message = `The key \`${key}\` is already used earlier in this file, so ${effect}.`;
  return { rule: 'duplicate-key', message, key, start: keyStart, end: keyEnd };
}

/** The items whose name an earlier item has. */
export function repeats<T>(items: readonly T[], nameOf: (item: T) => unknown): T[] {
  const seen = new Set();
  return items.filter((item) => seen.size === seen.add(nameOf(item)).size);
}

export function duplicateKeys(entries: readonly Entry[]): Problem[] {
  return repeats(lookAlikes(entries), ({ id }) => id).map((entry) => duplicateKey(entry));
}

/** The few entries whose id may be another's. A `Set` of all the ids takes three times as long. */
function lookAlikes(entries: readonly Entry[]): Entry[] {
  const counts = new Uint8ClampedArray(entries.length * SLOTS_PER_ENTRY);
  const slots = entries.map(({ id }) => roughHash(id) % counts.length);
  for (const slot of slots) counts[slot] = (counts[slot] ?? 0) + 1;
  return entries.filter((_, index) => counts[slots[index] ?? 0] !== 1);
}

/** Keys share their beginnings, so it reads their ends closely and skims the rest. */
function roughHash(id: string): number {
  let hash = id.length;
  for (let at = id.length - 1; at >= 0; at -= id.length - at < 8 ? 1 : 3)
    hash = (Math.imul(hash, 131) + id.charCodeAt(at)) | 0;
  return hash >>> 2;
}
