import type { Entry } from '../formats/types.js';
import type { FileSettings } from './overrides.js';

/** By today's key, the one that version 0.1 gave the message. Old baselines and configs name those. */
export type FormerKeys = ReadonlyMap<string | undefined, string>;

/** A file's own entries come last, since its positions and ids need not be its source's. */
export function formerKeysIn(...catalogs: readonly (readonly Entry[])[]): FormerKeys {
  const keys = new Map<string, string>();
  for (const entries of catalogs)
    for (const { key, formerKey } of entries) if (formerKey !== undefined) keys.set(key, formerKey);
  return keys;
}

export function underEitherKey(settings: FileSettings, formerKeys: FormerKeys): FileSettings {
  return formerKeys.size > 0 ? (key) => settings(key, formerKeys.get(key)) : settings;
}
