import type { Placeholder } from '../../engine/model.js';
import { parseTree } from '../../engine/parse/message.js';
import { toPlaceholder } from '../../engine/to-model.js';
import type { Span } from '../../engine/tree.js';
import { codePoint } from '../../util/words.js';
import { contentOf, type TextRun } from '../xml/content.js';
import { escapeContent } from '../xml/escape.js';
import { childNamed, childrenNamed, type XmlDocument, type XmlElement } from '../xml/read.js';
import { elementsOf, type Unit } from './document.js';

export type Inline = TextRun | Code;

/** An inline code, or one end of a pair. Its span is its own tag. */
export interface Code extends Span {
  role: 'standalone' | 'open' | 'close';
  /** Both ends of a pair share it. */
  id: string;
  element: XmlElement;
}

/** The elements that are one code, whatever they hold. Others, such as `<pc>` and `<g>`, enclose text. */
const ROLES = new Map<string, Code['role']>([
  ['ph', 'standalone'],
  ['x', 'standalone'],
  ['it', 'standalone'],
  ['sc', 'open'],
  ['bx', 'open'],
  ['bpt', 'open'],
  ['ec', 'close'],
  ['ex', 'close'],
  ['ept', 'close'],
]);

/** XLIFF 1 has no `<cp>`, so `extract` writes a code of this `ctype`. */
const CHARACTER_TYPE = /^x-mf2-char-(\w+)$/;

const ANNOTATIONS = new Set(['mrk', 'sm', 'em']);

/** The text and codes inside the elements, flat and without annotations. */
export function inlinesOf(document: XmlDocument, elements: XmlElement[]): Inline[] {
  const inlines: Inline[] = [];
  const addContent = (parent: XmlElement) => {
    for (const node of contentOf(document, parent)) {
      if ('value' in node) inlines.push(node);
      else if (ANNOTATIONS.has(node.name)) addContent(node);
      else addElement(node);
    }
  };
  const addElement = (element: XmlElement) => {
    const { name, attributes, start, end, contentStart, contentEnd } = element;
    const hex = name === 'cp' ? attributes.hex : CHARACTER_TYPE.exec(attributes.ctype ?? '')?.[1];
    const character = hex && characterOf(hex);
    const id = attributes.startRef ?? attributes.rid ?? attributes.id ?? '';
    const role =
      ROLES.get(name) ?? (contentStart === end && name !== 'pc' ? 'standalone' : undefined);
    if (character) inlines.push({ value: character, start, end, inCdata: false });
    else if (role) inlines.push({ role, id, element, start, end });
    else {
      inlines.push({ role: 'open', id, element, start, end: contentStart });
      addContent(element);
      inlines.push({ role: 'close', id, element, start: contentEnd, end });
    }
  };
  elements.forEach(addContent);
  return inlines;
}

function characterOf(hex: string): string | undefined {
  const code = Number(`0x${hex}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export function isCode(inline: Inline): inline is Code {
  return 'role' in inline;
}

/** The value of an attribute that `<pc>` has once for each end, such as `dataRef`. */
export function attributeOfEnd({ role, element }: Code, name: string): string | undefined {
  const { attributes } = element;
  return attributes[name] ?? attributes[name + (role === 'open' ? 'Start' : 'End')];
}

/**
 * Looks up the original data of a unit's codes. A code that names none has the data of the code
 * that it copies, else of the source's code with its id.
 */
export function dataLookup(document: XmlDocument, unit: Unit): (code: Code) => string | undefined {
  const data = new Map<string | undefined, string>();
  for (const element of childrenNamed(childNamed(unit.element, 'originalData'), 'data')) {
    const text = inlinesOf(document, [element]).map((run) => (isCode(run) ? '' : run.value));
    data.set(element.attributes.id, text.join(''));
  }

  let codes: Map<string, Code> | undefined;
  function find(role: Code['role'], id: string): Code | undefined {
    codes ??= new Map(
      inlinesOf(document, [...elementsOf(unit, 'target'), ...elementsOf(unit, 'source')])
        .filter(isCode)
        .map((code) => [`${code.role} ${code.id}`, code]),
    );
    return codes.get(`${role} ${id}`);
  }

  return (code) => {
    const seen = new Set<Code>();
    for (let base: Code | undefined = code; base && !seen.has(base);) {
      const reference = attributeOfEnd(base, 'dataRef');
      if (reference !== undefined) return data.get(reference);
      seen.add(base);
      const opening = base.role === 'close' ? find('open', base.id) : undefined;
      const copyOf: string | undefined =
        base.element.attributes.copyOf ?? opening?.element.attributes.copyOf;
      base = find(base.role, copyOf ?? base.id);
    }
    return undefined;
  };
}

/** The placeholder that original data spells, when it is exactly one. */
export function parsePlaceholder(data: string): Placeholder | undefined {
  const { tree, errors } = parseTree(data);
  if (errors.length > 0 || tree.type !== 'message') return undefined;
  const [part] = tree.pattern.parts;
  const isWhole = part?.start === 0 && part.end === data.length;
  return isWhole && part.type !== 'text' ? toPlaceholder(part) : undefined;
}

/** Text as the inline content of XLIFF 2, which spells what XML forbids as `<cp>`. */
export function escapeInlineText(text: string): string {
  return escapeContent(text, (character) => `<cp hex="${hexOf(character)}"/>`);
}

/** The same for XLIFF 1, in a file that `extract` writes. */
export function escapeInlineText1(text: string): string {
  return escapeContent(text, (character) => {
    const hex = hexOf(character);
    return `<x id="U${hex}" ctype="x-mf2-char-${hex}"/>`;
  });
}

const hexOf = (character: string) => codePoint(character).slice('U+'.length);
