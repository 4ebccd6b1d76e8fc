import type { Catalog } from '../../formats/types.js';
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
