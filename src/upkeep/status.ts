import { progressOf, referenceFor } from '../lint/file.js';
import { projectSettings, type ProjectSettings } from '../lint/overrides.js';
import type { Original } from '../lint/reference.js';
import { isUntranslated, type Progress } from '../lint/state.js';
import { advised } from '../project/advice.js';
import { displayName } from '../project/paths.js';
import { isPseudoLocale } from '../project/pseudo-locale.js';
import { isSpareTemplate, sourceOf, sourceOfSet } from '../project/sources.js';
import { profileOf } from '../project/survey/profile.js';
import { leadOf } from '../project/survey/samples.js';
import { beyondUsualFolder } from '../project/survey/survey.js';
import { leftOutOf } from '../project/survey/unread.js';
import type {
  CatalogSet,
  LocaleStatus,
  OpenCatalog,
  Outcome,
  SetStatus,
  Survey,
  Workspace,
} from '../project/types.js';
import { counted, fewOf } from '../util/words.js';
import { wordsIn } from './word-count.js';

type Counts = Omit<LocaleStatus, 'locale' | 'file'>;

/** What was found, why, and how far each locale is. */
export async function status(asked: Survey): Promise<Outcome> {
  const survey = await beyondUsualFolder(asked);
  const sets: SetStatus[] = [];
  const outcome: Outcome = { files: 0, messages: 0, diagnostics: [], closing: [], sets };
  const settings = await projectSettings(survey.workspace.config, {});
  for (const set of survey.sets) {
    const summary = await summaryOf(set, survey.workspace);
    sets.push({ ...summary, locales: await localesOf(set, survey.workspace, settings, outcome) });
  }
  outcome.closing = [
    ...(survey === asked ? [] : leftOutOf({ ...survey, passedOver: [] })),
    ...(await absentFiles(survey)),
    ...(await sourceAdvice(survey)),
    ...(sets.length > asked.sets.length
      ? stepsBeyond(asked, sets)
      : nextSteps(sets, asked.workspace)),
  ];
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

async function localesOf(
  set: CatalogSet,
  workspace: Workspace,
  settings: ProjectSettings,
  outcome: Outcome,
) {
  const locales: LocaleStatus[] = [];
  for (const file of set.files) {
    const open = await (file === set.source ? workspace.openSource(file) : workspace.open(file));
    outcome.files++;
    outcome.messages += open.catalog.entries.length;
    if (!open.catalog.readable) outcome.diagnostics.push(...open.diagnostics);
    const source = await sourceOf(open, set, workspace);
    if (isSpareTemplate(file, set) || (file === set.source && !source)) continue;
    const progress = source && (await progressOf(open, source, set, workspace, settings));
    const counts = progress ? countsOf(progress) : countsWithoutSource(open);
    locales.push({ locale: open.locale, file: file.name, ...counts });
  }
  return locales;
}

function countsOf(progress: Progress): Counts {
  const left = progress.reference.originals.filter(
    (original) => original.isNeeded && progress.of(original) !== 'done',
  );
  return { ...progress.counts(), wordsLeft: wordsInAll(left) };
}

function countsWithoutSource({ catalog: { entries } }: OpenCatalog): Counts {
  const missing = entries.filter(isUntranslated).length;
  return { done: entries.length - missing, draft: 0, stale: 0, faulty: 0, missing, wordsLeft: 0 };
}

/** A locale that has no file in a set has no row there, and `extract` sends it the whole source. */
async function absentFiles({ workspace, sets }: Survey): Promise<string[]> {
  const locales = new Set(
    sets.flatMap(({ files, source }) =>
      files.flatMap((file) => (file !== source && file.locale) || []),
    ),
  );
  const names: string[] = [];
  let [messages, words] = [0, 0];
  for (const set of sets) {
    const { source: file } = set;
    if (!file) continue;
    const paths = [...locales]
      .filter((locale) => !isPseudoLocale(locale))
      .filter((locale) => !set.files.some((own) => own.locale === locale))
      .map((locale) => workspace.layout.pathFor(file.path, locale).path)
      .filter((path) => !workspace.files.exists(path));
    const source = paths.length > 0 ? await sourceOfSet(set, workspace) : undefined;
    const needed = (source && referenceFor(source))?.originals.filter(({ isNeeded }) => isNeeded);
    if (!needed?.length) continue;
    names.push(...paths.map((path) => displayName(path, workspace.cwd)));
    messages += paths.length * needed.length;
    words += paths.length * wordsInAll(needed);
  }
  if (names.length === 0) return [];
  return [
    `Also missing, in ${counted(names.length, 'catalog')} not yet made: ${counted(messages, 'message')} of ${counted(words, 'word')} (${fewOf(names)}).`,
  ];
}

/** A project that is not written in English has to say what it is written in. */
async function sourceAdvice({ workspace, sets }: Survey): Promise<string[]> {
  const messagesIn = new Map<string, number>();
  let count = 0;
  for (const set of sets.filter(({ source, files }) => !source && files.length > 1)) {
    const largest = await workspace.open(leadOf(set, workspace));
    if (!largest.catalog.readable || (await sourceOf(largest, set, workspace))) continue;
    count++;
    const { locale, catalog } = largest;
    messagesIn.set(locale, (messagesIn.get(locale) ?? 0) + catalog.entries.length);
  }
  const [locale] = [...messagesIn].toSorted((a, b) => b[1] - a[1])[0] ?? [];
  if (locale === undefined) return [];
  // The flag would take their sources from the other sets.
  const remedy =
    count === sets.length
      ? `pass \`--source-locale ${locale}\`, or set \`sourceLocale\` in the config`
      : "make it the `sourceLocale` of their entries in the config's `catalogs`";
  return [
    `No translation is compared in ${counted(count, 'set')}, for want of a source. If that is \`${locale}\`, ${remedy}.`,
  ];
}

const wordsInAll = (originals: Original[]) =>
  originals.reduce((sum, each) => sum + wordsIn(each), 0);

/** For a project that has sets outside its usual folder. */
function stepsBeyond({ workspace, inputs }: Survey, sets: readonly SetStatus[]): string[] {
  const folder = displayName(inputs[0]?.path ?? workspace.cwd, workspace.cwd);
  return [
    `Without a PATH, the other commands read only ${folder}/. After ${advised(workspace, 'init')}, they read all these sets.`,
    ...nextSteps(sets, workspace, '.'),
  ];
}

/** `paths` are needed, beyond those that were typed, for a command to reach these sets. */
function nextSteps(sets: readonly SetStatus[], workspace: Workspace, ...paths: string[]): string[] {
  const guessed = sets.filter(hasGuess).length;
  const remedy =
    workspace.config.file === undefined
      ? `${advised(workspace, 'init')} writes the answers to a config, where you can correct them.`
      : "An entry in the config's `catalogs` settles it.";
  const convert = advised(
    workspace,
    'convert',
    ...paths,
    '--from',
    'icu1',
    '--to',
    'mf2',
    '--dry-run',
  );
  return [
    ...(guessed > 0 ? [`Something is guessed in ${counted(guessed, 'set')}. ${remedy}`] : []),
    sets.some(({ syntax }) => syntax === 'icu1' || syntax === 'mixed')
      ? `ICU1 placeholders count as faults until they are converted. Next: see what that would change, with ${convert}.`
      : `Next: check the catalogs with ${advised(workspace, 'lint', ...paths)}.`,
  ];
}

export function hasGuess({ grounds }: SetStatus): boolean {
  return Object.values(grounds).some(({ isGuess }) => isGuess);
}
