import { dirname, resolve } from 'node:path';
import { findContainer } from '../../formats/containers.js';
import { projectSettings } from '../../lint/overrides.js';
import { advisedOn } from '../../project/advice.js';
import { lockOf } from '../../project/lock/lock.js';
import { commonFolder, displayName, isInside } from '../../project/paths.js';
import { usualFolder } from '../../project/survey/inputs.js';
import type { Found, Outcome, Workspace } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { counted, grouped } from '../../util/words.js';
import { sourceReader } from './catalogs.js';
import { mergeDocument, type Run } from './document.js';
import type { Tally } from './job.js';
import type { MinState } from './stage.js';

export interface MergeOptions {
  paths: readonly string[];
  into?: string | undefined;
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
  minState?: MinState | undefined;
  /** Overrules `srcLang`. */
  sourceLocale?: string | undefined;
}

/** Puts the translations of XLIFF files into their catalogs, one file at a time. */
export async function merge(workspace: Workspace, options: MergeOptions): Promise<Outcome> {
  const { dryRun = false, force = false, minState, into, sourceLocale } = options;
  const { config, changes, cwd } = workspace;
  const found = xliffFiles(options.paths, workspace);
  const lock = lockOf(workspace);
  const run: Run = {
    workspace,
    settings: await projectSettings(config, {}),
    force,
    minState,
    sourceLocale,
    into: into === undefined ? undefined : resolve(cwd, into),
    sourceAt: sourceReader(workspace),
    tally: { added: 0, changed: 0, unchanged: 0, skipped: 0, untranslated: 0 },
    diagnostics: [],
  };
  for (const { path } of found) await mergeDocument(workspace.fileAt(path), run);

  const { tally, diagnostics } = run;
  const catalogs = changes.pending;
  const outcome = {
    files: found.length,
    messages: Object.values(tally).reduce((sum, count) => sum + count),
    diagnostics,
    counts: tally,
    closing: closing(tally, catalogs, dryRun, workspace),
  };
  if (dryRun) return { ...outcome, diff: await changes.diff() };
  if (lock.save() && !lock.exists)
    outcome.closing.push(
      `Commit the new ${lock.name} with the catalogs. It tells when a translation has gone stale.`,
    );
  changes.commit();
  return outcome;
}

/** Unlike a survey, this passes over nothing: a config may keep these files out of the linter's sight. */
function xliffFiles(paths: readonly string[], workspace: Workspace): Found[] {
  if (paths.length === 0)
    throw new UsageError(
      'Name the XLIFF files to merge, or their folder, as in `mf2 merge xliff/`.',
    );
  const found = workspace.find(paths);
  const isXliff = ({ path }: Found) => findContainer(path)?.name === 'xliff';
  const stray = found.find((file) => file.input.kind !== 'folder' && !isXliff(file));
  if (stray)
    throw new UsageError(
      `${displayName(stray.path)} is not an XLIFF file. Name the files that came back from translation.`,
    );
  if (!found.some(isXliff))
    throw new UsageError(`No .xlf or .xliff file is in ${paths.join(', ')}.`);
  return found.filter(isXliff);
}

function closing(tally: Tally, names: string[], dryRun: boolean, workspace: Workspace): string[] {
  const counts = Object.entries(tally).map(([outcome, count]) => `${grouped(count)} ${outcome}`);
  const [first] = names;
  const which = names.length === 1 ? first : counted(names.length, 'catalog');
  const result = dryRun
    ? `This would change ${which}. Run it without --dry-run to do so.`
    : `Wrote ${which}. Next, run ${adviseLint(names, workspace)}.`;
  const idle =
    tally.changed > 0
      ? 'No catalog has to change: translators have confirmed texts that were stale.'
      : 'No catalog has to change.';
  return [`${counts.join(', ')}.`, first ? result : idle];
}

/** With a PATH, where `lint` would not find these catalogs by itself. */
function adviseLint(names: string[], workspace: Workspace): string {
  const { cwd, config } = workspace;
  const folder = commonFolder(names.map((name) => dirname(resolve(cwd, name)))) ?? cwd;
  const home = config.catalogs.length > 0 ? config.root : usualFolder(workspace);
  return advisedOn(
    workspace,
    'lint',
    ...(home && isInside(home, folder) ? [] : [displayName(folder, cwd)]),
  );
}
