import { resolve } from 'node:path';
import { containerOf } from '../formats/catalog.js';
import type { XliffDocument, XliffFile } from '../formats/xliff/document.js';
import { isXliffEntry, type XliffEntry } from '../formats/xliff/entries.js';
import { FORMAT_VERSION, readMetadata } from '../formats/xliff/metadata.js';
import { attributeSpan, startTagOf } from '../formats/xml/read.js';
import { groupBy } from '../lint/group.js';
import { projectSettings } from '../lint/overrides.js';
import { loadConfig } from '../project/config.js';
import { unifiedDiff } from '../project/diff.js';
import { findFiles } from '../project/inputs.js';
import { displayName } from '../project/paths.js';
import { checkLocale, layoutOf } from '../project/project.js';
import type { Config, Diagnostic, OpenCatalog, Outcome } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { counted, grouped } from '../project/words.js';
import { writeSafely } from '../project/write.js';
import { Catalogs } from './catalogs.js';
import { type Destination, destinationsOf, type Places } from './destination.js';
import { finding, type MergeFinding } from './findings.js';
import { type MergeContext, mergeFile, type Tally } from './merge-file.js';

export interface MergeOptions {
  paths: readonly string[];
  into?: string | undefined;
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
  config?: string | undefined;
  /** Called before each XLIFF file is read, for a display of progress. */
  onOpen?: (name: string) => void;
}

interface Run extends Omit<MergeContext, 'report'> {
  places: Places;
  catalogs: Catalogs;
  dryRun: boolean;
  diagnostics: Diagnostic[];
  /** By the path of each catalog that changes: its text before this run, for a dry run. */
  changed: Map<string, string | undefined>;
}

/** Puts the translations of XLIFF files into their catalogs, one file at a time. */
export async function merge(options: MergeOptions): Promise<Outcome> {
  const cwd = process.cwd();
  const config = await loadConfig(cwd, options.config);
  const paths = await xliffFiles(options.paths, config, cwd);
  const layout = await layoutOf(config, cwd);
  const run: Run = {
    config,
    settings: await projectSettings(config, {}),
    force: options.force ?? false,
    dryRun: options.dryRun ?? false,
    places: {
      layout,
      root: config.root,
      into: options.into === undefined ? undefined : resolve(options.into),
    },
    catalogs: new Catalogs(config.limits, layout),
    tally: { added: 0, changed: 0, unchanged: 0, skipped: 0, untranslated: 0 },
    diagnostics: [],
    changed: new Map(),
  };
  for (const path of paths) {
    options.onOpen?.(displayName(path));
    await mergeDocument(await run.catalogs.read(path, 'und'), run);
  }

  const { tally, diagnostics } = run;
  return {
    files: paths.length,
    messages: Object.values(tally).reduce((sum, count) => sum + count),
    diagnostics,
    counts: tally,
    closing: closing(tally, [...run.changed.keys()], run.dryRun),
    ...(run.dryRun && { diff: await diffOf(run) }),
  };
}

async function xliffFiles(
  paths: readonly string[],
  config: Config,
  cwd: string,
): Promise<string[]> {
  if (paths.length === 0 || paths.includes('-'))
    throw new UsageError(
      'Name the XLIFF files to merge, or their folder, as in `mf2 merge xliff/`.',
    );
  // A config may well keep the folder of these files out of the linter's sight.
  const found = await findFiles(paths, { ...config, ignore: [] }, cwd, '');
  const isXliff = ({ path }: { path: string }) => containerOf(path) === 'xliff';
  const stray = found.find((file) => file.input.kind === 'file' && !isXliff(file));
  if (stray)
    throw new UsageError(
      `${displayName(stray.path)} is not an XLIFF file. Name the files that came back from translation.`,
    );
  if (!found.some(isXliff))
    throw new UsageError(`No .xlf or .xliff file is in ${paths.join(', ')}.`);
  return found.filter(isXliff).map(({ path }) => path);
}

