import { groupBy } from '../../util/group.js';
import { keysIdentity } from '../../engine/names.js';
import { printPlaceholder } from '../../engine/print.js';
import { indentBefore } from '../lines.js';
import { insertion, type Splice } from '../splice.js';
import { attributeSpan, type XmlElement } from '../xml/read.js';
import { validModel, variantsOf } from './assemble.js';
import {
  inTargetOrder,
  type Segment,
  type Side,
  type Unit,
  type XliffDocument,
} from './document.js';
import type { XliffEntry } from './entries.js';
import { escapeInlineText } from './inline.js';
import { type CodePiece, unitPieces } from './value.js';

/** Braces around anything but braces, which may stand within a quoted literal. */
const PLACEHOLDER = /\\.|\{(?:[^{}|]|\|(?:[^\\|]|\\.)*\|)*\}/gs;

const AWAITS_TRANSLATION = /^(?:initial|new|needs-.*)$/;

export function codesOf(document: XliffDocument, unit: Unit, side: Side): CodePiece[] {
  return unitPieces(document, unit, side).filter((piece) => 'placeholder' in piece);
}

export function placeholdersIn(value: string): string[] {
  return value.match(PLACEHOLDER) ?? [];
}

/** Hands out the XML of the codes that read as a placeholder: each in turn, then the last again. */
export function codeSupply(
  text: string,
  codes: CodePiece[],
): (placeholder: string) => string | undefined {
  const byValue = groupBy(codes.toReversed(), ({ value }) => value);
  return (placeholder) => {
    const left = byValue.get(placeholder) ?? [];
    const code = left.length > 1 ? left.pop() : left[0];
    return code && text.slice(code.start, code.end);
  };
}

/** A value as inline content, in which each placeholder that is a code is written as that code. */
export function printValue(value: string, codeFor: ReturnType<typeof codeSupply>): string {
  let [xml, position] = ['', 0];
  for (const { 0: placeholder, index } of value.matchAll(PLACEHOLDER)) {
    const code = codeFor(placeholder);
    if (code === undefined) continue;
    xml += escapeInlineText(value.slice(position, index)) + code;
    position = index + placeholder.length;
  }
  return xml + escapeInlineText(value.slice(position));
}

export function rewrite({ document, message, side }: XliffEntry, value: string): Splice[] {
  const model = message.metadata.source === undefined ? undefined : validModel(value);
  const patterns = new Map(
    model && variantsOf(model).map(({ keys, value }) => [keysIdentity(keys), value]),
  );

  return message.variants.flatMap(({ keys, unit }) => {
    const own = codeSupply(document.text, codesOf(document, unit, side));
    const ofSource = codeSupply(document.text, codesOf(document, unit, 'source'));
    const codeFor = (placeholder: string) => own(placeholder) ?? ofSource(placeholder);
    if (!model) return fill(document.text, unit, side, printValue(value, codeFor));

    const parts = patterns
      .get(keysIdentity(keys))
      ?.map((part) =>
        typeof part === 'string' ? escapeInlineText(part) : codeFor(printPlaceholder(part)),
      );
    return parts ? fill(document.text, unit, side, parts.join('')) : [];
  });
}

/** Puts the content into the first segment of a unit, and empties the others. */
function fill(text: string, { segments }: Unit, side: Side, content: string): Splice[] {
  const ordered = side === 'target' ? inTargetOrder(segments) : segments;
  const first = ordered.find(({ element }) => element.name !== 'ignorable');
  return ordered.map((segment) => {
    const xml = segment === first ? content : '';
    const holder = segment[side];
    return holder ? setContent(text, holder, xml) : addTarget(text, segment, xml);
  });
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

function addTarget(text: string, { element, source }: Segment, xml: string): Splice {
  const tag = source.tag.replace(/source$/, 'target');
  const space = source.attributes['xml:space'] === 'preserve' ? ' xml:space="preserve"' : '';
  const indent = indentBefore(text, source.start);
  const before = element.children.find(({ name }) => name === 'seg-source') ?? source;
  const gap = indent === undefined ? '' : `\n${indent}`;
  return insertion(before.end, `${gap}<${tag}${space}>${xml}</${tag}>`);
}

/** XLIFF 2 keeps the state on a segment, and XLIFF 1 on its target. */
export function markTranslated({ document, message }: XliffEntry): Splice[] {
  return message.variants
    .flatMap(({ unit }) => unit.segments)
    .flatMap(({ element, target }) => (document.generation === 2 ? element : (target ?? [])))
    .filter(({ attributes }) => AWAITS_TRANSLATION.test(attributes.state ?? ''))
    .map((holder) => ({ ...attributeSpan(document.text, holder, 'state'), text: 'translated' }));
}
