const MAX_CACHED = 2000;

interface Cache<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value that a map has for a key. If it has none yet, `compute` makes it. */
export function kept<K, V extends {} | null>(
  cache: Cache<K, V>,
  key: K,
  compute: (key: K) => V,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = compute(key)));
  return value;
}

/** Computes once for each text. For inputs that are few, such as locales and file names. */
export function memoized<V extends {}>(compute: (text: string) => V): (text: string) => V {
  const results = new Map<string, V>();
  return (text) => kept(results, text, compute);
}

/** A cache whose keys come from the input, and so have no end. It starts afresh when it is full. */
export class BoundedCache<V> extends Map<string, V> {
  override set(key: string, value: V): this {
    if (this.size >= MAX_CACHED) this.clear();
    return super.set(key, value);
  }
}
