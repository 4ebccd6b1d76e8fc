import type { Entry, KeyPath, Problem } from './types.js';

/** A plain key is its own id. Other paths are written as JSON, so that `a.b` and `a` > `b` differ. */
export function idOf(path: KeyPath): string {
  const name = path[0];
  const isPlain = path.length === 1 && typeof name === 'string' && !name.startsWith('[');
  return isPlain ? name : JSON.stringify(path);
}

export const pathOf = (entry: Entry): KeyPath => entry.path ?? [entry.key];

export function duplicateKey({
  key,
  keyStart,
  keyEnd,
}: Pick<Entry, 'key' | 'keyStart' | 'keyEnd'>): Problem {
  const message = `The key \`${key}\` is already used earlier in this file, so only one of its values can ever be shown. Remove or rename one.`;
  return { rule: 'duplicate-key', message, key, start: keyStart, end: keyEnd };
}

/** The items whose name an earlier item has. */
export function repeats<T>(items: readonly T[], nameOf: (item: T) => unknown): T[] {
  const seen = new Set();
  return items.filter((item) => seen.size === seen.add(nameOf(item)).size);
}

export function duplicateKeys(entries: readonly Entry[]): Problem[] {
  return repeats(entries, ({ id }) => id).map(duplicateKey);
}
