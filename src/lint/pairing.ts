import { nearest } from '../util/nearest.js';

/** Past this, looking for near misses would take long, and the two texts are unrelated anyway. */
const MAX_COMPARISONS = 10_000;

/** Names that a translation has and its source lacks, matched with those that went missing. */
interface Pairing {
  /** The source's name for an added one, where that is clear. */
  originals: Map<string, string>;
  /** The missing names that no added one accounts for. */
  dropped: string[];
}

/** A name that was translated or mistyped is one fault, and not an addition and a loss. */
export function pairNames(added: readonly string[], missing: readonly string[]): Pairing {
  const originals = new Map<string, string>();
  const left = new Set(missing);
  for (const name of added.length * missing.length > MAX_COMPARISONS ? [] : added) {
    const original = nearest(name, left);
    if (original === undefined) continue;
    originals.set(name, original);
    left.delete(original);
  }
  const unmatched = added.filter((name) => !originals.has(name));
  const [name] = unmatched;
  const [original] = left;
  if (name !== undefined && original !== undefined && unmatched.length === 1 && left.size === 1)
    originals.set(name, original);
  return { originals, dropped: [...left].slice(unmatched.length) };
}

/** The keys of `a` that `b` lacks. */
export function onlyIn(a: ReadonlyMap<string, unknown>, b: ReadonlyMap<string, unknown>): string[] {
  const keys: string[] = [];
  for (const key of a.keys()) if (!b.has(key)) keys.push(key);
  return keys;
}
