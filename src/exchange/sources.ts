import { sourceTexts, writtenTexts } from '../convert/source-text.js';
import { repeats } from '../formats/keys.js';
import type { Entry } from '../formats/types.js';
import { areExtracted } from '../formats/xliff/entries.js';
import { escapeId } from '../formats/xliff/ids.js';
import type { Source } from '../project/sources.js';
import type { OpenCatalog } from '../project/types.js';
import { type Parsed, parsed, shortHash } from '../project/fingerprint.js';
import { protect } from './foreign.js';

/** Of a message that is one form of a plural, which its container keeps apart. */
export interface Form {
  /** The same for all its forms. */
  stem: string;
  /** The source texts of them all, joined as `lint` joins them. Any form may use their placeholders. */
  whole: string;
  /** Samples of the counts that take it, in the target's language. */
  numbers: readonly number[];
}

/** A message to translate. Its text is empty where the catalog has none. */
export class SourceMessage implements Parsed {
  readonly text: string;
  readonly locale: string;
  readonly from: OpenCatalog;
  readonly entry: Entry;
  readonly form: Form | undefined;
  #parsed: Parsed | undefined;

  constructor(
    text: string,
    { from, locale }: Pick<Source, 'from' | 'locale'>,
    entry: Entry,
    form?: Form,
  ) {
    this.form = form;
    this.text = text;
    this.locale = locale;
    this.from = from;
    this.entry = entry;
  }

  /** `merge` needs it only for a message that was edited. */
  get model(): Parsed['model'] {
    return (this.#parsed ??= parsed(this.text)).model;
  }
}

/** The messages of a catalog in its order, by the id of their unit or group. */
export type SourceMessages = ReadonlyMap<string, SourceMessage>;

/** A file that `extract` wrote reads as a catalog, and a PATH such as `.` leads to it too. */
export function isExtract({ file, catalog }: OpenCatalog): boolean {
  return file.input?.kind !== 'file' && areExtracted(catalog.entries);
}

/** Of two entries with one key, the last is the one that a runtime shows. */
export function entriesById({ catalog }: OpenCatalog): Map<string, Entry> {
  return new Map(catalog.entries.map((entry) => [entry.id, entry]));
}

/** Gives the translation of a source's entry. As in `lint`, `{"a.b": …}` serves for `{"a": {"b": …}}`. */
export function translationsIn(target: OpenCatalog | undefined, source: OpenCatalog) {
  const byId = target ? entriesById(target) : new Map<string, Entry>();
  let unpaired: Map<string, Entry> | undefined;
  return ({ id, key, source: held }: Entry): Entry | undefined => {
    const entry = byId.get(id);
    if (entry || held !== undefined || !key.includes('.')) return entry;
    if (!unpaired) {
      const ids = entriesById(source);
      const others = [...byId.values()].filter((other) => !ids.has(other.id));
      unpaired = new Map(others.map((other) => [other.key, other]));
    }
    return unpaired.get(key);
  };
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

export interface TextSource extends Source {
  /** Its texts are in another syntax, and are taken character by character. */
  isVerbatim?: boolean;
}

/** Gives the MF2 that goes out for each entry. */
export function outgoingTexts(source: TextSource): (entry: Entry) => string {
  if (source.isVerbatim) {
    const writtenOf = writtenTexts(source);
    return (entry) => protect(writtenOf(entry));
  }
  const textOf = sourceTexts(source);
  return (entry) => textOf(entry).text;
}

export function sourceMessagesOf(source: TextSource): SourceMessages {
  const textOf = outgoingTexts(source);
  const entries = entriesByUnitId(source.from);
  return new Map(
    Array.from(entries, ([id, entry]) => [id, new SourceMessage(textOf(entry), source, entry)]),
  );
}
