import { pluralTypeOf } from '../../icu1/keys.js';
import type { Argument, Branch, Count, Node, Selection, Tag } from '../../icu1/tree.js';
import type { Value } from '../styles/compare.js';
import { categoryOf } from '../styles/format.js';
import { selectionFormat } from '../styles/read.js';
import type { Context } from '../types.js';

export type Sample = ReadonlyMap<string, Value>;

/** Gives nothing for a value that the node cannot print. */
type Show = (node: Argument | Count | Tag) => string | undefined;

/** What the dialect's runtime prints. This must owe nothing to the code that it checks. */
export function evaluate(
  nodes: readonly Node[],
  sample: Sample,
  show: Show,
  context: Context,
): string | undefined {
  let text = '';
  for (const node of nodes) {
    let piece: string | undefined;
    if (node.type === 'text') piece = node.value;
    else if (!('branches' in node)) piece = show(node);
    else {
      const branch = chooseBranch(node, sample.get(node.name), context);
      piece = evaluate(branch?.body ?? [], sample, show, context);
    }
    if (piece === undefined) return undefined;
    text += piece;
  }
  return text;
}

export function chooseBranch(
  selection: Selection,
  value: Value | undefined,
  context: Context,
): Branch | undefined {
  const { type, branches, offset } = selection;
  const keyed = (wanted: string | undefined) => branches.find(({ key }) => key === wanted);
  if (type === 'select') return keyed(String(value)) ?? keyed('other');
  if (typeof value !== 'number') return keyed('other') ?? branches[0];
  if (type === 'choice') return chooseRange(branches, value);

  const exact = branches.find(({ number }) => number === value);
  if (exact) return exact;
  const format = selectionFormat(selection, context);
  const category = categoryOf(value - offset, format, pluralTypeOf(selection), context.locale);
  if (!context.dialect.exactKeysAreCategories) return keyed(category) ?? keyed('other');
  return (
    keyed(['zero', 'one', 'two'][value]) ??
    keyed(category) ??
    (category === 'two' ? keyed('few') : undefined) ??
    keyed('other')
  );
}

function chooseRange([first, ...rest]: Branch[], value: number): Branch | undefined {
  let chosen = first;
  for (const branch of rest) {
    const limit = branch.number ?? NaN;
    if (!(branch.key === '<' ? value > limit : value >= limit)) break;
    chosen = branch;
  }
  return chosen;
}
