import type { Catalog } from '../../formats/types.js';
import type { CatalogSet, OpenCatalog, Workspace } from '../types.js';
import { isReader } from './libraries.js';
import { namesLingui } from './lingui.js';

const READ_PO_THEMSELVES = new Set<string | undefined>(['lingui', 'formatjs', 'messageformat']);

/**
 * Whether no reader sees a file's fuzzy entries. `msgfmt` leaves them out, while Lingui, Yii and
 * the like read the PO file themselves, and pay no heed to the flag.
 */
export function hidesFuzzy(
  { file, catalog }: OpenCatalog,
  source: Catalog | undefined,
  set: CatalogSet,
  { config, manifests }: Workspace,
): boolean {
  if (catalog.container !== 'po' || !catalog.entries.some(({ state }) => state === 'draft'))
    return false;
  if (namesLingui(catalog) || (source && namesLingui(source))) return false;
  if (READ_PO_THEMSELVES.has(set.settings?.dialect ?? config.dialect)) return false;
  return !manifests.dependenciesOf(file.path).some(({ library }) => isReader(library));
}
