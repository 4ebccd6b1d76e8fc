import { createCatalog } from '../../formats/create.js';
import type { Catalog, Change, EditResult } from '../../formats/types.js';
import type { XliffEntry } from '../../formats/xliff/entries.js';
import { unifiedDiff } from '../../project/disk/diff.js';
import { statOf } from '../../project/disk/disk.js';
import { languageOf } from '../../project/locale.js';
import { openCatalog } from '../../project/open.js';
import { displayName } from '../../project/paths.js';
import type { Layout } from '../../project/survey/layout.js';
import type { Limits, OpenCatalog } from '../../project/types.js';
import { writeSafely } from '../../project/disk/write.js';
import {
  holdsOwnSources,
  type Provenance,
  type SourceMessages,
  sourceMessagesOf,
} from '../sources.js';

export interface SourceCatalog extends Provenance {
  messages: SourceMessages;
  /** It was made up from the metadata, which may not say how keys nest. */
  isStandIn: boolean;
}

/** The catalogs of a project as one run of `merge` sees them. */
export class Catalogs {
  readonly #limits: Limits;
  readonly #layout: Layout;
  readonly #sources = new Map<string, SourceCatalog>();
  /** What a dry run would have written, so that a later file builds on it. */
  readonly #unwritten: Map<string, Uint8Array> | undefined;
  readonly saved = new Set<string>();

  constructor(limits: Limits, layout: Layout, dryRun: boolean) {
    this.#unwritten = dryRun ? new Map() : undefined;
    this.#limits = limits;
    this.#layout = layout;
  }

  /** Undefined when there is no such file. */
  async find(path: string, locale: string, source?: Catalog): Promise<OpenCatalog | undefined> {
    const bytes = this.#unwritten?.get(path);
    return bytes || statOf(path) ? this.read(path, locale, bytes, source) : undefined;
  }

  read(
    path: string,
    fallbackLocale: string,
    bytes?: Uint8Array,
    source?: Catalog,
  ): Promise<OpenCatalog> {
    const file = {
      path,
      name: displayName(path),
      locale: this.#layout.localize(path)?.locale,
      input: undefined,
    };
    const options = { limits: this.#limits, fallbackLocale, bytes };
    return openCatalog(file, { ...options, source: source && (async () => source) });
  }

  save(path: string, bytes: Uint8Array): void {
    if (this.#unwritten) this.#unwritten.set(path, bytes);
    else writeSafely(path, bytes);
    this.saved.add(path);
  }

  /** What a dry run would have changed. */
  async diff(): Promise<string> {
    const textOf = async (path: string, bytes?: Uint8Array) =>
      (await this.read(path, 'und', bytes)).catalog.text;
    let diff = '';
    for (const [path, bytes] of this.#unwritten ?? [])
      diff += await unifiedDiff(
        displayName(path),
        statOf(path) && (await textOf(path)),
        await textOf(path, bytes),
      );
    return diff;
  }

  /** A source is read once, however many locales come back. */
  async source(path: string, locale: string): Promise<SourceCatalog | undefined> {
    const known = this.#sources.get(path);
    const from = known ? undefined : await this.find(path, locale);
    if (!from) return known;
    const isSource =
      !holdsOwnSources(path) || languageOf(from.file.locale ?? locale) === languageOf(locale);
    const source = sourceCatalog({ from, isSource, locale }, false);
    if (isSource) this.#sources.set(path, source);
    return source;
  }

  /** A gettext catalog that has gone starts again with its old rule, which its forms were made for. */
  async restart(
    path: string,
    locale: string,
    { from: { catalog: from } }: SourceCatalog,
    pluralRule: string | undefined,
  ): Promise<OpenCatalog | undefined> {
    if (pluralRule === undefined) return undefined;
    const { bytes } = await createCatalog(path, { from, messages: [], locale, pluralRule });
    return this.read(path, locale, bytes);
  }

  async standIn(
    path: string,
    locale: string,
    entries: readonly XliffEntry[],
  ): Promise<SourceCatalog> {
    const { standIn } = await import('./stand-in.js');
    const file = { path, name: displayName(path), locale, input: undefined };
    const bytes = await standIn(path, locale, entries);
    const from = await openCatalog(file, { limits: this.#limits, fallbackLocale: locale, bytes });
    return sourceCatalog({ from, isSource: true, locale }, true);
  }
}

function sourceCatalog(provenance: Provenance, isStandIn: boolean): SourceCatalog {
  return { ...provenance, messages: sourceMessagesOf(provenance), isStandIn };
}

/** The same as an edit, for a catalog that does not exist yet. */
export async function startCatalog(
  path: string,
  { catalog: from }: OpenCatalog,
  changes: readonly Change[],
  locales: { locale: string; sourceLocale: string },
): Promise<EditResult> {
  const byEntry = new Map(
    changes.flatMap((change) => (change.type === 'add' ? [[change.like, change]] : [])),
  );
  // The gettext forms that only this language has are no entries of the source.
  const inOrder = new Set([...from.entries, ...byEntry.keys()]);
  const messages = [...inOrder].flatMap((entry) => byEntry.get(entry) ?? []);
  const { bytes, refused } = await createCatalog(path, { from, messages, ...locales });
  return {
    bytes,
    refused: refused.flatMap(({ entry, reason }) => {
      const change = byEntry.get(entry);
      return change ? { change, reason } : [];
    }),
  };
}
