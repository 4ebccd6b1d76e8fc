import type { Entry } from '../formats/types.js';
import { fingerprintOfText, saySame } from '../project/fingerprint.js';
import type { Made } from '../project/lock/format.js';
import { type Lock, lockOf } from '../project/lock/lock.js';
import { translationsInSet } from '../project/members.js';
import { lendsSource } from '../project/sources.js';
import type { CatalogFile, OpenCatalog, Survey, Workspace } from '../project/types.js';
import { groupBy } from '../util/group.js';
import { type Reference, referenceOf } from './reference.js';
import { sourceTextOf } from './staleness.js';

/** A catalog before the pending changes, and with them. */
interface Versions<T> {
  before: T;
  after: T;
}

/**
 * Keeps the lock true through pending changes that leave the meaning of every message as it was: a
 * translation that was current stays so, and a stale one stays stale. `newKeyOf` follows a rename.
 * The lock is saved to the workspace too.
 */
export async function carryRecords(
  { workspace, sets }: Pick<Survey, 'workspace' | 'sets'>,
  newKeyOf: (entry: Entry) => string = ({ key }) => key,
): Promise<void> {
  const { changes } = workspace;
  if (changes.pending.length === 0) return;
  const lock = lockOf(workspace);
  const recorded = new Set(lock.paths);
  const isChanged = (file: CatalogFile | undefined) => file && changes.originalOf(file.path);

  for (const set of sets) {
    const files = translationsInSet(set, workspace).filter(
      (file) => recorded.has(file.path) && (isChanged(set.source) ?? isChanged(file)),
    );
    if (files.length === 0) continue;
    const shared = set.source && referencesOf(await versionsOf(set.source, workspace), false);
    for (const file of files) {
      const versions = await versionsOf(file, workspace);
      const own = () => (lendsSource(file) ? referencesOf(versions, true) : undefined);
      const references = shared ?? own();
      if (references) carry(versions, references, lock, newKeyOf);
    }
  }
  lock.save();
}

async function versionsOf(file: CatalogFile, workspace: Workspace): Promise<Versions<OpenCatalog>> {
  const after = await workspace.open(file);
  const bytes = workspace.changes.originalOf(file.path);
  return { before: bytes ? await workspace.open(file, { bytes }) : after, after };
}

function referencesOf({ before, after }: Versions<OpenCatalog>, isLent: boolean) {
  const of = (from: OpenCatalog) => referenceOf({ from, isLent, locale: from.locale });
  return { before: of(before), after: of(after) };
}

function carry(
  { before, after }: Versions<OpenCatalog>,
  references: Versions<Reference>,
  lock: Lock,
  newKeyOf: (entry: Entry) => string,
): void {
  const identity = (key: string, { context, pluralForm }: Entry) =>
    JSON.stringify([key, context, pluralForm]);
  const successors = groupBy(after.catalog.entries, (entry) => identity(entry.key, entry));
  const old = lock.recordsOf(before);
  const carried = new Map<Entry, Made>();

  for (const entry of before.catalog.entries) {
    const made = old.get(entry);
    const next = successors.get(identity(newKeyOf(entry), entry))?.shift();
    if (!made || !next) continue;
    const [was, is] = [references.before.find(entry), references.after.find(next)];
    const wasCurrent = was && is && saySame(made.source, sourceTextOf(was));
    // Where the key is the source text, a new key may well mean something else.
    const isReworded =
      wasCurrent && next.key === entry.key && !saySame(made.source, sourceTextOf(is));
    const source = isReworded ? sourceTextOf(is) : made.source;
    const isRewritten =
      next.value !== entry.value && made.translation === fingerprintOfText(entry.value);
    const translation = isRewritten ? fingerprintOfText(next.value) : made.translation;
    const replaced = translation === made.translation ? made.replaced : undefined;
    carried.set(next, { source, translation, replaced });
  }

  const records = lock.recordsOf(after);
  for (const [entry, made] of carried) records.set(entry, made);
  if (after.catalog.readable) records.tidy();
}
