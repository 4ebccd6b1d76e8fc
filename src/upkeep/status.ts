import { type Reference, referenceOf } from '../lint/reference.js';
import { sourceOf } from '../project/sources.js';
import { search, withoutIgnored } from '../project/survey/inputs.js';
import { patternOf, profileOf } from '../project/survey/profile.js';
import { surveyOf } from '../project/survey/survey.js';
import { keysOfOtherHalf } from '../project/survey/symfony.js';
import type {
  CatalogSet,
  LocaleStatus,
  OpenCatalog,
  Outcome,
  SetStatus,
  StateCounts,
  Survey,
  Workspace,
} from '../project/types.js';
import { counted, fewOf } from '../util/words.js';

/** What was found, why, and how far each locale is. */
export async function status(survey: Survey): Promise<Outcome> {
  const sets: SetStatus[] = [];
  const outcome: Outcome = { files: 0, messages: 0, diagnostics: [], closing: [], sets };
  for (const set of survey.sets) {
    const summary = await summaryOf(set, survey.workspace);
    sets.push({ ...summary, locales: await localesOf(set, survey.workspace, outcome) });
  }
  outcome.closing = [...(await elsewhere(survey)), ...nextSteps(sets)];
  return outcome;
}

/** The survey's answers on a set, as the report has them. */
export async function summaryOf(
  set: CatalogSet,
  workspace: Workspace,
): Promise<Omit<SetStatus, 'locales'>> {
  const { pattern, source, syntax, dialect, grounds } = await profileOf(set, workspace);
  return { pattern, source, syntax, dialect: dialect?.dialect, tags: dialect?.tags, grounds };
}

async function localesOf(set: CatalogSet, workspace: Workspace, outcome: Outcome) {
  const locales: LocaleStatus[] = [];
  let reference: Reference | undefined;
  for (const file of set.files) {
    const open = await (file === set.source ? workspace.openSource(file) : workspace.open(file));
    outcome.files++;
    outcome.messages += open.catalog.entries.length;
    if (!open.catalog.readable) outcome.diagnostics.push(...open.diagnostics);
    const source = await sourceOf(open, set, workspace);
    if (file === set.source && !source) continue;
    if (!reference || source?.isLent) reference = source && referenceOf(source);
    const counts = countsOf(open, reference, await keysOfOtherHalf(file, workspace));
    locales.push({ locale: open.locale, file: file.name, ...counts });
  }
  return locales;
}

function countsOf(
  { catalog }: OpenCatalog,
  reference: Reference | undefined,
  otherKeys: readonly string[],
): StateCounts {
  const written = catalog.entries.filter(({ value, state }) => value && state !== 'untranslated');
  const found = new Set(written.map((entry) => reference?.find(entry)));
  const others = new Set(otherKeys);
  const needed = reference?.originals.filter(({ isNeeded }) => isNeeded);
  const done = needed?.filter((one) => found.has(one) || others.has(one.key)) ?? written;
  const missing = (needed ?? catalog.entries).length - done.length;
  return { done: done.length, draft: 0, stale: 0, faulty: 0, missing };
}

/** A usual folder ends the search, so that no one would hear of the catalogs outside it. */
async function elsewhere({ workspace, sets, isUsualFolder }: Survey): Promise<string[]> {
  if (!isUsualFolder) return [];
  const { cwd, config } = workspace;
  const known = new Set(sets.flatMap(({ files }) => files.map(({ path }) => path)));
  const rest = withoutIgnored(search(cwd, workspace), config).filter(
    ({ path }) => !known.has(path),
  );
  const others = (await surveyOf(rest, workspace)).sets.map((set) =>
    patternOf(set, workspace, cwd),
  );
  if (others.length === 0) return [];
  return [
    `Outside this folder, and not read without a PATH: ${fewOf(others)}. \`mf2 status .\` shows all, and \`mf2 init .\` lists them in a config.`,
  ];
}

function nextSteps(sets: readonly SetStatus[]): string[] {
  const guessed = sets.filter(({ grounds }) => Object.values(grounds).some((one) => one.isGuess));
  const unconverted = sets.filter(({ syntax }) => syntax === 'icu1' || syntax === 'mixed');
  return [
    guessed.length > 0 &&
      `Something is guessed in ${counted(guessed.length, 'set')}. \`mf2 init\` writes the answers to a config, where you can correct them.`,
    unconverted.length > 0
      ? 'Next: see what a conversion would change, with `mf2 convert --from icu1 --to mf2 --dry-run`.'
      : 'Next: check the catalogs with `mf2 lint`.',
  ].filter((sentence) => typeof sentence === 'string');
}
