import { groupBy } from '../../util/group.js';
import type { Addition } from '../adapter.js';
import { idOf, pathOf } from '../keys.js';
import { appendedLines, type Splice } from '../splice.js';
import { nodeAtEnd } from '../tree/node.js';
import { childrenOf, grafter, type Sprout } from '../tree/reshape.js';
import type { Entry } from '../types.js';
import { isYamlEntry } from './aliases.js';
import { isVacant } from './entries.js';
import { sharesType, STYLES } from './scalars.js';
import type { YamlNode } from './tree.js';
import { insertBeside, printMembers, replaceValue, stepOf, type Draft } from './write.js';

export const documentIndexOf = (entry: Entry) =>
  isYamlEntry(entry) ? entry.documentIndex : undefined;

export const nothingAfter = (text: string): YamlNode => ({
  ...nodeAtEnd(text),
  style: undefined,
  column: undefined,
});

/** The root of each document, and one that stands for them all. */
export interface Roots {
  each: readonly YamlNode[];
  all: YamlNode;
}

/**
 * A key that several documents have is told apart by the earlier ones that have it. So where the
 * file has it in none yet, the first of them gets it too, without a text.
 */
function withForerunners(additions: readonly Addition[], entries: readonly Entry[]): Addition[] {
  const ids = new Set([...entries, ...additions.map(({ like }) => like)].map(({ id }) => id));
  const forerunners = additions.flatMap((addition) => {
    const id = idOf(pathOf(addition.like));
    if (ids.size === ids.add(id).size) return [];
    const like = addition.from?.entries.find((entry) => entry.id === id);
    return like ? { ...addition, like, value: '', after: undefined } : [];
  });
  return [...forerunners, ...additions];
}

/** New values take the style of their source, and go in the document that it is in. */
export function addMembers(
  text: string,
  roots: Roots,
  entries: readonly Entry[],
  additions: readonly Addition[],
): Splice[] {
  const from = additions[0]?.from;
  const source = !from ? text : from.container === 'yaml' ? from.text : '';
  const step = stepOf(text, source);
  const layout = { step, allowsBlocks: true };
  const takesNotes = entries.length === 0 || !from;

  function draftOf(sprout: Sprout): Draft {
    const { name, addition, children } = sprout;
    if (!addition) return { name, value: children.size > 0 ? childrenOf(sprout).map(draftOf) : '' };
    const { value, like } = addition;
    return {
      name,
      value,
      style: STYLES[source.charAt(like.start)],
      isTyped: isYamlEntry(like) && sharesType(like.node, value),
      notes: takesNotes ? like.notes : undefined,
    };
  }

  function addTo(root: YamlNode, own: readonly Addition[]): Splice[] {
    const { grafts, fills } = grafter(root, isVacant).plan(own);
    const filled = fills.flatMap(([node, sprout]) => {
      if (node !== root || typeof node.name === 'string')
        return replaceValue(text, node, draftOf(sprout), step);
      const members = printMembers(childrenOf(sprout).map(draftOf), 0, layout);
      if (node.start < node.end) return [{ start: node.start, end: node.end, text: members }];
      return [appendedLines(text, members)];
    });
    // Where a map and its last child both grow at one line's end, the deeper one comes first.
    const depthOf = ({ children }: YamlNode) => children[0]?.column ?? Infinity;
    const inserted = grafts
      .toSorted((a, b) => depthOf(b.parent) - depthOf(a.parent) || 0)
      .flatMap(({ parent, after, sprouts }) => {
        const neighbour = after ?? parent.children[0];
        return neighbour
          ? [insertBeside(text, neighbour, after !== undefined, sprouts.map(draftOf), step)]
          : [];
      });
    return filled.concat(inserted);
  }

  /** A document without messages is `{}`, so that the later ones keep their places. */
  function printDocument(own: readonly Addition[]): string {
    const sprout = grafter(nothingAfter(text), isVacant).plan(own).fills[0]?.[1];
    const value = sprout ? childrenOf(sprout).map(draftOf) : [];
    const name = roots.each[0]?.name;
    return printMembers(typeof name === 'string' ? [{ name, value }] : value, 0, layout) || '{}';
  }

  if (additions.every(({ like }) => documentIndexOf(like) === undefined))
    return addTo(roots.all, additions);
  const byIndex = groupBy(
    withForerunners(additions, entries),
    ({ like }) => documentIndexOf(like) ?? 0,
  );
  const splices = roots.each.flatMap((root, index) => addTo(root, byIndex.get(index) ?? []));
  const documents: string[] = [];
  for (let index = roots.each.length; index <= Math.max(...byIndex.keys()); index++)
    documents.push((index > 0 ? '---\n' : '') + printDocument(byIndex.get(index) ?? []));
  return documents.length > 0 ? [...splices, appendedLines(text, documents.join('\n'))] : splices;
}
