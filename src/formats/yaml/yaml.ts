import type { Scalar } from 'yaml';
import {
  tooDeep,
  type Adapter,
  type Addition,
  type Document,
  type ReadContext,
} from '../adapter.js';
import { insertion, type Splice } from '../splice.js';
import { duplicatesIn, entryOf, namesLocale } from '../tree/node.js';
import { childrenOf, grafter, prune, type Sprout } from '../tree/reshape.js';
import type { Blueprint, KeyPath, Problem } from '../types.js';
import { allowanceFor, unshare, type Link, type YamlEntry } from './aliases.js';
import { DEEPEST, quotingAdvice } from './parse.js';
import { escapePart, keepsStyle, printScalar, scalarPieces } from './scalars.js';
import { readTrees, type Spend, type YamlNode } from './tree.js';
import {
  insertBeside,
  printMembers,
  removeMembers,
  replaceValue,
  rewriteScalar,
  stepOf,
  type Draft,
} from './write.js';

const DEFAULT_STEP = 2;

/** A scalar's style, by its first character. */
const STYLES: Record<string, Scalar.Type> = {
  '"': 'QUOTE_DOUBLE',
  "'": 'QUOTE_SINGLE',
  '|': 'BLOCK_LITERAL',
  '>': 'BLOCK_FOLDED',
};

const isVacant = ({ type, value, children, start, end }: YamlNode) =>
  type === 'other' ? start === end : value === '' && children.length === 0;

const isLanguage = (name: string | number) =>
  /^[a-z]{2}(?:[-_](?:[A-Z]{2}|[A-Z][a-z]{3}|\d{3}))*$/.test(String(name)) &&
  Intl.PluralRules.supportedLocalesOf(String(name).slice(0, 2)).length > 0;

/** The locale that is the only key of every document, as in Rails. It need not be the path's. */
function localeRoots(
  tops: readonly YamlNode[],
  locale: string | undefined,
): YamlNode[] | undefined {
  const roots = tops.flatMap(({ children }) => children);
  const name = roots[0]?.name ?? '';
  const isSole =
    roots.length === tops.length &&
    roots.every((root) => root.name === name && (root.type === 'map' || isVacant(root)));
  return isSole && (namesLocale(name, locale) || isLanguage(name)) ? roots : undefined;
}

function unquoted(text: string, { start, end }: YamlNode, key: string): Problem {
  const message =
    start === end
      ? `The key \`${key}\` has no value. Put \`: \` and a text after it.`
      : quotingAdvice(text.slice(start, end));
  return { rule: 'non-string-value', message, key, start, end };
}

function collect(text: string, roots: readonly YamlNode[], maxDepth: number, spend: Spend) {
  const entries: YamlEntry[] = [];
  const problems: Problem[] = [];

  function walk(parent: YamlNode, above: KeyPath, link: Link | undefined) {
    if (above.length >= maxDepth) throw tooDeep(maxDepth, parent);
    if (!link) for (const problem of duplicatesIn(parent, above)) problems.push(problem);
    for (const node of parent.children) {
      const path = [...above, node.name];
      const via = link ?? (node.alias || node.merge ? { node, parent } : undefined);
      if (via) spend(node);
      if (node.type === 'text')
        entries.push(Object.assign(entryOf(path, via?.node ?? node, node), { node, via }));
      else if (node.type !== 'other') walk(node, path, via);
      else if (!via) problems.push(unquoted(text, node, path.join('.')));
    }
  }

  // Each document has its own keys, so one that an earlier document has too is no duplicate.
  const earlier = new Set<string>();
  roots.forEach((root, index) => {
    const first = entries.length;
    walk(root, [], undefined);
    if (roots.length === 1) return;
    const own = entries.slice(first);
    for (const entry of own)
      if (earlier.has(entry.id)) entry.id = JSON.stringify([entry.id, { document: index }]);
    for (const { id } of own) earlier.add(id);
  });
  return { entries, problems };
}

function addMembers(
  text: string,
  tree: ReturnType<typeof grafter<YamlNode>>,
  isNew: boolean,
  additions: readonly Addition[],
): Splice[] {
  const from = additions[0]?.from;
  const source = from?.container === 'yaml' ? from.text : '';
  const step = stepOf(text) ?? stepOf(source) ?? DEFAULT_STEP;

  function draftOf(sprout: Sprout): Draft {
    const { name, addition, children } = sprout;
    if (!addition) return { name, value: children.size > 0 ? childrenOf(sprout).map(draftOf) : '' };
    const { value, like } = addition;
    return {
      name,
      value,
      style: STYLES[source.charAt(like.start)],
      notes: isNew ? like.notes : undefined,
    };
  }

  const { grafts, fills } = tree.plan(additions);
  const filled = fills.flatMap(([node, sprout]) => {
    if (node.column !== undefined || typeof node.name === 'string')
      return replaceValue(text, node, draftOf(sprout), step);
    const members = printMembers(childrenOf(sprout).map(draftOf), 0, { step, allowsBlocks: true });
    if (node.start < node.end) return [{ start: node.start, end: node.end, text: members }];
    return [insertion(text.length, `${/[^\r\n]$/.test(text) ? '\n' : ''}${members}\n`)];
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

function read(text: string, context: ReadContext): Document<YamlEntry> {
  const maxDepth = Math.min(context.maxDepth, DEEPEST);
  const spend = allowanceFor(text);
  const tops = readTrees(text, maxDepth, spend);
  const named = localeRoots(tops, context.locale);
  const roots = named ?? tops;
  const { entries, problems } = collect(text, roots, maxDepth, spend);

  const end = text.length;
  const nothing: YamlNode = {
    type: 'map',
    name: 0,
    value: '',
    children: [],
    notes: undefined,
    style: undefined,
    column: undefined,
    start: end,
    end,
    keyStart: end,
    keyEnd: end,
    lead: end,
    trail: end,
  };
  // For editing, several documents are one map.
  const root =
    roots.length > 1
      ? { ...nothing, children: roots.flatMap(({ children }) => children) }
      : (roots[0] ?? nothing);
  const tree = grafter(root, isVacant);
  let ownStep: number | undefined;
  const step = () => (ownStep ??= stepOf(text) ?? DEFAULT_STEP);

  return {
    entries,
    problems,
    declaredLocale: named?.[0] && {
      tag: String(named[0].name),
      start: named[0].keyStart,
      end: named[0].keyEnd,
    },
    pieces: ({ node }) => scalarPieces(text, node),
    escape: (part, { node }) => escapePart(text, node, part),
    accepts: ({ node }, value, saved) => keepsStyle(node, value, saved),
    rewrite: ({ node }, value) => rewriteScalar(text, node, value, step()),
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
    objection: (change) => (change.type === 'add' ? tree.objection(change.like) : undefined),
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
