import { basename, extname, resolve } from 'node:path';
import { escapeId } from '../../formats/xliff/ids.js';
import { displayName } from '../../project/paths.js';
import type { Workspace } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { entriesByUnitId, isExtract } from '../sources.js';
import type { ReturnedMessage } from './returned.js';

/**
 * The `original` that a tool has dropped from a `<file>`: the source catalog that has more of its
 * keys than any other, or of those that have as many, the one that its id names.
 */
export async function findOriginal(
  fileId: string | undefined,
  messages: readonly ReturnedMessage[],
  { workspace, into }: { workspace: Workspace; into: string | undefined },
): Promise<string | undefined> {
  const scores: { original: string; score: number }[] = [];
  for (const { source, files } of await setsIn(into, workspace)) {
    // Without a source file, any catalog of a set lends the source texts.
    const file = source ?? files[0];
    if (!file) continue;
    const open = await workspace.open(file);
    if (isExtract(open)) continue;
    const ids = entriesByUnitId(open);
    const shared = messages.filter(({ id }) => ids.has(id)).length;
    const original = displayName(file.path, workspace.config.root);
    const isNamed = [basename(original, extname(original)), original].some(
      (name) => escapeId(name) === fileId,
    );
    if (shared > 0) scores.push({ original, score: 2 * shared + Number(isNamed) });
  }
  const [best, next] = scores.sort((a, b) => b.score - a.score);
  return best?.score === next?.score ? undefined : best?.original;
}

/** An `original` of which nothing exists, as when `extract` ran in a subfolder: the one source that ends so. */
export async function completeOriginal(original: string, workspace: Workspace): Promise<string> {
  const { files, config } = workspace;
  const [top = ''] = original.split('/');
  if (files.exists(resolve(config.root, top))) return original;
  const [only, other] = (await setsIn(undefined, workspace))
    .flatMap(({ source }) => (source ? displayName(source.path, config.root) : []))
    .filter((name) => name.endsWith(`/${original}`));
  return only && !other ? only : original;
}

async function setsIn(folder: string | undefined, workspace: Workspace) {
  try {
    return (await workspace.survey(folder === undefined ? [] : [folder])).sets;
  } catch (error) {
    // There is no catalog to be found, which the caller reports at the `<file>`.
    if (error instanceof UsageError) return [];
    throw error;
  }
}
