import { groupBy } from '../util/group.js';
import type { Replacement } from './adapter.js';
import { newId, renameAll, type RenameChange } from './rename.js';
import {
  adding,
  removing,
  replacing,
  type AddChange,
  type Indexed,
  type Reading,
  type Round,
} from './rounds.js';
import { reread, settle, type Medium } from './settle.js';
import type { Change, EditResult, Entry } from './types.js';

const UNSAFE =
  'The file would not read back with this change and all else as it was, so it was left out. Make it by hand.';
const TAKEN = 'The file already has this key, so it was left as it is.';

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
  const renames: RenameChange[] = [];
  for (const change of changes) {
    if (change.type === 'add') additions.push(change);
    else if (change.type === 'rename') renames.push(change);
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
  return { replacements, removals, additions, renames };
}

/** Gives the text with every change that reads back, and the reason for each that does not. */
export function editText(original: Reading, medium: Medium, changes: readonly Change[]) {
  const { document } = original;
  const refused: EditResult['refused'] = [];
  let ids: Set<string> | undefined;
  function wantsUsedKey(change: Change): boolean {
    if (change.type !== 'add' && change.type !== 'rename') return false;
    ids ??= new Set(document.entries.map(({ id }) => id));
    return (
      ids.size === ids.add(change.type === 'add' ? change.like.id : newId(document, change)).size
    );
  }
  const possible = changes.filter((change) => {
    const reason = wantsUsedKey(change) ? TAKEN : document.objection?.(change);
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
  const { replacements, removals, additions, renames } = byKind(
    start.changes,
    reading.document.entries,
  );
  run(replacing(reading), replacements, ({ change }) => change);
  run(removing<Indexed<Change>>(reading), removals, ({ change }) => change);
  run(adding(reading), additions, (change) => change);
  const renamed = renameAll(reading, medium, renames);
  for (const change of renamed.failed) failed.add(change);

  possible.forEach((change, index) => {
    if (failed.has(start.changes[index] ?? change)) refused.push({ change, reason: UNSAFE });
  });
  return { text: renamed.reading.text, refused };
}
