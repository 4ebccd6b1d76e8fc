import { groupBy } from '../../util/group.js';
import type { Entry } from '../types.js';
import { childrenNamed } from '../xml/read.js';
import type { Side, Unit, XliffDocument } from './document.js';
import { prefixOf } from './elements.js';
import { isXliffEntry } from './entries.js';
import { escapeInlineText } from './inline.js';
import { type CodePiece, unitPieces } from './value.js';

/** Braces around anything but braces, which may stand within a quoted literal. */
const PLACEHOLDER = /\\.|\{(?:[^{}|]|\|(?:[^\\|]|\\.)*\|)*\}/gs;

const KEPT_ATTRIBUTES = /^(?:id|name|resname|datatype|restype|translate|xml:space)$/;

/** Gives the XML of the inline code that reads as a placeholder, if there is one. */
export type CodeSupply = (placeholder: string) => string | undefined;

export function codesOf(document: XliffDocument, unit: Unit, side: Side): CodePiece[] {
  return unitPieces(document, unit, side).filter((piece) => 'placeholder' in piece);
}

export function placeholdersIn(value: string): string[] {
  return value.match(PLACEHOLDER) ?? [];
}

/** Hands out the XML of the codes that read as a placeholder: each in turn, then the last again. */
export function codeSupply(text: string, codes: CodePiece[]): CodeSupply {
  const byValue = groupBy(codes.toReversed(), ({ value }) => value);
  return (placeholder) => {
    const left = byValue.get(placeholder) ?? [];
    const code = left.length > 1 ? left.pop() : left[0];
    return code && text.slice(code.start, code.end);
  };
}

/** A value as inline content, in which each placeholder that is a code is written as that code. */
export function printValue(value: string, codeFor: CodeSupply): string {
  let [xml, position] = ['', 0];
  for (const { 0: placeholder, index } of value.matchAll(PLACEHOLDER)) {
    const code = codeFor(placeholder);
    if (code === undefined) continue;
    xml += escapeInlineText(value.slice(position, index)) + code;
    position = index + placeholder.length;
  }
  return xml + escapeInlineText(value.slice(position));
}

export const firstOf =
  (...supplies: (CodeSupply | undefined)[]): CodeSupply =>
  (placeholder) =>
    supplies.reduce<string | undefined>((xml, supply) => xml ?? supply?.(placeholder), undefined);

/** What a unit can take over from one of the same generation of XLIFF. */
interface Lender {
  attributes: Partial<Record<string, string>>;
  originalData: string[];
  /** A new supply for each side, since both use the same codes. */
  codes: () => CodeSupply;
}

export function lenderOf(like: Entry | undefined, into: XliffDocument): Lender | undefined {
  if (!like || !isXliffEntry(like)) return undefined;
  const { document, message } = like;
  const unit = message.variants[0]?.unit;
  const isAlike = document.generation === into.generation && message.metadata.source === undefined;
  if (!unit || !isAlike) return undefined;

  const [from, to] = [prefixOf(unit.element), prefixOf(into.root)];
  const moved = (xml: string) =>
    from === to
      ? xml
      : xml.replace(/(<\/?)(?:[^\s<>:/!]+:)?(?=\w)/g, (_, open: string) => open + to);
  const codes = [...codesOf(document, unit, 'source'), ...codesOf(document, unit, 'target')];
  return {
    attributes: Object.fromEntries(
      Object.entries(unit.element.attributes).filter(([name]) => KEPT_ATTRIBUTES.test(name)),
    ),
    originalData: childrenNamed(unit.element, 'originalData').map(({ start, end }) =>
      moved(document.text.slice(start, end)),
    ),
    codes() {
      const codeFor = codeSupply(document.text, codes);
      return (placeholder) => {
        const xml = codeFor(placeholder);
        return xml && moved(xml);
      };
    },
  };
}
