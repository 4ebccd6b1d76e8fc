import { checkXml } from './check.js';
import type { XmlDocument, XmlElement } from './read.js';

/** Told of an element once it is complete. With true, the element is dropped from its parent. */
export type Consumer = (
  element: XmlElement,
  ancestors: readonly XmlElement[],
  document: XmlDocument,
) => boolean;

/**
 * `readXml` in one pass, for a file that is too large to hold as a tree. A fault still throws, so
 * nothing that was consumed counts before this returns.
 */
export function streamXml(text: string, maxDepth: number, consume: Consumer): XmlDocument {
  const open: (XmlElement & { children: XmlElement[] })[] = [];
  let document: XmlDocument | undefined;
  checkXml(text, maxDepth, {
    open({ name: tag, local: name, uri: namespace, attributes: given }, end, entities) {
      const attributes: XmlElement['attributes'] = {};
      for (const written in given) attributes[written] = given[written]?.value;
      const start = text.lastIndexOf('<', end - 1);
      const element = {
        tag,
        name,
        namespace,
        attributes,
        children: [],
        start,
        end,
        contentStart: end,
        contentEnd: end,
      };
      document ??= { text, entities, root: element };
      open.push(element);
    },
    close(end) {
      const element = open.pop();
      if (!element || !document) return;
      if (end > element.end)
        [element.contentEnd, element.end] = [text.lastIndexOf('<', end - 1), end];
      if (!consume(element, open, document)) open.at(-1)?.children.push(element);
    },
  });
  if (!document) throw new Error('A well-formed document has a root.');
  return document;
}
