import type { Key } from '../../engine/model.js';
import type { XmlElement } from '../xml/read.js';
import { type Switch, switchOf } from './cases.js';
import type { Unit, XliffDocument, XliffFile } from './document.js';
import { variantKeys } from './ids.js';
import { type Metadata, readMetadata } from './metadata.js';

/** Marks the group of a selection: as its `restype` in XLIFF 1, and its `type` in XLIFF 2. */
export const SELECT_GROUP_TYPES = { 1: 'x-mf2-select', 2: 'mf2:select' } as const;

export const isSelectGroup = ({ attributes }: XmlElement) =>
  attributes.type === SELECT_GROUP_TYPES[2] || attributes.restype === SELECT_GROUP_TYPES[1];

/** The categories of the notes that `extract` works out anew each time. */
export const OWN_NOTES = {
  examples: 'plural_examples',
  previousSource: 'previous_source',
  oldTranslation: 'old_translation',
  brokenTranslation: 'broken_translation',
  fault: 'fault',
} as const;

/** One message of a file: a unit, or a group with a unit for each variant. */
export interface XliffMessage {
  element: XmlElement;
  metadata: Metadata;
  /** Where the segments of its one unit are alternatives. */
  selection: Switch | undefined;
  /** The one unit of a plain message has no keys. */
  variants: { keys: Key[]; unit: Unit }[];
}

export function messagesOf(
  document: XliffDocument,
  file: Pick<XliffFile, 'units'>,
): XliffMessage[] {
  const messages = new Map<XmlElement, XliffMessage>();
  for (const unit of file.units) {
    const { id = '' } = unit.parent.attributes;
    const isVariant = isSelectGroup(unit.parent);
    const element = isVariant ? unit.parent : unit.element;
    const message = messages.get(element) ?? {
      element,
      metadata: readMetadata(document, element),
      selection: switchOf(element),
      variants: [],
    };
    const keys = isVariant ? variantKeys(id, unit.element.attributes.id ?? '') : [];
    message.variants.push({ keys, unit });
    messages.set(element, message);
  }
  return [...messages.values()];
}
