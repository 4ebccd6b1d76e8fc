import { basename, dirname, extname, parse, sep } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { findContainer } from '../../formats/containers.js';
import type { CatalogFile, CatalogSet, Workspace } from '../types.js';
import { type Contents, contentsOf, isCompiled } from './contents.js';
import { isCompiledByLingui } from './lingui.js';
import { leadOf, openLead } from './samples.js';
import { affixesOf, isInFolders, type Template, templateRoot } from './template.js';

// Which sets are catalogs. The less that its paths show, the more a file's contents must.

/** Files of tools, which are no catalogs wherever they lie. */
const TOOL_FILE =
  /^(?:package(?:-lock)?\.json|composer\.json|[tj]sconfig\b.*|.+\.(?:config|schema)\.\w+|(?:pnpm-.+|docker-compose.*|pubspec|l10n|crowdin)\.ya?ml|.*mf2.*(?:baseline|lock).*)$/i;

/** What tools for translation write about the catalogs, under the same locales. */
const REPORT_FILE = /^_?(?:(?:missing|unused)_translations|untranslated|whitelist_)/i;

/** These are catalogs only in a locale's folder, as `en/config.json` is. */
const SETTINGS_FILE =
  /^(?:.*\bconfig|manifest|lang(?:uage)?s?-?list|languages|locales|gradle|application|log4j2?|pom)\.\w+$/i;

export const CATALOG_FOLDER =
  /^(?:_?locales?|translations?|i18n|l10n|intl|langs?|languages|locali[sz]ations?|messages|nls)$/i;
const CATALOG_NAME = /^(?:messages|strings|labels)\.|(?:messages|strings|bundle)\.properties$/i;
/** Where Java looks for a bundle, which need have no translation. */
const BUNDLE_PATH = /[/\\]resources[/\\].*\.properties$/i;

/** What the paths show, as the share of its values that may be settings or data in a catalog. */
const PROOF = Infinity;
const NAMED = 1;
const STRONG = 0.6;
const FAIR = 0.35;
const WEAK = 0.2;

export function isToolFile(path: string): boolean {
  return TOOL_FILE.test(basename(path));
}

/** A file whose name or container shows it to be a catalog, with no translation to bear that out. */
export function isNamedAsCatalog(path: string): boolean {
  return CATALOG_NAME.test(basename(path)) || isCatalogContainer(path);
}

function isCatalogContainer(path: string): boolean {
  return findContainer(path)?.sources !== undefined || containerOf(path) === 'arb';
}

/** How far the user has vouched for some files. After a search, not at all. */
export interface Mention {
  /** They named this folder, which is not a whole project. */
  folder?: string;
  /** They named a project that has no translations, so its lone files are worth opening. */
  isInProject?: boolean;
}

/** Whether a set that a folder, a glob or a search brought in is one of catalogs. */
export async function isCatalogSet(
  set: CatalogSet,
  mention: Mention,
  workspace: Workspace,
): Promise<boolean> {
  const [file] = set.files;
  if (!file) return false;
  const { template } = set;
  const size = template ? sizeOf(set, template, workspace) : 1;
  const contents = async () => contentsOf((await openLead(set, workspace)).catalog);

  // `en/package.json` beside `de/package.json` is a namespace, unless it is a real manifest.
  if (isToolFile(file.path)) return size > 1 && !(await contents()).hasData;
  if (isCatalogContainer(file.path)) return true;
  const isReport = (path = '') => REPORT_FILE.test(basename(path));
  if (isReport(file.path) && !isReport(set.settings?.pattern)) return false;
  if (!template) return isLoneCatalog(file, mention, contents, workspace);

  const tolerance = toleranceOf(template, size, mention.folder);
  if (set.settings?.pattern.includes('{locale}')) return true;
  // Such a file has no entries, so `openLead` would pass it over.
  const lead = await workspace.openSource(leadOf(set, workspace));
  if (isCompiled(lead.catalog) || isCompiledByLingui(lead, workspace)) return false;
  const { isReadable, isManifest, isList, dataShare, hasData } = await contents();
  // Notes on each language, such as `de/meta.json`, have nothing that they translate.
  if (tolerance === PROOF)
    return set.source !== undefined || size < 3 || !hasData || dataShare < FAIR;
  // One list under a code, such as `zones/ua.json`, is more likely data on a country.
  if (isList && size === 1 && tolerance <= FAIR) return false;
  if (!isReadable) return tolerance > FAIR || hasOwnName(template);
  return !isManifest && dataShare <= tolerance && !(hasData && tolerance === WEAK);
}

