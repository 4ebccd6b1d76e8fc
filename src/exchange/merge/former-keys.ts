import { printPattern } from '../../engine/print.js';
import { groupBy } from '../../util/group.js';
import type { SourceMessages } from '../sources.js';
import type { ReturnedMessage } from './returned.js';

const parentOf = (key: string) => key.slice(0, Math.max(0, key.lastIndexOf('.')));

/** Version 0.1 keyed some catalogs in another way, and the units that it extracted have those keys. */
export function formerKeys(messages: SourceMessages) {
  const renamed = [...messages].filter(([, { entry }]) => entry.formerKey !== undefined);
  const byKey = groupBy(renamed, ([, { entry }]) => entry.formerKey ?? '');
  const wrappers = new Set(
    [...byKey.keys()].map((key) => /^(.*)\.(?:translation|message)(?:\.\w+)?$/s.exec(key)?.[1]),
  );

  return {
    /** The id that a returned message has today. Where two could be meant, its source text tells. */
    idOf({ id, key, metadata }: ReturnedMessage): string {
      const candidates = byKey.size > 0 && byKey.get(key);
      if (!candidates) return id;
      const ids = [...(messages.has(id) ? [id] : []), ...candidates.map(([own]) => own)];
      return ids.find((own) => messages.get(own)?.text === metadata.source) ?? ids[0] ?? id;
    },
    /** Whether it is a field beside a message, such as an `id`, which 0.1 sent out as well. */
    isMetadata({ key }: ReturnedMessage): boolean {
      for (let parent = parentOf(key); parent !== ''; parent = parentOf(parent))
        if (wrappers.has(parent)) return true;
      return false;
    },
  };
}

export const isReworded = ({ units }: ReturnedMessage) =>
  units.some(
    ({ status, source, target }) =>
      status === 'translated' && printPattern(source) !== printPattern(target),
  );
