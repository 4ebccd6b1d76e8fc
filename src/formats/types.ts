import type { Span } from '../engine/tree.js';

export type ContainerName = 'json' | 'arb' | 'yaml' | 'properties' | 'po' | 'xliff';

/** One message of a catalog. Its span is the value as saved, in the file's decoded text. */
export interface Entry extends Span {
  /** Names the same message in every locale. Two entries of a file share it only as duplicates. */
  id: string;
  /** For people: the path joined with `.`, without a wrapper. In PO, the msgid. */
  key: string;
  /** Free of the container's quoting, escapes and folding. Empty when untranslated. */
  value: string;
  keyStart: number;
  keyEnd: number;
  /** Descriptions and comments meant for the translator. */
  notes?: readonly string[];
  /** The text in the source language, where the file holds it too: a msgid, or a `<source>`. */
  source?: string;
  /** What ARB metadata says about each placeholder, in the order declared. */
  placeholders?: ReadonlyMap<string, PlaceholderInfo>;
}

export interface PlaceholderInfo {
  type?: string;
  format?: string;
  isCustomDateFormat?: boolean;
  optionalParameters?: Readonly<Record<string, unknown>>;
}

/** A fault of the file itself, with a span in its decoded text. */
export interface Problem extends Span {
  rule: 'file-syntax' | 'duplicate-key' | 'limit-exceeded' | 'non-string-value';
  message: string;
  key?: string;
}

export interface ReadOptions {
  /** The deepest nesting of the container that is read. */
  maxDepth: number;
  /** The locale that the path names, if any. It tells a Rails-style root from a key. */
  locale?: string | undefined;
}

/** A file, decoded and read. It is never changed: an edit gives new bytes. */
export interface Catalog {
  container: ContainerName;
  /** The whole file, without a BOM and with its own line ends. Every span points into it. */
  text: string;
  entries: readonly Entry[];
  problems: readonly Problem[];
  /** False when the file does not parse. It then has no entries and cannot be edited. */
  readable: boolean;
  /** The language that the file says its values are in, as it spells it. */
  declaredLocale?: { tag: string } & Span;
  /** The language of `Entry.source`, where the file says. */
  declaredSourceLocale?: string;
  /** Where a span of `entry.value` lies in `text`. */
  locate(entry: Entry, span: Span): Span;
  /** Splices the changes in, reads the result again, and keeps only those that read back. */
  edit(changes: readonly Change[]): EditResult;
}

export type Change =
  | { type: 'replace'; entry: Entry; value: string }
  | { type: 'remove'; entry: Entry }
  /** Adds the entry `like` of the catalog `from`, in the place that its order there suggests. */
  | { type: 'add'; like: Entry; from: Catalog; value: string };

export interface EditResult {
  /** In the encoding and with the line ends that the file came in. */
  bytes: Uint8Array;
  /** The changes that were left out. `reason` is a sentence that says why and what to do. */
  refused: { change: Change; reason: string }[];
}
