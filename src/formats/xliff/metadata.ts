import { unicodeEscape } from '../encoding.js';
import type { KeyPath } from '../types.js';
import { textOf } from '../xml/content.js';
import { escapeContent } from '../xml/escape.js';
import { childNamed, childrenNamed, type XmlDocument, type XmlElement } from '../xml/read.js';

export const METADATA_NAMESPACE = 'urn:oasis:names:tc:xliff:metadata:2.0';

/** Rises only when an older `merge` would misread the files. A file that states none is 1. */
export const FORMAT_VERSION = 1;

/** What `extract` tells `merge`. Every value is stored as JSON, which no tool's XML can bend. */
export interface Metadata {
  /** On a `<file>`, as are the next four. */
  version?: number | undefined;
  /** `trgLang` as it was written. */
  locale?: string | undefined;
  /** How the path of the target catalog writes that locale, if in another way. */
  spelling?: string | undefined;
  /** The `Plural-Forms` of a gettext target. */
  pluralRule?: string | undefined;
  /** `other`, where the texts stand for those of another syntax. */
  syntax?: string | undefined;
  /** The source message. */
  source?: string | undefined;
  /** The translation, where its units alone could not bring it back. */
  target?: string | undefined;
  /** The fingerprint of the translation that the catalog held, if it held one. */
  base?: string | undefined;
  /** The source that this translation was made from, if it went out as stale. */
  previous?: string | undefined;
  /** What the catalog said of that translation, if it was not finished: `Entry.state`. */
  mark?: string | undefined;
  /** With `wrapper` and `context`, as in the source's `Entry`: what its key does not tell. */
  path?: KeyPath | undefined;
  wrapper?: string | undefined;
  context?: string | undefined;
  /** A gettext form's `msgid_plural`. */
  plural?: string | undefined;
}

const TEXT_FIELDS = [
  'locale',
  'spelling',
  'pluralRule',
  'syntax',
  'source',
  'target',
  'base',
  'previous',
  'mark',
  'wrapper',
  'context',
  'plural',
] as const;

/** A list is filled up to the place that a path names, so a damaged file must not name any. */
const MAX_INDEX = 10_000;

/** In XLIFF 1.2 a `<file>` has no place for metadata, so an empty group of this `restype` holds it. */
export const FILE_GROUP_TYPE = 'x-mf2-file';

const CONTEXT_PREFIX = 'x-mf2-';

/** How each generation writes the list, and a value in it. */
const SPELLINGS = {
  1: {
    open: '<context-group purpose="x-mf2">',
    item: `<context context-type="${CONTEXT_PREFIX}`,
    endItem: '</context>',
    close: '</context-group>',
  },
  2: {
    open: '<mda:metadata><mda:metaGroup category="mf2">',
    item: '<mda:meta type="',
    endItem: '</mda:meta>',
    close: '</mda:metaGroup></mda:metadata>',
  },
};

/** `at` is the line break and indent that it starts with. */
export function printMetadata(metadata: Metadata, at: string, generation: 1 | 2): string {
  const { open, item, endItem, close } = SPELLINGS[generation];
  let xml = at + open;
  for (const type in metadata) {
    const value = metadata[type as keyof Metadata];
    if (value === undefined) continue;
    const json = escapeContent(JSON.stringify(value), unicodeEscape);
    xml += `${at}  ${item}${type}">${json}${endItem}`;
  }
  return xml + at + close;
}

/** A value that a tool has damaged counts as stripped, except that a version is then NaN. */
export function readMetadata(document: XmlDocument, owner: XmlElement): Metadata {
  const metadata: Metadata = {};
  function read(type: string | undefined, element: XmlElement): void {
    const value = parseJson(textOf(document, element));
    if (type === 'version') metadata.version = Number(value);
    if (type === 'path' && isKeyPath(value)) metadata.path = value;
    const field = TEXT_FIELDS.find((name) => name === type);
    if (field && typeof value === 'string') metadata[field] = value;
  }

  for (const element of childrenNamed(owner, 'metadata', METADATA_NAMESPACE))
    for (const group of childrenNamed(element, 'metaGroup'))
      for (const meta of group.attributes.category === 'mf2' ? childrenNamed(group, 'meta') : [])
        read(meta.attributes.type, meta);
  for (const group of childrenNamed(holderIn(owner), 'context-group'))
    for (const context of childrenNamed(group, 'context')) {
      const type = context.attributes['context-type'];
      if (type?.startsWith(CONTEXT_PREFIX)) read(type.slice(CONTEXT_PREFIX.length), context);
    }
  return metadata;
}

function holderIn(owner: XmlElement): XmlElement | undefined {
  if (owner.name !== 'file') return owner;
  const groups = childrenNamed(childNamed(owner, 'body'), 'group');
  return groups.find(({ attributes }) => attributes.restype === FILE_GROUP_TYPE);
}

function isKeyPath(value: unknown): value is KeyPath {
  const isPart = (part: unknown) =>
    typeof part === 'number'
      ? Number.isInteger(part) && part >= 0 && part <= MAX_INDEX
      : typeof part === 'string';
  return Array.isArray(value) && value.length > 0 && value.every(isPart);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
