import { basename, extname, join, resolve } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { repeats } from '../../formats/keys.js';
import { escapeId } from '../../formats/xliff/ids.js';
import { projectSettings } from '../../lint/overrides.js';
import { adviseConvert, advisedOn, EXTRACT_FOLDER, freeFolder } from '../../project/advice.js';
import { languageOf } from '../../project/locale.js';
import { compareText, displayName } from '../../project/paths.js';
import { isPseudoLocale } from '../../project/pseudo-locale.js';
import { checkLocale } from '../../project/typed-locale.js';
import type { Outcome, Survey } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { counted, fewOf, grouped } from '../../util/words.js';
import { extractFile, type Run } from './file.js';
import { openOrigins, type Origin } from './origins.js';
import { type FileContent, jobPrinter, printDocument } from './write.js';
import type { Languages } from './writer.js';
import { xliff1 } from './xliff-1.js';
import { xliff2 } from './xliff-2.js';

export interface ExtractOptions {
  /** By default, every locale that has a catalog, except the pseudo-locales. */
  targetLocales?: readonly string[] | undefined;
  onlyMissing?: boolean | undefined;
  xliffVersion?: '2.0' | '1.2' | undefined;
  out?: string | undefined;
  force?: boolean | undefined;
}

/** Writes one XLIFF file for each target locale. Only the sources stay in memory between them. */
export async function extract(survey: Survey, options: ExtractOptions): Promise<Outcome> {
  const { workspace } = survey;
  const { files, changes, cwd } = workspace;
  const writer = options.xliffVersion === '1.2' ? xliff1 : xliff2;
  const run: Run = {
    workspace,
    settings: await projectSettings(workspace.config, {}),
    print: jobPrinter(writer),
    onlyMissing: options.onlyMissing ?? false,
    diagnostics: [],
    reported: new Set(),
    counts: { missing: 0, faulty: 0, stale: 0, draft: 0, done: 0 },
    waiting: 0,
    hasIcu1: false,
    isNamed: (options.targetLocales ?? []).length > 0,
  };
  const { origins, sourceLocale, leftOut, hasUnreadableSource } = await openOrigins(
    survey,
    run.diagnostics,
  );
  const out = resolve(cwd, options.out ?? EXTRACT_FOLDER);
  const targets = targetLocales(origins, sourceLocale, options.targetLocales);
  const namesFile = containerOf(out) === 'xliff' && !files.isFolder(out);
  if (namesFile && targets.length > 1)
    throw new UsageError(
      `--out ${options.out} is one file, but there are ${targets.length} target locales. Name a folder, or one --target-locale.`,
    );
  const outputs = targets.map((target) => ({
    path: namesFile ? out : join(out, `${target ?? sourceLocale}.xlf`),
    languages: { source: sourceLocale, target },
  }));
  const paths = outputs.map(({ path }) => path);
  checkOutputs(paths, survey, options.force ?? false);
  changes.check(paths);

  // Together the files are too large to wait for one commit.
  const written: string[] = [];
  const idle: string[] = [];
  for (const { path, languages } of outputs) {
    const contents = await extractFiles(origins, languages, run);
    if (!contents) continue;
    const isEmpty = contents.every(({ messages }) => messages.length === 0);
    if (isEmpty && (run.onlyMissing || hasUnreadableSource)) {
      idle.push(languages.target ?? sourceLocale);
      continue;
    }
    changes.overwrite(path, printDocument(withIds(contents), languages, writer));
    changes.commit();
    written.push(path);
  }

  const { done: translated, ...work } = run.counts;
  const untranslated = Object.values(work).reduce((sum, count) => sum + count);
  const old = paths.filter((path) => !written.includes(path) && files.exists(path));
  return {
    files: written.length,
    messages: untranslated + (run.onlyMissing ? 0 : translated),
    diagnostics: run.diagnostics,
    counts: { translated, untranslated, ...work },
    closing: [
      ...leftOut,
      ...nearMisses(targets, origins),
      ...(idle.length > 0 ? [`There is nothing to send for ${fewOf(idle, MAX_NAMED)}.`] : []),
      ...(old.length > 0
        ? [`Left from an earlier extract: ${fewOf(old.map((path) => displayName(path)))}.`]
        : []),
      ...(run.waiting > 0
        ? [
            `Not sent, for the errors in the source: ${counted(run.waiting, 'message')} to translate.`,
          ]
        : []),
      ...closing(written, out, targets.includes(undefined), run),
    ],
  };
}

