import { dirname } from 'node:path';
import { progressOf } from '../../lint/file.js';
import type { ProjectSettings } from '../../lint/overrides.js';
import type { Original } from '../../lint/reference.js';
import type { State } from '../../lint/state.js';
import { isUnconverted } from '../../lint/unconverted.js';
import { displayName, isInside } from '../../project/paths.js';
import { inContextToolOf } from '../../project/pseudo-locale.js';
import type { CatalogFile, Diagnostic, Workspace } from '../../project/types.js';
import { grouped } from '../../util/words.js';
import { fault } from '../fault.js';
import { isForm } from '../plural-forms.js';
import { type SourceMessage, translationsIn } from '../sources.js';
import { planVariants } from '../variants.js';
import { Bytes } from './bytes.js';
import type { Origin } from './origins.js';
import { startFrom } from './start.js';
import type { FileContent, jobPrinter } from './write.js';
import type { Languages } from './writer.js';

/** What one run has found so far. */
export interface Run {
  workspace: Workspace;
  settings: ProjectSettings;
  print: ReturnType<typeof jobPrinter>;
  onlyMissing: boolean;
  diagnostics: Diagnostic[];
  /** Faults of the source are the same for every locale, and are reported once. */
  reported: Set<SourceMessage>;
  counts: Record<State, number>;
  /** Translations that are work, but whose message had to be left out. */
  waiting: number;
  /** Some catalog is still ICU1. */
  hasIcu1: boolean;
  /** The locales were named, so that even a pseudo-locale goes out. */
  isNamed: boolean;
}

/** The `<file>` of one set of catalogs, for one locale. Undefined where a program makes its texts. */
export async function extractFile(
  origin: Origin,
  languages: Languages,
  run: Run,
): Promise<Omit<FileContent, 'id'> | undefined> {
  const { workspace, diagnostics, counts } = run;
  const { source: texts, messages, target } = await origin.open(languages.target);
  if (target && !run.isNamed && inContextToolOf(target.catalog.entries)) return undefined;
  run.hasIcu1 ||= !origin.isVerbatim && isUnconverted(target, texts);
  const locale = languages.target ?? languages.source;
  const progress = await progressOf(target, texts, origin.set, workspace, run.settings);
  let formOf: ReturnType<typeof translationsIn> | undefined;
  // The plural forms that a container keeps apart are one message, as they are to `lint`.
  const counted = new Set<Original>();
  const printed = new Bytes();

  for (const [id, source] of messages) {
    const { model, entry, from } = source;
    const original = progress.reference.find(entry);
    if (!original || entry.locked) continue;
    const existing = original.hasForms
      ? (formOf ??= translationsIn(target, texts.from))(entry)
      : progress.entryFor(original);
    const state = progress.of(original);
    const isRepeat = original.hasForms && counted.size === counted.add(original).size;
    if (!model) {
      if (state !== 'done' && !isRepeat) run.waiting++;
      if (!run.reported.has(source))
        diagnostics.push(fault(from, entry, source.text, 'The message was left out.'));
      run.reported.add(source);
      continue;
    }
    if (source.text === '' && (run.onlyMissing || !existing?.value)) continue;
    if (source.text !== '' && !isRepeat) counts[state]++;
    if (existing?.locked || (state === 'done' && run.onlyMissing)) continue;

    const start = startFrom(existing, model, progress, {
      isWorkOnly: run.onlyMissing,
      isVerbatim: origin.isVerbatim,
    });
    if (target && existing && start.translation && !start.translation.model)
      diagnostics.push(
        fault(target, existing, existing.value, 'The message was extracted as untranslated.'),
      );
    const { variants: limit } = workspace.config.limits;
    const plan = planVariants(model, start.model, locale, limit);
    if (!plan) {
      const message = `In ${locale} this message needs more than ${grouped(limit)} variants, so it was left out. Split it, or raise \`limits.variants\` in the config.`;
      diagnostics.push({
        ...from.atValue({ rule: 'limit-exceeded', severity: 'error', message }, entry),
        locale,
      });
      if (!isRepeat) counts[state]--;
      if (state !== 'done' && !isRepeat) run.waiting++;
      continue;
    }
    printed.add(run.print({ id, source, model, start, plan }, languages));
  }
  const pluralRule = target?.catalog.entries.some(isForm) ? target.catalog.pluralRule : undefined;
  const spelling = target && workspace.layout.localize(target.file.path)?.spelling;
  return {
    original: originalOf(texts.from.file, workspace.config.root),
    spelling: spelling === languages.target ? undefined : spelling,
    pluralRule,
    syntax: origin.isVerbatim ? 'other' : undefined,
    messages: printed.finish(),
  };
}

/** From the project's root. For a catalog elsewhere, from beside the PATH, since `merge` refuses `..`. */
function originalOf({ path, input }: CatalogFile, root: string): string {
  if (isInside(root, path)) return displayName(path, root);
  return displayName(path, dirname(input?.kind === 'folder' ? input.path : dirname(path)));
}
