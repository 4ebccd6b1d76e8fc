import { statOf } from '../../project/disk/disk.js';
import { displayName } from '../../project/paths.js';
import type { CatalogFile, Diagnostic, OpenCatalog, Workspace } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { withFormsOf } from '../gettext-forms.js';
import { holdsOwnSources, type SourceMessages, sourceMessagesOf } from '../sources.js';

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

/** Reads the source of each set, once. The faults of each file that is opened go to `diagnostics`. */
export async function openOrigins(workspace: Workspace, diagnostics: Diagnostic[]) {
  const open = async (file: CatalogFile) => {
    const catalog = await workspace.open(file);
    for (const diagnostic of catalog.diagnostics) diagnostics.push(diagnostic);
    return catalog;
  };
  const opened: OpenSet[] = [];
  const orphans: string[] = [];
  for (const { files, source } of workspace.sets) {
    const sibling = source ?? files[0];
    if (!sibling) continue;
    if (source || holdsOwnSources(sibling.path))
      opened.push({ files, sibling, source: source && (await open(source)) });
    else orphans.push(sibling.name);
  }

  const noSource = `No catalog in the source locale \`${workspace.sourceLocale}\` goes with ${orphans.join(', ')}`;
  if (opened.length === 0)
    throw new UsageError(`${noSource}. Name the right one with --source-locale.`);
  const sources = opened.flatMap(({ source }) => source ?? []);
  const sourceLocale =
    (sources.find(({ file }) => file.locale) ?? sources[0])?.locale ?? workspace.sourceLocale;
  return {
    sourceLocale,
    origins: opened.map((set) => originOf(workspace, set, sourceLocale, open)),
    leftOut: orphans.length > 0 ? [`${noSource}, so nothing was extracted there.`] : [],
  };
}

interface OpenSet {
  files: CatalogFile[];
  /** The source, else any file of the set. */
  sibling: CatalogFile;
  source: OpenCatalog | undefined;
}

function originOf(
  workspace: Workspace,
  { files, sibling, source }: OpenSet,
  sourceLocale: string,
  open: (file: CatalogFile) => Promise<OpenCatalog>,
): Origin {
  const translated = files.filter((file) => file.path !== source?.file.path);
  const textsOf = (from: OpenCatalog) => ({
    file: from.file,
    messages: sourceMessagesOf({ from, isSource: from === source, locale: sourceLocale }),
  });
  const ofSource = source && textsOf(source);

  /** A locale that was named may have a catalog that no PATH led to. */
  function fileOf(locale: string): CatalogFile | undefined {
    const listed = translated.find((file) => file.locale === locale);
    if (listed) return listed;
    const { path } = workspace.layout.pathFor(sibling.path, locale);
    const exists = path !== source?.file.path && statOf(path)?.isFile();
    return exists ? { path, name: displayName(path), locale, input: undefined } : undefined;
  }

  return {
    locales: translated.flatMap(({ locale }) => locale ?? []),
    async open(locale) {
      const own = locale === undefined ? undefined : fileOf(locale);
      const target = own && (await open(own));
      const { file, messages } = ofSource ?? textsOf(target ?? (await workspace.open(sibling)));
      return {
        file,
        target,
        messages: await withFormsOf(target, locale ?? sourceLocale, messages),
      };
    },
  };
}
