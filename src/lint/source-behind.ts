import type { Catalog } from '../formats/types.js';
import { advisedOn } from '../project/advice.js';
import type { Source } from '../project/sources.js';
import { signOf } from '../project/survey/foreign.js';
import { isStillIcu1 } from '../project/survey/syntax.js';
import type { Diagnostic, OpenCatalog, Workspace } from '../project/types.js';
import { kept } from '../util/cache.js';
import type { FileSettings } from './overrides.js';
import { severityOf } from './settings.js';
import { isUnconverted } from './unconverted.js';

// A source that is still ICU1 beside translations in MF2. Its tags read as text and theirs as
// markup, so a comparison would blame each sound translation for the one file that is behind.

const RULE = 'unchecked-catalog';

const verdicts = new WeakMap<Catalog, boolean>();

export function isAheadOfSource(open: OpenCatalog, source: Source | undefined): boolean {
  if (!source || source.isLent) return false;
  const isSourceIcu1 = kept(verdicts, source.from.catalog, () => isUnconverted(undefined, source));
  return isSourceIcu1 && !isStillIcu1(open);
}

/** Points at the source's first ICU1 placeholder. */
export function sourceBehind(
  source: OpenCatalog,
  settings: FileSettings,
  workspace: Workspace,
): Diagnostic[] {
  for (const entry of source.catalog.entries) {
    const sign = signOf(entry.value, entry);
    if (sign?.kind !== 'icu1' && sign?.kind !== 'braces') continue;
    const severity = severityOf(RULE, settings(entry.key), 'warning');
    const flags = ['--from', 'icu1', '--to', 'mf2', '--write'];
    const command = advisedOn(workspace, 'convert', source.file.name, ...flags);
    const message = `This source is still ICU1 and its translations are MF2, so their placeholders and tags were not compared with it. Convert it with ${command}.`;
    return severity ? [source.atValue({ rule: RULE, severity, message }, entry, sign.span)] : [];
  }
  return [];
}
