import { append, type Key, type Pattern, type Placeholder } from '../../engine/model.js';
import { printPattern } from '../../engine/print.js';
import type { Span } from '../../engine/tree.js';
import {
  elementsOf,
  hasTarget,
  NAMES,
  type Segment,
  type Unit,
  type XliffDocument,
} from '../../formats/xliff/document.js';
import { notesOf } from '../../formats/xliff/entries.js';
import {
  attributeOfEnd,
  type Code,
  dataLookup,
  inlinesOf,
  isCode,
  parsePlaceholder,
} from '../../formats/xliff/inline.js';
import type { XliffMessage } from '../../formats/xliff/messages.js';
import type { Metadata } from '../../formats/xliff/metadata.js';
import { textOf } from '../../formats/xml/content.js';
import { childrenNamed, startTagOf, type XmlElement } from '../../formats/xml/read.js';
import { leastOf, reaches, type Stage, stageOf } from './stage.js';

/** A message as it came back from the translator. */
export interface ReturnedMessage {
  id: string;
  key: string;
  /** Its start tag. */
  place: Span;
  metadata: Metadata;
  notes: string[];
  units: Returned[];
}

/** One unit of it. */
export interface Returned {
  keys: Key[];
  /** Its targets, else its start tag. */
  span: Span;
  source: Pattern;
  target: Pattern;
  /**
   * `absent` has no target, `partial` has one for only some of its segments, and `unfilled` has
   * one that is blank, or that a tool has copied from the source.
   */
  status: 'translated' | 'unfilled' | 'partial' | 'absent';
  /** That of its least segment. */
  stage: Stage;
  /** The codes that do not say what they stand for, by what holds their place in the patterns. */
  bareCodes: Map<Placeholder, BareCode> | undefined;
}

export interface BareCode extends Span {
  tag: string;
  /** The same for a code of the source, and for its copies in the target. */
  identity: string;
  /** What a translator saw of it. */
  shown: string | undefined;
  /** It is the end tag of an element. */
  isEndTag: boolean;
}

export const isConfirmed = ({ stage }: Returned) => reaches(stage, 'translated');

export function isBlank(pattern: Pattern): boolean {
  return pattern.every((part) => typeof part === 'string' && /^[\t\n\r ]*$/.test(part));
}

/** Many tools fill an empty target with the source, and then leave its state alone. */
export function isCopy(unit: Pick<Returned, 'source' | 'target' | 'stage'>): boolean {
  return (
    !reaches(unit.stage, 'translated') && printPattern(unit.source) === printPattern(unit.target)
  );
}

export function readReturned(document: XliffDocument, message: XliffMessage): ReturnedMessage {
  const { element, metadata, variants } = message;
  const { id = '', [NAMES[document.generation].name]: key = id } = element.attributes;
  return {
    id,
    key,
    place: startTagOf(element),
    metadata,
    notes: notesOf(document, message),
    units: variants.map(({ keys, unit }) => readUnit(document, keys, unit)),
  };
}

function readUnit(document: XliffDocument, keys: Key[], unit: Unit): Returned {
  let dataOf: ((code: Code) => string | undefined) | undefined;
  let bareCodes: Returned['bareCodes'];
  function placeholderFor(code: Code): Placeholder {
    dataOf ??= (document.generation === 2 ? dataLookup : contentLookup)(document, unit);
    const placeholder = parsePlaceholder(dataOf(code) ?? '');
    if (placeholder) return placeholder;
    const standIn: Placeholder = { type: 'markup', kind: code.role, name: code.id };
    (bareCodes ??= new Map()).set(standIn, bareCode(code));
    return standIn;
  }
  function read(elements: XmlElement[]): Pattern {
    const pattern: Pattern = [];
    for (const inline of inlinesOf(document, elements))
      append(pattern, isCode(inline) ? placeholderFor(inline) : inline.value);
    return pattern;
  }

  const source = read(elementsOf(unit, 'source'));
  const target = hasTarget(unit) ? read(elementsOf(unit, 'target')) : [];
  const segments = unit.segments.filter(({ element }) => element.name !== 'ignorable');
  const stages = segments.map((segment) => stageOf(document, segment));
  // Where no segment has moved on from `initial`, the tool keeps no states, and they say nothing.
  const hasStates = stages.some((each) => reaches(each, 'translated'));
  const stage = leastOf(stages);
  const isPending = (segment: Segment) =>
    !segment.target || (hasStates && !reaches(stageOf(document, segment), 'translated'));

  let status: Returned['status'] = 'translated';
  if (!hasTarget(unit)) status = 'absent';
  else if (!hasStates && isCopy({ source, target, stage })) status = 'unfilled';
  else if (isBlank(target) || segments.every(isEmptied(document))) status = 'unfilled';
  else if (segments.some((each) => isPending(each) && repeatsSource(document, each)))
    status = 'partial';
  else if (document.generation === 1 && segments.some(hasEmptyPiece)) status = 'partial';
  return { keys, span: spanOf(unit), source, target, status, stage, bareCodes };
}

/** In XLIFF 1 a code holds its own data. One that holds none has that of the source's with its id. */
function contentLookup(document: XliffDocument, unit: Unit): (code: Code) => string | undefined {
  const contentOf = ({ element }: Code) =>
    inlinesOf(document, element.name === 'g' ? [] : [element])
      .map((inline) => (isCode(inline) ? '' : inline.value))
      .join('');
  return (code) => {
    const own = contentOf(code);
    if (own) return own;
    const twin = inlinesOf(document, elementsOf(unit, 'source'))
      .filter(isCode)
      .find(({ role, id }) => role === code.role && id === code.id);
    return twin && contentOf(twin);
  };
}

function bareCode(code: Code): BareCode {
  const { role, id, element, start, end } = code;
  return {
    tag: element.tag,
    identity: `${role} ${element.attributes.copyOf ?? id}`,
    shown: attributeOfEnd(code, 'disp') ?? element.attributes['equiv-text'],
    isEndTag: start !== element.start,
    start,
    end,
  };
}

function spanOf({ element, segments }: Unit): Span {
  const [first, last] = [segments[0]?.target, segments.at(-1)?.target];
  return first && last ? { start: first.start, end: last.end } : startTagOf(element);
}

/** What an `<ignorable>` adds to empty targets is no translation. */
const isEmptied =
  (document: XliffDocument) =>
  ({ target }: Segment) =>
    !target || (target.children.length === 0 && textOf(document, target) === '');

function repeatsSource(document: XliffDocument, { source, target }: Segment): boolean {
  const text = textOf(document, source);
  return /\p{L}/u.test(text) && (!target || textOf(document, target) === text);
}

/** XLIFF 1 marks the segments of a target with `<mrk>`. */
function hasEmptyPiece({ target }: Segment): boolean {
  return childrenNamed(target, 'mrk').some(
    ({ attributes, contentStart, contentEnd }) =>
      attributes.mtype === 'seg' && contentStart === contentEnd,
  );
}
