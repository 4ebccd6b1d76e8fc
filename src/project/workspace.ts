import { didYouMean } from '../util/nearest.js';
import type { Catalog } from '../formats/types.js';
import { loadConfig } from './config.js';
import { findFiles } from './survey/inputs.js';
import { Layout } from './survey/layout.js';
import { openCatalog } from './open.js';
import { groupIntoSets } from './survey/sets.js';
import { findStrays } from './survey/strays.js';
import { checkLocale } from './typed-locale.js';
import type { CatalogFile, CatalogSet, Config, OpenCatalog, Workspace } from './types.js';
import { UsageError } from './usage-error.js';

export interface WorkspaceOptions {
  paths: readonly string[];
  cwd?: string | undefined;
  config?: string | undefined;
  sourceLocale?: string | undefined;
  locale?: string | undefined;
  stdinFilename?: string | undefined;
  /** Called before each file is read, for a display of progress. */
  onOpen?: ((file: CatalogFile) => void) | undefined;
}

/** Finds the config, the catalogs and their sets. */
export async function openWorkspace(options: WorkspaceOptions): Promise<Workspace> {
  const cwd = options.cwd ?? process.cwd();
  const config = await loadConfig(cwd, options.config);
  const stdin = options.paths.includes('-')
    ? await (await import('./disk/stdin.js')).readStandardInput(options.stdinFilename)
    : undefined;
  const found = await findFiles(options.paths, config, cwd, stdin?.name ?? '');
  const layout = await layoutOf(config, cwd);

  const hasLocale = ({ path }: { path: string }) => layout.localize(path) !== undefined;
  const check = (spelling: string | undefined, what: string) =>
    spelling === undefined
      ? undefined
      : checkLocale(spelling, what, () =>
          found.flatMap(({ path }) => layout.localize(path)?.locale ?? []),
        );
  const sourceLocale =
    check(options.sourceLocale, '--source-locale') ??
    check(config.sourceLocale, "The config's `sourceLocale`");
  const allSets = groupIntoSets(found, {
    cwd,
    layout,
    sourceLocale,
    locale: check(options.locale, '--locale'),
  });

  const sourceOf = new Map(
    allSets.flatMap(({ files, source }) => files.map((file) => [file, source] as const)),
  );
  let lastSource: { file: CatalogFile; catalog: Catalog } | undefined;
  async function sourceCatalog(file: CatalogFile): Promise<Catalog> {
    if (lastSource?.file !== file) lastSource = { file, catalog: (await open(file)).catalog };
    return lastSource.catalog;
  }
  function open(file: CatalogFile, bytes?: Uint8Array): Promise<OpenCatalog> {
    options.onOpen?.(file);
    const source = sourceOf.get(file);
    return openCatalog(file, {
      limits: config.limits,
      fallbackLocale: sourceLocale ?? 'en',
      bytes: bytes ?? (file.input?.kind === 'stdin' ? stdin?.bytes : undefined),
      source: source && source !== file ? () => sourceCatalog(source) : undefined,
    });
  }
  const strays = await findStrays(allSets, open, hasLocale);
  const sets = allSets
    .map(({ files, source }) => ({ files: files.filter((file) => !strays.has(file)), source }))
    .filter(({ files }) => files.length > 0);
  // Named files that the config ignores are no error: a pre-commit hook passes whatever changed.
  if (sets.length === 0 && strays.size > 0) {
    throw new UsageError(
      `No catalog found: ${[...strays]
        .slice(0, 3)
        .map(({ name }) => name)
        .join(', ')} holds no messages. Name a file itself to have it read.`,
    );
  }
  if (sourceLocale) checkSourceExists(sets, sourceLocale);

  const inputs = [...new Set(found.map(({ input }) => input))];
  return {
    config,
    inputs,
    sets,
    passedOver: [...strays],
    sourceLocale: sourceLocale ?? 'en',
    layout,
    open,
  };
}

export async function layoutOf({ catalogs, root }: Config, cwd: string): Promise<Layout> {
  const hasSlot = catalogs.some((pattern) => pattern.includes('{locale}'));
  return new Layout(
    cwd,
    hasSlot ? (await import('./survey/patterns.js')).localeSlot(catalogs, root) : undefined,
  );
}

/** Without this, a slip in the source locale would switch off every comparison in silence. */
function checkSourceExists(sets: readonly CatalogSet[], sourceLocale: string): void {
  const files = sets.flatMap((set) => set.files);
  const holdsOwnSource = files.some(({ path }) => /\.(?:po|xlf|xliff)$/i.test(path));
  if (
    holdsOwnSource ||
    sets.some(({ source }) => source) ||
    sets.every((set) => set.files.length < 2)
  )
    return;
  const locales = [...new Set(files.flatMap(({ locale }) => locale ?? []))];
  throw new UsageError(
    `No catalog has the source locale \`${sourceLocale}\`.${didYouMean(sourceLocale, locales) || ` There are ${locales.join(', ')}.`}`,
  );
}
