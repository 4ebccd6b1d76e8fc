import { findContainer } from '../../formats/containers.js';
import type { Entry } from '../../formats/types.js';
import { openSources } from '../../project/open.js';
import { isInside } from '../../project/paths.js';
import type {
  CatalogFile,
  CatalogSet,
  Diagnostic,
  OpenCatalog,
  Workspace,
} from '../../project/types.js';
import { type DialectName, dialectOf } from '../../icu1/dialects.js';
import type { Verdict } from '../../icu1/language.js';
import type { Language } from '../../icu1/language.js';
import type { Destination } from './destination.js';
import {
  chooseDialect,
  type DialectChoice,
  type DialectFlags,
} from '../../project/survey/dialect.js';
import { censusOf } from '../../project/survey/census.js';
import { isIgnoredBy } from '../../project/survey/inputs.js';
import { foreignSyntaxOf } from '../../project/survey/syntax.js';
import { foreignFinding, uncheckedAtTop } from '../../project/survey/unchecked.js';
import { warnOfHash } from './angular.js';
import { convertEntries, type Result } from './entries.js';
import { isMove, withResults, withSources } from './file.js';
import { keepOuterLineBreaks, warnOfFormatFlags } from './gettext.js';
import { aroundInlineCodes } from './inline-codes.js';
import { originalsIn } from './originals.js';
import type { Output } from './output.js';
import type { Tally } from './tally.js';

/** What all the sets of one run share. */
export interface Job {
  workspace: Workspace;
  /** Absent when the messages only move to another container. */
  to: Language | undefined;
  flags: DialectFlags;
  dropsFailed: boolean;
  destination: Destination;
  output: Output;
  tally: Tally;
}

const INSIST = 'If it is meant to be converted, name its runtime with `--dialect`.';

/** Converts the files of one set, one at a time. */
export async function convertSet(set: CatalogSet, job: Job): Promise<void> {
  const { workspace, dropsFailed, destination, output, tally } = job;
  const { sourceLocale } = workspace;
  const source = set.source && (await workspace.openSource(set.source));
  const { choice, foreign } = await readingOf(set, job);
  const convert = choice ? converterFor(set, source, choice, job) : () => [];
  let sourceTexts: Map<string, string> | undefined;
  const sourceOf = ({ id }: Entry) =>
    source && (sourceTexts ??= textsOf(source, convert(source))).get(id);

  if (source && choice) tally.diagnostics.push(...ignoredSource(source, set, job));
  // The source comes first, so that what is said only once is said there.
  const isSource = (file: CatalogFile) => file.path === set.source?.path;
  for (const file of set.files.toSorted((a, b) => Number(isSource(b)) - Number(isSource(a)))) {
    if (output.aliases.has(file)) continue;
    const opened = source && file === set.source ? source : await workspace.open(file);
    tally.addFile(opened, choice);
    if (foreign)
      tally.diagnostics.push(
        ...foreignFinding(opened, foreign, 'its messages stay as they are', INSIST),
      );
    if (!opened.catalog.readable) {
      output.passAlong(file);
      continue;
    }
    const name = destination.pathOf(file);
    const results = convert(opened, name);
    const saved = await withResults(opened, results, { name, sourceLocale, dropsFailed, sourceOf });
    tally.addResults(opened, results, saved);

    const sources = choice && !isMove(opened, name) && (await openSources(opened, sourceLocale));
    const ofSources = sources ? convert(sources) : [];
    // Where the set has a source file, the findings on its messages are made there, once.
    if (sources && (!source || opened === source)) tally.addFindings(sources, ofSources);
    output.add(opened, await withSources(opened, saved.bytes, ofSources));
  }
}

/** A folder leaves out what git ignores, and a source that stays behind fits no translation. */
function ignoredSource(
  source: OpenCatalog,
  { files }: CatalogSet,
  { to, workspace }: Job,
): Diagnostic[] {
  const { path } = source.file;
  const isInFolder = files.some(
    ({ input }) => input?.kind === 'folder' && !input.isGlob && isInside(input.path, path),
  );
  if (!isInFolder || files.some((file) => file.path === path)) return [];
  if (isIgnoredBy(workspace.config)(path)) return [];
  const { mf2, icu1, braces } = censusOf([source], ({ value }) => value);
  if (to === 'mf2' ? icu1 + braces <= mf2 : mf2 === 0) return [];
  const message =
    'This source was not converted with its translations, since `.gitignore` lists it. Convert it too, with its name as the PATH. If a build makes it, convert it in that build.';
  return [uncheckedAtTop(source, 'warning', message)];
}

/** No dialect is needed where the messages only change their container, or are in another syntax. */
async function readingOf(set: CatalogSet, { workspace, to, flags }: Job) {
  if (!to) return {};
  const choice = await chooseDialect(set, workspace, flags);
  const foreign = await foreignSyntaxOf(set, workspace);
  // A dialect overrules what the survey found, but not what the user says of these very files.
  return foreign && (!choice.isChosen || foreign.shownBy === 'config') ? { foreign } : { choice };
}

/** Gives a function that converts the messages of one file of the set, to be saved as `name`. */
export function converterFor(
  set: CatalogSet,
  source: OpenCatalog | undefined,
  choice: DialectChoice,
  { workspace, to }: Pick<Job, 'workspace' | 'to'>,
) {
  const { limits, styles } = workspace.config;
  const configured = (name: DialectName) => dialectOf(name, choice);
  const dialect = configured(choice.dialect);
  if (choice.printsHash) dialect.count = 'never';
  const rivals = choice.rivals.map(configured);
  const originals = originalsIn(source?.catalog.entries ?? [], [dialect, ...rivals]);
  let sourceVerdict: Verdict | undefined;

  return (opened: OpenCatalog, name = ''): Result[] => {
    if (!to) return [];
    const { catalog, locale, file } = opened;
    const context = { dialect, locale, limits, styles };
    const isMultiline = suitsLines(opened, name);
    const plan = { to, context, rivals, originals, sourceVerdict, isMultiline };
    const convert = (entries: readonly Entry[]) => convertEntries(entries, plan);
    const stays = !isMove(opened, name);
    // In another container an inline code is an MF2 placeholder, which ICU1 must write its own way.
    const keepsCodes = (stays || to === 'mf2') && catalog.entries.some(({ hasCodes }) => hasCodes);
    const { results, verdict } = keepsCodes
      ? aroundInlineCodes(catalog, to, convert)
      : convert(catalog.entries);
    if (to === 'mf2') {
      results.forEach(keepOuterLineBreaks);
      if (choice.printsHash) results.forEach(warnOfHash);
      if (stays) warnOfFormatFlags(results);
    }
    // A source that is not being converted says nothing of how far its translations are.
    if (opened === source && set.files.includes(file)) sourceVerdict = verdict;
    return results;
  };
}

/** Each message of a file by its id, as it is after the conversion. */
function textsOf({ catalog }: OpenCatalog, results: readonly Result[]): Map<string, string> {
  const texts = new Map(catalog.entries.map(({ id, value }) => [id, value]));
  for (const { entry, text } of results) texts.set(entry.id, text);
  return texts;
}

/** One variant to a line reads well in a YAML block, and badly wherever a line break is `\n`. */
function suitsLines(opened: OpenCatalog, target: string): (entry: Entry) => boolean {
  const getsBlocks = findContainer(target)?.hasBlocks === true;
  return isMove(opened, target) ? () => getsBlocks : ({ isBlock = false }) => isBlock;
}
