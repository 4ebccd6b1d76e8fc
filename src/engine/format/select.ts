import type { Pattern, SelectMessage } from '../model.js';
import { keyText } from '../names.js';
import type { Resolver } from './resolver.js';

/** A `.match` as selection reads it. Keys are in NFC, and undefined stands for `*`. */
export interface Choices {
  columns: Column[];
  rows: Row[];
}

interface Column {
  name: string;
  /** Its literal keys, without repeats. */
  keys: string[];
}

interface Row {
  keys: (string | undefined)[];
  value: Pattern;
}

interface Selector {
  /** The keys of the selector's column that its value matches. */
  matches: string[];
  betterThan(key: string, other: string): boolean;
}

export function choicesOf({ selectors, variants }: SelectMessage): Choices {
  const rows = variants.map(({ keys, value }) => ({ keys: keys.map(keyText), value }));
  const columns = selectors.map(({ name }, column) => ({
    name,
    keys: [...new Set(rows.flatMap(({ keys }) => keys[column] ?? []))],
  }));
  return { columns, rows };
}

/** The spec's pattern selection. Gives nothing only for a message that has no fallback. */
export function selectVariant({ columns, rows }: Choices, resolver: Resolver): Row | undefined {
  const selectors = columns.map((column) => resolveSelector(column, resolver));
  const isMatched = (key: string | undefined, column: number) =>
    key === undefined || selectors[column]?.matches.includes(key);
  let best: Row | undefined;
  for (const row of rows)
    if (row.keys.every(isMatched) && (!best || outranks(selectors, row, best))) best = row;
  return best;
}

export function resolveSelector({ name, keys }: Column, resolver: Resolver): Selector {
  const { resolved, matchesNothing } = resolver.variable(name);
  const attempt = <T>(operation: () => T): T | undefined => {
    if (matchesNothing) return undefined;
    let failure = {};
    try {
      if (resolved?.match) return operation();
    } catch (cause) {
      failure = { cause };
    }
    const message = `$${name} cannot select a variant, so only \`*\` matches it.`;
    resolver.errors.push({ code: 'bad-selector', message, ...failure });
    return undefined;
  };
  return {
    matches: attempt(() => keys.filter((key) => resolved?.match?.(key))) ?? [],
    betterThan: (key, other) => attempt(() => resolved?.betterThan?.(key, other)) ?? false,
  };
}

/** The first column in which two matching rows differ decides between them. */
function outranks(selectors: Selector[], { keys }: Row, { keys: rivals }: Row): boolean {
  const column = keys.findIndex((key, index) => key !== rivals[index]);
  const key = keys[column];
  const rival = rivals[column];
  if (key === undefined) return false;
  return rival === undefined || (selectors[column]?.betterThan(key, rival) ?? false);
}
