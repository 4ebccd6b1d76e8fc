import { writtenTexts } from '../convert/source-text.js';
import type { Catalog } from '../formats/types.js';
import type { Source } from '../project/sources.js';
import { censusOf, censusOfFiles } from '../project/survey/census.js';
import { leadOf, neighboursOf } from '../project/survey/samples.js';
import { isStillIcu1, syntaxOf, verbatimSyntaxOf } from '../project/survey/syntax.js';
import type { CatalogSet, OpenCatalog, Workspace } from '../project/types.js';
import { kept } from '../util/cache.js';
import type { Found } from './entries.js';

// Keeps MF2 out of catalogs that are not MF2. The app could not read it yet, and `convert` would
// take the whole file for done.

const BEYOND_FIXES = /'['{}]|<\/\w|\{\s*\w+\s*,/;

const sourceVerdicts = new WeakMap<Catalog, boolean>();
const setVerdicts = new WeakMap<CatalogSet, Promise<boolean>>();

/** Nearly always a file or its source does, and then no other file has to be read. */
function showsMf2(open: OpenCatalog, source: Source | undefined): boolean {
  const { container, text } = (source?.from ?? open).catalog;
  // A census passes over the variables of XLIFF, since its inline codes read as such too.
  if (container === 'xliff' && text.includes('{$')) return true;
  const isSourceMf2 =
    source &&
    kept(
      sourceVerdicts,
      source.from.catalog,
      () => !isStillIcu1(source.from, writtenTexts(source)),
    );
  return isSourceMf2 || !isStillIcu1(open);
}

/** Whether a translation, if there is one, and its source hold ICU1 and no MF2. Msgids stay ICU1. */
export function isUnconverted(open: OpenCatalog | undefined, source: Source): boolean {
  if (showsMf2(open ?? source.from, source)) return false;
  const { icu1, braces } = censusOf([source.from, open ?? []].flat(), ({ value }) => value);
  return icu1 + braces > 0;
}

export async function takesFixes(
  open: OpenCatalog,
  source: Source | undefined,
  set: CatalogSet,
  workspace: Workspace,
): Promise<boolean> {
  if (needsConverter(open)) return false;
  return showsMf2(open, source) || kept(setVerdicts, set, () => isReadAsMf2(set, workspace));
}

/** A file without any MF2, whose quoting, tags or plurals no fix would carry over. */
function needsConverter(open: OpenCatalog): boolean {
  const isBeyondFixes = open.catalog.entries.some(({ value }) => BEYOND_FIXES.test(value));
  if (!isBeyondFixes || open.catalog.text.includes('{$')) return false;
  const { mf2, icu1, braces } = censusOf([open], ({ value }) => value);
  return mf2 === 0 && icu1 + braces > 0;
}

async function isReadAsMf2(set: CatalogSet, workspace: Workspace): Promise<boolean> {
  if (await verbatimSyntaxOf(set, workspace)) return false;
  const { syntax } = await syntaxOf(set, workspace);
  if (syntax !== 'plain') return syntax !== 'icu1';
  const around = await censusOfFiles(neighboursOf(leadOf(set, workspace), workspace), workspace);
  return around.mf2 >= around.icu1 + around.braces;
}

/** An editor still offers each as a suggestion. */
export function withholdFixes(found: Found): void {
  found.fixes = [];
  for (const repair of found.repairs) repair.isCertain = false;
  for (const diagnostic of found.diagnostics) diagnostic.fixable = undefined;
}
