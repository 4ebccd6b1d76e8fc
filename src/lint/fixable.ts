import { writtenTexts } from '../convert/source-text.js';
import type { Source } from '../project/sources.js';
import { censusOfFiles } from '../project/survey/census.js';
import { leadOf, neighboursOf } from '../project/survey/samples.js';
import { isStillIcu1, syntaxOf, verbatimSyntaxOf } from '../project/survey/syntax.js';
import type { CatalogSet, OpenCatalog, Workspace } from '../project/types.js';
import { kept } from '../util/cache.js';
import type { Found } from './entries.js';

const verdicts = new WeakMap<CatalogSet, Promise<boolean>>();

/** A fix is MF2. The app could not read it yet, and `convert` would take the whole file for done. */
export async function takesFixes(
  open: OpenCatalog,
  source: Source | undefined,
  set: CatalogSet,
  workspace: Workspace,
): Promise<boolean> {
  // Nearly always one of the two shows MF2, and no other file has to be read.
  if (!isStillIcu1(open) || (source && !isStillIcu1(source.from, writtenTexts(source))))
    return true;
  // A census passes over the variables of XLIFF, since its inline codes read as such too.
  const { container, text } = (source?.from ?? open).catalog;
  if (container === 'xliff' && text.includes('{$')) return true;
  return kept(verdicts, set, () => isReadAsMf2(set, workspace));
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
