import { dirname } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { areExtracted } from '../../formats/xliff/entries.js';
import { displayName } from '../paths.js';
import type { CatalogSet, Workspace } from '../types.js';
import { CATALOG_FOLDER } from './catalogs.js';
import { openLead } from './samples.js';
import { templateRoot } from './template.js';

// Catalogs that lie in a project and are not its own.

const OF_TESTS =
  /^(?:_*(?:tests?|fixtures?|mocks?|snapshots?)_*|spec|cypress|test[-_]?(?:data|files|fixtures|resources))$/i;
const OF_OTHERS = /^(?:vendor(?:ed|s)?|(?:third|3rd)[-_]?party|bower_components|site-packages)$/i;
/** What a web server hands out as it is, so that `lib` there holds the scripts of others. */
const SERVED = /^(?:static|public|wwwroot)$/;

/** Whether a set under the project's `root` is a test's, a library's, or one that `extract` wrote. */
export async function isAside(set: CatalogSet, root: string, workspace: Workspace) {
  const path = set.files[0]?.path ?? root;
  const folder = set.template ? templateRoot(set.template) : dirname(path);
  const folders = displayName(folder, root).split('/');
  for (const [index, name] of folders.entries()) {
    const next = folders[index + 1];
    // Below these, folders are namespaces and Java's packages, which may have any name.
    if (CATALOG_FOLDER.test(name) || (name === 'src' && next === 'main')) break;
    if (OF_TESTS.test(name)) return true;
    // A copy has a folder of its own. `vendor/locales` is a shop's part for its vendors.
    const isCopy = next !== undefined && next !== 'src' && !CATALOG_FOLDER.test(next);
    const isServed =
      /^libs?$/.test(name) && folders.slice(0, index).some((above) => SERVED.test(above));
    if ((OF_OTHERS.test(name) || isServed) && isCopy) return true;
  }
  if (containerOf(path) !== 'xliff') return false;
  return areExtracted((await openLead(set, workspace)).catalog.entries);
}
