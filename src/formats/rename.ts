import type { Document, Renaming } from './adapter.js';
import { idIn, idOf, pathOf } from './keys.js';
import { filled, removing, signature, type Reading, type Round } from './rounds.js';
import { settle, type Medium } from './settle.js';
import type { Change, Entry, KeyPath } from './types.js';

export type RenameChange = Extract<Change, { type: 'rename' }>;

/** One step of a rename. It names its entry by id, which holds from one reading to the next. */
interface Step {
  id: string;
  path: KeyPath;
}

const pathIn = ({ copy }: Pick<Document, 'copy'>, { to }: RenameChange) =>
  copy ? to : [to.join('.')];

/** The id that an entry will have once it is renamed. */
export function newId(document: Document, change: RenameChange): string {
  const { pluralForm, context } = change.entry;
  const path = pathIn(document, change);
  return idIn(pluralForm === undefined ? path : [...path, pluralForm], context);
}

const startsWith = (path: KeyPath, head: KeyPath) => head.every((name, at) => path[at] === name);

/** Whether two paths are keys of one map, so that one can become the other where it stands. */
export function areSiblings(a: KeyPath, b: KeyPath): boolean {
  const areKeys = typeof a.at(-1) === 'string' && typeof b.at(-1) === 'string';
  return areKeys && a.length === b.length && startsWith(a, b.slice(0, -1));
}

const signatures = (entries: readonly Entry[]) =>
  filled(entries).map((entry) => signature(entry, entry.value));

function renamingInPlace({ document }: Reading): Round<Renaming> {
  return {
    // The forms of a gettext plural have one msgid between them.
    splices: (items) =>
      document.rename([...new Map(items.map((item) => [item.entry.keyStart, item])).values()]),
    readsBack(items, { entries, problems }) {
      const keys = new Map(items.map(({ entry, key }) => [entry.keyStart, key]));
      const isRight = ({ key, keyStart, value }: Entry, index: number) =>
        entries[index]?.key === (keys.get(keyStart) ?? key) && entries[index].value === value;
      return (
        entries.length === document.entries.length &&
        problems.length <= document.problems.length &&
        document.entries.every(isRight)
      );
    },
  };
}

function copying({ document }: Reading): Round<Renaming> {
  return {
    splices: (items) => document.copy?.(items) ?? [],
    readsBack(items, { entries, problems }) {
      const copies = items.map(({ entry, key }) => ({ ...entry, key }));
      const expected = signatures([...document.entries, ...copies]).sort();
      const found = signatures(entries).sort();
      const ids = new Set(entries.map(({ id }) => id));
      return (
        found.length === expected.length &&
        found.every((each, index) => each === expected[index]) &&
        problems.length <= document.problems.length &&
        items.every(({ path }) => ids.has(idOf(path)))
      );
    },
  };
}

function whole<T>(reading: Reading, medium: Medium, round: Round<T>, items: readonly T[]) {
  const result = settle(reading, medium, round, items);
  return result.failed.length === 0 ? result.reading : undefined;
}

/** Makes all of the steps or none. An entry that changes its parent is copied, and then removed. */
function take(before: Reading, medium: Medium, steps: readonly Step[]): Reading | undefined {
  if (steps.length === 0) return before;
  const paths = new Map(steps.map(({ id, path }) => [id, path]));
  const pending = ({ document }: Reading, moves: boolean) =>
    document.entries.flatMap((entry, index) => {
      const path = paths.get(entry.id);
      const isMove = path && document.copy !== undefined && !areSiblings(pathOf(entry), path);
      return isMove === moves && path ? { entry, index, path, key: path.join('.') } : [];
    });

  const [staying, moving] = [pending(before, false), pending(before, true)];
  if (staying.length + moving.length !== paths.size) return undefined;
  const renamed = whole(before, medium, renamingInPlace(before), staying);
  const copied = renamed && whole(renamed, medium, copying(renamed), pending(renamed, true));
  return copied && whole(copied, medium, removing(copied), pending(copied, true));
}

/** A key cannot go straight to where it is in its own way, as from `a` to `a.b`, or back. */
function stopover(from: KeyPath, to: KeyPath): KeyPath | undefined {
  const [shorter, longer] = from.length < to.length ? [from, to] : [to, from];
  if (!startsWith(longer, shorter)) return undefined;
  return [...shorter.slice(0, -1), `${longer.join('.')} (moving)`];
}

/** Renames every entry, or none: half of a rename is of no use. */
export function renameAll(reading: Reading, medium: Medium, changes: readonly RenameChange[]) {
  const first: Step[] = [];
  const second: Step[] = [];
  for (const change of changes) {
    const path = pathIn(reading.document, change);
    const via = reading.document.copy && stopover(pathOf(change.entry), path);
    first.push({ id: change.entry.id, path: via ?? path });
    if (via) second.push({ id: idOf(via), path });
  }
  const halfway = take(reading, medium, first);
  const after = halfway && take(halfway, medium, second);
  return { reading: after ?? reading, failed: after ? [] : changes };
}
