import { dirname, join } from 'node:path';
import { displayName } from '../project/paths.js';
import { beyondUsualFolder } from '../project/survey/survey.js';
import { leftOutOf } from '../project/survey/unread.js';
import type { Config, Outcome, SetStatus, Workspace } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { counted } from '../util/words.js';
import { entriesFor } from './init-entries.js';
import { hasGuess, summaryOf } from './status.js';

const NAME = 'mf2.config.json';
const SCHEMA = 'node_modules/mf2-toolkit/config.schema.json';

/** Writes the survey's answers as the config of the working folder. */
export async function init(workspace: Workspace, force: boolean): Promise<Outcome> {
  const { cwd, config, files, changes } = workspace;
  if (config.file !== undefined && !force) {
    throw new UsageError(
      `There is a config already: ${displayName(config.file, cwd)}. Pass --force to write its \`catalogs\` anew, as ${NAME}.`,
    );
  }
  const survey = await beyondUsualFolder(await workspace.survey());
  const { sets } = survey;
  const summaries: SetStatus[] = [];
  for (const set of sets) summaries.push({ ...(await summaryOf(set, workspace)), locales: [] });
  const catalogs = await entriesFor(sets, workspace);
  const settings = {
    ...(files.isFile(join(cwd, SCHEMA)) && { $schema: `./${SCHEMA}` }),
    ...otherSettings(config, cwd),
    ...sourceFlag(workspace),
    catalogs,
  };
  changes.overwrite(join(cwd, NAME), Buffer.from(`${JSON.stringify(settings, null, 2)}\n`));
  changes.commit();

  const closing = [
    ...leftOutOf({ ...survey, passedOver: [] }),
    `Wrote ${NAME}, for ${counted(sets.length, 'set')} of catalogs.`,
    ...(summaries.some(hasGuess)
      ? ['Check the guesses above in it: from now on they are taken as facts.']
      : []),
  ];
  const count = sets.flatMap((set) => set.files).length;
  return { files: count, messages: 0, diagnostics: [], sets: summaries, closing };
}

/** The rules and the rest of a config that is replaced are the user's work. */
function otherSettings({ file, written }: Config, cwd: string): object {
  return file !== undefined && dirname(file) === cwd && written ? written : {};
}

function sourceFlag({ given }: Workspace): object {
  return given.isSourceFlag ? { sourceLocale: given.sourceLocale } : {};
}
