import type { Splice } from '../splice.js';
import type { Entry } from '../types.js';
import { textOf } from '../xml/content.js';
import type { XmlElement } from '../xml/read.js';
import { hasTarget, type Segment, type XliffDocument, type XliffFile } from './document.js';
import { removeAttribute, setAttribute } from './elements.js';
import type { XliffMessage } from './messages.js';

/** The state of a draft in each generation. XLIFF 2 has none between `initial` and `translated`. */
export const DRAFT = { 1: 'needs-review-translation', 2: 'initial' } as const;

const UNFINISHED = /^(?:initial|new|needs-.*)$/;

/** XLIFF 2 keeps the state on a segment, and XLIFF 1 on its target. */
const holderOf = ({ generation }: XliffDocument, { element, target }: Segment) =>
  generation === 2 ? element : target;

/**
 * A segment that states nothing is finished. XLIFF 2 would have it `initial`, but the many tools
 * that keep no states leave the attribute out.
 */
function segmentState(document: XliffDocument, segment: Segment): Entry['state'] {
  const { source, target } = segment;
  const state = holderOf(document, segment)?.attributes.state ?? '';
  if (!target || state === 'new' || state === 'needs-translation') return 'untranslated';
  if (state !== 'initial') return state.startsWith('needs-') ? 'draft' : undefined;
  return textOf(document, target) === textOf(document, source) ? 'untranslated' : 'draft';
}

/** A message of which only some segments are finished, or only some begun, is a draft. */
export function stateOf(
  document: XliffDocument,
  { variants, selection }: XliffMessage,
): Entry['state'] {
  const segments = variants.length === 1 ? variants[0]?.unit.segments : undefined;
  if (segments?.length === 1 && segments[0]?.target) return segmentState(document, segments[0]);
  const states = variants
    .flatMap(({ unit }) => (hasTarget(unit) ? unit.segments : []))
    // A case without a target is one that the language does without.
    .filter(({ element, target }) => element.name !== 'ignorable' && (target ?? !selection))
    .map((segment) => segmentState(document, segment));
  return states.every((state) => state === states[0]) ? states[0] : 'draft';
}

/** Leaves alone a state that already says as much, such as `final` or `needs-adaptation`. */
export function mark(
  document: XliffDocument,
  { variants }: XliffMessage,
  isDraft: boolean,
): Splice[] {
  const { text, generation } = document;
  const wanted = isDraft ? DRAFT[generation] : 'translated';
  return variants
    .flatMap(({ unit }) => unit.segments)
    .filter(({ element }) => element.name !== 'ignorable')
    .flatMap((segment) => {
      const holder = holderOf(document, segment);
      const state = holder?.attributes.state ?? '';
      const isSaid = isDraft
        ? segmentState(document, segment) === 'draft'
        : !UNFINISHED.test(state);
      if (!holder || isSaid) return [];
      // A `subState` refines the old state, and a draft is not approved.
      return [
        setAttribute(text, holder, 'state', wanted),
        ...removeAttribute(text, holder, 'subState'),
        ...(isDraft ? removeAttribute(text, segment.element, 'approved') : []),
      ];
    });
}

/** The units that have `translate="no"`, or that inherit it from a group or from the file. */
export function lockedUnits({ text }: XliffDocument, file: XliffFile): Set<XmlElement> {
  const units = new Set<XmlElement>();
  function search(element: XmlElement, inherited: string | undefined) {
    const translate = element.attributes.translate ?? inherited;
    if (!element.name.endsWith('unit'))
      for (const child of element.children) search(child, translate);
    else if (translate === 'no') units.add(element);
  }
  if (/\stranslate\s*=/.test(text.slice(file.element.start, file.element.end)))
    search(file.element, undefined);
  return units;
}
