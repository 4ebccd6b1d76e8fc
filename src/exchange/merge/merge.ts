import { resolve } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { projectSettings } from '../../lint/overrides.js';
import { loadConfig } from '../../project/config.js';
import { findFiles, type Found } from '../../project/survey/inputs.js';
import { displayName } from '../../project/paths.js';
import { layoutOf } from '../../project/workspace.js';
import { readStandardInput } from '../../project/disk/stdin.js';
import { checkLocale } from '../../project/typed-locale.js';
import type { Config, Outcome } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { counted, grouped } from '../../util/words.js';
import { Catalogs } from './catalogs.js';
import { mergeDocument, type Run } from './document.js';
import type { Tally } from './file.js';

export interface MergeOptions {
  paths: readonly string[];
  into?: string | undefined;
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
  config?: string | undefined;
  sourceLocale?: string | undefined;
  locale?: string | undefined;
  stdinFilename?: string | undefined;
  /** Called before each XLIFF file is read, for a display of progress. */
  onOpen?: (name: string) => void;
}

/** Puts the translations of XLIFF files into their catalogs, one file at a time. */
export async function merge(options: MergeOptions): Promise<Outcome> {
  const { dryRun = false } = options;
  const cwd = process.cwd();
  const config = await loadConfig(cwd, options.config);
  const stdin = options.paths.includes('-')
    ? await readStandardInput(options.stdinFilename)
    : undefined;
  const files = await xliffFiles(options.paths, config, cwd, stdin?.name ?? '');
  const layout = await layoutOf(config, cwd);
  const run: Run = {
    config,
    settings: await projectSettings(config, {}),
    force: options.force ?? false,
    sourceLocale: options.sourceLocale && checkLocale(options.sourceLocale, '--source-locale'),
    locale: options.locale && checkLocale(options.locale, '--locale'),
    places: {
      layout,
      root: config.root,
      into: options.into === undefined ? undefined : resolve(options.into),
    },
    catalogs: new Catalogs(config.limits, layout, dryRun),
    tally: { added: 0, changed: 0, unchanged: 0, skipped: 0, untranslated: 0 },
    diagnostics: [],
  };
  const mergeOne = async ({ path, input }: Found) => {
    options.onOpen?.(displayName(path));
    const bytes = input.kind === 'stdin' ? stdin?.bytes : undefined;
    const xliff = await run.catalogs.read(path, 'und', bytes);
    await mergeDocument(xliff, run);
  };
  for (const file of files) await mergeOne(file);

  const { tally, diagnostics, catalogs } = run;
  return {
    files: files.length,
    messages: Object.values(tally).reduce((sum, count) => sum + count),
    diagnostics,
    counts: tally,
    closing: closing(tally, [...catalogs.saved], dryRun),
    ...(dryRun && { diff: await catalogs.diff() }),
  };
}

async function xliffFiles(
  paths: readonly string[],
  config: Config,
  cwd: string,
  stdinName: string,
): Promise<Found[]> {
  if (paths.length === 0)
    throw new UsageError(
      'Name the XLIFF files to merge, or their folder, as in `mf2 merge xliff/`.',
    );
  // A config may well keep the folder of these files out of the linter's sight.
  const found = await findFiles(paths, { ...config, ignore: [] }, cwd, stdinName);
  const isXliff = ({ path }: { path: string }) => containerOf(path) === 'xliff';
  const stray = found.find((file) => file.input.kind !== 'folder' && !isXliff(file));
  if (stray)
    throw new UsageError(
      `${displayName(stray.path)} is not an XLIFF file. Name the files that came back from translation.`,
    );
  if (!found.some(isXliff))
    throw new UsageError(`No .xlf or .xliff file is in ${paths.join(', ')}.`);
  return found.filter(isXliff);
}

function closing(tally: Tally, paths: string[], dryRun: boolean): string[] {
  const counts = Object.entries(tally).map(([outcome, count]) => `${grouped(count)} ${outcome}`);
  const [first] = paths;
  const which = paths.length === 1 && first ? displayName(first) : counted(paths.length, 'catalog');
  const result = dryRun
    ? `This would change ${which}. Run it without --dry-run to do so.`
    : `Wrote ${which}. Next, run \`mf2 lint\`.`;
  return [`${counts.join(', ')}.`, first ? result : 'No catalog has to change.'];
}
