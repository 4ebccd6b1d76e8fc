import { isExtract } from '../exchange/sources.js';
import type { Entry } from '../formats/types.js';
import { referenceFor } from '../lint/file.js';
import { stemOf, suffixOf } from '../lint/forms.js';
import type { Reference } from '../lint/reference.js';
import { outdatedSourceIn, sourceTextOf } from '../lint/staleness.js';
import { isUntranslated } from '../lint/state.js';
import { fingerprintOfText, saySame } from '../project/fingerprint.js';
import { type Made, parseLock, sidesOf } from '../project/lock/format.js';
import { Lock, lockOf } from '../project/lock/lock.js';
import { translationsInSet } from '../project/members.js';
import { isPseudoLocale } from '../project/pseudo-locale.js';
import { sourceOf } from '../project/sources.js';
import type { OpenCatalog, Outcome, Survey } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { didYouMean } from '../util/nearest.js';
import { counted, fewOf } from '../util/words.js';

export interface LockOptions {
  /** By default, all. */
  keys?: readonly string[] | undefined;
  /** Leaves what is stale as it is. */
  keepStale?: boolean | undefined;
}

/** Records that today's translations match today's source. It never changes a catalog. */
export async function recordTranslations(survey: Survey, options: LockOptions): Promise<Outcome> {
  const { workspace } = survey;
  const { keys = [], keepStale = false } = options;
  const lock = lockOf(workspace);
  const outcome: Outcome = { files: 0, messages: 0, diagnostics: [], closing: [] };
  const known = new Set<string>();
  const accepted: string[] = [];
  let recorded = 0;

  for await (const { open, reference } of comparable(survey, outcome)) {
    const records = lock.recordsOf(open);
    const outdatedSource = outdatedSourceIn(open, reference, lock);
    if (keys.length > 0) for (const { key } of reference.originals) known.add(key);
    for (const entry of open.catalog.entries) {
      const original = reference.find(entry);
      if (!original || isUntranslated(entry) || entry.locked) continue;
      const names = keys.filter(
        (key) => key === entry.key || (original.hasForms && isFormOf(key, entry)),
      );
      if (keys.length > 0 && names.length === 0) continue;
      for (const name of names) known.add(name);
      outcome.messages++;
      const isStale = outdatedSource(entry, original) !== undefined;
      if (isStale && keepStale) continue;
      if (isStale) accepted.push(entry.key);
      const made = current(records.get(entry), sourceTextOf(original), entry.value);
      if (records.set(entry, made)) recorded++;
    }
    if (keys.length === 0) records.tidy();
  }

  const unknown = keys.find((key) => !known.has(key));
  if (unknown !== undefined)
    throw new UsageError(
      `No translated catalog goes with a message \`${unknown}\`.${didYouMean(unknown, known)}`,
    );
  if (keys.length === 0)
    for (const path of lock.paths) if (!workspace.files.exists(path)) lock.forget(path);
  const isSaved = lock.save();
  workspace.changes.commit();

  const result = isSaved
    ? `Recorded ${counted(recorded, 'translation')} in ${lock.name}. Commit it with the catalogs.`
    : outcome.messages > 0
      ? `${lock.name} does not have to change.`
      : 'There is no translation to record.';
  if (accepted.length > 0)
    outcome.closing.push(
      `Now taken for current: ${counted(accepted.length, 'stale translation')}, of ${fewOf([...new Set(accepted)])}.`,
    );
  outcome.closing.push(result);
  return { ...outcome, counts: { recorded, accepted: accepted.length } };
}

/** The forms of a plural are one message, which `item` names as well as `item_one` does. */
function isFormOf(key: string, entry: Entry): boolean {
  const stem = stemOf(entry) ?? '';
  return key === stem.slice(0, -1) || key === stem + (suffixOf(key) ?? '');
}

/** A record keeps as much as still holds, so that its line changes only where it must. */
function current(old: Made | undefined, source: string, text: string): Made {
  const translation = fingerprintOfText(text);
  return {
    source: old && saySame(old.source, source) ? old.source : source,
    translation,
    replaced: old?.translation === translation ? old.replaced : undefined,
  };
}

/** Ends a merge conflict in the lock file: of two records, the one that fits the catalogs stays. */
export async function resolveConflicts(survey: Survey): Promise<Outcome> {
  const { workspace } = survey;
  const theirs = new Lock(workspace, (text, name) => parseLock(sidesOf(text)[1], name));
  const lock = new Lock(workspace, (text, name) => {
    const [ours, others] = sidesOf(text).map((side) => parseLock(side, name));
    const all = new Map(others);
    for (const [path, records] of ours ?? [])
      all.set(path, new Map([...(all.get(path) ?? []), ...records]));
    return all;
  });
  if (!lock.exists) throw new UsageError(`There is no ${lock.name} to resolve.`);

  const outcome: Outcome = { files: 0, messages: 0, diagnostics: [], closing: [] };
  for await (const { open, reference } of comparable(survey, outcome)) {
    const [records, rivals] = [lock.recordsOf(open), theirs.recordsOf(open)];
    for (const entry of open.catalog.entries) {
      const [own, rival, original] = [records.get(entry), rivals.get(entry), reference.find(entry)];
      if (!own || !rival || !original) continue;
      const fit = ({ source, translation }: Made) =>
        translation === fingerprintOfText(entry.value)
          ? 1 + Number(saySame(source, sourceTextOf(original)))
          : 0;
      if (fit(rival) > fit(own)) records.set(entry, rival);
      outcome.messages++;
    }
    records.tidy();
  }
  // A choice between records cannot be made again, so it waits for catalogs that can be read.
  if (outcome.diagnostics.length > 0)
    return { ...outcome, closing: [`${lock.name} was not changed. Mend the catalogs first.`] };
  lock.save();
  workspace.changes.commit();
  return { ...outcome, closing: [`${lock.name} has no conflict now.`] };
}

/** Each translation that can be read and has a source. A source that is named alone brings all of its own. */
async function* comparable(
  { workspace, sets }: Survey,
  outcome: Outcome,
): AsyncGenerator<{ open: OpenCatalog; reference: Reference }> {
  const orphans: string[] = [];
  for (const set of sets) {
    const asked = set.files.filter((file) => file !== set.source);
    for (const file of asked.length > 0 ? asked : translationsInSet(set, workspace)) {
      if (file.input?.kind === 'stdin')
        throw new UsageError('Standard input cannot be recorded. Name the catalog itself.');
      if (isPseudoLocale(file.locale ?? '')) continue;
      const open = await workspace.open(file);
      if (isExtract(open)) continue;
      const source = await sourceOf(open, set, workspace);
      const reference = source && referenceFor(source);
      outcome.files++;
      if (!open.catalog.readable) outcome.diagnostics.push(...open.diagnostics);
      else if (!source) orphans.push(file.name);
      else if (reference) yield { open, reference };
      else {
        outcome.diagnostics.push(...source.from.diagnostics);
        break;
      }
    }
  }
  if (orphans.length > 0)
    outcome.closing.push(`Not recorded, for lack of a source: ${fewOf(orphans)}.`);
}
