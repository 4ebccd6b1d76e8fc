import { didYouMean } from '../../util/nearest.js';
import { findContainer } from '../../formats/containers.js';
import type { CatalogSet, Found, Survey, Workspace } from '../types.js';
import { UsageError } from '../usage-error.js';
import { groupIntoSets } from './sets.js';
import { findStrays } from './strays.js';

/** Decides which of the files are catalogs, and groups those into sets. */
export async function surveyOf(found: readonly Found[], workspace: Workspace): Promise<Survey> {
  const all = groupIntoSets(found, workspace);
  const strays = await findStrays(all, workspace);
  return {
    workspace,
    inputs: [...new Set(found.map(({ input }) => input))],
    sets: all
      .map(({ files, source }) => ({ files: files.filter((file) => !strays.has(file)), source }))
      .filter(({ files }) => files.length > 0),
    passedOver: [...strays],
  };
}

/** Throws where a command would otherwise run, and do nothing in silence. */
export function checkSurvey({ sets, passedOver, workspace: { given } }: Survey): void {
  // Named files that the config ignores are no error: a pre-commit hook passes whatever changed.
  if (sets.length === 0 && passedOver.length > 0) {
    const names = passedOver.slice(0, 3).map(({ name }) => name);
    throw new UsageError(
      `No catalog found: ${names.join(', ')} holds no messages. Name a file itself to have it read.`,
    );
  }
  if (given.sourceLocale) checkSourceExists(sets, given.sourceLocale);
}

/** A slip in the source locale would switch off every comparison. */
function checkSourceExists(sets: readonly CatalogSet[], sourceLocale: string): void {
  const files = sets.flatMap((set) => set.files);
  if (
    files.some(({ path }) => findContainer(path)?.sources) ||
    sets.some(({ source }) => source) ||
    sets.every((set) => set.files.length < 2)
  )
    return;
  const locales = [...new Set(files.flatMap(({ locale }) => locale ?? []))];
  throw new UsageError(
    `No catalog has the source locale \`${sourceLocale}\`.${didYouMean(sourceLocale, locales) || ` There are ${locales.join(', ')}.`}`,
  );
}
