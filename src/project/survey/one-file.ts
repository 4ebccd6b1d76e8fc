import { containerOf } from '../../formats/catalog.js';
import { kept } from '../../util/cache.js';
import type { CatalogSet, Found, Survey, Workspace } from '../types.js';
import { isToolFile } from './catalogs.js';
import { contentsOf } from './contents.js';
import { entryFor } from './declared.js';
import { isIgnoredBy, search, withoutIgnored } from './inputs.js';
import { surveyOf } from './survey.js';

const wholeSurveys = new WeakMap<Workspace, Promise<Survey>>();

/** See `Workspace.setOf`. */
export async function setOfFile(
  path: string,
  workspace: Workspace,
): Promise<CatalogSet | undefined> {
  const { config, layout } = workspace;
  const entry = entryFor(path, config);
  if (!containerOf(path) || isIgnoredBy(config)(path)) return undefined;
  if (config.catalogs.length > 0 && !entry) return undefined;

  // A file with a locale leads to its set. Only the translations lead to a source of any name.
  const needsAll = !layout.localize(path) && !layout.translationsOf(path);
  if (needsAll && !entry && !(await mayBeSource(path, workspace))) return undefined;
  const survey = await (needsAll || entry
    ? kept(wholeSurveys, workspace, () => surveyOf(everything(workspace), workspace))
    : surveyOf(
        [{ path, input: { kind: 'folder', path: config.root }, isSearched: true }],
        workspace,
      ));
  // A fixture that is opened has been named.
  for (const set of [...survey.sets, ...survey.setAside]) {
    const file = set.files.find((member) => member.path === path);
    if (file) return { ...set, files: [file] };
  }
  return undefined;
}

function everything(workspace: Workspace): Found[] {
  const { config } = workspace;
  const found = config.catalogs.length > 0 ? workspace.find([]) : search(config.root, workspace);
  return withoutIgnored(found, config);
}

/** Spares most settings that are opened in an editor the search of the project. */
async function mayBeSource(path: string, workspace: Workspace): Promise<boolean> {
  if (isToolFile(path)) return false;
  return !contentsOf((await workspace.openSource(workspace.fileAt(path))).catalog).isManifest;
}
