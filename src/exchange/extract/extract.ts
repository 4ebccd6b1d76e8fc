import { basename, dirname, extname, join, resolve } from 'node:path';
import { parseAndValidate } from '../../engine/validate.js';
import { containerOf } from '../../formats/catalog.js';
import { repeats } from '../../formats/keys.js';
import type { Entry } from '../../formats/types.js';
import { escapeId } from '../../formats/xliff/ids.js';
import { compareText, displayName, isInside } from '../../project/paths.js';
import { checkLocale } from '../../project/typed-locale.js';
import type {
  CatalogFile,
  Diagnostic,
  OpenCatalog,
  Outcome,
  Survey,
  Workspace,
} from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { counted, grouped } from '../../util/words.js';
import { parsed } from '../fingerprint.js';
import { isForm } from '../gettext-forms.js';
import { openOrigins, type Origin } from './origins.js';
import { entriesById, type SourceMessage } from '../sources.js';
import { isComplete, planVariants } from '../variants.js';
import { type FileContent, type Languages, printDocument, printJob } from './write.js';

export interface ExtractOptions {
  /** By default, every locale that has a catalog. */
  targetLocales?: readonly string[] | undefined;
  onlyMissing?: boolean | undefined;
  out?: string | undefined;
  force?: boolean | undefined;
}

const CHUNK_LENGTH = 16_000;

/** What one run has found so far. */
interface Run {
  workspace: Workspace;
  onlyMissing: boolean;
  diagnostics: Diagnostic[];
  /** Faults of the source are the same for every locale, and are reported once. */
  reported: Set<SourceMessage>;
  counts: { translated: number; untranslated: number };
}

/** Writes one XLIFF file for each target locale. Only the sources stay in memory between them. */
export async function extract(survey: Survey, options: ExtractOptions): Promise<Outcome> {
  const { workspace } = survey;
  const { files, changes, cwd } = workspace;
  const run: Run = {
    workspace,
    onlyMissing: options.onlyMissing ?? false,
    diagnostics: [],
    reported: new Set(),
    counts: { translated: 0, untranslated: 0 },
  };
  const { origins, sourceLocale, leftOut } = await openOrigins(survey, run.diagnostics);
  const out = resolve(cwd, options.out ?? 'xliff');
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
  for (const { path, languages } of outputs) {
    const contents: Omit<FileContent, 'id'>[] = [];
    for (const origin of origins) contents.push(await extractFile(origin, languages, run));
    changes.overwrite(path, printDocument(withIds(contents), languages));
    changes.commit();
  }

  const { counts, diagnostics } = run;
  return {
    files: outputs.length,
    messages: counts.translated + counts.untranslated,
    diagnostics,
    counts,
    closing: [...leftOut, ...closing(paths, out, targets.includes(undefined), run)],
  };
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
  const locales = [...new Set(named.length > 0 ? named : present)].sort(compareText);
  return locales.length > 0 ? locales : [undefined];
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
    `${displayName(first)} ${which}, perhaps with a translator's work. Merge it first and use --force, or name another folder with --out.`,
  );
}

async function extractFile(
  origin: Origin,
  languages: Languages,
  run: Run,
): Promise<Omit<FileContent, 'id'>> {
  const { workspace, diagnostics, counts } = run;
  const { file, messages, target } = await origin.open(languages.target);
  const translations = target ? entriesById(target) : new Map<string, Entry>();
  // As one string, a whole file would take several times the memory.
  const printed: Uint8Array[] = [];
  let unsaved = '';

  for (const [id, source] of messages) {
    const { model, entry, from } = source;
    const existing = translations.get(entry.id);
    if (entry.locked || existing?.locked) continue;
    const translation = existing?.value ? parsed(existing.value) : undefined;
    if (!model) {
      if (!run.reported.has(source))
        diagnostics.push(fault(from, entry, source.text, 'The message was left out.'));
      run.reported.add(source);
      continue;
    }
    if (target && existing && translation && !translation.model)
      diagnostics.push(
        fault(target, existing, translation.text, 'The message was extracted as untranslated.'),
      );

    if (source.text === '' && !translation) continue;
    const locale = languages.target ?? languages.source;
    const { variants: limit } = workspace.config.limits;
    const plan = planVariants(model, translation?.model, locale, limit);
    if (!plan) {
      const message = `In ${locale} this message needs more than ${grouped(limit)} variants, so it was left out. Split it, or raise \`limits.variants\` in the config.`;
      diagnostics.push({
        ...from.atValue({ rule: 'limit-exceeded', severity: 'error', message }, entry),
        locale,
      });
      continue;
    }
    const fuzzy = existing?.state !== undefined;
    const isTranslated =
      !fuzzy && translation?.model && isComplete(translation.model, plan, locale);
    if (isTranslated && run.onlyMissing) continue;
    unsaved += printJob({ id, source, model, translation, fuzzy, plan }, languages);
    if (unsaved.length > CHUNK_LENGTH) {
      printed.push(Buffer.from(unsaved));
      unsaved = '';
    }
    counts[isTranslated ? 'translated' : 'untranslated']++;
  }
  const pluralRule = target?.catalog.entries.some(isForm) ? target.catalog.pluralRule : undefined;
  const spelling = target && workspace.layout.localize(target.file.path)?.spelling;
  return {
    original: originalOf(file, workspace.config.root),
    spelling: spelling === languages.target ? undefined : spelling,
    pluralRule,
    messages: unsaved ? [...printed, Buffer.from(unsaved)] : printed,
  };
}

/** The first error of a message, with what became of the message. */
function fault(catalog: OpenCatalog, entry: Entry, text: string, consequence: string): Diagnostic {
  const [error] = parseAndValidate(text).errors;
  const finding = {
    rule: error?.code ?? 'syntax-error',
    severity: 'error',
    message: `${error?.message} ${consequence}`,
  } as const;
  // A msgid is not the entry's value.
  return text === entry.value
    ? catalog.atValue(finding, entry, error)
    : catalog.atText(finding, { start: entry.keyStart, end: entry.keyEnd }, entry.key);
}

/** From the project's root. For a catalog elsewhere, from beside the PATH, since `merge` refuses `..`. */
function originalOf({ path, input }: CatalogFile, root: string): string {
  if (isInside(root, path)) return displayName(path, root);
  return displayName(path, dirname(input?.kind === 'folder' ? input.path : dirname(path)));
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
  { counts, reported }: Run,
): string[] {
  const [first = ''] = paths.map((path) => displayName(path));
  const where =
    paths.length === 1 ? first : `${counted(paths.length, 'file')} in ${displayName(folder)}/`;
  return [
    `Wrote ${where}, with ${counted(counts.untranslated, 'message')} to translate and ${grouped(counts.translated)} already translated.`,
    ...(reported.size > 0
      ? ['If the catalogs are still in ICU1, run `mf2 convert --from icu1 --to mf2` first.']
      : []),
    isSourceOnly
      ? 'It has no target language. Use --target-locale for a file with the plural forms of one.'
      : `When the translations are back, run \`mf2 merge ${paths.length === 1 ? first : displayName(folder)}\`.`,
  ];
}
