import type { Addition, Document, Replacement } from './adapter.js';
import { hasLineBreak, withLineBreaksOf } from './lines.js';
import { smallSplices } from './small-splices.js';
import type { Splice } from './splice.js';
import type { Catalog, Change, Entry } from './types.js';

export interface Reading {
  text: string;
  document: Document;
}

/** One kind of change, made to one reading. */
export interface Round<T> {
  splices(items: readonly T[]): Splice[];
  /** Whether the new entries are just what the items should give. */
  readsBack(items: readonly T[], after: Document): boolean;
  /** Switches an item to a safer way of writing, if there is one left. */
  fallBack?(item: T): boolean;
  /** The items that are plainly at fault, which saves searching for them. */
  suspects?(items: readonly T[], entries: readonly Entry[]): readonly T[];
}

const same = (a: Pick<Entry, 'id' | 'value'>, b: Entry | undefined) =>
  a.id === b?.id && a.value === b.value;

/** Empty entries come and go as they must, to hold a place in a list or among plural forms. */
export const filled = (entries: readonly Entry[]) => entries.filter(({ value }) => value !== '');

/** A change with the index of its entry, which holds from one reading to the next. */
export interface Indexed<C> {
  change: C;
  index: number;
}

export function replacing({ text, document }: Reading): Round<Indexed<Replacement>> {
  const rewritten = new Set<Replacement>();

  const setsSource = ({ entry, source }: Replacement) =>
    source !== undefined && source !== entry.source && document.takesSource?.(entry);

  function splicesOf({ change }: Indexed<Replacement>): Splice[] {
    const { entry, value } = change;
    if (setsSource(change)) return document.rewrite(entry, change);
    if (value === entry.value) return [];
    const small = !rewritten.has(change) && smallSplices(text, document, entry, value);
    return small || document.rewrite(entry, change);
  }

  const marksOf = (items: readonly Indexed<Replacement>[]) =>
    items.flatMap(({ change: { entry, value, draft = false, reviewed } }) =>
      draft || reviewed ? { entry, value, isDraft: draft } : [],
    );

  return {
    splices(items) {
      if (!document.unshare)
        return (document.mark?.(marksOf(items)) ?? []).concat(items.flatMap(splicesOf));
      // Entries that share their text, as through a YAML alias, are spliced once, by its owner.
      const places = new Set<number>();
      return items
        .filter(({ change }) => places.size < places.add(change.entry.start).size)
        .flatMap(splicesOf);
    },
    readsBack(items, after) {
      const { members } = after;
      if (members && document.members) {
        const isWritten = ({ change, index }: Indexed<Replacement>) =>
          same({ id: change.entry.id, value: change.value }, members.entryAt(index));
        return members.count === document.members.count && items.every(isWritten);
      }
      const { entries } = after;
      const changes = new Map(items.map(({ change, index }) => [index, change]));
      function isRight(old: Entry, index: number) {
        const [entry, change] = [entries[index], changes.get(index)];
        if (entry?.id !== old.id) return false;
        if (!change) return entry.value === old.value;
        const hasSource = !setsSource(change) || entry.source === change.source;
        return (entry.value === change.value && hasSource) || after.holds?.(entry, change);
      }
      return entries.length === document.entries.length && document.entries.every(isRight);
    },
    fallBack: ({ change }) => rewritten.size < rewritten.add(change).size,
    suspects: (items, entries) =>
      items.filter(({ change, index }) => entries[index]?.value !== change.value),
  };
}

export function removing<T extends { index: number }>({ document }: Reading): Round<T> {
  const chosen = (items: readonly T[], wanted: boolean) => {
    const indexes = new Set(items.map(({ index }) => index));
    return document.entries.filter((_, index) => indexes.has(index) === wanted);
  };
  return {
    splices: (items) => document.remove(chosen(items, true)),
    readsBack(items, { entries }) {
      const [expected, found] = [filled(chosen(items, false)), filled(entries)];
      return (
        expected.length === found.length &&
        expected.every((entry, index) => same(entry, found[index]))
      );
    },
  };
}

export type AddChange = Extract<Change, { type: 'add' }>;

/** Puts additions in their source's order, each after the nearest earlier entry that the file has. */
function placed(changes: readonly AddChange[], entries: readonly Entry[]): Addition[] {
  const present = new Map(entries.map((entry) => [entry.id, entry]));
  const byLike = new Map(changes.map((change) => [change.like, change]));
  const additions: Addition[] = [];
  for (const from of new Set<Catalog>(changes.map((change) => change.from))) {
    let after: Entry | undefined;
    for (const entry of from.entries) {
      const change = byLike.get(entry);
      if (change) additions.push({ after, ...change });
      byLike.delete(entry);
      after = present.get(entry.id) ?? after;
    }
  }
  return additions.concat(
    [...byLike.values()].map((change) => ({ ...change, after: entries.at(-1) })),
  );
}

export const signature = ({ key }: { key: string }, value: string) =>
  `${key.length}:${key}${value}`;

export function adding({ text, document }: Reading): Round<AddChange> {
  return {
    splices(items) {
      const splices = document.add(placed(items, document.entries));
      // A file that has no line break yet takes that of its source.
      const model = hasLineBreak(text) ? undefined : items[0]?.from.text.match(/\r\n?|\n/)?.[0];
      return model
        ? splices.map((splice) => ({ ...splice, text: withLineBreaksOf(model, 0, splice.text) }))
        : splices;
    },
    readsBack(items, after) {
      const old = filled(document.entries);
      const expected = new Set(items.map(({ like, value }) => signature(like, value)));
      const missing = new Set(expected);
      const respelled = (entry: Entry) =>
        after.holds &&
        items.find((item) => item.like.key === entry.key && after.holds?.(entry, item));
      let next = 0;
      for (const entry of after.entries) {
        if (same(entry, old[next])) {
          next++;
          continue;
        }
        const isExact = entry.value === '' || expected.has(signature(entry, entry.value));
        const { value } = (isExact ? entry : respelled(entry)) ?? {};
        if (value === undefined) return false;
        missing.delete(signature(entry, value));
      }
      return next === old.length && missing.size === 0;
    },
    suspects(items, entries) {
      const found = new Set(entries.map((entry) => signature(entry, entry.value)));
      return items.filter(({ like, value }) => !found.has(signature(like, value)));
    },
  };
}
