import { Unreadable, type Addition, type Document } from '../adapter.js';
import { pathOf } from '../keys.js';
import { appendedLines, type Splice } from '../splice.js';
import { entryOf, nodeAtEnd, type TreeNode } from '../tree/node.js';
import { asAdditions, childrenOf, grafter, isList, prune, type Sprout } from '../tree/reshape.js';
import type { Entry, KeyPath, Problem } from '../types.js';
import { listingOf } from './lists.js';
import type { JsonNode } from './parse.js';
import { quoterFor, stringEditor, type Quote } from './strings.js';
import {
  DEFAULT_LAYOUT,
  indentOf,
  insertMembers,
  layoutOf,
  print,
  removeMembers,
  savedMember,
  type Draft,
  type Member,
} from './write.js';

/** What JSON and ARB each make of a file. */
export interface JsonCatalog extends Pick<Document, 'entries' | 'problems' | 'declaredLocale'> {
  /** The node that key paths start from. Absent in an empty file. */
  root: JsonNode | undefined;
  /** The last of the directives that open the file. Messages go after it. */
  preamble: JsonNode | undefined;
  /** Keys have parts. */
  nests: boolean;
  /** Whether a key at the top would be taken for metadata. */
  isReserved(name: string): boolean;
  /** The members that stand for a new message. The first is the message itself. */
  membersOf(addition: Addition, key: string | undefined, quote: Quote): Member[];
  /** The member that describes a message from beside it, and so stays and goes with it. */
  companionOf?(node: JsonNode): JsonNode | undefined;
}

export function nonString({ start, end, value, type }: TreeNode, key: string): Problem {
  const what = type === 'other' ? `\`${value}\`` : `a ${type === 'map' ? 'group' : 'list'}`;
  const advice =
    value === 'null'
      ? 'Write the text, or delete the key.'
      : 'Put it in quotes if it is meant to be shown.';
  const message = `The value of \`${key}\` is ${what} and not text, so it is no message. ${advice}`;
  return { rule: 'non-string-value', message, key, start, end };
}

/** `holder` has the key, and is `scalar` itself unless that is a field of a list's item. */
export function scalarEntry(path: KeyPath, holder: TreeNode, scalar: TreeNode): Entry {
  const value = scalar.value === 'null' ? '' : scalar.value;
  return { ...entryOf(path, holder, scalar), value, isScalar: true };
}

export function requireCollection(root: JsonNode | undefined): void {
  if (root?.type !== 'text' && root?.type !== 'other') return;
  throw new Unreadable(
    'A catalog is an object of keys and messages, but this file holds a single value.',
    root,
  );
}

export function preambleOf(root: JsonNode | undefined, isDirective: (node: JsonNode) => boolean) {
  const firstMessage = root?.children.findIndex((node) => !isDirective(node)) ?? 0;
  return firstMessage < 0 ? root?.children.at(-1) : root?.children[firstMessage - 1];
}

function removeEntries(text: string, catalog: JsonCatalog, entries: readonly Entry[]): Splice[] {
  if (!catalog.root) return [];
  const starts = new Set(entries.map(({ keyStart }) => keyStart));
  for (const node of catalog.root.children) {
    const companion = starts.has(node.keyStart) && catalog.companionOf?.(node);
    if (companion) starts.add(companion.keyStart);
  }
  const { cuts, emptied } = prune(
    catalog.root,
    (node) => node !== catalog.root && starts.has(node.keyStart),
  );
  const blanks = { map: '{}', list: '[]', text: '""', other: 'null' };
  return [...cuts]
    .flatMap(([parent, going]) => removeMembers(text, parent, going))
    .concat(emptied.map(({ start, end, type }) => ({ start, end, text: blanks[type] })));
}

/** The field that holds the messages, where a new branch is a list of `{id, …}` objects in the source. */
function itemFieldOf(branch: Sprout): string | undefined {
  let [leaf, height] = [branch, 0];
  for (let child; (child = leaf.children.values().next().value); height++) leaf = child;
  const like = leaf.addition?.like;
  const listing = like && listingOf(like);
  return like && pathOf(like).length - height === listing?.depth ? listing.field : undefined;
}

