import { patternsOf } from '../../engine/model.js';
import { escapeId, variantKeys } from '../../formats/xliff/ids.js';
import { suffixOf } from '../../lint/forms.js';
import { fingerprintOfText } from '../../project/fingerprint.js';
import { groupBy } from '../../util/group.js';
import type { SourceMessage, SourceMessages } from '../sources.js';
import { wordsOf } from './recover.js';
import type { ReturnedMessage } from './returned.js';

/** Puts the variants of a selection together again, where a tool has dropped their group. */
export function regrouped(
  all: readonly ReturnedMessage[],
  messages: SourceMessages,
): readonly ReturnedMessage[] {
  const isLoose = ({ id, units }: ReturnedMessage) =>
    id.includes('::') && units[0]?.keys.length === 0 && !messages.has(escapeId(id));
  if (!all.some(isLoose)) return all;
  const groups = new Map<string, ReturnedMessage>();
  return all.flatMap((returned) => {
    if (!isLoose(returned)) return returned;
    const id = returned.id.slice(0, returned.id.indexOf('::'));
    const units = returned.units.map((unit) => ({ ...unit, keys: variantKeys(id, returned.id) }));
    const known = groups.get(id);
    known?.units.push(...units);
    if (known) return [];
    const group = { ...returned, id, key: returned.key.replace(/ \[[^[]*\]$/, ''), units };
    groups.set(id, group);
    return group;
  });
}

/** Where a message of the file belongs that has no id of the source. */
export interface Whereabouts {
  /** Undefined where there is no telling. */
  id: string | undefined;
  /** The messages that have its source text, if it was looked up by that. */
  alike: SourceMessage[];
}

/**
 * Looks for each of the `strays` among the messages that no other unit is for: by its name, else
 * by its source text. `isFree` says that a message has no translation but what the stray started
 * from, or became. Any other is some key's own, which only happens to have the same source.
 */
export function locate(
  strays: readonly ReturnedMessage[],
  unclaimed: SourceMessages,
  isFree: (stray: ReturnedMessage, id: string, message: SourceMessage) => boolean,
): Map<ReturnedMessage, Whereabouts> {
  const found = new Map<ReturnedMessage, Whereabouts>();
  const left = new Map(unclaimed);
  for (const stray of strays) {
    const id = escapeId(stray.key);
    if (stray.metadata.context === undefined && left.delete(id))
      found.set(stray, { id, alike: [] });
  }

  const nameless = strays.filter((stray) => !found.has(stray));
  const byText = indexOf(left);
  const options = nameless.map((stray) => {
    const alike = byText(stray);
    return { stray, alike, free: alike.filter(([id, message]) => isFree(stray, id, message)) };
  });
  const wanted = groupBy(
    options.flatMap(({ free }) => free),
    ([id]) => id,
  );
  for (const { stray, alike, free } of options) {
    const [[id] = []] = free;
    const isCertain = id !== undefined && free.length === 1 && wanted.get(id)?.length === 1;
    const named = (isCertain ? free : alike).map(([, message]) => message);
    found.set(stray, { id: isCertain ? id : undefined, alike: named });
  }
  return found;
}

/** Gives the messages that have the source text of one that came back. */
function indexOf(messages: SourceMessages) {
  type Index = Map<string, [string, SourceMessage][]>;
  let byFingerprint: Index | undefined;
  let byWords: Index | undefined;
  return ({ key, metadata, units }: ReturnedMessage): [string, SourceMessage][] => {
    if (metadata.source === undefined) {
      byWords ??= groupBy(messages, ([, { model }]) => wordsOf(model && patternsOf(model).at(-1)));
      const words = wordsOf(units.at(-1)?.source);
      return (words && byWords.get(words)) || [];
    }
    byFingerprint ??= groupBy(messages, ([, { text }]) => fingerprintOfText(text));
    return (byFingerprint.get(fingerprintOfText(metadata.source)) ?? []).filter(
      ([, { entry, form }]) =>
        entry.pluralForm === undefined
          ? !form || suffixOf(entry.key) === suffixOf(key)
          : entry.pluralForm === metadata.path?.[1],
    );
  };
}
