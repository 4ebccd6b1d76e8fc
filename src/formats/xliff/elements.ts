import { indentBefore, lineEnd, wholeLines } from '../lines.js';
import { deletion, insertion, type Splice } from '../splice.js';
import { printAttributes } from '../xml/escape.js';
import { attributeSpan, childNamed, type XmlElement } from '../xml/read.js';
import type { Segment } from './document.js';

export const prefixOf = ({ tag, name }: XmlElement) => tag.slice(0, -name.length);

/** What parts a new element from the one that starts at an offset: a line break, if that has one. */
export function gapBefore(text: string, offset: number): string {
  const indent = indentBefore(text, offset);
  return indent === undefined ? '' : `\n${indent}`;
}

export function removal(text: string, element: XmlElement): Splice {
  const isAlone =
    indentBefore(text, element.start) !== undefined &&
    text.slice(element.end, lineEnd(text, element.end)).trim() === '';
  return deletion(isAlone ? wholeLines(text, element) : element);
}

/** Sets an attribute where it stands, or after the others. */
export function setAttribute(
  text: string,
  element: XmlElement,
  name: string,
  value: string,
): Splice {
  const printed = printAttributes({ [name]: value });
  if (element.attributes[name] === undefined) {
    const tag = text.slice(element.start, element.contentStart);
    return insertion(element.start + tag.replace(/\s*\/?>$/, '').length, printed);
  }
  const span = attributeSpan(text, element, name);
  const escaped = printed.slice(printed.indexOf('"') + 1, -1);
  return { ...span, text: text[span.end] === "'" ? escaped.replaceAll("'", '&apos;') : escaped };
}

export function removeAttribute(text: string, element: XmlElement, name: string): Splice[] {
  if (element.attributes[name] === undefined) return [];
  const { start, end } = attributeSpan(text, element, name);
  const before = text.slice(element.start, text.lastIndexOf(name, start)).trimEnd();
  return [deletion({ start: element.start + before.length, end: end + 1 })];
}

export function setContent(text: string, element: XmlElement, xml: string): Splice {
  const { tag, end, contentStart, contentEnd } = element;
  if (contentStart === end) return { start: end - '/>'.length, end, text: `>${xml}</${tag}>` };
  const cdata = xml !== '' && text.startsWith('<![CDATA[', contentStart) && asCdata(xml);
  return { start: contentStart, end: contentEnd, text: cdata || xml };
}

/** Content that has no codes, in the style of the CDATA section that it replaces. */
function asCdata(xml: string): string | undefined {
  if (/<|&#|\]\]&gt;/.test(xml)) return undefined;
  return `<![CDATA[${xml.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')}]]>`;
}

export function addTarget(
  text: string,
  { element, source }: Segment,
  xml: string,
  state?: string,
): Splice {
  const tag = `${prefixOf(source)}target`;
  const space = source.attributes['xml:space'] === 'preserve' ? 'preserve' : undefined;
  const attributes = printAttributes({ 'xml:space': space, state });
  const before = childNamed(element, 'seg-source') ?? source;
  return insertion(
    before.end,
    `${gapBefore(text, source.start)}<${tag}${attributes}>${xml}</${tag}>`,
  );
}
