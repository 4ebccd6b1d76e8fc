import type { Catalog } from '../../formats/types.js';
import { isReader } from './libraries.js';
import { namesLingui } from './lingui.js';
import type { Manifests } from './manifests.js';

/**
 * Whether no reader sees a file's fuzzy entries. `msgfmt` leaves them out, while Lingui, Yii and
 * the like read the PO file themselves, and pay no heed to the flag.
 */
export function hidesFuzzy(
  path: string,
  catalog: Catalog,
  source: Catalog | undefined,
  manifests: Manifests,
): boolean {
  if (catalog.container !== 'po' || !catalog.entries.some(({ state }) => state === 'draft'))
    return false;
  if (namesLingui(catalog) || (source && namesLingui(source))) return false;
  return !manifests.dependenciesOf(path).some(({ library }) => isReader(library));
}
