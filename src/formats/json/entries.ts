import { pathOf } from '../keys.js';
import { duplicatesIn, entryOf } from '../tree/node.js';
import type { KeyPath, Problem, ReadOptions } from '../types.js';
import { nonString, scalarEntry } from './document.js';
import type { JsonEntry, Listing } from './lists.js';
import type { JsonNode } from './parse.js';
import { fieldOf, findWrappers, notesIn } from './wrappers.js';

export const isReserved = (name: string) => /^(?:\$schema$|\$comment$|@@)/.test(name);

/** Keys at the top that speak to tools: a schema, ARB's and MediaWiki's metadata, Smartling's. */
export const isDirective = ({ name, type }: JsonNode) =>
  isReserved(String(name)) || (type === 'map' && /^(?:@|smartling$)/.test(String(name)));

/** What `formatjs compile --ast` makes of a message: a list of parts, each with a numbered type. */
const isCompiled = ({ type, children }: JsonNode) =>
  type === 'list' &&
  children.length > 0 &&
  children.every((part) => {
    const kind = fieldOf(part, 'type');
    return kind?.type === 'other' && /^\d$/.test(kind.value) && fieldOf(part, 'value');
  });

function compiled({ start, end }: JsonNode, key: string): Problem {
  const message = `The value of \`${key}\` is a compiled message and not text, so it was not read. Use the catalog that it was compiled from.`;
  return { rule: 'non-string-value', message, key, start, end, isCompiled: true };
}

function wrappedEntry(path: KeyPath, wrapper: JsonNode, text: JsonNode): JsonEntry {
  const notes = [...(wrapper.notes ?? []), ...notesIn(wrapper)];
  const entry = entryOf(path, { ...wrapper, notes: notes.length > 0 ? notes : undefined }, text);
  entry.wrapper = String(text.name);
  // Lingui keeps a message that the code no longer has, in case it comes back.
  if (fieldOf(wrapper, 'obsolete')?.value === 'true') entry.locked = true;
  return entry;
}

/** The fields of every message that Smartling is told to show to translators, and not to have translated. */
function instructionFields(paths: JsonNode | undefined): Set<unknown> {
  const rules = paths?.type === 'list' ? paths.children : [paths];
  const instructions = rules.map((rule) => fieldOf(rule, 'instruction')?.value ?? '');
  return new Set(instructions.flatMap((path) => /^\/?\*\/([^/*]+)$/.exec(path)?.[1] ?? []));
}

export function collect(root: JsonNode, { unwrapped, scalars }: ReadOptions) {
  const declared = fieldOf(fieldOf(root, 'smartling'), 'translate_paths');
  const isSmartling = declared !== undefined;
  const instructions = instructionFields(declared);
  const wrappers = unwrapped ? new Map<JsonNode, JsonNode>() : findWrappers(root, isSmartling);
  const entries: JsonEntry[] = [];
  const problems: Problem[] = [];

  function visit(node: JsonNode, path: KeyPath) {
    const message = node.item?.message ?? (node.type === 'map' ? wrappers.get(node) : undefined);
    if (node.type === 'text' && path.length > 1 && instructions.has(node.name))
      entries.push(Object.assign(entryOf(path, node, node), { locked: true }));
    else if (node.type === 'text') entries.push(entryOf(path, node, node));
    else if (scalars && (message ?? node).type === 'other')
      entries.push(scalarEntry(path, node, message ?? node));
    else if ((message ?? node).type === 'other' || message?.type === 'list')
      problems.push(nonString(message ?? node, path.join('.')));
    else if (isCompiled(node)) problems.push(compiled(node, path.join('.')));
    else if (message?.type !== 'text') walk(node, path);
    else {
      const entry = wrappedEntry(path, node, message);
      // Version 0.1 took these for groups, Smartling's only where there were few.
      if (message.name === 'translation' || isSmartling)
        entry.formerKey = `${entry.key}.${message.name}`;
      entries.push(entry);
      for (const problem of duplicatesIn(node, path)) problems.push(problem);
    }
  }

  function walk(parent: JsonNode, above: KeyPath) {
    for (const problem of duplicatesIn(parent, above)) problems.push(problem);
    const listing = parent.itemField && { depth: above.length, field: parent.itemField };
    for (const node of parent.children) {
      if (parent === root && !listing && isDirective(node)) continue;
      const first = entries.length;
      visit(node, above.length === 0 ? [node.name] : [...above, node.name]);
      if (listing) for (const entry of entries.slice(first)) markListed(entry, node, listing);
    }
  }

  walk(root, []);
  return { entries, problems };
}

function markListed(entry: JsonEntry, { item }: JsonNode, listing: Listing): void {
  const path = pathOf(entry);
  const field = listing.field === 'translation' ? [listing.field] : [];
  const { depth } = (entry.listing = listing);
  entry.formerKey = [...path.slice(0, depth), item?.index, ...field, ...path.slice(depth + 1)].join(
    '.',
  );
}
