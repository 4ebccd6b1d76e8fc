import { Unreadable } from '../adapter.js';
import { checkXml } from './check.js';
import {
  type Namespaces,
  NO_NAMESPACES,
  withDeclared,
  type XmlDocument,
  type XmlElement,
} from './read.js';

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
  const open: (XmlElement & { children: XmlElement[]; namespaces: Namespaces })[] = [];
  let document: XmlDocument | undefined;
  // Few tags declare a namespace, and one search of the text finds them sooner than a look at each.
  let declaration = text.indexOf('xmlns');
  checkXml(text, maxDepth, {
    open({ name: tag, attributes }, end, entities) {
      const start = text.lastIndexOf('<', end - 1);
      let namespaces = open.at(-1)?.namespaces ?? NO_NAMESPACES;
      if (declaration >= 0 && declaration < end) {
        namespaces = withDeclared(namespaces, attributes);
        declaration = text.indexOf('xmlns', end);
      }
      const colon = tag.indexOf(':');
      const namespace = namespaces.get(colon < 0 ? '' : tag.slice(0, colon));
      if (colon >= 0 && namespace === undefined)
        throw new Unreadable(
          `The prefix of \`<${tag}>\` is not declared. Add its \`xmlns:\` attribute.`,
          { start, end },
        );
      const element = {
        namespaces,
        tag,
        name: tag.slice(colon + 1),
        namespace: namespace ?? '',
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
