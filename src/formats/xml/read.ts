import { XMLParser } from 'fast-xml-parser';
import { kept } from '../../util/cache.js';
import type { Span } from '../../engine/tree.js';
import { Unreadable } from '../adapter.js';
import { checkXml } from './check.js';
import { type Entities, expandReferences } from './entities.js';

export interface XmlDocument {
  text: string;
  entities: Entities;
  root: XmlElement;
}

/** Its span runs from the start tag to the end tag. `contentOf` gives the text between. */
export interface XmlElement extends Span {
  /** As written, with its prefix. */
  tag: string;
  name: string;
  namespace: string;
  /** Decoded, by the name as written. */
  attributes: Partial<Record<string, string>>;
  children: readonly XmlElement[];
  /** Between the tags. In an element that closes itself, both are at its end. */
  contentStart: number;
  contentEnd: number;
}

/** A node as fast-xml-parser gives it: its children lie under its tag, among other keys. */
type ParsedNode = Record<string, ParsedNode[] | undefined> & {
  ':@'?: Record<string, string>;
  [metadata: symbol]: { startIndex: number; endIndex: number } | undefined;
};

/** By prefix, which is empty for the default one. */
export type Namespaces = ReadonlyMap<string, string>;

export const NO_NAMESPACES: Namespaces = new Map();

const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const START_TAG = /<([^\t\n\r />]+)[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>/y;
const NO_CHILDREN: readonly XmlElement[] = [];
const NEEDS_DECODING = /[&\t\n]/;

/** Reads a well-formed document into elements with offsets, and throws `Unreadable` at any other. */
export function readXml(text: string, maxDepth: number): XmlDocument {
  const { entities, directives } = checkXml(text, maxDepth);

  const tags = new Map<string, Pick<XmlElement, 'tag' | 'name'>>();

  /** Empties `nodes` as it goes, so that a large file is not in memory as two trees at once. */
  function toElements(nodes: ParsedNode[], inherited: Namespaces): readonly XmlElement[] {
    const elements: XmlElement[] = [];
    for (let node = nodes.pop(); node; node = nodes.pop()) {
      const place = node[METADATA];
      if (!place) continue;
      const { startIndex: start, endIndex: end } = place;
      START_TAG.lastIndex = start;
      const written = START_TAG.exec(text)?.[1] ?? '';
      const contentStart = START_TAG.lastIndex;
      const attributes = decodeAttributes(node[':@'], entities);
      const namespaces = withDeclared(inherited, attributes);
      const colon = written.indexOf(':');
      const { tag, name } = kept(tags, written, () => ({
        tag: written,
        name: written.slice(colon + 1),
      }));
      elements.push({
        tag,
        name,
        namespace: namespaces.get(colon < 0 ? '' : tag.slice(0, colon)) ?? '',
        attributes,
        children: toElements(node[tag] ?? [], namespaces),
        start,
        end,
        contentStart,
        contentEnd: contentStart === end ? end : text.lastIndexOf('<', end - 1),
      });
    }
    return elements.length > 0 ? elements.toReversed() : NO_CHILDREN;
  }

  try {
    const nodes = createParser(maxDepth).parse(blankOut(text, directives)) as ParsedNode[];
    const [root] = toElements(nodes, NO_NAMESPACES);
    if (!root) throw new Error('it has no root element');
    return { text, entities, root };
  } catch (error) {
    // fast-xml-parser refuses a few names that XML allows, such as `<constructor>`.
    const cause = error instanceof Error ? error.message : String(error);
    throw new Unreadable(`This XML cannot be read: ${cause}.`, { start: 0, end: 0 });
  }
}

function createParser(maxDepth: number): XMLParser {
  return new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    trimValues: false,
    parseTagValue: false,
    // Text is read from the file itself, with its offsets, and would only fill the memory here.
    tagValueProcessor: () => '',
    processEntities: false,
    jPath: false,
    maxNestedTags: maxDepth,
    onDangerousProperty: (name) => name,
  });
}

/** fast-xml-parser trips over much that a DOCTYPE or a processing instruction may hold. */
function blankOut(text: string, spans: Span[]): string {
  let blanked = '';
  for (const { start, end } of spans)
    blanked += text.slice(blanked.length, start) + ' '.repeat(end - start);
  return blanked + text.slice(blanked.length);
}

function decodeAttributes(raw: Record<string, string> = {}, entities: Entities) {
  for (const name in raw) {
    const value = raw[name] ?? '';
    if (NEEDS_DECODING.test(value))
      raw[name] = expandReferences(value.replace(/[\t\n]/g, ' '), entities);
  }
  return raw;
}

export function withDeclared(
  inherited: Namespaces,
  attributes: Record<string, string>,
): Namespaces {
  let own: Map<string, string> | undefined;
  for (const name in attributes) {
    if (name === 'xmlns' || name.startsWith('xmlns:'))
      (own ??= new Map(inherited)).set(name.slice('xmlns:'.length), attributes[name] ?? '');
  }
  return own ?? inherited;
}

/** The children with one of these names, in the parent's own namespace unless told another. */
export function childrenNamed(
  parent: XmlElement | undefined,
  names: string | readonly string[],
  namespace = parent?.namespace,
): XmlElement[] {
  const matches = (name: string) =>
    typeof names === 'string' ? name === names : names.includes(name);
  return (
    parent?.children.filter((child) => matches(child.name) && child.namespace === namespace) ?? []
  );
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find(
    (child) => child.name === name && child.namespace === parent.namespace,
  );
}

export function declaredEncoding(head: string): string | undefined {
  return /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
}

export function startTagOf({ start, contentStart }: XmlElement): Span {
  return { start, end: contentStart };
}

/** Where the value of an attribute is written, else the whole start tag. */
export function attributeSpan(text: string, element: XmlElement, name: string): Span {
  const tag = text.slice(element.start, element.contentStart);
  for (const match of tag.matchAll(/\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)) {
    const [whole, written, quoted = ''] = match;
    const end = element.start + match.index + whole.length - 1;
    if (written === name) return { start: end - quoted.length + 2, end };
  }
  return startTagOf(element);
}
