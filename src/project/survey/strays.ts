import { basename, dirname, extname } from 'node:path';
import type { CatalogFile, CatalogSet, OpenCatalog, Workspace } from '../types.js';

/** Files of tools, which are no catalogs wherever they lie. */
const TOOL_FILE =
  /^(?:package(?:-lock)?\.json|composer\.json|[tj]sconfig\b.*|.+\.(?:config|schema)\.\w+|(?:pnpm-.+|docker-compose.*|pubspec|l10n|crowdin)\.ya?ml|.*mf2.*baseline.*)$/i;

/** These are catalogs only in a locale's folder, as `en/config.json` is. */
const SETTINGS_FILE =
  /^(?:.*\bconfig|manifest|lang(?:uage)?s?-?list|languages|locales|gradle|application|log4j2?|pom)\.\w+$/i;

const CATALOG_ONLY = /\.(?:pot?|xlf|xliff|arb)$|^(?:messages|strings|labels)\./i;

/** The files that a folder or a glob brought in, and that are plainly no catalogs. */
export async function findStrays(
  sets: readonly CatalogSet[],
  workspace: Workspace,
): Promise<Set<CatalogFile>> {
  const open = (file: CatalogFile) => workspace.open(file);
  const hasLocale = ({ path }: CatalogFile) => workspace.layout.localize(path) !== undefined;
  const files = sets.flatMap((set) => set.files);
  const localized = files.filter(hasLocale);
  const translatedNames = new Set(
    sets.flatMap(({ source, files: members }) =>
      source && members.length > 1 ? [basename(source.path)] : [],
    ),
  );
  const places = new Set(localized.map(placeOf));
  const inputs = new Set(localized.map(({ input }) => input));

  async function isStray(file: CatalogFile, set: CatalogSet): Promise<boolean> {
    const name = basename(file.path);
    if (file.input?.kind !== 'folder') return false;
    // `en/package.json` beside `de/package.json` is a namespace, unless it is a real manifest.
    if (TOOL_FILE.test(name)) return set.files.length < 2 || !mayBeCatalog(await open(file));
    if (hasLocale(file) || set.files.length > 1 || CATALOG_ONLY.test(name)) return false;
    if (SETTINGS_FILE.test(name)) return true;
    if (file.locale !== undefined || !inputs.has(file.input) || translatedNames.has(name))
      return false;
    // Right beside the catalogs, a file may be one of them under an odd name: look inside.
    return !places.has(placeOf(file)) || !mayBeCatalog(await open(file));
  }

  const strays = new Set<CatalogFile>();
  for (const set of sets)
    for (const file of set.files) if (await isStray(file, set)) strays.add(file);
  return strays;
}

function placeOf({ path }: CatalogFile): string {
  return dirname(path) + extname(path).toLowerCase();
}

/** Data and settings give themselves away by values that are not text, or by a version number. */
function mayBeCatalog({ catalog }: OpenCatalog): boolean {
  const hasVersion = catalog.entries.some(
    ({ key, value }) => key === 'version' && /^\d+\.\d/.test(value),
  );
  return !hasVersion && !catalog.problems.some(({ rule }) => rule === 'non-string-value');
}
