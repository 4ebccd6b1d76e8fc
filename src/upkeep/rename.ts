import { gettextName, pathOf } from '../formats/keys.js';
import type { Change, Entry, KeyPath } from '../formats/types.js';
import { carryRecords } from '../lint/rewrites.js';
import { lockOf } from '../project/lock/lock.js';
import { translationsInSet } from '../project/members.js';
import { withScalars } from '../project/open.js';
import { foreignSyntaxOf } from '../project/survey/syntax.js';
import type { CatalogSet, OpenCatalog, Outcome, Survey, Workspace } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { didYouMean } from '../util/nearest.js';
import { counted, fewOf } from '../util/words.js';
import { withoutClashingNulls } from './nulls.js';
import { pathForKey } from './rename-path.js';

export interface Renaming {
  /** A key, or a group of keys such as `cart` for `cart.total`, or `item` for `item_one`. */
  from: string;
  to: string;
  /** The `msgctxt`, where several messages have the key. Empty for the one that has none. */
  context?: string | undefined;
}

/** The command: finds the one set that has the key, and renames it there. */
export async function rename(
  { workspace, sets }: Survey,
  { dryRun, ...renaming }: Renaming & { dryRun?: boolean | undefined },
): Promise<Outcome> {
  const { from, to } = renaming;
  const { changes } = workspace;
  const set = await setWith(from, sets, workspace);
  const messages = await renameKey(set, renaming, workspace);
  const names = changes.pending.filter((name) => name !== lockOf(workspace).name);
  const what = `\`${from}\` to \`${to}\` in ${counted(names.length, 'file')}`;
  const outcome = { files: names.length, messages, diagnostics: [], counts: { renamed: messages } };
  if (dryRun) {
    const closing = [`This would rename ${what}. Run it without --dry-run to do so.`];
    return { ...outcome, closing, diff: await changes.diff() };
  }
  changes.commit();
  return { ...outcome, closing: [`Renamed ${what}. Now change the code that uses the key.`] };
}

/** The set whose source has the key. After an edit of the source, only translations may have it. */
async function setWith(key: string, sets: CatalogSet[], workspace: Workspace): Promise<CatalogSet> {
  const keys = new Set<string>();
  const unreadable: string[] = [];
  async function has(file: CatalogSet['source'], isTranslation = false): Promise<boolean> {
    if (!file) return false;
    const open = await workspace.open(file);
    const { entries, readable } = (isTranslation ? await withScalars(open) : open).catalog;
    if (!readable) unreadable.push(file.name);
    for (const entry of entries) keys.add(entry.key);
    return entries.some((entry) => entry.key === key || isInGroup(entry, key));
  }

  const found: CatalogSet[] = [];
  for (const set of sets) if (await has(set.source)) found.push(set);
  for (const set of found.length > 0 ? [] : sets)
    for (const file of translationsInSet(set, workspace))
      if (found.at(-1) !== set && (await has(file, true))) found.push(set);

  const [set, other] = found;
  if (set && !other) return set;
  if (!set) {
    const cause = unreadable.length > 0 ? ` ${fewOf(unreadable)} cannot be read.` : '';
    throw new UsageError(`No catalog has the key \`${key}\`.${cause || didYouMean(key, keys)}`);
  }
  const names = found.flatMap(({ source, files }) => (source ?? files[0])?.name ?? []);
  throw new UsageError(
    `${counted(found.length, 'set')} of catalogs have the key \`${key}\`: ${fewOf(names)}. Name the one that you mean as the PATH.`,
  );
}

/** A key that is its own source text is a sentence, and no path. */
function isInGroup({ key, source }: Entry, group: string): boolean {
  const rest = key.startsWith(group) && source !== key ? key.slice(group.length) : '';
  return /^(?:\.\S|_(?:zero|one|two|few|many|other)$)/.test(rest);
}

/**
 * Moves a key, with its notes and its records in the lock, in every locale of a set. It saves to
 * the workspace's changes and gives the number of entries moved, or saves nothing and throws a
 * `UsageError`.
 */
