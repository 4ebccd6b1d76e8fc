import type { Change, Entry } from '../formats/types.js';
import { withScalars } from '../project/open.js';
import type { OpenCatalog } from '../project/types.js';

// Some projects write `null` for a message, or a whole group, that is not translated yet.

export const isNull = ({ isScalar, value }: Entry) => isScalar === true && value === '';

/** Whether `key` is `group`, or lies in it. */
export const isWithin = (key: string, group: string) =>
  key === group || key.startsWith(`${group}.`);

/** Where a rename would bring two entries under one key, the one that is `null` gives way. */
export async function withoutClashingNulls(
  open: OpenCatalog,
  newKeyOf: (entry: Entry) => string | undefined,
): Promise<OpenCatalog> {
  const { entries } = open.catalog;
  const targets = new Set(entries.filter((entry) => !isNull(entry)).map(newKeyOf));
  const clashes = (entry: Entry) => {
    const to = newKeyOf(entry);
    if (to === undefined) return targets.has(entry.key);
    return entries.some((other) => isWithin(other.key, to) && newKeyOf(other) === undefined);
  };
  const changes = entries
    .filter((entry) => isNull(entry) && clashes(entry))
    .map((entry): Change => ({ type: 'remove', entry }));
  return changes.length > 0 ? withScalars(open, open.catalog.edit(changes).bytes) : open;
}
