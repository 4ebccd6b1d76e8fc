/** Each dot of a key may part two levels or belong to a name. The longest name comes first. */
export function lookUp(catalog: unknown, key: string): string | undefined {
  const value = own(catalog, key);
  if (typeof value === 'string') return value;
  for (let dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
    const inner = own(catalog, key.slice(0, dot));
    const found = typeof inner === 'object' && lookUp(inner, key.slice(dot + 1));
    if (found) return found;
  }
  return undefined;
}

/** Never what every object has, such as `constructor`. */
export function own(owner: unknown, name: string): unknown {
  return owner && Object.hasOwn(owner, name) ? Reflect.get(owner, name) : undefined;
}