const MAX_NAMED = 10;

/** Undefined for a locale that turns out to be no real one. */
async function extractFiles(origins: Origin[], languages: Languages, run: Run) {
  const contents: Omit<FileContent, 'id'>[] = [];
  for (const origin of origins) {
    const content = await extractFile(origin, languages, run);
    if (content) contents.push(content);
    else if (contents.length === 0) return undefined;
  }
  return contents;
}

/** Without any target, the one undefined stands for a source-only file. */
function targetLocales(
  origins: Origin[],
  sourceLocale: string,
  asked: readonly string[] = [],
): (string | undefined)[] {
  const present = origins.flatMap(({ locales }) => locales);
  const named = asked
    .flatMap((list) => list.split(','))
    .map((tag) => checkLocale(tag, '--target-locale', () => present));
  if (named.includes(sourceLocale) && !present.includes(sourceLocale))
    throw new UsageError(
      `--target-locale ${sourceLocale} is the source locale. Name a locale to translate into.`,
    );
  const real = present.filter((locale) => !isPseudoLocale(locale));
  const locales = [...new Set(named.length > 0 ? named : real)].sort(compareText);
  return locales.length > 0 ? locales : [undefined];
}

/** `de` beside `de-DE` is a new locale, and to send it out by mistake pays for all of it twice. */
function nearMisses(targets: readonly (string | undefined)[], origins: Origin[]): string[] {
  const present = [...new Set(origins.flatMap(({ locales }) => locales))];
  return targets.flatMap((target) => {
    if (target === undefined || present.includes(target)) return [];
    const kin = present.filter((locale) => languageOf(locale) === languageOf(target));
    if (kin.length === 0) return [];
    return `There is no catalog for ${target}, so it starts as a new locale. If you meant one that exists, name that: ${fewOf(kin)}.`;
  });
}

function checkOutputs(paths: string[], { sets, workspace }: Survey, force: boolean): void {
  const { files } = workspace;
  const catalogs = new Set(
    sets.flatMap((set) =>
      [...set.files, set.source].map((file) => file && files.realPath(file.path)),
    ),
  );
  const catalog = paths.find((path) => catalogs.has(files.realPath(path)));
  if (catalog)
    throw new UsageError(
      `${displayName(catalog)} is one of the catalogs. Name another folder with --out.`,
    );

  const [first, ...others] = force ? [] : paths.filter((path) => files.exists(path));
  if (!first) return;
  const which =
    others.length > 0
      ? `and ${counted(others.length, 'other file')} already exist`
      : 'already exists';
  throw new UsageError(
    `${displayName(first)} ${which}, perhaps with a translator's work. Merge it first and use --force, or add \`--out ${freeFolder(workspace)}\`.`,
  );
}

/** A file's id is its name without the extension, and its whole path where names repeat. */
function withIds(files: Omit<FileContent, 'id'>[]): FileContent[] {
  const stemOf = (original: string) => basename(original, extname(original));
  const shared = new Set(
    repeats(files, ({ original }) => stemOf(original)).map(({ original }) => stemOf(original)),
  );
  return files.map((file) => {
    const stem = stemOf(file.original);
    return { ...file, id: escapeId(shared.has(stem) ? file.original : stem) };
  });
}

function closing(
  paths: string[],
  folder: string,
  isSourceOnly: boolean,
  { workspace, counts, hasIcu1 }: Run,
): string[] {
  const advice = hasIcu1
    ? [
        `Some catalogs are still in ICU1, and \`merge\` writes MF2. Run ${adviseConvert(workspace)} first.`,
      ]
    : [];
  const [first] = paths.map((path) => displayName(path));
  if (first === undefined) return advice;

  const where =
    paths.length === 1 ? first : `${counted(paths.length, 'file')} in ${displayName(folder)}/`;
  const { done, ...work } = counts;
  const kinds = Object.entries(work).filter(([, count]) => count > 0);
  const total = kinds.reduce((sum, [, count]) => sum + count, 0);
  const details = kinds.map(([state, count]) => `${grouped(count)} ${state}`).join(', ');
  const which = total > work.missing ? ` (${details})` : '';
  return [
    `Wrote ${where}, with ${counted(total, 'message')} to translate${which} and ${grouped(done)} already translated.`,
    ...advice,
    isSourceOnly
      ? 'It has no target language. Use --target-locale for a file with the plural forms of one.'
      : `When the translations are back, run ${advisedOn(workspace, 'merge', paths.length === 1 ? first : displayName(folder))}.`,
  ];
}
