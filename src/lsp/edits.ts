import { resolve } from 'node:path';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { Splice } from '../formats/splice.js';
import { decodeCatalog } from '../formats/catalog.js';
import type { Change } from '../formats/types.js';
import type { Workspace } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { openWorkspace } from '../project/workspace.js';
import { BOM, type Places } from './places.js';
import { splicesBetween } from './splices.js';
import { placesIn, type View } from './view.js';

/** The splices that make those changes to the file which its container can take. */
export function splicesFor({ open }: View, changes: readonly Change[]): Splice[] {
  const { catalog } = open;
  const text = catalog.encoding?.decode(catalog.edit(changes).bytes);
  if (text === undefined) return [];
  return splicesBetween(catalog.text, text.startsWith(BOM) ? text.slice(1) : text);
}

/** Undefined where nothing would change. */
export function editOf(view: View, splices: readonly Splice[]): WorkspaceEdit | undefined {
  const edits = textEdits(view.places, splices);
  return edits.length > 0 ? { changes: { [view.places.uri]: edits } } : undefined;
}

/** Runs a job on a workspace of its own, and gives what it saved there as one edit. */
export async function editOfJob(
  view: View,
  job: (draft: Workspace) => Promise<unknown>,
): Promise<WorkspaceEdit> {
  const { files, cwd } = view.workspace;
  const draft = await openWorkspace({ files, cwd });
  await job(draft);

  const changes: WorkspaceEdit['changes'] = {};
  for (const name of draft.changes.pending) {
    const path = resolve(cwd, name);
    const before = await decodeCatalog(files.read(path), path);
    const after = await decodeCatalog(draft.files.read(path), path);
    const { name: encoding } = before.encoding;
    if (!view.documentAt(path) && encoding !== 'UTF-8' && /[^\0-\x7F]/.test(after.text)) {
      throw new UsageError(
        `${name} is saved as ${encoding}, and an editor that takes it for UTF-8 would garble it. Open it in that encoding first.`,
      );
    }
    const places = placesIn(view, path, before.text);
    changes[places.uri] = textEdits(places, splicesBetween(before.text, after.text));
  }
  return { changes };
}

function textEdits(places: Places, splices: readonly Splice[]): TextEdit[] {
  return splices.map((splice) => ({ range: places.rangeOf(splice), newText: splice.text }));
}
