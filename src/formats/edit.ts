import { Unreadable, type Addition, type Document, type Replacement } from './adapter.js';
import { smallSplices } from './small-splices.js';
import { applySplices, type Splice } from './splice.js';
import type { Catalog, Change, EditResult, Encoding, Entry } from './types.js';

export interface Reading {
  text: string;
  document: Document;
}

export interface Medium {
  encoding: Encoding;
  read(text: string): Document;
}

/** One kind of change, made to one reading. */
interface Round<T> {
  splices(items: readonly T[]): Splice[];
  /** Whether the new entries are just what the items should give. */
  readsBack(items: readonly T[], entries: readonly Entry[]): boolean;
  /** Switches an item to a safer way of writing, if there is one left. */
  fallBack?(item: T): boolean;
  /** The items that are plainly at fault, which saves searching for them. */
  suspects?(items: readonly T[], entries: readonly Entry[]): readonly T[];
}

const UNSAFE =
  'The file would not read back with this change and all else as it was, so it was left out. Make it by hand.';
const TAKEN = 'The file already has this key, so it was not added again.';

const same = (a: Entry, b: Entry | undefined) => a.id === b?.id && a.value === b.value;
const allSame = (a: readonly Entry[], b: readonly Entry[]) =>
  a.length === b.length && a.every((entry, index) => same(entry, b[index]));

