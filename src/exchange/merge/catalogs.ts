import { createCatalog } from '../../formats/create.js';
import type { Catalog, Change, EditResult } from '../../formats/types.js';
import { sourceIn } from '../../project/sources.js';
import { surveyOf } from '../../project/survey/survey.js';
import { verbatimSyntaxOf } from '../../project/survey/syntax.js';
import type { Workspace } from '../../project/types.js';
import { type SourceMessages, sourceMessagesOf, type TextSource } from '../sources.js';
import type { ReturnedMessage } from './returned.js';

export interface SourceCatalog extends TextSource {
  messages: SourceMessages;
  /** It was made up from the metadata, which may not say how keys nest. */
  isStandIn: boolean;
}

/** Gives the source at a path, if there is one. Each is read once, however many locales come back. */
export function sourceReader(workspace: Workspace) {
  const known = new Map<string, SourceCatalog>();
  return async (
    path: string,
    locale: string,
    wentAsMf2 = false,
  ): Promise<SourceCatalog | undefined> => {
    const name = `${wentAsMf2} ${path}`;
    if (known.has(name) || !workspace.files.exists(path)) return known.get(name);
    const from = await workspace.openSource(workspace.fileAt(path));
    const foreign = await verbatimSyntaxAt(path, workspace);
    // Only `extract` warns of a guess, so one does not overrule a file that was made without it.
    const isVerbatim = foreign !== undefined && !(foreign.isGuess && wentAsMf2);
    const source = { ...sourceIn(from, locale), isVerbatim };
    const catalog = { ...source, messages: sourceMessagesOf(source), isStandIn: false };
    if (!source.isLent) known.set(name, catalog);
    return catalog;
  };
}

/** With `--into`, the catalog may be none of the project's. */
async function verbatimSyntaxAt(path: string, workspace: Workspace) {
  const set =
    (await workspace.setOf(path)) ??
    (await surveyOf([{ path, input: { kind: 'file', path } }], workspace)).sets[0];
  return set && verbatimSyntaxOf(set, workspace);
}

/** Makes up for a source catalog that is not there. */
export async function standInFor(
  workspace: Workspace,
  path: string,
  locale: string,
  returned: readonly ReturnedMessage[],
): Promise<SourceCatalog> {
  const { standIn } = await import('./stand-in.js');
  const bytes = await standIn(path, locale, returned);
  const from = await workspace.open({ ...workspace.fileAt(path), locale }, { bytes });
  const source = { from, isLent: false, locale };
  return { ...source, messages: sourceMessagesOf(source), isStandIn: true };
}

/** The same as an edit, for a catalog that does not exist yet. */
export async function startCatalog(
  path: string,
  from: Catalog,
  changes: readonly Change[],
  locales: { locale: string; sourceLocale: string },
): Promise<EditResult> {
  const byEntry = new Map(
    changes.flatMap((change) => (change.type === 'add' ? [[change.like, change]] : [])),
  );
  const messages = from.entries.flatMap((entry) => byEntry.get(entry) ?? []);
  const { bytes, refused } = await createCatalog(path, { from, messages, ...locales });
  return {
    bytes,
    refused: refused.flatMap(({ entry, reason }) => {
      const change = byEntry.get(entry);
      return change ? { change, reason } : [];
    }),
  };
}
