import { msgidAsMessage } from '../convert/msgid.js';
import { containerOf } from '../formats/catalog.js';
import { repeats } from '../formats/keys.js';
import type { Entry } from '../formats/types.js';
import { escapeId } from '../formats/xliff/ids.js';
import type { OpenCatalog } from '../project/types.js';
import { type Parsed, parsed, shortHash } from './fingerprint.js';

/** A catalog that gives source texts. */
export interface Provenance {
  from: OpenCatalog;
  /** False for a translated catalog, which only lends its msgids or `<source>`s. */
  isSource: boolean;
  /** The language of the source texts. */
  locale: string;
}

/** A message to translate. Its text is empty where the catalog has none. */
export interface SourceMessage extends Parsed, Provenance {
  entry: Entry;
}

/** The messages of a catalog in its order, by the id of their unit or group. */
export type SourceMessages = ReadonlyMap<string, SourceMessage>;

/** Such a catalog has the source text beside each translation. */
export function holdsOwnSources(path: string): boolean {
  return ['po', 'xliff'].includes(containerOf(path) ?? '');
}

/** Of two entries with one key, the last is the one that a runtime shows. */
export function entriesById({ catalog }: OpenCatalog): Map<string, Entry> {
  return new Map(catalog.entries.map((entry) => [entry.id, entry]));
}

/** An id is the key, and where that alone does not name the message, a hash of what does. */
export function entriesByUnitId(catalog: OpenCatalog): Map<string, Entry> {
  const named = Array.from(entriesById(catalog).values(), (entry) => ({
    entry,
    name: escapeId(entry.key),
  }));
  const shared = new Set(repeats(named, ({ name }) => name).map(({ name }) => name));
  return new Map(
    named.map(({ entry, name }) => {
      const isEnough =
        name !== '' &&
        !shared.has(name) &&
        entry.context === undefined &&
        entry.pluralForm === undefined;
      return [isEnough ? name : hashedId(entry), entry];
    }),
  );
}

export function hashedId({ key, id }: Entry): string {
  return `${escapeId(key)}:x${shortHash(id)}`;
}

export function sourceMessagesOf(provenance: Provenance): SourceMessages {
  const entries = entriesByUnitId(provenance.from);
  return new Map(Array.from(entries, ([id, entry]) => [id, sourceMessage(provenance, entry)]));
}

export function sourceMessage({ from, isSource, locale }: Provenance, entry: Entry): SourceMessage {
  const { value, source = '' } = entry;
  const usesValue = isSource && (value !== '' || from.catalog.container !== 'po');
  const text = usesValue ? value : msgidAsMessage(source, locale);
  return { ...parsed(text), from, isSource, locale, entry };
}