async function mergeDocument(xliff: OpenCatalog, run: Run): Promise<void> {
  if (!xliff.catalog.readable) return void run.diagnostics.push(...xliff.diagnostics);
  const entries = xliff.catalog.entries.filter(isXliffEntry);
  const document = entries[0]?.document;
  if (!document) return;
  const locale = localeOf(document.files[0]?.targetLanguage);
  const report = ({ span, ...found }: MergeFinding, key?: string) =>
    void run.diagnostics.push({ ...xliff.atText(found, span, key), locale });

  const refusal = formatRefusal(document) ?? (locale ? undefined : localeRefusal(document));
  if (refusal || !locale) {
    if (refusal) report(refusal);
    run.tally.skipped += entries.length;
    return;
  }

  const files = [...groupBy(entries, ({ file }) => file)];
  const originals = files.map(([{ element }]) => element.attributes.original);
  const destinations = destinationsOf(originals, locale, run.places);
  for (const [index, [file, own]] of files.entries()) {
    const destination = destinations[index];
    const fault =
      destination &&
      (await mergeInto(destination, document, file, own, locale, { ...run, report }));
    if (!fault) continue;
    report(fault);
    run.tally.skipped += own.length;
  }
}

function localeOf(tag: string | undefined): string | undefined {
  try {
    return tag === undefined ? undefined : checkLocale(tag, 'A language');
  } catch {
    return undefined;
  }
}

function formatRefusal(document: XliffDocument): MergeFinding | undefined {
  if (document.generation !== 2) {
    const message =
      'This is XLIFF 1, and `merge` reads the XLIFF 2 that `extract` writes. Have the translation tool save it as XLIFF 2.0.';
    return finding('unsupported-format', startTagOf(document.root), message);
  }
  for (const { element } of document.files) {
    const { version = 1 } = readMetadata(document, element);
    if (version <= FORMAT_VERSION) continue;
    const message = `This file is in version ${version} of the format, and this mf2 reads up to version ${FORMAT_VERSION}. Upgrade mf2-toolkit to merge it.`;
    return finding('unsupported-format', startTagOf(element), message);
  }
  return undefined;
}

function localeRefusal({ text, root }: XliffDocument): MergeFinding {
  const { trgLang } = root.attributes;
  const cause = trgLang ? `\`${trgLang}\` is no locale` : 'The file has no `trgLang`';
  const message = `${cause}, so its catalogs cannot be found. Set \`trgLang\` to the language of the translations, such as \`pt-BR\`.`;
  return finding('bad-locale', attributeSpan(text, root, 'trgLang'), message);
}

/** Merges one `<file>`, or gives the reason why none of it can be. */
async function mergeInto(
  destination: Destination,
  document: XliffDocument,
  { element, sourceLanguage }: XliffFile,
  entries: XliffEntry[],
  locale: string,
  run: Run & MergeContext,
): Promise<MergeFinding | undefined> {
  const place = attributeSpan(document.text, element, 'original');
  if ('refusal' in destination) return finding('bad-path', place, destination.refusal);

  const { catalogs, config } = run;
  const path = destination.target;
  const sourceLocale = localeOf(sourceLanguage) ?? config.sourceLocale ?? 'en';
  const found = await catalogs.source(destination.source, sourceLocale);
  if (path === destination.source && (found?.isSource ?? locale === sourceLocale)) {
    const message = `\`${locale}\` is the locale of the source catalog, which \`merge\` never changes. Set \`trgLang\` to the language of the translations.`;
    return finding('bad-locale', attributeSpan(document.text, document.root, 'trgLang'), message);
  }
  const target = await catalogs.find(path, locale);
  const broken = [found?.open, target].find((open) => open && !open.catalog.readable);
  if (broken) {
    run.diagnostics.push(...broken.diagnostics);
    return finding(
      'not-written',
      place,
      `${broken.file.name} cannot be read, so nothing was merged. Mend it, and merge again.`,
    );
  }
  if (!found) {
    const message = `There is no ${displayName(destination.source)}, so keys and source texts cannot be checked. If the catalogs have moved, name their folder with --into.`;
    run.report(finding('no-source', place, message));
  }

  const source = found ?? (await catalogs.standIn(destination.source, sourceLocale, entries));
  const recordsBase = readMetadata(document, element).version !== undefined;
  const job = {
    entries,
    source,
    isStandIn: !found,
    path,
    target,
    locale,
    sourceLocale,
    recordsBase,
  };
  const bytes = await mergeFile(job, run);
  if (!bytes) return undefined;
  if (!run.changed.has(path)) run.changed.set(path, run.dryRun ? target?.catalog.text : undefined);
  if (run.dryRun) catalogs.unsaved.set(path, bytes);
  else writeSafely(path, bytes);
  return undefined;
}

async function diffOf({ changed, catalogs }: Run): Promise<string> {
  let diff = '';
  for (const [path, before] of changed) {
    const after = await catalogs.find(path, 'und');
    diff += await unifiedDiff(displayName(path), before, after?.catalog.text ?? '');
  }
  return diff;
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
