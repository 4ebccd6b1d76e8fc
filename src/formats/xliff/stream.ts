import type { XmlDocument, XmlElement } from '../xml/read.js';
import { streamXml } from '../xml/stream.js';
import { NAMES, unitOf, unitsIn, type XliffDocument, xliffOf } from './document.js';
import { isSelectGroup, messagesOf, type XliffMessage } from './messages.js';

const HOLDERS = new Set(['body', 'group']);

/**
 * Reads an XLIFF file and holds one message at a time. `onMessage` gets each with its `<file>`,
 * and the document that comes back has none.
 */
export function streamXliff(
  text: string,
  maxDepth: number,
  onMessage: (message: XliffMessage, file: XmlElement, document: XliffDocument) => void,
): XliffDocument {
  let head: XliffDocument | undefined;
  function consume(element: XmlElement, ancestors: readonly XmlElement[], xml: XmlDocument) {
    const [, file] = ancestors;
    const parent = ancestors.at(-1);
    if (!parent || file?.name !== 'file' || xml.root.name !== 'xliff') return false;
    head ??= xliffOf(xml);
    const unitName = NAMES[head.generation].unit;
    const isSelection = element.name === 'group' && isSelectGroup(element);
    if (!isSelection && element.name !== unitName) return false;
    const { namespace } = xml.root;
    const isInPlace = ancestors.every(
      (each, depth) =>
        each.namespace === namespace &&
        (depth < 2 || (HOLDERS.has(each.name) && !isSelectGroup(each))),
    );
    if (!isInPlace || element.namespace !== namespace) return false;
    const units = isSelection ? unitsIn(element, unitName) : [unitOf(element, parent)];
    for (const message of messagesOf(head, { units })) onMessage(message, file, head);
    return true;
  }
  return xliffOf(streamXml(text, maxDepth, consume));
}