export function jsonDocument(text: string, catalog: JsonCatalog): Document {
  const root = catalog.root ?? { ...nodeAtEnd(text), value: 'null', comma: undefined };
  const tree = grafter<JsonNode>(root, ({ type, value, start, end }) =>
    type === 'list'
      ? /^\[\s*\]$/.test(text.slice(start, end))
      : type === 'other' && value === 'null',
  );

  const nodeOf = (entry: Entry) => tree.trail(entry).at(-1) ?? root;

  /** `originals` has the nodes of the entries that are being moved. */
  function add(
    additions: readonly Addition[],
    originals?: Map<Addition, JsonNode | undefined>,
  ): Splice[] {
    // A file without messages has no style of its own yet.
    const from = additions[0]?.from;
    const isJson = from?.container === 'json' || from?.container === 'arb';
    const model = catalog.entries.length === 0 && isJson ? from.text : text;
    const layout = layoutOf(model) ?? DEFAULT_LAYOUT;
    const quote = quoterFor(model);

    /** `field` is that of the list of `{id, …}` objects that the sprout goes into, if it does. */
    function membersOf(sprout: Sprout, field?: string): Member[] {
      const { name, addition } = sprout;
      const key = typeof name === 'string' ? quote(name) : undefined;
      const original = addition && originals?.get(addition);
      const held = original?.item?.message ?? original;
      const scalar = held?.type === 'other' ? held.value : undefined;
      if (key !== undefined && field !== undefined) {
        const value = scalar ?? (addition ? quote(addition.value) : draftOf(sprout));
        const members = [
          { key: '"id"', value: key },
          { key: quote(field), value },
        ];
        return [{ key: undefined, value: { isList: false, members } }];
      }
      if (original && !original.item) return [savedMember(text, original, key)];
      if (scalar !== undefined) return [{ key, value: scalar }];
      return addition ? catalog.membersOf(addition, key, quote) : [{ key, value: draftOf(sprout) }];
    }

    function draftOf(branch: Sprout): Draft {
      const field = itemFieldOf(branch);
      const members = childrenOf(branch).flatMap((child) => membersOf(child, field));
      return members.length > 0 ? { isList: isList(branch) || field !== undefined, members } : '""';
    }

    const { grafts, fills } = tree.plan(additions);
    const filled = fills.map(([node, sprout]): Splice => {
      const value = membersOf(sprout)[0]?.value ?? '""';
      if (catalog.root) return { ...node, text: print(value, indentOf(text, node), layout) };
      return appendedLines(text, print(value, '', layout));
    });
    return grafts
      .flatMap(({ parent, after, sprouts }) => {
        const companion = after && catalog.companionOf?.(after);
        const follows =
          companion &&
          companion.start > after.start &&
          text.slice(after.trail, companion.lead).trim() === '';
        const last = follows
          ? companion
          : (after ?? (parent === root ? catalog.preamble : undefined));
        const members = sprouts.flatMap((sprout) => membersOf(sprout, parent.itemField));
        return insertMembers(text, layout, parent, last, members);
      })
      .concat(filled);
  }

  return {
    entries: catalog.entries,
    problems: catalog.problems,
    takesLast: true,
    declaredLocale: catalog.declaredLocale,
    ...stringEditor(text),
    remove: (entries) => removeEntries(text, catalog, entries),
    add,
    rename(renamings) {
      const quote = quoterFor(text);
      const keyed = ({ keyStart: start, keyEnd: end }: JsonNode, name: string) => ({
        start,
        end,
        text: quote(name),
      });
      return renamings.flatMap(({ entry, path }) => {
        const [node, name] = [nodeOf(entry), String(path.at(-1))];
        const companion = catalog.companionOf?.(node);
        return [keyed(node, name), ...(companion ? [keyed(companion, `@${name}`)] : [])];
      });
    },
    ...(catalog.nests && {
      copy(renamings) {
        const additions = asAdditions(renamings, catalog.entries);
        const nodes = renamings.map(({ entry }) => nodeOf(entry));
        return add(additions, new Map(additions.map((addition, at) => [addition, nodes[at]])));
      },
    }),
    objection(change) {
      if (change.type !== 'add' && change.type !== 'rename') return undefined;
      const path = change.type === 'add' ? pathOf(change.like) : change.to;
      if (catalog.isReserved(String(path[0])))
        return 'This file would take the key for metadata, and not for a message. Rename it.';
      return change.type === 'add' || catalog.nests ? tree.objection(change) : undefined;
    },
  };
}
