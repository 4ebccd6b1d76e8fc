import type { Adapter, ReadContext } from '../adapter.js';
import { duplicatesIn, entryOf, localeOf, namesLocale } from '../tree/node.js';
import type { Blueprint, Entry, KeyPath, Problem } from '../types.js';
import {
  jsonDocument,
  nonString,
  preambleOf,
  requireCollection,
  type JsonCatalog,
} from './document.js';
import { flatDocument } from './flat.js';
import { parseJson, type JsonNode } from './parse.js';
import { findWrappers, notesIn, WRAPPERS } from './wrappers.js';
import { DEFAULT_LAYOUT, layoutOf, print } from './write.js';

const isReserved = (name: string) => /^(?:\$schema$|\$comment$|@@)/.test(name);

/** Keys at the top that speak to tools: a schema, ARB's and MediaWiki's metadata, Smartling's. */
const isDirective = ({ name, type }: JsonNode) =>
  isReserved(String(name)) || (type === 'map' && /^(?:@|smartling$)/.test(String(name)));

function collect(root: JsonNode, unwrapped: boolean) {
  const wrappers = unwrapped ? new Map<JsonNode, JsonNode>() : findWrappers(root);
  const entries: Entry[] = [];
  const problems: Problem[] = [];

  function walk(parent: JsonNode, above: KeyPath) {
    for (const problem of duplicatesIn(parent, above)) problems.push(problem);
    for (const node of parent.children) {
      if (parent === root && isDirective(node)) continue;
      const path = above.length === 0 ? [node.name] : [...above, node.name];
      const wrapped = node.type === 'map' && wrappers.get(node);
      if (node.type === 'text') entries.push(entryOf(path, node, node));
      else if (node.type === 'other') problems.push(nonString(node, path.join('.')));
      else if (!wrapped) walk(node, path);
      else {
        const notes = [...(node.notes ?? []), ...notesIn(node)];
        const entry = entryOf(
          path,
          { ...node, notes: notes.length > 0 ? notes : undefined },
          wrapped,
        );
        entry.wrapper = String(wrapped.name);
        entries.push(entry);
        for (const problem of duplicatesIn(node, path)) problems.push(problem);
      }
    }
  }

  walk(root, []);
  return { entries, problems };
}

/** The only key of a file, where it is the file's locale, as i18n-js has it. */
function localeRoot(top: JsonNode | undefined, locale: string | undefined) {
  const [only] = top?.children.length === 1 ? top.children : [];
  return only?.type === 'map' && namesLocale(only.name, locale) ? only : undefined;
}

function read(
  text: string,
  { maxDepth, locale, unwrapped = false }: ReadContext,
  isJsonc: boolean,
): JsonCatalog {
  const top = parseJson(text, maxDepth, isJsonc);
  requireCollection(top);
  const named = localeRoot(top, locale);
  const root = named ?? top;
  const { entries, problems } = root ? collect(root, unwrapped) : { entries: [], problems: [] };
  return {
    root,
    preamble: preambleOf(root, isDirective),
    entries,
    problems,
    declaredLocale: localeOf(named),
    nests: true,
    isReserved,
    membersOf({ like, value, after }, key, quote) {
      // A translation is wrapped like its neighbours, which may differ from its source.
      const { wrapper, notes: ownNotes } = after ?? entries[0] ?? like;
      if (!wrapper)
        return [
          {
            key,
            value: quote(value),
            comments: isJsonc && entries.length === 0 ? like.notes : undefined,
          },
        ];
      const members = [{ key: quote(wrapper), value: quote(value) }];
      const noteField = WRAPPERS.get(wrapper);
      if (noteField && like.notes && ownNotes) {
        members.push({ key: quote(noteField), value: quote(like.notes.join('\n')) });
      }
      return [{ key, value: { isList: false, members } }];
    },
  };
}

function blank({ from, locale, messages }: Blueprint): string {
  const isJson = from.container === 'json';
  const empty = typeof messages[0]?.like.path?.[0] === 'number' ? '[]' : '{}';
  const members = [{ key: JSON.stringify(locale), value: empty }];
  const hasRoot = isJson && from.declaredLocale && locale !== undefined;
  const json = print(
    hasRoot ? { isList: false, members } : empty,
    '',
    layoutOf(from.text) ?? DEFAULT_LAYOUT,
  );
  return `${json}\n`;
}

const adapter = (isJsonc: boolean): Adapter => ({
  nests: true,
  holds: isJsonc ? ['notes'] : [],
  read(text, context) {
    const readTree = () => jsonDocument(text, read(text, context, isJsonc));
    return flatDocument(text, readTree) ?? readTree();
  },
  blank,
});

export const json = adapter(false);
export const jsonc = adapter(true);
