import type { Span } from '../engine/tree.js';

export type ContainerName = 'json' | 'arb' | 'yaml' | 'properties' | 'po' | 'xliff';

/** The way from a catalog's root to a message. A number is a place in a list, or a plural form. */
export type KeyPath = readonly (string | number)[];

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
  /** The parts of `key`. Absent where the key is the only part. */
  path?: KeyPath;
  /** Its key in version 0.1, where that was another. XLIFF extracted then names it so. */
  formerKey?: string;
  /** The field that holds the value in a JSON wrapper, such as `defaultMessage`. */
  wrapper?: string;
  /** Descriptions and comments meant for the translator. */
  notes?: readonly string[];
  /** The text in the source language, where the file holds it too: a msgid, or a `<source>`. */
  source?: string;
  /** The source text, where a comment has it and the msgid is only a key. */
  defaultText?: string;
  /** What ARB metadata says about each placeholder, in the order declared. */
  placeholders?: ReadonlyMap<string, PlaceholderInfo>;
  /** A PO entry's `msgctxt`. */
  context?: string;
  /** The index of a PO `msgstr[n]`. How many there are, and what each means, differs by language. */
  pluralForm?: number;
  /** On each form of a gettext plural: the indexes that `Plural-Forms` has and the entry lacks. */
  missingForms?: readonly number[];
  /** What the container says of a translation that is not finished, whatever `value` holds. */
  state?: 'untranslated' | 'draft';
  /** It is not to be translated, as with XLIFF's `translate="no"`. */
  locked?: boolean;
  /** The source text that a draft was made from, as in `#| msgid`. */
  previousSource?: string;
  /** The PO flags that name a syntax or deny one, as written: `c-format`, `no-python-format`. */
  formatFlags?: readonly string[];
  /** Its container refuses a new value that starts or ends with a line break unless this one does. */
  needsOuterBreaks?: boolean;
  /** It may have XLIFF's inline codes, which read as placeholders but are no part of the message. */
  hasCodes?: boolean;
  /** It is saved as a YAML block, line by line. */
  isBlock?: boolean;
  /** It is no message, but a `null`, which reads as empty, a number or a boolean. See `ReadOptions`. */
  isScalar?: boolean;
}

export interface PlaceholderInfo {
  /** Its name in the file, with the quotes. */
  nameSpan?: Span;
  type?: string;
  format?: string;
  isCustomDateFormat?: boolean;
  optionalParameters?: Readonly<Record<string, unknown>>;
}

/** A fault of the file itself, with a span in its decoded text. */
export interface Problem extends Span {
  rule:
    | 'file-syntax'
    | 'duplicate-key'
    | 'limit-exceeded'
    | 'non-string-value'
    | 'plural-forms'
    | 'duplicate-id';
  message: string;
  key?: string;
  /** No reader loses anything by it. */
  isHarmless?: boolean;
  /** The value is the syntax tree that `formatjs compile --ast` makes of a message. */
  isCompiled?: boolean;
  /** For a value that needs quotes: the text to put in the span's place. */
  quoted?: string | undefined;
}

export interface ReadOptions {
  /** The deepest nesting of the container that is read. */
  maxDepth: number;
  /** The locale that the path names, if any. It tells a Rails-style root from a key. */
  locale?: string | undefined;
  /** The set's source shows that `message`, `id` and the like are keys, and no fields of wrappers. */
  unwrapped?: boolean | undefined;
  /** Symfony loads the file, and so looks an XLIFF unit without a name up by its source. */
  symfony?: boolean | undefined;
  /** Lingui loads the PO file, whatever its header says, and so `msgfmt` never sees it. */
  lingui?: boolean | undefined;
  /** Reads the `<source>`s of a bilingual XLIFF file as its messages, except those that are keys. */
  sources?: boolean | undefined;
  /** Reads JSON's `null`, numbers and booleans as entries, so that their keys can be moved or removed. */
  scalars?: boolean | undefined;
}

