import { containerOf } from '../formats/catalog.js';
import { statOf } from '../project/disk.js';
import { displayName } from '../project/paths.js';
import type {
  CatalogFile,
  CatalogSet,
  Diagnostic,
  OpenCatalog,
  Project,
} from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { type SourceMessages, sourceMessagesOf, withPluralFormsOf } from './sources.js';

/** A set of catalogs that has source texts to extract. */
export interface Origin {
  /** The locales of its translated catalogs. */
  locales: string[];
  /** The messages for one locale, with the file that they come from and that locale's catalog. */
  open(locale: string | undefined): Promise<{
    file: CatalogFile;
    messages: SourceMessages;
    target: OpenCatalog | undefined;
  }>;
}

const HOLDS_ITS_SOURCES = new Set(['po', 'xliff']);

/** Reads the source of each set, once. The faults of each file that is opened go to `diagnostics`. */
export async function openOrigins(project: Project, diagnostics: Diagnostic[]) {
  const sourceLocale = project.sets.find(({ source }) => source?.locale)?.source?.locale;
  const opened: { set: CatalogSet; source: OpenCatalog | undefined }[] = [];
  const open = async (file: CatalogFile) => {
    const catalog = await project.open(file);
    for (const diagnostic of catalog.diagnostics) diagnostics.push(diagnostic);
    return catalog;
  };
  const orphans: string[] = [];
  for (const set of project.sets) {
    const [first] = set.files;
    if (set.source) opened.push({ set, source: await open(set.source) });
    else if (first && HOLDS_ITS_SOURCES.has(containerOf(first.path) ?? ''))
      opened.push({ set, source: undefined });
    else if (first) orphans.push(first.name);
  }

  const noSource = `No catalog in the source locale \`${project.sourceLocale}\` goes with ${orphans.join(', ')}`;
  if (opened.length === 0)
    throw new UsageError(`${noSource}. Name the right one with --source-locale.`);
  const locale =
    sourceLocale ?? opened.find(({ source }) => source)?.source?.locale ?? project.sourceLocale;
  return {
    sourceLocale: locale,
    origins: opened.map(({ set, source }) => originOf(project, set, source, locale, open)),
    leftOut: orphans.length > 0 ? [`${noSource}, so nothing was extracted there.`] : [],
  };
}

function originOf(
  project: Project,
  { files }: CatalogSet,
  source: OpenCatalog | undefined,
  sourceLocale: string,
  open: (file: CatalogFile) => Promise<OpenCatalog>,
): Origin {
  const translated = files.filter((file) => file.path !== source?.file.path);
  const messages = source && sourceMessagesOf(source, true, sourceLocale);

  /** A locale that was named may have a catalog that no PATH led to. */
  function fileOf(locale: string): CatalogFile | undefined {
    const listed = translated.find((file) => file.locale === locale);
    const sibling = source?.file ?? files[0];
    if (listed || !sibling) return listed;
    const { path } = project.layout.pathFor(sibling.path, locale);
    const exists = path !== source?.file.path && statOf(path)?.isFile();
    return exists ? { path, name: displayName(path), locale, input: undefined } : undefined;
  }

  return {
    locales: translated.flatMap(({ locale }) => locale ?? []),
    async open(locale) {
      const file = locale === undefined ? undefined : fileOf(locale);
      const target = file && (await open(file));
      if (source && messages)
        return { file: source.file, messages: withPluralFormsOf(target, messages), target };
      const [first] = files;
      if (!first) throw new Error('A set has no files.');
      const from = target ?? (await project.open(first));
      return { file: from.file, messages: sourceMessagesOf(from, false, sourceLocale), target };
    },
  };
}
