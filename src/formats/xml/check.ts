import { SaxesParser, type SaxesTagPlain } from 'saxes';
import type { Span } from '../../engine/tree.js';
import { tooDeep, Unreadable } from '../adapter.js';
import { declaredEntities, type Entities, PREDEFINED_ENTITIES } from './entities.js';

export interface WellFormed {
  entities: Entities;
  /** The DOCTYPE and the processing instructions, which hold nothing of a catalog. */
  directives: Span[];
}

/** Told of each start tag and end tag, with the offset after it. It resolves the prefixes. */
export interface TagListener {
  open(tag: SaxesTagPlain, end: number, entities: Entities): void;
  close(end: number): void;
}

/** Entities may add this much to a file, on top of its own length. */
const ENTITY_ALLOWANCE = 1_000_000;

const BARE_AMPERSAND =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|(&)(?!#?[^\s&;<"']+;)/gs;

/** Throws at the first fault of a document. fast-xml-parser would read on through most of them. */
export function checkXml(text: string, maxDepth: number, listener?: TagListener): WellFormed {
  const parser = new SaxesParser({ xmlns: !listener, position: false });
  const found: WellFormed = { entities: PREDEFINED_ENTITIES, directives: [] };
  const open: string[] = [];
  let closed = '';
  let expanded = 0;
  const since = (opening: string) => spanSince(text, opening, parser.position);

  parser.on('doctype', (doctype) => {
    found.directives.push(since('<!DOCTYPE'));
    found.entities = declaredEntities(doctype);
    for (const [name, value] of found.entities) {
      const get = () => {
        expanded += value.length;
        if (expanded <= text.length + ENTITY_ALLOWANCE) return value;
        const message = 'The entities of this file multiply its size. Write their text in place.';
        throw new Unreadable(message, since('&'), 'limit-exceeded');
      };
      Object.defineProperty(parser.ENTITIES, name, { get });
    }
  });
  parser.on('processinginstruction', ({ target }) => found.directives.push(since(`<?${target}`)));
  parser.on('opentag', (tag) => {
    if (open.push(tag.name) > maxDepth) throw tooDeep(maxDepth, since('<'));
    listener?.open(tag as SaxesTagPlain, parser.position, found.entities);
  });
  parser.on('closetag', () => {
    closed = open.pop() ?? '';
    listener?.close(parser.position);
  });
  parser.on('error', ({ message }) => {
    throw explain(message, text, Math.min(parser.position, text.length), closed);
  });

  parser.write(text).close();
  return found;
}

/** Words the faults that people make most by hand, and points at where each begins. */
function explain(cause: string, text: string, position: number, unclosed: string): Unreadable {
  // saxes notices a bare `&` only at the next `;`, or at the end of the file.
  for (const { index: start, 1: ampersand } of text.matchAll(BARE_AMPERSAND)) {
    if (start >= position) break;
    if (ampersand)
      return new Unreadable('XML does not allow a bare `&`. Write `&amp;`.', {
        start,
        end: start + 1,
      });
  }
  if (cause.startsWith('undefined entity')) {
    const span = spanSince(text, '&', position);
    const message = `\`${text.slice(span.start, span.end)}\` is no entity of XML, nor one that this file declares as short plain text, and external entities are never loaded. Write the text itself.`;
    return new Unreadable(message, span);
  }
  if (cause.startsWith('unexpected close tag')) {
    const message = `\`<${unclosed}>\` is still open here. Close it first, or write its \`<\` as \`&lt;\` if it is text.`;
    return new Unreadable(message, spanSince(text, '<', position));
  }
  const sign = text.lastIndexOf('<', position - 1);
  if (cause.startsWith('disallowed character in tag name') && sign >= 0)
    return new Unreadable('This `<` starts no tag. If it is text, write `&lt;`.', {
      start: sign,
      end: sign + 1,
    });
  const message = `This is not well-formed XML: ${cause.replace(/\.?$/, '.')}`;
  return new Unreadable(message, { start: Math.max(0, position - 1), end: position });
}

/** saxes tells only where something ends. */
function spanSince(text: string, opening: string, end: number): Span {
  return { start: text.lastIndexOf(opening, end - 1), end };
}
