import type { Entry } from '../formats/types.js';
import { stemOf, suffixOf } from './forms.js';
import type { Reference } from './reference.js';

/** i18next's `$t(key)` and Vue I18n's `@:key`, with perhaps a namespace or a modifier. */
const LINK = /(?:\$t\((?:[\w-]+:)?|@(?:\.\w+)?:\(?)([\w-]+(?:\.[\w-]+)*)/g;

/**
 * Tells the keys that another library may look up although the source lacks them: a plural form or
 * a context of a source's key, such as `friend_female`, and a text that the file links to.
 */
export function derivedKeysIn(entries: readonly Entry[], { originals }: Reference) {
  const bases = new Set(originals.flatMap(({ key, entry }) => [key, stemOf(entry)?.slice(0, -1)]));
  for (const { value } of entries) for (const [, key] of value.matchAll(LINK)) bases.add(key);
  return ({ key, source }: Entry): boolean => {
    if (source !== undefined) return false;
    const suffix = suffixOf(key);
    const singular = suffix ? key.slice(0, -suffix.length - 1) : key;
    return [key, singular, singular.replace(/_[^_.]+$/, '')].some((base) => bases.has(base));
  };
}
