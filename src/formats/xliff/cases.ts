import { printKeys } from '../../engine/print.js';
import type { Key } from '../../engine/model.js';
import type { Piece } from '../pieces.js';
import { startTagOf, type XmlElement } from '../xml/read.js';
import type { Segment, Side, Unit, XliffDocument } from './document.js';

/** XLIFF 2.2's Plural, Gender and Select module, in which the segments of a unit are alternatives. */
const PGS_NAMESPACE = 'urn:oasis:names:tc:xliff:pgs:1.0';

const FUNCTIONS = new Map([
  ['plural', ':number'],
  ['ordinal', ':number select=ordinal'],
]);

/** A unit's `pgs:switch`. */
export interface Switch {
  /** That of the module's attributes, with its colon. */
  prefix: string;
  selectors: { kind: string; name: string }[];
}

const wordsOf = (text = '') => text.match(/\S+/g) ?? [];

export function switchOf({ attributes }: XmlElement): Switch | undefined {
  for (const attribute in attributes) {
    if (!attribute.endsWith(':switch')) continue;
    const selectors = wordsOf(attributes[attribute]).map((word) => {
      const colon = word.indexOf(':');
      return { kind: word.slice(0, colon), name: word.slice(colon + 1) };
    });
    return { prefix: attribute.slice(0, -'switch'.length), selectors };
  }
  return undefined;
}

/** Before 2.2, a segment may have no attributes of other namespaces. */
export const allowsCases = ({ root }: XliffDocument) => Number(root.attributes.version) >= 2.2;

/** For a new unit, which declares the namespace itself where the root does not. */
export function switchAttributes({ prefix, selectors }: Switch, root: XmlElement) {
  const declaration = `xmlns:${prefix.slice(0, -1)}`;
  return {
    ...(root.attributes[declaration] !== PGS_NAMESPACE && { [declaration]: PGS_NAMESPACE }),
    [`${prefix}switch`]: selectors.map(({ kind, name }) => `${kind}:${name}`).join(' '),
  };
}

/** The declarations and the `.match` that a switch stands for. */
export function headOf({ selectors }: Switch): string {
  const inputs = selectors.map(
    ({ kind, name }) => `.input {$${name} ${FUNCTIONS.get(kind) ?? ':string'}}\n`,
  );
  return `${inputs.join('')}.match ${selectors.map(({ name }) => `$${name}`).join(' ')}`;
}

/** A segment with the words of its `pgs:case`, as a unit of its own. */
export interface Case {
  words: string[];
  segment: Segment;
  unit: Unit;
}

export function casesOf(unit: Unit, { prefix, selectors }: Switch): Case[] {
  return unit.segments
    .filter(({ element }) => element.name === 'segment')
    .map((segment) => {
      const written = wordsOf(segment.element.attributes[`${prefix}case`]);
      const words = written.length > 0 ? written : selectors.map(() => 'other');
      return { words, segment, unit: { ...unit, segments: [segment] } };
    });
}

/** The case that is shown for `words`: their own, or the nearest that has `other` in their place. */
export function nearest<T extends Pick<Case, 'words'>>(
  cases: readonly T[],
  words: readonly string[],
): T | undefined {
  const rank = (each: T) => each.words.map((word) => Number(word === 'other')).join('');
  return cases
    .filter((each) => each.words.every((word, index) => word === 'other' || word === words[index]))
    .sort((a, b) => rank(a).localeCompare(rank(b)))[0];
}

/**
 * The cases that one side has. Each case of the translation needs a `<source>`, so one that only
 * repeats its fallback's, as Polish `few` does, is no variant of the source message.
 */
export function casesOn({ text }: XliffDocument, cases: Case[], side: Side): Case[] {
  if (side === 'target') return cases.filter(({ segment }) => segment.target);
  if (!cases.some(({ segment }) => segment.target)) return cases;
  const saved = ({ segment: { source } }: Case) =>
    text.slice(source.contentStart, source.contentEnd).replace(/\sid=("[^"]*"|'[^']*')/g, '');
  return cases.filter((each) => {
    const fallback = nearest(
      cases.filter((other) => other !== each),
      each.words,
    );
    return !fallback || saved(fallback) !== saved(each);
  });
}

const keyOf = (word: string): Key =>
  word === 'other' ? { type: '*' } : { type: 'literal', value: word };

/** The cases as one message. `piecesOf` gives the text of one, which is the syntax of its pattern. */
export function selectionPieces(
  element: XmlElement,
  selection: Switch,
  cases: readonly Case[],
  piecesOf: (unit: Unit) => Piece[],
): Piece[] {
  const variants = cases.map((each) => ({ ...each, pieces: piecesOf(each.unit) }));
  if (variants.every(({ pieces }) => pieces.length === 0)) return [];
  return [
    { ...startTagOf(element), value: headOf(selection) },
    ...variants.flatMap(({ words, segment: { element }, pieces }) => [
      { ...startTagOf(element), value: `\n${printKeys(words.map(keyOf))} {{` },
      ...pieces,
      { start: element.contentEnd, end: element.end, value: '}}' },
    ]),
  ];
}
