import type { Key } from '../../engine/model.js';
import type { XmlElement } from '../xml/read.js';
import { type Switch, switchOf } from './cases.js';
import type { Unit, XliffDocument, XliffFile } from './document.js';
import { variantKeys } from './ids.js';
import { type Metadata, readMetadata } from './metadata.js';

export const SELECT_GROUP_TYPE = 'mf2:select';

/** The category of the note that says when a variant is shown. */
export const EXAMPLES_NOTE = 'plural_examples';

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
    const { id = '', type } = unit.parent.attributes;
    const isVariant = type === SELECT_GROUP_TYPE;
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
