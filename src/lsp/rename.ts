import type { Position, WorkspaceEdit } from 'vscode-languageserver';
import { isName, normalizeName } from '../engine/names.js';
import { parseTree } from '../engine/parse/message.js';
import { applySplices } from '../formats/splice.js';
import type { Change, Entry } from '../formats/types.js';
import { carryRecords } from '../lint/rewrites.js';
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
      const changes = counterpartsIn(open, entry, view).flatMap((each) =>
        changesTo(each, open, renaming),
      );
      if (changes.length === 0) continue;
      const { bytes, refused } = catalog.edit(changes);
      if (refused[0]) refuse(`${file.name} cannot take the new name. ${refused[0].reason}`);
      for (const change of changes)
        if (change.type === 'rename') newKeys.set(change.entry.id, change.to.join('.'));
      draft.changes.save(file.path, bytes, open.bytes);
    }
    await carryRecords(
      { workspace: draft, sets: [view.set] },
      ({ id, key }) => newKeys.get(id) ?? key,
    );
  });
}

/** A source text that stands beside the translation, as a msgid or a `<source>`, changes with it. */
function changesTo(entry: Entry, { file }: OpenCatalog, renaming: Renaming): Change[] {
  const { source = '', key } = entry;
  const value = renamed(entry.value, renaming, file.name);
  const newSource = renamed(source, renaming, file.name);
  // Lingui's msgids stay ICU1, and the app looks the message up by them.
  const isIcu1Argument = source
    .split(/\{\s*/)
    .some((part, index) => index > 0 && part.split(/[\s,}]/)[0] === renaming.from);
  if (
    !renaming.isLocal &&
    (isIcu1Argument || (newSource !== source && entry.pluralForm !== undefined))
  )
    refuse(
      `The name comes from a source text in ${file.name}. Change it in the code, and extract again.`,
    );

  const movesKey = newSource !== source && source === key;
  const setsSource = newSource !== source && !movesKey;
  const changes: Change[] = movesKey ? [{ type: 'rename', entry, to: [newSource] }] : [];
  if (value === entry.value && !setsSource) return changes;
  return [
    { type: 'replace', entry, value, source: setsSource ? newSource : undefined },
    ...changes,
  ];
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
