import { parse } from 'jsonc-parser';
import type { Adapter } from '../adapter.js';
import { childFinder, duplicatesIn, entryOf } from '../tree/node.js';
import type { Entry, PlaceholderInfo, ReadOptions } from '../types.js';
import {
  jsonDocument,
  nonString,
  preambleOf,
  requireCollection,
  scalarEntry,
  type JsonCatalog,
} from './document.js';
import { parseJson, type JsonNode } from './parse.js';
import { fieldOf, notesIn } from './wrappers.js';
import { DEFAULT_LAYOUT, layoutOf, print, type Member } from './write.js';

const isReserved = (name: string) => name === '$schema' || name.startsWith('@');
const isGlobal = ({ name }: JsonNode) => name === '$schema' || String(name).startsWith('@@');

function placeholderInfo(text: string, node: JsonNode): PlaceholderInfo {
  const info: PlaceholderInfo = { nameSpan: { start: node.keyStart, end: node.keyEnd } };
  for (const { name, type, value, start, end } of node.children) {
    if ((name === 'type' || name === 'format') && type === 'text') info[name] = value;
    // Flutter takes both `true` and `"true"`.
    else if (name === 'isCustomDateFormat') info[name] = value === 'true';
    else if (name === 'optionalParameters' && type === 'map') {
      info[name] = parse(text.slice(start, end)) as Record<string, unknown>;
    }
  }
  return info;
}

function described(text: string, entry: Entry, metadata: JsonNode | undefined): Entry {
  const notes = metadata ? notesIn(metadata) : [];
  if (notes.length > 0) entry.notes = notes;
  const placeholders = fieldOf(metadata, 'placeholders')?.children ?? [];
  if (placeholders.length > 0) {
    entry.placeholders = new Map(
      placeholders.map((node) => [String(node.name), placeholderInfo(text, node)]),
    );
  }
  return entry;
}

function read(text: string, { maxDepth, scalars }: ReadOptions): JsonCatalog {
  const root = parseJson(text, maxDepth, false);
  requireCollection(root);
  const childOf = childFinder<JsonNode>();
  const companionOf = ({ name }: JsonNode) => root && childOf(root, `@${name}`);
  const entries: Entry[] = [];
  const problems = root ? duplicatesIn(root, []) : [];
  for (const node of root?.children ?? []) {
    if (isReserved(String(node.name))) continue;
    if (scalars && node.type === 'other') entries.push(scalarEntry([node.name], node, node));
    else if (node.type !== 'text') problems.push(nonString(node, String(node.name)));
    else entries.push(described(text, entryOf([node.name], node, node), companionOf(node)));
  }

  const locale = fieldOf(root, '@@locale');
  return {
    root,
    preamble: preambleOf(root, isGlobal),
    entries,
    problems,
    declaredLocale:
      locale?.type === 'text' && locale.value !== ''
        ? { tag: locale.value, start: locale.start, end: locale.end }
        : undefined,
    nests: false,
    companionOf,
    isReserved,
    membersOf({ like, value, from }, key, quote) {
      const message: Member = { key, value: quote(value) };
      // Flutter reads metadata from the template only, so a translation gets none.
      if (!like.notes || from?.container === 'arb') return [message];
      const members = [{ key: quote('description'), value: quote(like.notes.join('\n')) }];
      return [message, { key: quote(`@${like.key}`), value: { isList: false, members } }];
    },
  };
}

function excuseRepeat(key: string): string | undefined {
  if (!/^@(?!@locale$)/.test(key)) return undefined;
  return `The metadata \`${key}\` is already given earlier in this file, and only the last counts. Remove one.`;
}

/** Flutter's Application Resource Bundle: flat JSON, in which `@key` describes `key`. */
export const arb: Adapter = {
  nests: false,
  holds: ['notes'],
  read: (text, context) => ({ ...jsonDocument(text, read(text, context)), excuseRepeat }),
  blank({ from, locale }) {
    const isArb = from.container === 'arb';
    if (locale === undefined || (isArb && !from.declaredLocale)) return '{}\n';
    const members = [{ key: '"@@locale"', value: JSON.stringify(locale.replaceAll('-', '_')) }];
    return `${print({ isList: false, members }, '', (isArb && layoutOf(from.text)) || DEFAULT_LAYOUT)}\n`;
  },
};
