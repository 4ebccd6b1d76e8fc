import { append, type Message, type Pattern, type Placeholder } from '../../engine/model.js';
import { isName } from '../../engine/names.js';
import {
  escapeText,
  printKeys,
  printMessage,
  printPattern,
  printPlaceholder,
} from '../../engine/print.js';
import type { Span } from '../../engine/tree.js';
import type { Piece } from '../pieces.js';
import { textOf, type TextRun } from '../xml/content.js';
import { startTagOf } from '../xml/read.js';
import { assemble, validModel } from './assemble.js';
import { casesOf, casesOn, selectionPieces, switchOf } from './cases.js';
import { elementsOf, hasTarget, type Side, type Unit, type XliffDocument } from './document.js';
import {
  attributeOfEnd,
  type Code,
  dataLookup,
  inlinesOf,
  isCode,
  parsePlaceholder,
} from './inline.js';
import type { XliffMessage } from './messages.js';

/** An inline code with the placeholder that it reads as. */
export interface CodePiece extends Code, Piece {
  placeholder: Placeholder;
}

const CODE_ELEMENTS = new Set('ph pc sc ec x g bx ex bpt ept it'.split(' '));

/** A bare word in braces is ICU1's argument, though MF2 could read it as a literal. */
const MF2_DATA = /^\{\s*[$#/:|]/;

/** One side of a unit: its text as it stands, and each code as a placeholder. */
export function unitPieces(
  document: XliffDocument,
  unit: Unit,
  side: Side,
): (TextRun | CodePiece)[] {
  const inlines = inlinesOf(document, elementsOf(unit, side));
  if (inlines.every((inline): inline is TextRun => !isCode(inline))) return inlines;

  const dataOf = dataLookup(document, unit);
  // The Plural, Gender and Select module shows the name of a variable in `disp`.
  const naming = switchOf(unit.element) ? ['equiv', 'disp'] : ['equiv'];
  const openNames = new Map<string, string>();
  return inlines.map((inline) => {
    if (!isCode(inline)) return inline;
    // What `<g>` holds is text of the message, not data of the code.
    const holdsData = document.generation === 1 && inline.element.name !== 'g';
    const data = holdsData ? textOf(document, inline.element) : dataOf(inline);
    const spelled = data && MF2_DATA.test(data) ? parsePlaceholder(data) : undefined;
    const placeholder = spelled ?? standIn(inline, openNames, naming);
    return { ...inline, placeholder, value: printPlaceholder(placeholder) };
  });
}

/** Names a code that holds no MF2 by what is the same in every language, as `{$PH}` in Angular. */
function standIn(code: Code, openNames: Map<string, string>, naming: string[]): Placeholder {
  const { role, id, element } = code;
  if (!CODE_ELEMENTS.has(element.name)) return { type: 'markup', kind: role, name: element.name };
  const opened = role === 'close' ? openNames.get(id) : undefined;
  const name =
    opened ??
    [...naming.map((attribute) => attributeOfEnd(code, attribute) ?? ''), id].find(isName) ??
    `code${id.replace(/\W/g, '_')}`;
  if (role === 'open') openNames.set(id, name);
  return role === 'standalone'
    ? { type: 'expression', arg: { type: 'variable', name } }
    : { type: 'markup', kind: role, name };
}

/**
 * The pieces of a message's value. As a rule the text of a unit is the message's syntax. In a
 * file that `extract` wrote it is plain text, and the metadata holds the rest of the message.
 */
export function messagePieces(document: XliffDocument, message: XliffMessage, side: Side): Piece[] {
  const {
    element,
    selection,
    variants: [first],
  } = message;
  if (selection && first) {
    const cases = casesOn(document, casesOf(first.unit, selection), side);
    return selectionPieces(element, selection, cases, (unit) => unitPieces(document, unit, side));
  }
  const variants = message.variants
    .filter(({ unit }) => side === 'source' || hasTarget(unit))
    .map(({ keys, unit }) => ({ keys, unit, pieces: unitPieces(document, unit, side) }));
  const source = validModel(message.metadata.source);
  if (!source) return variants.at(-1)?.pieces ?? [];
  if (variants.every(({ pieces }) => pieces.length === 0)) return [];

  const earlier = side === 'target' ? validModel(message.metadata.target) : undefined;
  const patterns = variants.map(({ keys, pieces }) => ({ keys, value: patternOf(pieces) }));
  const model = assemble(source, earlier, patterns);
  const syntax = (value: string, { start, end }: Span): Piece[] =>
    value ? [{ value, start, end }] : [];
  const head = syntax(headOf(model), startTagOf(element));
  return head.concat(
    variants.flatMap(({ keys, unit, pieces }) => {
      const opening = model.type === 'select' ? `\n${printKeys(keys)} {{` : '';
      const { element } = unit;
      return [
        ...syntax(opening, startTagOf(element)),
        ...pieces.flatMap(escaped),
        ...syntax(head.length > 0 ? '}}' : '', { start: element.contentEnd, end: element.end }),
      ];
    }),
  );
}

/** What is printed before the first variant, or before the one pattern. */
function headOf(model: Message): string {
  if (model.type === 'select') return printMessage({ ...model, variants: [] });
  const [printed, pattern] = [printMessage(model), printPattern(model.pattern)];
  return printed === pattern ? '' : printed.slice(0, -`${pattern}}}`.length);
}

function patternOf(pieces: (TextRun | CodePiece)[]): Pattern {
  const pattern: Pattern = [];
  for (const piece of pieces) {
    if ('placeholder' in piece) pattern.push(piece.placeholder);
    else append(pattern, piece.value);
  }
  return pattern;
}

/** Each character that MF2 escapes becomes a piece of its own, so that the others keep their places. */
function escaped(piece: TextRun | CodePiece): Piece[] {
  if ('placeholder' in piece) return [piece];
  const { value, start, end } = piece;
  if (end - start !== value.length) return [{ start, end, value: escapeText(value) }];
  return Array.from(value.matchAll(/[\\{}]|[^\\{}]+/g), ({ 0: text, index }) => ({
    start: start + index,
    end: start + index + text.length,
    value: escapeText(text),
  }));
}
