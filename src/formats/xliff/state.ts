import type { Entry } from '../types.js';
import { textOf } from '../xml/content.js';
import type { XmlElement } from '../xml/read.js';
import { hasTarget, type Segment, type XliffDocument, type XliffFile } from './document.js';
import type { XliffMessage } from './messages.js';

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
export function stateOf(document: XliffDocument, { variants }: XliffMessage): Entry['state'] {
  const states = variants
    .flatMap(({ unit }) => (hasTarget(unit) ? unit.segments : []))
    .filter(({ element }) => element.name !== 'ignorable')
    .map((segment) => segmentState(document, segment));
  return states.every((state) => state === states[0]) ? states[0] : 'draft';
}

/** The units that have `translate="no"`, or that inherit it from a group or from the file. */
export function lockedUnits(file: XliffFile): Set<XmlElement> {
  const units = new Set<XmlElement>();
  function search(element: XmlElement, inherited: string | undefined) {
    const translate = element.attributes.translate ?? inherited;
    if (!element.name.endsWith('unit'))
      for (const child of element.children) search(child, translate);
    else if (translate === 'no') units.add(element);
  }
  search(file.element, undefined);
  return units;
}
