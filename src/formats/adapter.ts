import type { Span } from '../engine/tree.js';
import type { Piece } from './pieces.js';
import type { Splice } from './splice.js';
import type {
  Blueprint,
  Catalog,
  Change,
  Encoding,
  Entry,
  Feature,
  KeyPath,
  Problem,
  ReadOptions,
  Wording,
} from './types.js';

/** One container. It deals in text only: bytes, line ends and checking an edit are shared work. */
export interface Adapter {
  /** The encoding that a file declares, given its first bytes as Latin-1. A BOM overrules it. */
  declaredEncoding?(head: string): string | undefined;
  /** A file that is not UTF-8 is Latin-1, and no fault. */
  latin1?: boolean;
  /** Keys have parts. Otherwise a path from another container is joined into one key. */
  nests: boolean;
  /** What `add` keeps of an entry from another container. The rest is reported as lost. */
  holds: readonly Feature[];
  /** How `add` falls short for a message from another container that it still writes. A sentence. */
  caveat?(key: string, value: string): string | undefined;
  /** Throws `Unreadable` where the text does not parse. An empty text has no entries. */
  read(text: string, context: ReadContext): Document;
  /** The text of a file without messages, for `add` to fill. */
  blank(blueprint: Blueprint): string;
}

export interface ReadContext extends ReadOptions {
  encoding: Encoding;
}

export type Replacement = Extract<Change, { type: 'replace' }>;

/** An entry's new key. `path` has one part, unless the container nests its keys. */
export interface Renaming<E extends Entry = Entry> {
  entry: E;
  key: string;
  path: KeyPath;
}

/** A new entry. `like` may come from another container, and then has only the common fields. */
export interface Addition extends Wording {
  like: Entry;
  /** Absent where `like` is an entry of this file that is being moved. */
  from?: Catalog;
  /** The entry of this file that it should follow. Without one it comes first. */
  after: Entry | undefined;
}

/**
 * A text that has been read. Its methods are given only its own entries, so `E` may carry what
 * else the adapter needs. A line break in a splice is saved as the file's own. Replacing, removing,
 * adding and renaming are separate rounds with a new reading between them, so they never meet.
 */
export interface Document<E extends Entry = Entry> extends Pick<
  Catalog,
  'declaredLocale' | 'declaredSourceLocale' | 'pluralRule'
> {
  entries: readonly E[];
  /** The entries one by one, where no value has a bearing on how another is read. */
  members?: { count: number; entryAt(index: number): E };
  /** Faults that leave the file readable, such as those from `duplicateKeys`. */
  problems: readonly Problem[];
  /** Its loaders take the last of a repeated key. Those of other containers refuse the file. */
  takesLast?: boolean;
  /** What to say of a repeated key that costs no text, for a reason of this container's own. */
  excuseRepeat?(key: string): string | undefined;
  /** The stretches of text that make up the value, in order. None where it has no place yet. */
  pieces(entry: E): Piece[];
  /** Spells a part of a value for the offset `at` within the entry, if it can stand there. */
  escape(part: string, entry: E, at: number): string | undefined;
  /** Whether `saved`, the entry's span after small splices, is a good way to write `value`. */
  accepts?(entry: E, value: string, saved: string): boolean;
  /** Writes the whole value anew, where small splices will not do. */
  rewrite(entry: E, change: Replacement): Splice[];
  /** Whether an entry says what was written to it, where it is read back in another spelling. */
  holds?(entry: E, wording: Wording): boolean;
  /** Whether the entry has a source text that is not its key, which `rewrite` can then set. */
  takesSource?(entry: E): boolean;
  /** Marks translations as drafts, or as finished. */
  mark?(marks: readonly { entry: E; value: string; isDraft: boolean }[]): Splice[];
  /** The entries come in the file's order. */
  remove(entries: readonly E[]): Splice[];
  /** The additions come in their source's order, and splices at one offset keep their order. */
  add(additions: readonly Addition[]): Splice[];
  /** Changes keys where they stand. Only the last part of each path is new. */
  rename(renamings: readonly Renaming<E>[]): Splice[];
  /** Where keys nest: adds a copy of each entry under its new path, with all that describes it. */
  copy?(renamings: readonly Renaming<E>[]): Splice[];
  /** Why a change cannot be made, as a sentence that says what to do. */
  objection?(change: Change): string | undefined;
  /** Gives their own text to entries that share one and are about to part. No value changes. */
  unshare?(changes: readonly Change[]): Splice[];
}

/** Ends the reading of a file that cannot be understood. */
export class Unreadable extends Error {
  readonly problem: Problem;

  constructor(
    message: string,
    { start, end, quoted }: Span & Pick<Problem, 'quoted'>,
    rule: Problem['rule'] = 'file-syntax',
  ) {
    super(message);
    this.problem = { rule, message, start, end, ...(quoted && { quoted }) };
  }
}

export function tooDeep(maxDepth: number, span: Span): Unreadable {
  const message = `This file nests more than ${maxDepth} levels deep, so it was not read. Flatten it, or raise \`limits.containerDepth\` in the config.`;
  return new Unreadable(message, span, 'limit-exceeded');
}