/** How many files it has on disk. */
function sizeOf({ source }: CatalogSet, template: Template, { layout }: Workspace): number {
  return new Set([...layout.filesOf(template), ...(source ? [source] : [])].map(({ path }) => path))
    .size;
}

/** The locale is a whole name, and not the end of one, where it might mean anything: `db_ha`. */
export function hasOwnName(template: Template): boolean {
  const { prefix, suffix } = affixesOf(template);
  return isInFolders(template) || (prefix === '' && suffix.lastIndexOf('.') === 0);
}

function toleranceOf(template: Template, size: number, named: string | undefined): number {
  const root = templateRoot(template);
  const isPlaced = CATALOG_FOLDER.test(basename(root));
  if (isPlaced) return PROOF;
  if (root === named && hasOwnName(template)) return NAMED;
  const signs = [
    size > 1,
    size > 2,
    hasOwnName(template),
    root === named,
    root
      .split(sep)
      .slice(-3)
      .some((folder) => CATALOG_FOLDER.test(folder)),
    // Java itself looks for `_de`.
    /\.properties$/i.test(template.at(-1) ?? ''),
  ];
  return [WEAK, FAIR][signs.filter(Boolean).length] ?? STRONG;
}

async function isLoneCatalog(
  { path, locale }: CatalogFile,
  { folder: named, isInProject }: Mention,
  read: () => Promise<Contents>,
  workspace: Workspace,
): Promise<boolean> {
  const name = basename(path);
  if (SETTINGS_FILE.test(name)) return false;
  const isInCatalogFolder = CATALOG_FOLDER.test(basename(dirname(path)));
  const isPlaced =
    (isInCatalogFolder && !isOddOneOut(path, workspace)) ||
    CATALOG_NAME.test(name) ||
    locale !== undefined ||
    (named !== undefined && !isOddOneOut(path, workspace)) ||
    isBesideCatalogs(path, workspace);
  const isLikely =
    isPlaced ||
    isInCatalogFolder ||
    BUNDLE_PATH.test(path) ||
    CATALOG_FOLDER.test(parse(path).name);
  if (!isLikely && !isInProject) return false;
  const { isReadable, isManifest, isList, hasData, dataShare, hasMessageMarks, isProse } =
    await read();
  if (!isReadable) return isPlaced;
  if (isManifest || isList) return false;
  if (CATALOG_NAME.test(name)) return dataShare <= STRONG;
  if (hasMessageMarks || (isProse && isLikely))
    return dataShare <= (isPlaced ? STRONG : FAIR) && !(hasData && dataShare > WEAK);
  return isPlaced && !hasData && dataShare <= FAIR;
}

/** Among `en.yml` and `de.yml`, a JSON file is more likely the settings of some tool. */
function isOddOneOut(path: string, { layout }: Workspace): boolean {
  const containers = layout.filesIn(dirname(path)).containers;
  return containers.size > 0 && !containers.has(containerOf(path));
}

/** Right beside `en.json`, a file may be a catalog under an odd name. */
function isBesideCatalogs(path: string, { layout }: Workspace): boolean {
  const folder = dirname(path);
  return (
    layout.listings.hasLocales(folder) &&
    !layout.listings.isPackage(folder) &&
    layout.filesOf([folder + sep, extname(path)]).some(isEnglish)
  );
}

const isEnglish = ({ locale }: { locale: string }) => /^en\b/.test(locale);
