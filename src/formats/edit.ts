import { groupBy } from '../util/group.js';
import { Unreadable, type Document, type Replacement } from './adapter.js';
import {
  adding,
  removing,
  replacing,
  type AddChange,
  type Indexed,
  type Reading,
  type Round,
} from './rounds.js';
import { applySplices, type Splice, withOwnLineBreaks } from './splice.js';
import type { Change, EditResult, Encoding, Entry } from './types.js';

export interface Medium {
  encoding: Encoding;
  read(text: string): Document;
}

/** Each search for a faulty change reads the file again. Past this many, the doubtful are left out. */
const MAX_SEARCHES = 64;

const UNSAFE =
  'The file would not read back with this change and all else as it was, so it was left out. Make it by hand.';
const TAKEN = 'The file already has this key, so it was not added again.';

function reread(text: string, splices: readonly Splice[], medium: Medium): Reading | undefined {
  const edited = applySplices(text, withOwnLineBreaks(text, splices));
  if (!medium.encoding.holds(edited)) return undefined;
  try {
    return { text: edited, document: medium.read(edited) };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Makes as many of the changes as read back: all at once as a rule, else by halving. */
function settle<T>(before: Reading, medium: Medium, round: Round<T>, items: readonly T[]) {
  let searches = 0;
  let kept: T[] = [];
  let reading = before;

  function attempt(batch: readonly T[]): void {
    if (batch.length === 0) return;
    const chosen = new Set(kept.concat(batch));
    const all = items.filter((item) => chosen.has(item));
    const after = reread(before.text, round.splices(all), medium);
    if (after && round.readsBack(all, after.document)) {
      [kept, reading] = [all, after];
      return;
    }
    const blamed = after ? round.suspects?.(batch, after.document.entries) : [];
    const suspects = new Set(batch.length === 1 ? batch : blamed);
    if ([...suspects].filter((item) => round.fallBack?.(item)).length > 0) return attempt(batch);
    if (batch.length === 1 || ++searches > MAX_SEARCHES) return;
    const isTelling = suspects.size > 0 && suspects.size < batch.length;
    const isLater = (item: T, index: number) =>
      isTelling ? suspects.has(item) : index >= batch.length / 2;
    attempt(batch.filter((item, index) => !isLater(item, index)));
    attempt(batch.filter(isLater));
  }

  attempt(items);
  const made = new Set(kept);
  return { reading, failed: items.filter((item) => !made.has(item)) };
}

/** Pairs each entry with the same one in a later reading, unless any has been lost or changed. */
function counterparts(before: readonly Entry[], after: readonly Entry[]) {
  const waiting = groupBy(after, ({ id }) => id);
  const pairs = new Map<Entry, Entry>();
  for (const entry of before) {
    const other = waiting.get(entry.id)?.shift();
    if (other?.value !== entry.value) return undefined;
    pairs.set(entry, other);
  }
  return before.length === after.length ? pairs : undefined;
}

/** Parts entries that share their text, alias by alias, and gives the changes as they then apply. */
function unshared(reading: Reading, medium: Medium, changes: readonly Change[]) {
  const splices = reading.document.unshare?.(changes) ?? [];
  const after = splices.length > 0 && reread(reading.text, splices, medium);
  const pairs = after && counterparts(reading.document.entries, after.document.entries);
  if (!pairs) return { reading, changes };
  const moved = (change: Change): Change =>
    change.type === 'add' ? change : { ...change, entry: pairs.get(change.entry) ?? change.entry };
  return unshared(after, medium, changes.map(moved));
}

function byKind(changes: readonly Change[], entries: readonly Entry[]) {
  const byEntry = new Map<Entry, Change>();
  const additions: AddChange[] = [];
  for (const change of changes) {
    if (change.type === 'add') additions.push(change);
    else byEntry.set(change.entry, change);
  }
  const replacements: Indexed<Replacement>[] = [];
  const removals: Indexed<Change>[] = [];
  entries.forEach((entry, index) => {
    const change = byEntry.get(entry);
    if (change?.type === 'replace') replacements.push({ change, index });
    else if (change) removals.push({ change, index });
  });
  if (replacements.length + removals.length < byEntry.size) {
    throw new Error('A change names an entry of another catalog.');
  }
  return { replacements, removals, additions };
}

/** Gives the text with every change that reads back, and the reason for each that does not. */
export function editText(original: Reading, medium: Medium, changes: readonly Change[]) {
  const { document } = original;
  const refused: EditResult['refused'] = [];
  let ids: Set<string> | undefined;
  const possible = changes.filter((change) => {
    if (change.type === 'add') ids ??= new Set(document.entries.map(({ id }) => id));
    const isTaken = change.type === 'add' && ids?.size === ids?.add(change.like.id).size;
    const reason = isTaken ? TAKEN : document.objection?.(change);
    if (reason) refused.push({ change, reason });
    return !reason;
  });

  const start = unshared(original, medium, possible);
  const failed = new Set<Change>();
  let { reading } = start;
  function run<T>(round: Round<T>, items: readonly T[], changeOf: (item: T) => Change) {
    const result = settle(reading, medium, round, items);
    reading = result.reading;
    for (const item of result.failed) failed.add(changeOf(item));
  }
  const { replacements, removals, additions } = byKind(start.changes, reading.document.entries);
  run(replacing(reading), replacements, ({ change }) => change);
  run(removing(reading), removals, ({ change }) => change);
  run(adding(reading), additions, (change) => change);

  possible.forEach((change, index) => {
    if (failed.has(start.changes[index] ?? change)) refused.push({ change, reason: UNSAFE });
  });
  return { text: reading.text, refused };
}
