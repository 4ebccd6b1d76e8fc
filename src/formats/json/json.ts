import type { Adapter, ReadContext } from '../adapter.js';
import { localeOf, namesLocale } from '../tree/node.js';
import type { Blueprint } from '../types.js';
import { jsonDocument, preambleOf, requireCollection, type JsonCatalog } from './document.js';
import { collect, isDirective, isReserved } from './entries.js';
import { flatDocument } from './flat.js';
import { keyListsById, listingOf } from './lists.js';
import { parseJson, type JsonNode } from './parse.js';
import { WRAPPERS } from './wrappers.js';
import { DEFAULT_LAYOUT, layoutOf, print } from './write.js';

/** The only key of a file, where it is the file's locale, as i18n-js has it. */
function localeRoot(top: JsonNode | undefined, locale: string | undefined) {
  const [only] = top?.children.length === 1 ? top.children : [];
  return only?.type === 'map' && namesLocale(only.name, locale) ? only : undefined;
}

function read(text: string, context: ReadContext, isJsonc: boolean): JsonCatalog {
  const { maxDepth, locale, unwrapped } = context;
  const top = parseJson(text, maxDepth, isJsonc);
  requireCollection(top);
  const named = localeRoot(top, locale);
  const root = named ?? top;
  if (root && !unwrapped) keyListsById(root);
  const { entries, problems } = root ? collect(root, context) : { entries: [], problems: [] };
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
      const model = after ?? entries[0] ?? like;
      const { wrapper, notes: ownNotes } = model;
      if (!wrapper || listingOf(model)) {
        const comments = isJsonc && entries.length === 0 ? like.notes : undefined;
        return [{ key, value: quote(value), comments }];
      }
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
  const like = messages[0]?.like;
  const isList = like && (typeof like.path?.[0] === 'number' || listingOf(like)?.depth === 0);
  const empty = isList ? '[]' : '{}';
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
