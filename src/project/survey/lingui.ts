import type { Catalog, Entry } from '../../formats/types.js';
import type { OpenCatalog, Workspace } from '../types.js';
import { isIncidental, LINGUI } from './libraries.js';
import type { Manifests } from './manifests.js';

export const namesLingui = ({ container, text }: Catalog) =>
  container === 'po' && text.includes('X-Generator: @lingui');

/**
 * Whether Lingui reads a PO file whose own header does not say so. A translation tool puts its
 * own name there, but leaves the source alone.
 */
export async function isReadByLingui(
  path: string,
  manifests: Manifests,
  source: (() => Promise<Catalog>) | undefined,
): Promise<boolean> {
  const readers = manifests
    .dependenciesOf(path)
    .filter(({ library, isRemote }) => !isRemote && !isIncidental(library));
  // Beside Django, say, the file may be compiled by `msgfmt` after all.
  if (readers.length > 0 && readers.every(({ library }) => library === LINGUI)) return true;
  return source !== undefined && namesLingui(await source());
}

/**
 * Whether `lingui compile` wrote a JSON file. It puts all under `messages` and keeps a plain text
 * as it is, so a placeholder, listed as `["name"]`, or the PO file beside it must show that.
 */
export function isCompiledByLingui(
  { file: { path }, catalog: { container, entries } }: OpenCatalog,
  { files, manifests }: Workspace,
): boolean {
  if (container !== 'json' || entries.length === 0) return false;
  if (!entries.every((entry) => entry.path?.[0] === 'messages')) return false;
  if (!manifests.dependenciesOf(path).some(({ library }) => library === LINGUI)) return false;
  const isInToken = ({ path = [] }: Entry) => typeof path[2] === 'number' && path[3] === 0;
  return entries.some(isInToken) || files.isFile(path.replace(/\.json$/, '.po'));
}
