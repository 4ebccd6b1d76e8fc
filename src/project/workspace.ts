import { resolve } from 'node:path';
import { loadConfig } from './config.js';
import { Changes } from './disk/changes.js';
import { disk } from './disk/disk.js';
import type { Files } from './disk/files.js';
import { readStandardInput } from './disk/stdin.js';
import { openCatalog, openText } from './open.js';
import { displayName } from './paths.js';
import { findFiles, search, withoutIgnored } from './survey/inputs.js';
import { Layout } from './survey/layout.js';
import { Manifests } from './survey/manifests.js';
import { setOfFile } from './survey/one-file.js';
import { localeSlot } from './survey/patterns.js';
import { checkSurvey, surveyOf } from './survey/survey.js';
import { checkLocale } from './typed-locale.js';
import type { CatalogFile, Found, OpenCatalog, Workspace } from './types.js';

export interface WorkspaceOptions {
  /** By default, the disk. */
  files?: Files | undefined;
  cwd?: string | undefined;
  /** The PATHs of the command line. */
  paths?: readonly string[] | undefined;
  config?: string | undefined;
  sourceLocale?: string | undefined;
  locale?: string | undefined;
  stdinFilename?: string | undefined;
  /** Called before each file is read, for a display of progress. */
  onOpen?: ((file: CatalogFile) => void) | undefined;
}

/**
 * Opens the project around a folder. The workspace holds the config, the names that it has seen
 * in folders and the last source that it read. So it lasts for one run, or in an editor until a
 * file comes, goes or changes beneath it.
 */
export async function openWorkspace(options: WorkspaceOptions = {}): Promise<Workspace> {
  const { cwd = process.cwd(), paths: ownPaths = [] } = options;
  const changes = new Changes(options.files ?? disk, cwd);
  const { files } = changes;
  const config = await loadConfig(files, cwd, options.config);
  const stdin = ownPaths.includes('-') ? await readStandardInput(options.stdinFilename) : undefined;
  if (stdin) files.lay(resolve(cwd, stdin.name), stdin.bytes);
  const layout = new Layout(
    files,
    cwd,
    localeSlot(
      config.catalogs.map(({ pattern }) => pattern),
      config.root,
    ),
  );

  const find = (paths = ownPaths) => findFiles(paths, { files, config, cwd }, stdin?.name);
  const knownLocales = () => find().flatMap(({ path }) => layout.localize(path)?.locale ?? []);
  const check = (spelling: string | undefined, what: string) =>
    spelling === undefined ? undefined : checkLocale(spelling, what, knownLocales);
  const given = {
    sourceLocale:
      check(options.sourceLocale, '--source-locale') ??
      check(config.sourceLocale, "The config's `sourceLocale`"),
    isSourceFlag: options.sourceLocale !== undefined,
    locale: check(options.locale, '--locale'),
  };
  for (const entry of config.catalogs)
    entry.sourceLocale &&= check(entry.sourceLocale, `The \`sourceLocale\` of ${entry.pattern}`);

  let last: { source: OpenCatalog; laid: Uint8Array | undefined } | undefined;
  const workspace: Workspace = {
    cwd,
    config,
    files,
    changes,
    layout,
    manifests: new Manifests(files, layout.listings, cwd),
    given,
    typed: {
      paths: ownPaths,
      flags: Object.entries({
        '--config': options.config,
        '--source-locale': options.sourceLocale,
        '--locale': options.locale,
      }).flatMap(([flag, value]) => (value === undefined ? [] : [flag, value])),
    },
    sourceLocale: given.sourceLocale ?? 'en',
    find,
    async survey(paths = ownPaths) {
      const surveyed = (some: Found[]) => surveyOf(withoutIgnored(some, config), workspace);
      const found = find(paths);
      const survey = await surveyed(found);
      const isUsualFolder = paths.length + config.catalogs.length === 0 && !found[0]?.isSearched;
      // A usual folder may hold nothing but settings.
      if (isUsualFolder && survey.sets.length === 0 && survey.passedOver.length > 0) {
        const all = search(cwd, workspace);
        const whole = await surveyed(all);
        if (whole.sets.length > 0) {
          checkSurvey(whole, all);
          return whole;
        }
      }
      checkSurvey(survey, found);
      return { ...survey, isUsualFolder };
    },
    setOf: (path) => setOfFile(path, workspace),
    fileAt: (path, source) => ({
      path,
      name: displayName(path, cwd),
      locale: layout.localize(path)?.locale,
      input: undefined,
      source,
    }),
    open(file, { bytes, locale = workspace.sourceLocale } = {}) {
      options.onOpen?.(file);
      const { source } = file;
      return openCatalog(file, {
        files,
        limits: config.limits,
        fallbackLocale: locale,
        manifests: workspace.manifests,
        bytes,
        source: source && (async () => (await workspace.openSource(source)).catalog),
      });
    },
    async openSource(file) {
      const laid = files.laidAt(file.path);
      if (last?.source.file.path !== file.path || last.laid !== laid)
        last = { source: await workspace.open(file), laid };
      return { ...last.source, file };
    },
    openText(file) {
      options.onOpen?.(file);
      return openText(file, { files, limits: config.limits });
    },
  };
  return workspace;
}
