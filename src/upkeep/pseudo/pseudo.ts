import { writtenTexts } from '../../convert/source-text.js';
import type { Message, Pattern } from '../../engine/model.js';
import { nearestSource } from '../../exchange/extract/nearest-source.js';
import { fault } from '../../exchange/fault.js';
import { catalogWith, withFormsOf } from '../../exchange/plural-forms.js';
import { startCatalog } from '../../exchange/merge/catalogs.js';
import { respell } from '../../exchange/merge/respell.js';
import { isExtract, type SourceMessage, sourceMessagesOf } from '../../exchange/sources.js';
import { planVariants } from '../../exchange/variants.js';
import type { Change } from '../../formats/types.js';
import { adviseConvert, advised } from '../../project/advice.js';
import { languageOf } from '../../project/locale.js';
import { displayName } from '../../project/paths.js';
import { isPseudoLocale } from '../../project/pseudo-locale.js';
import { type Source, sourceOf, sourceOfSet } from '../../project/sources.js';
import { syntaxOf, verbatimSyntaxOf } from '../../project/survey/syntax.js';
import type { CatalogSet, Outcome, Survey, Workspace } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { counted, fewOf } from '../../util/words.js';
import { accented, disguisePattern, disguiseText, mirrored } from './text.js';

const DISGUISES = { 'en-XA': accented, 'ar-XB': mirrored };

export interface PseudoOptions {
  /** By default, `en-XA`. */
  locale?: keyof typeof DISGUISES | undefined;
  force?: boolean | undefined;
}

/** Values that a YAML file gives as settings. */
const SETTING = /^(?:true|false|null)$/;

/** Writes a pseudo-locale beside each source. */
export async function pseudo(
  { workspace, sets }: Survey,
  { locale = 'en-XA', force = false }: PseudoOptions,
): Promise<Outcome> {
  const { changes, layout, cwd } = workspace;
  const outcome: Outcome = { files: 0, messages: 0, diagnostics: [], closing: [] };
  const orphans: string[] = [];
  const unconverted: string[] = [];
  for (const set of sets) {
    const source = await sourceFor(set, workspace);
    if (!source) orphans.push(...set.files.slice(0, 1).map(({ name }) => name));
    if (source?.from.catalog.readable === false)
      outcome.diagnostics.push(...source.from.diagnostics);
    if (!source?.from.catalog.readable || isExtract(source.from)) continue;

    const { path } = layout.pathFor(source.from.file.path, locale);
    const bytes = await catalogFor(source, set, { workspace, outcome, path, locale });
    if (workspace.files.realPath(path) === workspace.files.realPath(source.from.file.path))
      throw new UsageError(`${displayName(path, cwd)} is the source itself. No file was changed.`);
    if (!force && changes.wouldReplace(path, bytes)) {
      const flags = locale === 'en-XA' ? [] : ['--target-locale', locale];
      throw new UsageError(
        `${displayName(path, cwd)} already exists. ${advised(workspace, 'pseudo', ...flags, '--force')} replaces it.`,
      );
    }
    changes.overwrite(path, bytes);
    outcome.files++;
    if ((await syntaxOf(set, workspace)).syntax === 'icu1') unconverted.push(source.from.file.name);
  }

  const noSource = `No source goes with ${fewOf(orphans)}`;
  if (orphans.length > 0 && orphans.length === sets.length)
    throw new UsageError(`${noSource}. Name it with --source-locale.`);
  changes.commit();
  const { written } = changes;
  if (orphans.length > 0) outcome.closing.push(`${noSource}, so nothing was written there.`);
  if (unconverted.length > 0)
    outcome.closing.push(
      `A pseudo-locale is MF2, and ${fewOf(unconverted)} may still be in ICU1. If so, run ${adviseConvert(workspace)}, and make it again.`,
    );
  outcome.closing.push(
    written.length > 0
      ? `Wrote ${fewOf(written)}, with ${counted(outcome.messages, 'message')}. Run the app in ${locale}: text that looks as usual is not in the catalogs.`
      : 'No file has to change.',
  );
  return outcome;
}

/** A set without a source file may have the source texts in any of its real translations. */
async function sourceFor(set: CatalogSet, workspace: Workspace): Promise<Source | undefined> {
  const lender = set.files.find(({ locale = '' }) => !isPseudoLocale(locale));
  if (set.source || !lender) return sourceOfSet(set, workspace);
  return sourceOf(await workspace.open(lender), set, workspace);
}

interface Job {
  workspace: Workspace;
  outcome: Outcome;
  path: string;
  locale: keyof typeof DISGUISES;
}

async function catalogFor(source: Source, set: CatalogSet, job: Job): Promise<Uint8Array> {
  const { workspace, outcome, path, locale } = job;
  const { from } = source;
  const isForeign = (await verbatimSyntaxOf(set, workspace)) !== undefined;
  const texts = { ...source, messages: sourceMessagesOf(source) };
  const writtenOf = writtenTexts(source);
  const changes: Change[] = [];
  const messages = await withFormsOf(undefined, locale, texts);
  const catalog = catalogWith(messages, texts);
  for (const message of messages.values()) {
    const { entry: like, text } = message;
    const value = isForeign
      ? disguiseText(writtenOf(like), DISGUISES[locale])
      : disguised(message, job);
    const isSetting = like.locked === true || SETTING.test(text);
    if (value === undefined)
      outcome.diagnostics.push(fault(from, like, text, 'The message was left out.'));
    else changes.push({ type: 'add', like, from: catalog, value: isSetting ? text : value });
  }

  const locales = { locale, sourceLocale: source.locale };
  const { bytes, refused } = await startCatalog(path, catalog, changes, locales);
  for (const { change, reason: message } of refused)
    if (change.type === 'add')
      outcome.diagnostics.push(
        from.atValue({ rule: 'pseudo/not-written', severity: 'error', message }, change.like),
      );
  outcome.messages += changes.length - refused.length;
  return bytes;
}

/** In the layout of the source, and with the plural forms of the pseudo-locale's language. */
function disguised(message: SourceMessage, { workspace, locale }: Job): string | undefined {
  const { model, text } = message;
  if (!model) return undefined;
  const disguise = (pattern: Pattern) => disguisePattern(pattern, DISGUISES[locale]);
  if (model.type === 'message')
    return respell({ ...model, pattern: disguise(model.pattern) }, [text]);

  const isSameLanguage = languageOf(locale) === languageOf(message.locale);
  const { variants: limit } = workspace.config.limits;
  const plan = isSameLanguage ? undefined : planVariants(model, undefined, locale, limit);
  const sourceFor = plan && nearestSource(model, message.locale, plan.selectors, locale);
  const variants = sourceFor
    ? plan.rows.map((keys) => ({ keys, value: sourceFor(keys) }))
    : model.variants;
  const result: Message = {
    ...model,
    variants: variants.map(({ keys, value }) => ({ keys, value: disguise(value) })),
  };
  return respell(result, [text]);
}
