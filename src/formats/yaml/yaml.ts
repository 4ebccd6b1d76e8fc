import type { Adapter, Document, ReadContext } from '../adapter.js';
import { localeOf, nodeAtEnd } from '../tree/node.js';
import { asAdditions, grafter, prune } from '../tree/reshape.js';
import type { Blueprint } from '../types.js';
import { addMembers } from './add.js';
import { allowanceFor, unshare, type YamlEntry } from './aliases.js';
import { collect, isVacant, localeRoots } from './entries.js';
import { DEEPEST } from './parse.js';
import { escapePart, keepsStyle, printScalar, scalarPieces } from './scalars.js';
import { readTrees, type YamlNode } from './tree.js';
import { removeMembers, renamedKey, replaceValue, rewriteScalar, stepOf } from './write.js';

function read(text: string, context: ReadContext): Document<YamlEntry> {
  const maxDepth = Math.min(context.maxDepth, DEEPEST);
  const spend = allowanceFor(text);
  const tops = readTrees(text, maxDepth, spend);
  const named = localeRoots(tops, context.locale);
  const roots = named ?? tops;
  const { entries, problems } = collect(text, roots, maxDepth, spend);

  const nothing: YamlNode = { ...nodeAtEnd(text), style: undefined, column: undefined };
  // For editing, several documents are one map.
  const root =
    roots.length > 1
      ? { ...nothing, type: 'map' as const, children: roots.flatMap(({ children }) => children) }
      : (roots[0] ?? nothing);
  const tree = grafter(root, isVacant);
  let ownStep: number | undefined;
  const step = () => (ownStep ??= stepOf(text));

  return {
    entries,
    problems,
    declaredLocale: localeOf(named?.[0]),
    pieces: ({ node }) => scalarPieces(text, node),
    escape: (part, { node }) => escapePart(text, node, part),
    accepts: ({ node }, value, saved) => keepsStyle(node, value, saved),
    rewrite: ({ node }, { value }) => rewriteScalar(text, node, value, step()),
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
    add: (additions) => addMembers(text, tree, entries.length === 0, additions),
    rename: (renamings) =>
      renamings.map(({ entry: { node }, path }) => renamedKey(text, node, String(path.at(-1)))),
    copy: (renamings) => addMembers(text, tree, true, asAdditions(renamings, entries)),
    objection: (change) => tree.objection(change),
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