function reread(text: string, splices: readonly Splice[], medium: Medium): Reading | undefined {
  if (!splices.every((splice) => medium.encoding.holds(splice.text))) return undefined;
  const edited = applySplices(text, splices);
  try {
    return { text: edited, document: medium.read(edited) };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Makes as many of the changes as read back: all at once as a rule, else by halving. */
function settle<T>(before: Reading, medium: Medium, round: Round<T>, items: readonly T[]) {
  const failed: T[] = [];
  let kept: T[] = [];
  let reading = before;

  function attempt(batch: readonly T[]): void {
    if (batch.length === 0) return;
    const all = kept.concat(batch);
    const after = reread(before.text, round.splices(all), medium);
    if (after && round.readsBack(all, after.document.entries)) {
      [kept, reading] = [all, after];
      return;
    }
    const blamed = after && round.suspects?.(batch, after.document.entries);
    const suspects = batch.length === 1 ? batch : (blamed ?? []);
    if (suspects.filter((item) => round.fallBack?.(item)).length > 0) return attempt(batch);
    if (batch.length === 1) return void failed.push(...batch);
    attempt(batch.slice(0, batch.length >> 1));
    attempt(batch.slice(batch.length >> 1));
  }

  attempt(items);
  return { reading, failed };
}

/** A change with the index of its entry, which holds from one reading to the next. */
interface Indexed<C> {
  change: C;
  index: number;
}

function replacing({ text, document }: Reading): Round<Indexed<Replacement>> {
  const rewritten = new Set<Replacement>();

  function splicesOf({ change, index }: Indexed<Replacement>): Splice[] {
    const entry = document.entries[index];
    if (!entry) return [];
    const marks = (change.reviewed && document.markReviewed?.(entry)) || [];
    if (change.value === entry.value) return marks;
    const small = !rewritten.has(change) && smallSplices(text, document, entry, change.value);
    return marks.concat(small || document.rewrite(entry, change.value));
  }

  return {
    splices(items) {
      // Entries that share their text, as through a YAML alias, are spliced once.
      const byPlace = new Map(items.map((item) => [document.entries[item.index]?.start, item]));
      return (document.unshare ? [...byPlace.values()] : items).flatMap(splicesOf);
    },
    readsBack(items, entries) {
      const values = new Map(items.map(({ change, index }) => [index, change.value]));
      const isRight = ({ id, value }: Entry, index: number) =>
        entries[index]?.id === id && entries[index].value === (values.get(index) ?? value);
      return entries.length === document.entries.length && document.entries.every(isRight);
    },
    fallBack: ({ change }) => rewritten.size < rewritten.add(change).size,
    suspects: (items, entries) =>
      items.filter(({ change, index }) => entries[index]?.value !== change.value),
  };
}

function removing({ document }: Reading): Round<Indexed<Change>> {
  const chosen = (items: readonly Indexed<Change>[], wanted: boolean) => {
    const indexes = new Set(items.map(({ index }) => index));
    return document.entries.filter((_, index) => indexes.has(index) === wanted);
  };
  // A place in a list, or a plural form, can only be emptied, so empty entries do not count.
  const filled = (entries: readonly Entry[]) => entries.filter(({ value }) => value !== '');
  return {
    splices: (items) => document.remove(chosen(items, true)),
    readsBack: (items, entries) => allSame(filled(chosen(items, false)), filled(entries)),
  };
}

type AddChange = Extract<Change, { type: 'add' }>;

/** Puts additions in their source's order, each after the nearest earlier entry that the file has. */
function placed(changes: readonly AddChange[], entries: readonly Entry[]): Addition[] {
  const present = new Map(entries.map((entry) => [entry.id, entry]));
  const byLike = new Map(changes.map((change) => [change.like, change]));
  const additions: Addition[] = [];
  for (const from of new Set<Catalog>(changes.map((change) => change.from))) {
    let after: Entry | undefined;
    for (const entry of from.entries) {
      const change = byLike.get(entry);
      if (change) additions.push({ ...change, after });
      byLike.delete(entry);
      after = present.get(entry.id) ?? after;
    }
  }
  return additions.concat(
    [...byLike.values()].map((change) => ({ ...change, after: entries.at(-1) })),
  );
}

function adding({ document }: Reading): Round<AddChange> {
  const signature = (key: string, value: string) => `${key.length}:${key}${value}`;
  return {
    splices: (items) => document.add(placed(items, document.entries)),
    readsBack(items, entries) {
      let old = 0;
      const added = entries.filter((entry) => !(same(entry, document.entries[old]) && ++old));
      const expected = new Set(items.map(({ like, value }) => signature(like.key, value)));
      const found = new Set(added.map(({ key, value }) => signature(key, value)));
      // Empty entries may come along, to fill a list or a set of plural forms.
      return (
        old === document.entries.length &&
        [...expected].every((item) => found.has(item)) &&
        added.every(({ key, value }) => value === '' || expected.has(signature(key, value)))
      );
    },
  };
}

function unshared(reading: Reading, medium: Medium, changes: readonly Change[]): Reading {
  const splices = reading.document.unshare?.(changes) ?? [];
  const after = splices.length > 0 && reread(reading.text, splices, medium);
  return after && allSame(reading.document.entries, after.document.entries) ? after : reading;
}

/** Gives the text with every change that reads back, and the reason for each that does not. */
export function editText(original: Reading, medium: Medium, changes: readonly Change[]) {
  const { document } = original;
  const refused: EditResult['refused'] = [];
  const replacements = new Map<Entry, Replacement>();
  const removals = new Map<Entry, Change>();
  const additions: AddChange[] = [];
  let ids: Set<string> | undefined;

  for (const change of changes) {
    if (change.type === 'add') ids ??= new Set(document.entries.map(({ id }) => id));
    const isTaken = change.type === 'add' && ids?.has(change.like.id);
    const reason = isTaken ? TAKEN : document.objection?.(change);
    if (reason) refused.push({ change, reason });
    else if (change.type === 'replace') replacements.set(change.entry, change);
    else if (change.type === 'remove') removals.set(change.entry, change);
    else {
      additions.push(change);
      ids?.add(change.like.id);
    }
  }

  function indexed<C>(byEntry: ReadonlyMap<Entry, C>): Indexed<C>[] {
    const items: Indexed<C>[] = [];
    document.entries.forEach((entry, index) => {
      const change = byEntry.get(entry);
      if (change) items.push({ change, index });
    });
    if (items.length < byEntry.size) throw new Error('A change names an entry of another catalog.');
    return items;
  }

  let reading = unshared(original, medium, [
    ...replacements.values(),
    ...removals.values(),
    ...additions,
  ]);
  function run<T>(round: Round<T>, items: readonly T[], changeOf: (item: T) => Change) {
    const result = settle(reading, medium, round, items);
    reading = result.reading;
    for (const item of result.failed) refused.push({ change: changeOf(item), reason: UNSAFE });
  }
  run(replacing(reading), indexed(replacements), ({ change }) => change);
  run(removing(reading), indexed(removals), ({ change }) => change);
  run(adding(reading), additions, (change) => change);
  return { text: reading.text, refused };
}
