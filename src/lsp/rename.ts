import type { Position, WorkspaceEdit } from 'vscode-languageserver';
import { isName, normalizeName } from '../engine/names.js';
import { parseTree } from '../engine/parse/message.js';
import type { RenameChange } from '../formats/rename.js';
import { applySplices } from '../formats/splice.js';
import type { Change, Entry } from '../formats/types.js';
import { carryRecords } from '../lint/rewrites.js';
import { openSources } from '../project/open.js';
import type { OpenCatalog } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { renameKey } from '../upkeep/rename.js';
import { cursorAt, keySpan } from './cursor.js';
import { editOfJob } from './edits.js';
import { isLocal, mentionsOf } from './symbols.js';
import { catalogsOfSet, counterpartsIn, type View } from './view.js';

interface Renaming {
  from: string;
  to: string;
  /** A `.local` of one locale has nothing to do with an argument of that name in another. */
  isLocal: boolean;
}

const ICU1_ARGUMENT = /\{\s*([^\s{},]+)/g;

/** What a rename here would change: a variable, or the whole dotted key. */
export function renameTargetAt(view: View, position: Position) {
  const { open, places } = view;
  const { entry, at, symbol } = cursorAt(view, position) ?? {};
  if (entry && at === undefined)
    return { range: places.rangeOf(keySpan(entry)), placeholder: entry.key };
  if (!entry || symbol?.kind !== 'variable') return undefined;
  return { range: places.rangeOf(open.catalog.locate(entry, symbol)), placeholder: symbol.name };
}

/** One edit for every locale. Where any of them cannot take it, a `UsageError` says why. */
export async function renameAt(view: View, position: Position, newName: string) {
  const { entry, at, symbol } = cursorAt(view, position) ?? {};
  if (entry && at === undefined) {
    const renaming = { from: entry.key, to: newName, context: entry.context ?? '' };
    return editOfJob(view, (draft) => renameKey(view.set, renaming, draft));
  }
  if (!entry || symbol?.kind !== 'variable') return undefined;

  const to = normalizeName(newName.trim().replace(/^\$/, ''));
  if (!isName(to))
    refuse(`\`${newName}\` is no name of a variable, which is one word that starts with a letter.`);
  if (to === symbol.name) return undefined;
  const mentions = mentionsOf(symbol.name, entry.value);
  return renameVariable(view, entry, { from: symbol.name, to, isLocal: isLocal(mentions) });
}

function renameVariable(view: View, entry: Entry, renaming: Renaming): Promise<WorkspaceEdit> {
  return editOfJob(view, async (draft) => {
    const newKeys = new Map<string, string>();
    for await (const open of catalogsOfSet(view)) {
      const { file, catalog } = open;
      if (!catalog.readable) refuse(`${file.name} cannot be read. Mend it first.`);
      const entries = counterpartsIn(open, entry, view);
      const moves = entries.flatMap((each) => keyChange(each, renaming, file.name));
      for (const move of moves) newKeys.set(move.entry.id, move.to.join('.'));
      const ids = new Set(entries.map(({ id }) => id));
      let bytes = edited(open, entries, renaming, moves);
      if (!renaming.isLocal && entries.some(({ placeholders }) => placeholders?.has(renaming.from)))
        bytes = withDeclaration(await draft.open(file, { bytes }), ids, renaming);

      // The `<source>` beside a translation changes with it.
      const sources = await openSources(open, draft.sourceLocale, bytes);
      const beside = sources?.catalog.entries.filter(({ id }) => ids.has(id)) ?? [];
      draft.changes.save(
        file.path,
        sources ? edited(sources, beside, renaming) : bytes,
        open.bytes,
      );
    }
    await carryRecords(
      { workspace: draft, sets: [view.set] },
      ({ id, key }) => newKeys.get(id) ?? key,
    );
  });
}

function edited(open: OpenCatalog, entries: Entry[], renaming: Renaming, moves: Change[] = []) {
  const { name } = open.file;
  const changes = entries.flatMap((entry): Change | [] => {
    const value = renamed(entry.value, renaming, name);
    return value === entry.value ? [] : { type: 'replace', entry, value };
  });
  const { bytes, refused } = open.catalog.edit([...changes, ...moves]);
  if (refused[0]) refuse(`${name} cannot take the new name. ${refused[0].reason}`);
  return bytes;
}

/** ARB declares each placeholder beside its message, and the way back to ICU1 reads its type there. */
function withDeclaration(
  { file, catalog, bytes }: OpenCatalog,
  ids: Set<string>,
  renaming: Renaming,
) {
  const { from, to } = renaming;
  const splices = catalog.entries.flatMap(({ id, placeholders }) => {
    const span = ids.has(id) && placeholders?.get(from)?.nameSpan;
    if (span && placeholders?.has(to))
      refuse(`${file.name} already declares a \`${to}\` for this message.`);
    return span ? { ...span, text: JSON.stringify(to) } : [];
  });
  return catalog.encoding?.encode(applySplices(catalog.text, splices)) ?? bytes;
}

/** A key that is the source text, as a msgid often is, has the variable too. */
function keyChange(entry: Entry, renaming: Renaming, fileName: string): RenameChange[] {
  const { source, key, pluralForm } = entry;
  if (source === undefined || (source !== key && pluralForm === undefined)) return [];
  const newKey = renamed(source, renaming, fileName);
  // Lingui's msgids stay ICU1, and the app looks the message up by them.
  const isIcu1Argument = [...source.matchAll(ICU1_ARGUMENT)].some(
    ([, name]) => name === renaming.from,
  );
  if (isIcu1Argument || (newKey !== source && pluralForm !== undefined)) {
    refuse(
      `The name comes from a source text in ${fileName}. Change it in the code, and extract again.`,
    );
  }
  return newKey === source ? [] : [{ type: 'rename', entry, to: [newKey] }];
}

function renamed(text: string, renaming: Renaming, fileName: string): string {
  const { from, to } = renaming;
  if (text.includes(`$${from}`) && parseTree(text).errors.length > 0)
    refuse(
      `This message has a syntax error in ${fileName}, which may hide a \`$${from}\`. Mend it first.`,
    );
  const mentions = mentionsOf(from, text);
  if (mentions.length === 0 || isLocal(mentions) !== renaming.isLocal) return text;
  if (mentionsOf(to, text).length > 0)
    refuse(`This message already has a \`$${to}\` in ${fileName}.`);
  return applySplices(
    text,
    mentions.map(({ start, end }) => ({ start, end, text: `$${to}` })),
  );
}

function refuse(cause: string): never {
  throw new UsageError(`${cause} Nothing was renamed.`);
}
