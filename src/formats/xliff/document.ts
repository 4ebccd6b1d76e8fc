import { Unreadable } from '../adapter.js';
import {
  childNamed,
  childrenNamed,
  readXml,
  startTagOf,
  type XmlDocument,
  type XmlElement,
} from '../xml/read.js';

export const XLIFF_2_NAMESPACE = 'urn:oasis:names:tc:xliff:document:2.0';

/** Stands in a file without messages, since XLIFF 2 allows no empty `<file>`. */
export const EMPTY_GROUP = '<group id="empty"/>';

export interface XliffDocument extends XmlDocument {
  /** 1 for XLIFF 1.0 to 1.2, and 2 for 2.0 to 2.2. */
  generation: 1 | 2;
  files: XliffFile[];
}

export interface XliffFile {
  element: XmlElement;
  sourceLanguage: string | undefined;
  targetLanguage: string | undefined;
  /** In document order, whatever groups they lie in. */
  units: Unit[];
}

export interface Unit {
  element: XmlElement;
  parent: XmlElement;
  segments: Segment[];
}

/** A `<segment>`, an `<ignorable>`, or in XLIFF 1 the whole `<trans-unit>`. */
export interface Segment {
  element: XmlElement;
  source: XmlElement;
  target: XmlElement | undefined;
}

/** What the two generations call the same things. */
export const NAMES = {
  1: { unit: 'trans-unit', name: 'resname', source: 'source-language', target: 'target-language' },
  2: { unit: 'unit', name: 'name', source: 'srcLang', target: 'trgLang' },
} as const;

export function readXliff(text: string, maxDepth: number): XliffDocument {
  return xliffOf(readXml(text, maxDepth));
}

export function xliffOf(xml: XmlDocument): XliffDocument {
  const { root } = xml;
  if (root.name !== 'xliff') {
    const message = `This is no XLIFF file: its root is \`<${root.tag}>\`, not \`<xliff>\`.`;
    throw new Unreadable(message, startTagOf(root));
  }
  const version = /:xliff:document:(.+)/.exec(root.namespace)?.[1] ?? root.attributes.version;
  const generation = version?.startsWith('2') ? 2 : 1;
  const names = NAMES[generation];
  const files = childrenNamed(root, 'file').map((element) => {
    const { attributes } = generation === 2 ? root : element;
    return {
      element,
      sourceLanguage: attributes[names.source] || undefined,
      targetLanguage: attributes[names.target] || undefined,
      units: unitsIn(element, names.unit),
    };
  });
  return { ...xml, generation, files };
}

export function unitsIn(parent: XmlElement, unitName: string, units: Unit[] = []): Unit[] {
  for (const element of childrenNamed(parent, ['body', 'group', unitName])) {
    if (element.name === unitName) units.push(unitOf(element, parent));
    else unitsIn(element, unitName, units);
  }
  return units;
}

export function unitOf(element: XmlElement, parent: XmlElement): Unit {
  return { element, parent, segments: segmentsOf(element) };
}

function segmentsOf(unit: XmlElement): Segment[] {
  const elements = unit.name === 'unit' ? childrenNamed(unit, ['segment', 'ignorable']) : [unit];
  const segments: Segment[] = [];
  for (const element of elements) {
    const source = childNamed(element, 'source');
    if (source) segments.push({ element, source, target: childNamed(element, 'target') });
  }
  return segments;
}

/** The segments in the order that their targets are read in. */
export function inTargetOrder(segments: Segment[]): Segment[] {
  if (segments.length < 2) return segments;
  return segments
    .map((segment, index) => ({
      segment,
      order: Number(segment.target?.attributes.order) || index + 1,
    }))
    .sort((a, b) => a.order - b.order)
    .map(({ segment }) => segment);
}

export type Side = 'source' | 'target';

/** The elements that make up one side of a unit. As in the spec, a source fills in for a target. */
export function elementsOf({ segments }: Unit, side: Side): XmlElement[] {
  return side === 'source'
    ? segments.map(({ source }) => source)
    : inTargetOrder(segments).map(({ source, target }) => target ?? source);
}

export function hasTarget({ segments }: Unit): boolean {
  return segments.some(({ element, target }) => target && element.name !== 'ignorable');
}
