import type { Reader } from './reader.js';
import { allNodes, type Argument, isSelection, type Node, type Selection } from './tree.js';

type Use = Argument | Selection;

const CASTS = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  date: 'a date',
};

/** Does what PHP does before ICU sees a message: gives each argument the type that its uses ask for. */
export function applyCasts(nodes: readonly Node[], reader: Reader): void {
  const uses = usesIn(nodes);
  const isNumbered = areNumbered(uses);
  for (const use of uses)
    if (use.type === 'argument' && castOf(use, isNumbered) === 'integer') use.isTruncated = true;

  const clash = findCastClash(nodes);
  if (!clash) return;
  reader.suspect(
    clash.use,
    `${clash.reason}, so PHP's \`MessageFormatter\` rejected this message. It prints now: check that it says what was meant.`,
  );
}

/** The first use of an argument that asks for another type than an earlier one. */
export function findCastClash(nodes: readonly Node[]): { use: Use; reason: string } | undefined {
  const uses = usesIn(nodes);
  const isNumbered = areNumbered(uses);
  const casts = new Map<string, keyof typeof CASTS>();
  for (const use of uses) {
    const cast = castOf(use, isNumbered);
    const earlier = casts.get(use.name) ?? cast;
    if (earlier !== cast)
      return { use, reason: `\`${use.name}\` is used as ${CASTS[earlier]} and as ${CASTS[cast]}` };
    casts.set(use.name, cast);
  }
  return undefined;
}

function usesIn(nodes: readonly Node[]): Use[] {
  return allNodes(nodes).filter((node) => node.type === 'argument' || isSelection(node));
}

function areNumbered(uses: readonly Use[]): boolean {
  return uses.every(({ name }) => /^\d+$/.test(name));
}

function castOf(use: Use, isNumbered: boolean): keyof typeof CASTS {
  if (use.type !== 'argument') return use.type === 'select' ? 'string' : 'number';
  const { format, style = '' } = use;
  if (format === undefined) return 'string';
  if (format === 'date' || format === 'time') return 'date';
  // With names, PHP reads the style itself, and misses the word if a space comes before it.
  const keyword = isNumbered ? style.trim().toLowerCase() : style;
  return format === 'number' && keyword === 'integer' ? 'integer' : 'number';
}