export async function renameKey(
  set: CatalogSet,
  renaming: Renaming,
  workspace: Workspace,
): Promise<number> {
  const { from, to } = renaming;
  if (to === '' || to === from)
    throw new UsageError(`The new key must not be ${to === '' ? 'empty' : 'the old one'}.`);
  lockOf(workspace);
  const catalogs = await openAll(set, workspace);
  const newKeyOf = keyMapping(catalogs, renaming, !!(await foreignSyntaxOf(set, workspace)));
  const [lead] = catalogs;
  const isLeadMoved =
    lead?.catalog.entries.some((entry) => !entry.isScalar && newKeyOf(entry)) ?? false;
  const wanted = (entries: readonly Entry[]) =>
    entries.flatMap((entry) => {
      const key = newKeyOf(entry);
      return key === undefined ? [] : gettextName({ key, context: entry.context });
    });

  // Entries that have one id keep one, so that they still pair up.
  const paths = new Map<string, KeyPath>();
  const edits: { open: OpenCatalog; bytes: Uint8Array }[] = [];
  let count = 0;
  for (const open of catalogs) {
    const { catalog } = await withoutClashingNulls(open, newKeyOf);
    const { entries } = catalog;
    // A leftover under the new key would pass for a translation of the message that moves there.
    const targets = new Set(
      wanted(isLeadMoved ? [...entries, ...(lead?.catalog.entries ?? [])] : entries),
    );
    const rival = entries.find((entry) => !entry.isScalar && targets.has(gettextName(entry)));
    if (rival) refuse(`${open.file.name} already has the key \`${rival.key}\`.`);

    const changes = entries.flatMap((entry): Change | [] => {
      const key = newKeyOf(entry);
      if (key === undefined || (entry.pluralForm ?? 0) > 0) return [];
      const inSource = lead?.catalog.entries.find((other) => other.key === key);
      const path =
        paths.get(entry.id) ??
        (inSource && inSource.source === undefined
          ? pathOf(inSource)
          : pathForKey(key, entry, entries));
      paths.set(entry.id, path);
      return { type: 'rename', entry, to: path };
    });
    if (changes.length === 0 && catalog === open.catalog) continue;
    const { bytes, refused } = catalog.edit(changes);
    if (refused[0])
      refuse(`\`${from}\` cannot become \`${to}\` in ${open.file.name}. ${refused[0].reason}`);
    edits.push({ open, bytes });
    count += changes.length;
  }
  if (edits.length === 0) refuse(`No catalog of this set has the key \`${from}\`.`);

  for (const { open, bytes } of edits) workspace.changes.save(open.file.path, bytes, open.bytes);
  await carryRecords({ workspace, sets: [set] }, (entry) => newKeyOf(entry) ?? entry.key);
  return count;
}

function refuse(cause: string): never {
  throw new UsageError(`${cause} No file was changed.`);
}

/** The source first. */
async function openAll(set: CatalogSet, workspace: Workspace): Promise<OpenCatalog[]> {
  const catalogs: OpenCatalog[] = [];
  for (const file of [set.source ?? [], translationsInSet(set, workspace)].flat()) {
    if (file.input?.kind === 'stdin') refuse('A key cannot be renamed in standard input.');
    const open = await workspace.open(file);
    const [fault] = open.catalog.readable ? [] : open.diagnostics;
    if (fault)
      refuse(`${fault.file}:${fault.line}:${fault.column} cannot be read. ${fault.message}`);
    catalogs.push(await withScalars(open));
  }
  return catalogs;
}

/** These go with `item` even where that is a key itself. */
const I18NEXT_FORM = /_(?:plural|\d|zero|one|two|few|many|other)$/;

/** Gives the new key of each entry that moves. */
function keyMapping(catalogs: OpenCatalog[], { from, to, context }: Renaming, isForeign: boolean) {
  const exact = catalogs.flatMap(({ catalog }) =>
    catalog.entries.filter(({ key, isScalar }) => key === from && !isScalar),
  );
  const contexts = new Set(exact.map((entry) => entry.context ?? ''));
  if (context === undefined && contexts.size > 1) {
    const names = [...contexts].map((name) => `'${name}'`);
    refuse(`\`${from}\` is the key of several messages. Choose with --context: ${fewOf(names)}.`);
  }
  return (entry: Entry): string | undefined => {
    const isForm =
      isForeign && entry.source === undefined && entry.key.replace(I18NEXT_FORM, '') === from;
    // A `null` may stand for the whole group.
    const moves = entry.key === from || isForm || (exact.length === 0 && isInGroup(entry, from));
    const isMeant = context === undefined || context === (entry.context ?? '');
    return moves && isMeant ? to + entry.key.slice(from.length) : undefined;
  };
}
