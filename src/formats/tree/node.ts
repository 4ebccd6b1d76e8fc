import { kept } from '../../util/cache.js';
import type { Span } from '../../engine/tree.js';
import { duplicateKey, idOf, repeats } from '../keys.js';
import type { Entry, KeyPath, Problem } from '../types.js';

/** A value of JSON or YAML, with the key that it stands under. The span is that of the value. */
export interface TreeNode extends Span {
  type: 'map' | 'list' | 'text' | 'other';
  name: string | number;
  keyStart: number;
  keyEnd: number;
  /** The text, or how another scalar is spelled. */
  value: string;
  children: readonly this[];
  /** The comments right above the key, and beside the value. */
  notes: string[] | undefined;
  /** Where the member starts, with the comments above it. */
  lead: number;
  /** Where the member's own text ends. In JSON that takes in its comma and the comments beside it. */
  trail: number;
}

/** Stands in for the root of a file that has none yet. */
export function nodeAtEnd({ length: end }: string) {
  const place = { start: end, end, keyStart: end, keyEnd: end, lead: end, trail: end };
  return { type: 'other' as const, name: 0, value: '', children: [], notes: undefined, ...place };
}

export function entryOf(
  path: KeyPath,
  { keyStart, keyEnd, notes }: TreeNode,
  text: TreeNode,
): Entry {
  const name = path[0];
  const isPlain = path.length === 1 && typeof name === 'string';
  const key = isPlain ? name : path.join('.');
  const { value, start, end } = text;
  const entry: Entry = { id: idOf(path), key, value, start, end, keyStart, keyEnd };
  if (!isPlain) entry.path = path;
  if (notes) entry.notes = notes;
  return entry;
}

export function duplicatesIn(parent: TreeNode, path: KeyPath): Problem[] {
  return repeats(parent.children, ({ name }) => name).map((node) =>
    duplicateKey({ ...node, key: [...path, node.name].join('.') }),
  );
}

/** Remembers each node's children by name. Of two with one name the last counts, as at run time. */
export function childFinder<N extends TreeNode>() {
  const indexes = new Map<N, Map<string | number, N>>();
  return (parent: N, name: string | number): N | undefined => {
    const byName = () => new Map(parent.children.map((node) => [node.name, node]));
    return kept(indexes, parent, byName).get(name);
  };
}

const languageOf = (tag: string) => tag.split(/[-_]/)[0]?.toLowerCase();

/** Whether a key could be a locale, and has the language of `locale`. */
export function namesLocale(name: string | number, locale: string | undefined): name is string {
  const isTag = typeof name === 'string' && /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,8})*$/.test(name);
  return isTag && locale !== undefined && languageOf(name) === languageOf(locale);
}

/** The locale that a locale root declares. */
export const localeOf = (root: TreeNode | undefined) =>
  root && { tag: String(root.name), start: root.keyStart, end: root.keyEnd };
