import { openSources } from '../project/open.js';
import { foreignMessagesOf } from '../project/survey/syntax.js';
import type { CatalogSet, Diagnostic, OpenCatalog, Workspace } from '../project/types.js';
import { lintMessage } from './message.js';
import type { ProjectSettings } from './overrides.js';

/** Without a source file, no one else looks at the `<source>`s of a bilingual XLIFF file. */
export async function lintSourceTexts(
  translation: OpenCatalog,
  set: CatalogSet,
  workspace: Workspace,
  settings: ProjectSettings,
): Promise<Diagnostic[]> {
  const isAlone = !set.source || set.source === translation.file;
  if (!isAlone || (await foreignMessagesOf(set, workspace))) return [];
  const open = await openSources(translation, workspace.sourceLocale);
  if (!open) return [];
  const ofFile = settings(open.file.path, open.locale);
  return open.catalog.entries.flatMap((entry) =>
    lintMessage(entry.value, {
      locale: open.locale,
      rules: ofFile(entry.key),
      functions: workspace.config.functions,
    }).map((finding) => open.atValue({ ...finding, fixable: false }, entry, finding)),
  );
}
