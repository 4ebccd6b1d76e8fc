import { msgidAsMessage } from '../convert/msgid.js';
import { containerOf } from '../formats/catalog.js';
import { repeats } from '../formats/keys.js';
import type { Entry } from '../formats/types.js';
import { escapeId } from '../formats/xliff/ids.js';
import { groupBy } from '../lint/group.js';
import type { OpenCatalog } from '../project/types.js';
import { type Parsed, parsed, shortHash } from './fingerprint.js';

/** A message to translate. Its text is empty where the catalog has none. */
export interface SourceMessage extends Parsed {
  locale: string;
  entry: Entry;
  /** The catalog that `entry` is in. */
  from: OpenCatalog;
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
      return [isEnough ? name : `${name}:x${shortHash(entry.id)}`, entry];
    }),
  );
}

/** `isSource` is false for a translated catalog, whose msgids or `<source>`s then serve. */
export function sourceMessagesOf(
  from: OpenCatalog,
  isSource: boolean,
  locale: string,
): SourceMessages {
  return new Map(
    Array.from(entriesByUnitId(from), ([id, entry]) => [
      id,
      sourceMessage(from, entry, isSource, locale),
    ]),
  );
}

function sourceMessage(
  from: OpenCatalog,
  entry: Entry,
  isSource: boolean,
  locale: string,
): SourceMessage {
  const { value, source = '' } = entry;
  const usesValue = isSource && (value !== '' || from.catalog.container !== 'po');
  const text = usesValue ? value : msgidAsMessage(source, locale);
  return { ...parsed(text), locale, entry, from };
}

/** Gives each gettext plural the forms that the target catalog has, which differ by language. */
export function withPluralFormsOf(
  target: OpenCatalog | undefined,
  messages: SourceMessages,
): SourceMessages {
  if (!target?.catalog.entries.some(({ pluralForm }) => pluralForm !== undefined)) return messages;
  const nameOf = ({ key, context, pluralForm }: Entry) =>
    JSON.stringify([key, context, pluralForm === undefined]);
  const forms = groupBy(entriesByUnitId(target), ([, entry]) => nameOf(entry));
  return new Map(
    [...messages].flatMap(([id, message]): [string, SourceMessage][] => {
      const own =
        message.entry.pluralForm === undefined ? undefined : forms.get(nameOf(message.entry));
      if (!own) return [[id, message]];
      return own.map(([formId, entry]) => [
        formId,
        messages.get(formId) ?? sourceMessage(target, entry, false, message.locale),
      ]);
    }),
  );
}
