import { append, type Key, type Pattern } from '../../engine/model.js';
import { printPattern } from '../../engine/print.js';
import type { Span } from '../../engine/tree.js';
import {
  elementsOf,
  hasTarget,
  type Segment,
  type Unit,
  type XliffDocument,
} from '../../formats/xliff/document.js';
import { notesOf } from '../../formats/xliff/entries.js';
import { dataLookup, inlinesOf, isCode, parsePlaceholder } from '../../formats/xliff/inline.js';
import type { XliffMessage } from '../../formats/xliff/messages.js';
import type { Metadata } from '../../formats/xliff/metadata.js';
import { textOf } from '../../formats/xml/content.js';
import { startTagOf, type XmlElement } from '../../formats/xml/read.js';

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
  /** Every segment has left the state `initial`. */
  confirmed: boolean;
  /** The codes of the target that stand for no placeholder. */
  unknownCodes: (Span & { tag: string })[];
}

function spanOf({ element, segments }: Unit): Span {
  const [first, last] = [segments[0]?.target, segments.at(-1)?.target];
  return first && last ? { start: first.start, end: last.end } : startTagOf(element);
}

export function isBlank(pattern: Pattern): boolean {
  return pattern.every((part) => typeof part === 'string' && /^[\t\n\r ]*$/.test(part));
}

export function readReturned(document: XliffDocument, message: XliffMessage): ReturnedMessage {
  const { element, metadata } = message;
  const { id = '', name: key = id } = element.attributes;
  const notes = notesOf(document, message);
  return {
    id,
    key,
    place: startTagOf(element),
    metadata,
    notes,
    units: readUnits(document, message),
  };
}

function readUnits(document: XliffDocument, { variants }: XliffMessage): Returned[] {
  return variants.map(({ keys, unit }) => {
    const dataOf = dataLookup(document, unit);
    const unknownCodes: Returned['unknownCodes'] = [];
    const read = (elements: XmlElement[], unknown?: Returned['unknownCodes']) => {
      const pattern: Pattern = [];
      for (const inline of inlinesOf(document, elements)) {
        if (!isCode(inline)) {
          append(pattern, inline.value);
          continue;
        }
        const placeholder = parsePlaceholder(dataOf(inline) ?? '');
        if (placeholder) pattern.push(placeholder);
        else if (inline.start === inline.element.start)
          unknown?.push({ tag: inline.element.tag, start: inline.start, end: inline.end });
      }
      return pattern;
    };

    const source = read(elementsOf(unit, 'source'));
    const target = hasTarget(unit) ? read(elementsOf(unit, 'target'), unknownCodes) : [];
    const segments = unit.segments.filter(({ element }) => element.name === 'segment');
    const isUntouched = segments.every(isInitial);
    const isCopy = isUntouched && printPattern(source) === printPattern(target);

    let status: Returned['status'] = 'translated';
    if (!hasTarget(unit)) status = 'absent';
    else if (isCopy || isBlank(target) || segments.every(isEmptied(document))) status = 'unfilled';
    else if (segments.some((segment) => awaitsTranslation(document, segment, isUntouched)))
      status = 'partial';
    return {
      keys,
      span: spanOf(unit),
      source,
      target,
      status,
      confirmed: !segments.some(isInitial),
      unknownCodes,
    };
  });
}

function isInitial({ element }: Segment): boolean {
  return (element.attributes.state ?? 'initial') === 'initial';
}

/** What an `<ignorable>` adds to empty targets is no translation. */
const isEmptied =
  (document: XliffDocument) =>
  ({ target }: Segment) =>
    !target || (target.children.length === 0 && textOf(document, target) === '');

/** Where no segment has moved on from `initial`, the tool keeps no states, and they say nothing. */
function awaitsTranslation(
  document: XliffDocument,
  segment: Segment,
  statesAreUnused: boolean,
): boolean {
  const { source, target } = segment;
  if (target && (statesAreUnused || !isInitial(segment))) return false;
  const text = textOf(document, source);
  return /\p{L}/u.test(text) && (!target || textOf(document, target) === text);
}
