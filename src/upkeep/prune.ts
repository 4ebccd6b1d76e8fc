import type { Entry } from '../formats/types.js';
import { derivedKeysIn } from '../lint/derived-keys.js';
import { referenceFor } from '../lint/file.js';
import { stemOf, suffixesIn } from '../lint/forms.js';
import { projectSettings } from '../lint/overrides.js';
import type { Reference } from '../lint/reference.js';
import { findRenames } from '../lint/renames.js';
import { carryRecords } from '../lint/rewrites.js';
import { severityOf } from '../lint/settings.js';
import { excerpt } from '../lint/wording.js';
import { advised, advisedOn } from '../project/advice.js';
import { lockOf } from '../project/lock/lock.js';
import { withScalars } from '../project/open.js';
import { sourceOfSet } from '../project/sources.js';
import { foreignSyntaxOf } from '../project/survey/syntax.js';
import type { CatalogSet, OpenCatalog, Outcome, Survey, Workspace } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { counted, fewOf } from '../util/words.js';
import { isNull, isWithin } from './nulls.js';

const RULE = 'extra-message';

/** Shows the translations whose keys the source no longer has, and with `write` deletes them. */
export async function prune(
  { workspace, sets }: Survey,
  { write = false }: { write?: boolean | undefined },
): Promise<Outcome> {
  const settings = await projectSettings(workspace.config, {});
  const outcome: Outcome = { files: 0, messages: 0, diagnostics: [], closing: [] };
  const counts = { extra: 0, deleted: 0 };
  const doubts: string[] = [];
  const orphans: string[] = [];
  let spared = 0;
  lockOf(workspace);

  for (const set of sets) {
    const files = set.files.filter((file) => file !== set.source);
    if (!set.source) orphans.push(...files.map(({ name }) => name));
    const reference = files.length > 0 && (await trustedSource(set, workspace, outcome, doubts));
    for (const file of reference ? files : []) {
      const open = await withScalars(await workspace.open(file));
      outcome.files++;
      outcome.messages += open.catalog.entries.filter(({ isScalar }) => !isScalar).length;
      if (!open.catalog.readable) outcome.diagnostics.push(...open.diagnostics);
      const ofFile = settings(file.path, open.locale);
      const all = reference
        ? extrasIn(open, reference, !!(await foreignSyntaxOf(set, workspace)))
        : [];
      const extras = all.filter(({ key }) => severityOf(RULE, ofFile(key)));
      spared += all.length - extras.length;
      counts.extra += extras.length;
      if (write && file.input?.kind === 'stdin')
        throw new UsageError('--write cannot change standard input. Name the catalog itself.');
      const refusals = write ? remove(open, extras, workspace) : undefined;
      counts.deleted += refusals ? extras.length - refusals.size : 0;
      const renames =
        reference && extras.length > 0 && !write && renamesIn(open, extras, reference);
      for (const entry of extras) {
        const found = report(open, entry, refusals);
        const to = renames && renames.get(entry.key)?.key;
        if (to)
          found.message += ` If it was renamed, ${advisedOn(workspace, 'rename', entry.key, to, file.name)} keeps it.`;
        outcome.diagnostics.push(found);
      }
    }
  }

  if (write && doubts.length > 0) throw new UsageError(`${doubts.join(' ')} No file was changed.`);
  await carryRecords({ workspace, sets });
  workspace.changes.commit();
  const result = write
    ? `Deleted ${counted(counts.deleted, 'translation')}.`
    : `${advised(workspace, 'prune', '--write')} deletes ${counted(counts.extra, 'translation')}. Where a key was only renamed, move it with \`mf2 rename OLD NEW\` first.`;
  const closing = [
    ...doubts,
    orphans.length > 0 && `Not looked at, for lack of a source file: ${fewOf(orphans)}.`,
    spared > 0 && `Kept, since the config has \`${RULE}\` off: ${counted(spared, 'translation')}.`,
    counts.extra > 0 ? doubts.length === 0 && result : 'There is nothing to delete.',
  ];
  return { ...outcome, counts, closing: closing.filter((line) => typeof line === 'string') };
}