/** How a file's text becomes bytes again. */
export interface Encoding {
  /** For people, as `UTF-8`. */
  name: string;
  /** Puts back the BOM, if the file had one. */
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
  /** Whether the text can be saved so that it reads back. */
  holds(text: string): boolean;
}

/** A file, decoded and read. It is never changed: an edit gives new bytes. */
export interface Catalog {
  container: ContainerName;
  /** The whole file, without a BOM and with its own line ends. Every span points into it. */
  text: string;
  /** Absent when the file cannot be read. */
  encoding?: Encoding;
  /** How it was read. Absent when it cannot be. */
  options?: ReadOptions;
  entries: readonly Entry[];
  problems: readonly Problem[];
  /** Its loaders take the last of a repeated key, where others refuse the file. */
  takesLast?: boolean | undefined;
  /** False when the file does not parse. It then has no entries and cannot be edited. */
  readable: boolean;
  /** The language that the file says its values are in, as it spells it. */
  declaredLocale?: { tag: string } & Span;
  /** The language of `Entry.source`, where the file says. */
  declaredSourceLocale?: string;
  /** What the indexes of gettext's plural forms mean. Two catalogs of one language may differ. */
  pluralRule?: string | undefined;
  /** Where a span of `entry.value` lies in `text`. */
  locate(entry: Entry, span: Span): Span;
  /** Splices the changes in, reads the result again, and keeps only those that read back. */
  edit(changes: readonly Change[]): EditResult;
}

/** A value, and what to say beside it. A container leaves out what it has no place for. */
export interface Wording {
  value: string;
  /** It awaits review: `fuzzy` in PO, a state in XLIFF. */
  draft?: boolean | undefined;
  /** The source text that it translates. A source that is the entry's key stays as it is. */
  source?: string | undefined;
}

export type Change =
  /**
   * `reviewed` says that a translator gave the value, so that the entry is finished, unless it is
   * a `draft`. `like` is the source's entry, which lends its inline codes, or its type in YAML.
   */
  | ({ type: 'replace'; entry: Entry; reviewed?: boolean; like?: Entry | undefined } & Wording)
  | { type: 'remove'; entry: Entry }
  /** Adds the entry `like` of the catalog `from`, in the place that its order there suggests. */
  | ({ type: 'add'; like: Entry; from: Catalog } & Wording)
  /**
   * Gives an entry another key, and keeps all else about it. Where keys have no parts, `to` is
   * joined with `.`. In PO it is the new msgid, for all the forms of the entry.
   */
  | { type: 'rename'; entry: Entry; to: KeyPath };

export interface EditResult {
  /** In the encoding and with the line ends that the file came in. */
  bytes: Uint8Array;
  /** The changes that were left out. `reason` is a sentence that says why and what to do. */
  refused: { change: Change; reason: string }[];
}

/** What a new file is made from. */
export interface Blueprint {
  /** The catalog that the messages come from. A new file in the same container takes its style. */
  from: Catalog;
  /** Entries of `from`, in order, each with its value and perhaps its source text in the new file. */
  messages: readonly ({ like: Entry } & Wording)[];
  /** The language of the values, spelled as the file should declare it. */
  locale: string | undefined;
  /** For a container that names the language of its source texts too. */
  sourceLocale?: string | undefined;
  /** For a container that states one, in place of the usual rule of `locale`. */
  pluralRule?: string | undefined;
}

/** Something beside an entry's value that not every container can hold. */
export type Feature =
  | 'notes'
  | 'placeholders'
  | 'context'
  | 'pluralForm'
  | 'state'
  | 'locked'
  | 'source';

export interface CreateResult {
  bytes: Uint8Array;
  /** What the new file does not hold, with the entries that had it. `reason` is a sentence. */
  lost: { feature?: Feature; entries: Entry[]; reason: string }[];
  /** Entries that were left out because the earlier entry `other` has taken their `key`. */
  collisions: { entry: Entry; other: Entry; key: string }[];
  /** Entries that were left out for another cause. `reason` is a sentence. */
  refused: { entry: Entry; reason: string }[];
}
