import type { Adapter, Document, ReadContext } from '../adapter.js';
import { localeOf } from '../tree/node.js';
import { asAdditions, grafter, prune } from '../tree/reshape.js';
import type { Blueprint } from '../types.js';
import { addMembers, documentIndexOf, nothingAfter } from './add.js';
import { allowanceFor, isYamlEntry, unshare, type YamlEntry } from './aliases.js';
import { collect, isVacant, localeRoots } from './entries.js';
import { DEEPEST } from './parse.js';
import { escapePart, keepsStyle, printScalar, scalarPieces, sharesType } from './scalars.js';
import { readTrees } from './tree.js';
import { removeMembers, renamedKey, replaceValue, rewriteScalar, stepOf } from './write.js';

function read(text: string, context: ReadContext): Document<YamlEntry> {
  const maxDepth = Math.min(context.maxDepth, DEEPEST);
  const spend = allowanceFor(text);
  const tops = readTrees(text, maxDepth, spend);
  const named = localeRoots(tops, context.locale);
  const roots = named ?? tops;
  const { entries, problems } = collect(text, roots, maxDepth, spend);

  const nothing = nothingAfter(text);
  // For editing, several documents are one map.
  const root =
    roots.length > 1
      ? { ...nothing, type: 'map' as const, children: roots.flatMap(({ children }) => children) }
      : (roots[0] ?? nothing);
  const tree = grafter(root, isVacant);
  const trees = roots.length > 1 ? roots.map((each) => grafter(each, isVacant)) : [tree];
  const add: Document['add'] = (additions) =>
    addMembers(text, { each: roots, all: root }, entries, additions);
  let ownStep: number | undefined;
  const step = () => (ownStep ??= stepOf(text));

  return {
    entries,
    problems,
    declaredLocale: localeOf(named?.[0]),
    pieces: ({ node }) => scalarPieces(text, node),
    escape: (part, { node }) => escapePart(text, node, part),
    accepts: ({ node }, value, saved) => keepsStyle(node, value, saved),
    rewrite: ({ node }, { value, like }) => {
      const model = node.value === '' && isYamlEntry(like) ? like.node : node;
      return rewriteScalar(text, node, value, sharesType(model, value), step());
    },
    remove(going) {
      const doomed = new Set(going.map(({ node }) => node));
      const { cuts, emptied } = prune(root, (node) => doomed.has(node));
      return [...cuts]
        .flatMap(([parent, members]) => removeMembers(text, parent, members))
        .concat(
          emptied.flatMap((node) =>
            replaceValue(text, node, { name: node.name, value: '' }, step()),
          ),
        );
    },
    add,
    rename: (renamings) =>
      renamings.map(({ entry: { node }, path }) => renamedKey(text, node, String(path.at(-1)))),
    copy: (renamings) => add(asAdditions(renamings, entries)),
    objection(change) {
      const index = documentIndexOf(change.type === 'add' ? change.like : change.entry);
      return (index === undefined ? tree : trees[index])?.objection(change);
    },
    unshare: (changes) => unshare(text, root, entries, changes, tree.trail, step()),
  };
}

function blank({ from, locale }: Blueprint): string {
  if (from.container !== 'yaml') return '';
  const marker = /^---[ \t]*[\r\n]/.test(from.text) ? '---\n' : '';
  if (!from.declaredLocale || locale === undefined) return marker;
  return `${marker}${printScalar(locale, 'PLAIN', { column: 0, blockStep: undefined })}:\n`;
}

export const yaml: Adapter = { nests: true, holds: ['notes'], read, blank };
