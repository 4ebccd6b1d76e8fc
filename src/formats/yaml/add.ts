import type { Addition } from '../adapter.js';
import { appendedLines, type Splice } from '../splice.js';
import { childrenOf, type Grafter, type Sprout } from '../tree/reshape.js';
import { STYLES } from './scalars.js';
import type { YamlNode } from './tree.js';
import { insertBeside, printMembers, replaceValue, stepOf, type Draft } from './write.js';

/** New values take the style of their source. */
export function addMembers(
  text: string,
  tree: Grafter<YamlNode>,
  takesNotes: boolean,
  additions: readonly Addition[],
): Splice[] {
  const from = additions[0]?.from;
  const source = !from ? text : from.container === 'yaml' ? from.text : '';
  const step = stepOf(text, source);

  function draftOf(sprout: Sprout): Draft {
    const { name, addition, children } = sprout;
    if (!addition) return { name, value: children.size > 0 ? childrenOf(sprout).map(draftOf) : '' };
    const { value, like } = addition;
    return {
      name,
      value,
      style: STYLES[source.charAt(like.start)],
      notes: takesNotes ? like.notes : undefined,
    };
  }

  const { grafts, fills } = tree.plan(additions);
  const filled = fills.flatMap(([node, sprout]) => {
    if (node !== tree.root || typeof node.name === 'string')
      return replaceValue(text, node, draftOf(sprout), step);
    const members = printMembers(childrenOf(sprout).map(draftOf), 0, { step, allowsBlocks: true });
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
