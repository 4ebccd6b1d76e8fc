import { lendsSource, type Source, sourceOfSet } from '../../project/sources.js';
import { verbatimSyntaxOf } from '../../project/survey/syntax.js';
import { foreignFinding } from '../../project/survey/unchecked.js';
import type {
  CatalogFile,
  CatalogSet,
  Diagnostic,
  OpenCatalog,
  Survey,
  Workspace,
} from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { fewOf } from '../../util/words.js';
import { withFormsOf } from '../plural-forms.js';
import { isExtract, type SourceMessages, sourceMessagesOf } from '../sources.js';

/** A set of catalogs that has source texts to extract. */
export interface Origin {
  set: CatalogSet;
  /** The locales of its translated catalogs. */
  locales: string[];
  /** See `TextSource`. */
  isVerbatim: boolean;
  /** The messages for one locale, with their source and that locale's catalog. */
  open(locale: string | undefined): Promise<{
    source: Source;
    messages: SourceMessages;
    target: OpenCatalog | undefined;
  }>;
}

interface OpenSet {
  set: CatalogSet;
  /** The source, else any file of the set. */
  sibling: CatalogFile;
  source: Source | undefined;
  isVerbatim: boolean;
}

const VERBATIM =
  'its texts go out and come back as they are, and only placeholders in braces are protected';

/** Reads the source of each set, once. The faults of each file that is opened go to `diagnostics`. */
export async function openOrigins({ workspace, sets }: Survey, diagnostics: Diagnostic[]) {
  const report = (open: OpenCatalog | undefined) => {
    for (const diagnostic of open?.diagnostics ?? []) diagnostics.push(diagnostic);
  };
  const opened: OpenSet[] = [];
  const orphans: string[] = [];
  for (const set of sets) {
    const sibling = set.source ?? set.files[0];
    if (!sibling) continue;
    const source = await sourceOfSet(set, workspace);
    const lead = source?.from ?? (lendsSource(sibling) && (await workspace.open(sibling)));
    if (lead && isExtract(lead)) continue;
    report(source?.from);
    if (!lead) {
      orphans.push(sibling.name);
      continue;
    }
    const foreign = await verbatimSyntaxOf(set, workspace);
    opened.push({ set, sibling, source, isVerbatim: foreign !== undefined });
    if (foreign?.shownBy === 'messages')
      for (const found of foreignFinding(lead, foreign, VERBATIM))
        diagnostics.push({ ...found, severity: foreign.isGuess ? 'warning' : 'info' });
  }

  const noSource = `No catalog in the source locale \`${workspace.sourceLocale}\` goes with ${fewOf(orphans)}`;
  if (opened.length === 0)
    throw new UsageError(`${noSource}. Name the right one with --source-locale.`);
  const remedy =
    "Name their source's locale with --source-locale, or for some sets alone as `sourceLocale` in the config's `catalogs`.";
  const sources = opened.flatMap(({ source }) => source ?? []);
  const sourceLocale =
    (sources.find(({ from }) => from.file.locale) ?? sources[0])?.locale ?? workspace.sourceLocale;
  return {
    sourceLocale,
    origins: opened.map((set) => originOf(workspace, set, sourceLocale, report)),
    hasUnreadableSource: sources.some(({ from }) => !from.catalog.readable),
    leftOut: orphans.length > 0 ? [`${noSource}, so nothing was extracted there. ${remedy}`] : [],
  };
}

function originOf(
  workspace: Workspace,
  { set, sibling, source, isVerbatim }: OpenSet,
  sourceLocale: string,
  report: (open: OpenCatalog | undefined) => void,
): Origin {
  const translated = set.files.filter((file) => file !== set.source);
  // One XLIFF file has one source language, whatever each catalog declares.
  const textsOf = (from: OpenCatalog, isLent: boolean) => {
    const texts = { from, isLent, locale: sourceLocale, isVerbatim };
    return { ...texts, messages: sourceMessagesOf(texts) };
  };
  const ofSource = source && textsOf(source.from, source.isLent);

  /** A locale that was named may have a catalog that no PATH led to. */
  function fileOf(locale: string): CatalogFile | undefined {
    const listed = translated.find((file) => file.locale === locale);
    if (listed) return listed;
    const { path } = workspace.layout.pathFor(sibling.path, locale);
    const exists = path !== set.source?.path && workspace.files.isFile(path);
    return exists ? { ...workspace.fileAt(path, set.source), locale } : undefined;
  }

  return {
    set,
    isVerbatim,
    locales: translated.flatMap(({ locale }) => locale ?? []),
    async open(locale) {
      const own = locale === undefined ? undefined : fileOf(locale);
      const target = own && (await workspace.open(own));
      report(target);
      const texts = ofSource ?? textsOf(target ?? (await workspace.open(sibling)), true);
      const messages = await withFormsOf(target, locale ?? sourceLocale, texts);
      return { source: source ?? texts, target, messages };
    },
  };
}
