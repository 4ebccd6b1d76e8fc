import type { Addition, Renaming } from '../adapter.js';
import { idOf, pathOf } from '../keys.js';
import type { Change, Entry, KeyPath } from '../types.js';
import { childFinder, type TreeNode } from './node.js';

/** Something new in a tree: a message, or the map or list that leads to messages. */
export interface Sprout {
  name: string | number;
  /** Absent in a branch, and in the empty text that fills a gap in a list. */
  addition?: Addition;
  children: Map<string | number, Sprout>;
}

/** New children of an existing node, in a row. */
interface Graft<N> {
  parent: N;
  /** The child that they follow. Without one they come first. */
  after: N | undefined;
  sprouts: Sprout[];
}

const IN_THE_WAY =
  'A message or a group of this file is in the way of the new key. Rename that first, or choose another key.';

/** Moved entries as additions. Each goes to the end of its new parent, or beside its old one. */
export function asAdditions<E extends Entry>(
  renamings: readonly Renaming<E>[],
  entries: readonly Entry[],
): Addition[] {
  return renamings.map(({ entry, key, path }) => {
    const shared = (other: Entry) => pathOf(other).findIndex((name, depth) => name !== path[depth]);
    const nearest = entries.reduce((best, other) => (shared(other) >= shared(best) ? other : best));
    const after = shared(nearest) > shared(entry) ? nearest : entry;
    return { like: { ...entry, id: idOf(path), key, path }, value: entry.value, after };
  });
}

const sproutNamed = (name: string | number): Sprout => ({ name, children: new Map() });

export const isList = ({ children }: Sprout) => typeof children.keys().next().value === 'number';

/** Gives the items of a list from the index `first` on, with the gaps filled. */
function padded(sprouts: Iterable<Sprout>, first = 0): Sprout[] {
  const items: Sprout[] = [];
  for (const sprout of sprouts) items[Number(sprout.name) - first] = sprout;
  return Array.from(items.keys(), (index) => items[index] ?? sproutNamed(first + index));
}

export const childrenOf = (sprout: Sprout): Sprout[] =>
  isList(sprout) ? padded(sprout.children.values()) : [...sprout.children.values()];

/** Finds where new keys go in a tree. `isVacant` tells a node that only holds a place, as `null` does. */
export function grafter<N extends TreeNode>(root: N, isVacant: (node: N) => boolean) {
  const childOf = childFinder<N>();

  /** The nodes that already lie on an entry's path, from the root down. */
  function trail(entry: Entry): N[] {
    const nodes = [root];
    let node: N | undefined = root;
    for (const name of pathOf(entry)) {
      node = childOf(node, name);
      if (!node) break;
      nodes.push(node);
    }
    return nodes;
  }

  function objection(like: Entry): string | undefined {
    const [path, nodes] = [pathOf(like), trail(like)];
    const [last = root, next] = [nodes.at(-1), path[nodes.length - 1]];
    const needed = typeof next === 'number' ? 'list' : 'map';
    if (isVacant(last) || (next !== undefined && last.type === needed)) return undefined;
    const place =
      last === root ? 'The top of this file' : `\`${path.slice(0, nodes.length - 1).join('.')}\``;
    return `${place} has another shape than in the source, so there is no place for this key. Give both the same shape.`;
  }

  function plan(additions: readonly Addition[]) {
    const grown = new Map<N, Sprout>();
    const followed = new Map<Sprout, N | undefined>();
    /** For each node, the child that the source's order has come to. */
    const reached = new Map<N, N>();
    const reach = (nodes: readonly N[]) =>
      nodes.reduce((parent, child) => (reached.set(parent, child), child));
    let previous: Entry | undefined;
    for (const addition of additions) {
      if (addition.after && addition.after !== previous) reach(trail(addition.after));
      previous = addition.after;
      const nodes = trail(addition.like);
      const parent = reach(nodes);
      let sprout = grown.get(parent) ?? sproutNamed(parent.name);
      grown.set(parent, sprout);
      for (const name of pathOf(addition.like).slice(nodes.length - 1)) {
        const child: Sprout = sprout.children.get(name) ?? sproutNamed(name);
        sprout.children.set(name, child);
        if (!followed.has(child)) followed.set(child, reached.get(parent));
        sprout = child;
      }
      sprout.addition = addition;
    }

    const grafts: Graft<N>[] = [];
    const fills: [N, Sprout][] = [];
    for (const [parent, sprout] of grown) {
      if (isVacant(parent)) fills.push([parent, sprout]);
      else if (parent.type === 'list') {
        const sprouts = padded(sprout.children.values(), parent.children.length);
        grafts.push({ parent, after: parent.children.at(-1), sprouts });
      } else {
        const rows = new Map<N | undefined, Graft<N>>();
        for (const child of sprout.children.values()) {
          const after = followed.get(child);
          const graft = rows.get(after) ?? { parent, after, sprouts: [] };
          if (!rows.has(after)) grafts.push(graft);
          rows.set(after, graft);
          graft.sprouts.push(child);
        }
      }
    }
    return { grafts, fills };
  }

  /** What lies only in an entry's own way, as with `a` to `a.b`, goes when the entry does. */
  function canMove(entry: Entry, path: KeyPath): boolean {
    const like = { ...entry, path };
    const own = trail(entry);
    const depth = own.indexOf(trail(like).at(-1) ?? root);
    const isOwn = depth > 0 && own.slice(depth).every(({ children }) => children.length < 2);
    return isOwn || !objection(like);
  }

  return {
    root,
    trail,
    plan,
    objection(change: Change): string | undefined {
      if (change.type === 'add') return objection(change.like);
      const isBlocked = change.type === 'rename' && !canMove(change.entry, change.to);
      return isBlocked ? IN_THE_WAY : undefined;
    },
  };
}

export type Grafter<N extends TreeNode> = ReturnType<typeof grafter<N>>;

/**
 * Finds what goes when some nodes do. A parent goes with its last child. An item in the middle of
 * a list is only emptied, since the items after it would otherwise move to other keys.
 */
export function prune<N extends TreeNode>(root: N, isDoomed: (node: N) => boolean) {
  const cuts = new Map<N, Set<N>>();
  const emptied: N[] = [];

  /** Whether all of a node goes. If not, notes which of its children do. */
  function goes(node: N): boolean {
    if (isDoomed(node)) return true;
    const going = new Set(node.children.filter(goes));
    if (going.size === 0) return false;
    if (going.size === node.children.length && node !== root) return true;
    if (node.type === 'list') {
      const lastKept = node.children.findLastIndex((child) => !going.has(child));
      for (const child of node.children.slice(0, lastKept + 1)) {
        if (going.delete(child)) emptied.push(child);
      }
    }
    if (going.size > 0) cuts.set(node, going);
    return false;
  }

  goes(root);
  return { cuts, emptied };
}
