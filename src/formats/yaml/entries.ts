import { tooDeep } from '../adapter.js';
import { duplicatesIn, entryOf, namesLocale } from '../tree/node.js';
import type { KeyPath, Problem } from '../types.js';
import type { Link, YamlEntry } from './aliases.js';
import { inQuotes, quotingAdvice } from './parse.js';
import type { Spend, YamlNode } from './tree.js';

/** A node that only holds a place, as `a:` and `a: {}` do. */
export const isVacant = ({ type, value, children, start, end }: YamlNode) =>
  type === 'other' ? start === end : value === '' && children.length === 0;

const isLanguage = (name: string | number) =>
  /^[a-z]{2}(?:[-_](?:[A-Z]{2}|[A-Z][a-z]{3}|\d{3}))*$/.test(String(name)) &&
  Intl.PluralRules.supportedLocalesOf(String(name).slice(0, 2)).length > 0;

/** The locale that is the only key of every document, as in Rails. It need not be the path's. */
export function localeRoots(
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
  const value = text.slice(start, end);
  const problem = { rule: 'non-string-value', key, start, end } as const;
  return value === ''
    ? { ...problem, message: `The key \`${key}\` has no value. Put \`: \` and a text after it.` }
    : { ...problem, message: quotingAdvice(value), quoted: inQuotes(value) };
}

export function collect(text: string, roots: readonly YamlNode[], maxDepth: number, spend: Spend) {
  const entries: YamlEntry[] = [];
  const problems: Problem[] = [];

  function walk(parent: YamlNode, above: KeyPath, link: Link | undefined) {
    if (above.length >= maxDepth) throw tooDeep(maxDepth, parent);
    if (!link) for (const problem of duplicatesIn(parent, above)) problems.push(problem);
    for (const node of parent.children) {
      const path = [...above, node.name];
      const via = link ?? (node.alias || node.merge ? { node, parent } : undefined);
      if (via) spend(node);
      if (node.type === 'text') {
        const own = { node, via, isBlock: text[node.start] === '|' };
        entries.push(Object.assign(entryOf(path, via?.node ?? node, node), own));
      } else if (node.type !== 'other') walk(node, path, via);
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
    for (const entry of own) {
      entry.documentIndex = index;
      if (earlier.has(entry.id)) entry.id = JSON.stringify([entry.id, { document: index }]);
    }
    for (const { id } of own) earlier.add(id);
  });
  return { entries, problems };
}