/** A wrong or damaged source would make every translation look extra. Why not goes to `doubts`. */
async function trustedSource(
  set: CatalogSet,
  workspace: Workspace,
  { diagnostics }: Outcome,
  doubts: string[],
): Promise<Reference | undefined> {
  const source = await sourceOfSet(set, workspace);
  if (!source) return undefined;
  const { file, catalog } = source.from;
  const { isGuess, reason } = set.sourceGrounds;
  if (!catalog.readable) {
    diagnostics.push(...source.from.diagnostics);
    doubts.push(`The source ${file.name} cannot be read, so no key is known to be gone. Mend it.`);
  } else if (isGuess)
    doubts.push(
      `That ${file.name} is the source is a guess: ${reason}. Name the source with --source-locale, or in the config.`,
    );
  else if (catalog.entries.length === 0)
    doubts.push(
      `The source ${file.name} has no messages. If it is meant so, delete its translations.`,
    );
  else return referenceFor(source);
  return undefined;
}

/** A value that the source file could not give, such as an alias or a number, may stand for a group. */
function extrasIn(
  { catalog, locale }: OpenCatalog,
  reference: Reference,
  isForeign: boolean,
): Entry[] {
  const isDerived = isForeign && derivedKeysIn(catalog.entries, reference);
  const unread = [...reference.unread].filter((key) => key !== undefined);
  const keys = new Set(reference.originals.map(({ key }) => key));
  const known = [...keys, ...unread];
  return catalog.entries.filter(
    (entry) =>
      !reference.find(entry) &&
      !(isDerived && isDerived(entry)) &&
      !mayBeFormOf(keys, entry, locale) &&
      !unread.some((key) => isWithin(entry.key, key)) &&
      (!entry.isScalar || isIdleNull(entry, known)),
  );
}

/** A number or a boolean may be a locale's own setting, and a `null` may stand for a group. */
function isIdleNull(entry: Entry, keys: readonly string[]): boolean {
  return isNull(entry) && !keys.some((key) => isWithin(key, entry.key) || isWithin(entry.key, key));
}

/** A source in Japanese has only `item_other`. Before version 21, i18next numbered the forms of `item_plural`. */
function mayBeFormOf(keys: ReadonlySet<string>, entry: Entry, locale: string): boolean {
  const stem = stemOf(entry);
  if (stem === undefined)
    return /_\d$/.test(entry.key) && keys.has(`${entry.key.slice(0, -1)}plural`);
  return keys.has(`${stem}other`) && suffixesIn(locale, stem).has(entry.key.slice(stem.length));
}

function renamesIn({ catalog }: OpenCatalog, extras: Entry[], reference: Reference) {
  const messages = catalog.entries.filter(({ isScalar }) => !isScalar);
  const present = new Set(messages.map((entry) => reference.find(entry)));
  const absent = reference.originals.filter((original) => !present.has(original));
  return findRenames([...new Set(extras.map(({ key }) => key))], absent);
}

/** Gives the reason for each entry that had to stay. */
function remove(open: OpenCatalog, entries: Entry[], { changes }: Workspace): Map<Entry, string> {
  if (entries.length === 0) return new Map();
  const { bytes, refused } = open.catalog.edit(entries.map((entry) => ({ type: 'remove', entry })));
  changes.save(open.file.path, bytes, open.bytes);
  return new Map(
    refused.flatMap(({ change, reason }) =>
      change.type === 'remove' ? [[change.entry, reason]] : [],
    ),
  );
}

function report(open: OpenCatalog, entry: Entry, refusals: Map<Entry, string> | undefined) {
  const { key, value, keyStart: start, keyEnd: end } = entry;
  const refusal = refusals?.get(entry);
  const text = value === '' ? 'this empty translation' : excerpt(value);
  const [severity, consequence] = !refusals
    ? (['warning', `${text} is never shown.`] as const)
    : refusal
      ? (['error', `it should go, but could not be deleted. ${refusal}`] as const)
      : (['info', `${text} was deleted.`] as const);
  const message = `The source has no such key, so ${consequence}`;
  return open.atText({ rule: RULE, severity, message }, { start, end }, key);
}
