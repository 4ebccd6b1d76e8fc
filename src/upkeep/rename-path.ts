import { pathOf } from '../formats/keys.js';
import type { Entry, KeyPath } from '../formats/types.js';

/**
 * Whether the dots of an entry's new key nest is for its file to say. The key goes into the deepest
 * group that it starts with. The rest of it nests too, unless the file is flat or has dotted keys.
 */
export function pathForKey(key: string, entry: Entry, entries: readonly Entry[]): KeyPath {
  if (entry.source !== undefined) return [key];
  let parent: KeyPath = [];
  for (const path of entries.map(pathOf))
    for (let depth = parent.length + 1; depth < path.length; depth++)
      if (key.startsWith(`${path.slice(0, depth).join('.')}.`)) parent = path.slice(0, depth);

  const rest = parent.length > 0 ? key.slice(parent.join('.').length + 1) : key;
  const parts = rest.split('.');
  const isDotted = (other: Entry) => pathOf(other).some((part) => /\S\.\S/.test(String(part)));
  if (parts.includes('') || !entries.some(({ path }) => path)) return [...parent, rest];
  if (!entries.some(isDotted)) return [...parent, ...parts];
  // In a file of groups with dotted keys in them, the entry stays as deep as it was.
  const levels = Math.min(Math.max(0, pathOf(entry).length - parent.length - 1), parts.length - 1);
  return [...parent, ...parts.slice(0, levels), parts.slice(levels).join('.')];
}
