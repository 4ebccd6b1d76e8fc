import { Unreadable } from '../adapter.js';
import { pathOf } from '../keys.js';
import { areSiblings, type RenameChange } from '../rename.js';
import type { Splice } from '../splice.js';
import type { Change, Entry } from '../types.js';
import { sharesType } from './scalars.js';
import type { Spend, YamlNode } from './tree.js';
import { insertBeside, printMembers, replaceValue, type Draft } from './write.js';

export interface YamlEntry extends Entry {
  node: YamlNode;
  /** The first alias or inherited key on the way to the entry. Absent where the text is its own. */
  via: Link | undefined;
  /** The index of its document, in a file that has several. */
  documentIndex?: number;
}

export const isYamlEntry = (entry: Entry | undefined): entry is YamlEntry =>
  entry !== undefined && 'via' in entry;

export interface Link {
  node: YamlNode;
  parent: YamlNode;
}

/** Aliases may make a file this many times as long, on top of what any small file is allowed. */
const GROWTH = 20;
const ALLOWANCE = 2_000_000;
const NODE_COST = 20;

export function allowanceFor(text: string): Spend {
  let left = ALLOWANCE + GROWTH * text.length;
  return ({ value, keyStart, keyEnd }) => {
    left -= NODE_COST + value.length;
    if (left >= 0) return;
    const message = `The aliases in this file make it more than ${GROWTH} times as long, so it was not read. Repeat less through them.`;
    throw new Unreadable(message, { start: keyStart, end: keyEnd }, 'limit-exceeded');
  };
}

function copyOf(node: YamlNode): Draft {
  const { name, type, value, children, style } = node;
  if (type === 'text') return { name, style, value, isTyped: sharesType(node, value) };
  return { name, value: children.map(copyOf) };
}

/** Every alias and inherited key that is written in the file itself. */
function* linksIn(parent: YamlNode): Generator<Link> {
  for (const node of parent.children) {
    if (node.alias || node.merge) yield { node, parent };
    else yield* linksIn(node);
  }
}

const isMove = (change: Change): change is RenameChange =>
  change.type === 'rename' && !areSiblings(pathOf(change.entry), change.to);

/** The links whose entries would not all end with the value that their anchor gets. */
function parting(entries: readonly YamlEntry[], changes: readonly Change[]): Set<Link> {
  const fates = new Map<Entry, string | undefined>();
  for (const change of changes) {
    if (change.type === 'replace') fates.set(change.entry, change.value);
    else if (change.type === 'remove' || isMove(change)) fates.set(change.entry, undefined);
  }
  const fateOf = (entry: Entry) => (fates.has(entry) ? fates.get(entry) : entry.value);
  const owners = new Map(entries.filter(({ via }) => !via).map((entry) => [entry.start, entry]));
  const links = new Set<Link>();
  for (const entry of entries) {
    const owner = owners.get(entry.start);
    const [fate, shared] = [fateOf(entry), owner ? fateOf(owner) : entry.value];
    if (entry.via && (fate !== shared || fate === undefined)) links.add(entry.via);
  }
  return links;
}

/**
 * Writes out the aliases that changes would otherwise reach through. An inherited key that only
 * gets another value is overridden, and its `<<` stays.
 */
export function unshare(
  text: string,
  root: YamlNode,
  entries: readonly YamlEntry[],
  changes: readonly Change[],
  trailOf: (entry: Entry) => YamlNode[],
  step: number,
): Splice[] {
  const links = [...linksIn(root)];
  const copied = new Set([...parting(entries, changes)].map(({ node }) => node));
  /** Each `<<` that must go, with its map. */
  const dissolved = new Map<YamlNode, YamlNode>();
  /** Where the collections that gain or lose a key start. */
  const reshaped = new Set<number>();

  function reshape(entry: Entry, isGoing: boolean) {
    const trail = trailOf(entry);
    for (const { start } of trail) reshaped.add(start);
    const shared = trail.findIndex(({ alias, merge }) => alias ?? merge);
    trail.slice(0, shared < 0 ? undefined : shared + 1).forEach((node, depth) => {
      const merge = isGoing && (node.merge ?? node.shadows);
      if (merge) dissolved.set(merge, trail[depth - 1] ?? root);
      else if (depth === shared) copied.add(node);
    });
  }
  for (const change of changes) {
    if (change.type === 'add') reshape(change.like, false);
    else if (change.type !== 'replace') reshape(change.entry, true);
    if (isMove(change)) reshape({ ...change.entry, path: change.to }, false);
  }
  for (const { node, parent } of links) {
    const { merge } = node;
    const sources = merge?.type === 'list' ? merge.children : [merge ?? node];
    if (!sources.some(({ start, type }) => type !== 'text' && reshaped.has(start))) continue;
    if (merge) dissolved.set(merge, parent);
    else copied.add(node);
  }

  const splices = [...copied].flatMap((node) => {
    if (!node.merge) return replaceValue(text, node, copyOf(node), step);
    return dissolved.has(node.merge) ? [] : [insertBeside(text, node, true, [copyOf(node)], step)];
  });
  for (const [merge, { children }] of dissolved) {
    const inherited = children.filter((node) => node.merge === merge).map(copyOf);
    const members = printMembers(inherited, merge.column, { step, allowsBlocks: false });
    splices.push({ start: merge.keyStart, end: merge.trail, text: members });
  }
  return splices;
}
