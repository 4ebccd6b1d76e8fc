import { dirname } from 'node:path';
import { findContainer } from '../../formats/containers.js';
import { kept } from '../../util/cache.js';
import { didYouMean } from '../../util/nearest.js';
import { fewOf } from '../../util/words.js';
import { isInside, upwardFrom } from '../paths.js';
import type { CatalogFile, CatalogSet, Found, Input, Survey, Workspace } from '../types.js';
import { UsageError } from '../usage-error.js';
import { isAside } from './aside.js';
import { isCatalogSet, type Mention } from './catalogs.js';
import { CONTAINERS, search, withoutIgnored } from './inputs.js';
import { groupIntoSets } from './sets.js';
import { templateRoot } from './template.js';
import { resembledSource } from './unpaired.js';

/**
 * Decides which of the files are catalogs, and groups those into sets. Fixtures and the like are set
 * aside, if the project has catalogs of its own: among these files, or elsewhere.
 */
export async function surveyOf(
  found: readonly Found[],
  workspace: Workspace,
  hasOwnElsewhere = false,
): Promise<Survey> {
  const isSearch = found.some(({ isSearched }) => isSearched);
  const all = await groupIntoSets(found, workspace);
  const translated = new Set(
    all.flatMap(({ template, files }) => (template ? files.map(({ input }) => input) : [])),
  );
  const isProject = ({ kind, isGlob, path }: Input) =>
    kind === 'folder' && !isGlob && workspace.layout.listings.isPackage(path);
  function mentionOf({ template }: CatalogSet, { path, input }: CatalogFile): Mention {
    if (isSearch || !input) return {};
    // Beside translations, a lone file has to show what it is.
    if (!template && translated.has(input) && dirname(path) !== input.path) return {};
    return isProject(input) ? { isInProject: !translated.has(input) } : { folder: input.path };
  }

  const catalogs: CatalogSet[] = [];
  const strangers = new Set<CatalogSet>();
  const others: CatalogSet[] = [];
  for (const set of all) {
    const [first] = set.files;
    if (!first) continue;
    const isNamed = set.files.some(({ input }) => input?.kind !== 'folder');
    if (isNamed || (await isCatalogSet(set, mentionOf(set, first), workspace))) {
      if (!set.template) set.resembles = await resembledSource(first, workspace);
      if (set.resembles) {
        const reason = `it seems to translate ${set.resembles.name}, but its path names no locale`;
        set.sourceGrounds = { reason, isGuess: true };
      }
      catalogs.push(set);
      const { input } = first;
      const isUnasked = input && !isNamed && !set.settings && (isSearch || isProject(input));
      if (isUnasked && (await isAside(set, input.path, workspace))) strangers.add(set);
    } else others.push(set);
  }
  if (strangers.size === catalogs.length && !hasOwnElsewhere) strangers.clear();
  const sets = catalogs.filter((set) => !strangers.has(set));
  const setAside = [...strangers];
  if (isSearch)
    return { workspace, setAside, ...asIfNamed(withoutLinked(sets, workspace), others) };
  const passedOver = others.flatMap(({ files }) => files);
  const inputs = [...new Set(found.map(({ input }) => input))];
  return { workspace, sets, setAside, passedOver, inputs };
}

/** A usual folder ends the search. This adds the sets outside it, or else gives the same survey. */
export async function beyondUsualFolder(survey: Survey): Promise<Survey> {
  const { workspace, sets, inputs, passedOver, isUsualFolder } = survey;
  if (!isUsualFolder) return survey;
  const known = new Set(
    sets.flatMap(({ files, source }) => [...files, source].map((file) => file?.path)),
  );
  const rest = withoutIgnored(search(workspace.cwd, workspace), workspace.config).filter(
    ({ path }) => !known.has(path) && !inputs.some((input) => isInside(input.path, path)),
  );
  const outside = await surveyOf(rest, workspace, sets.length > 0);
  const added = withoutLinked([...sets, ...outside.sets], workspace).filter(
    (set) => !sets.includes(set),
  );
  if (added.length + outside.setAside.length === 0) return survey;
  return {
    workspace,
    sets: [...sets, ...added],
    setAside: outside.setAside,
    inputs: [...inputs, ...outside.inputs],
    passedOver: [...passedOver, ...outside.passedOver],
  };
}

/** Packages that share a folder through links have one set, where the files really lie. */
function withoutLinked(sets: readonly CatalogSet[], { files }: Workspace): CatalogSet[] {
  const paths = new Set(sets.flatMap((set) => set.files.map(({ path }) => path)));
  const isLinked = ({ path }: CatalogFile) => {
    const real = files.realPath(path);
    return dirname(real) !== dirname(path) && paths.has(real);
  };
  return sets.filter((set) => !set.files.every(isLinked));
}

/** After a search, it is as if the user had named the folders that it found, and no others. */
function asIfNamed(sets: CatalogSet[], others: readonly CatalogSet[]) {
  const inputs = new Map<string, Input>();
  for (const { template, files } of sets) {
    const root = template && templateRoot(template);
    for (const file of files) {
      const folder = root && isInside(root, file.path) ? root : dirname(file.path);
      const isSearched = file.input && isInside(file.input.path, folder);
      const path = isSearched || !file.input ? folder : file.input.path;
      file.input = kept(inputs, path, (): Input => ({ kind: 'folder', path }));
    }
  }
  const isInInput = ({ path }: CatalogFile) =>
    [...upwardFrom(dirname(path))].some((folder) => inputs.has(folder));
  // Of the rest, only what looks like a source with translations is worth a word.
  const passedOver = others.flatMap(({ files, source }) =>
    files.flatMap((file) => {
      if (isInInput(file)) return file;
      return source && files.length > 2 ? { ...file, input: undefined } : [];
    }),
  );
  return { sets, inputs: [...inputs.values()], passedOver };
}

/** Throws where a command would otherwise run, and do nothing in silence. */
export function checkSurvey(survey: Survey, found: readonly Found[]): void {
  const { sets, passedOver } = survey;
  const { given } = survey.workspace;
  if (sets.length === 0 && found.every(({ isSearched }) => isSearched)) {
    const [nearest] = passedOver;
    const hint = nearest
      ? ` ${nearest.name} and its like were passed over, as data or compiled messages.`
      : '';
    throw new UsageError(
      `No catalog found: no ${CONTAINERS} file in or below this folder holds messages.${hint} Give a PATH, or set \`catalogs\` in mf2.config.json.`,
    );
  }
  // Named files that the config ignores are no error: a pre-commit hook passes whatever changed.
  if (sets.length === 0 && passedOver.length > 0) {
    const names = fewOf(passedOver.map(({ name }) => name));
    throw new UsageError(
      `No catalog found: there are no messages in ${names}. Name a file itself to have it read.`,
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
