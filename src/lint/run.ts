import { areExtracted } from '../formats/xliff/entries.js';
import { compareText } from '../project/paths.js';
import { inContextToolOf, isPseudoLocale } from '../project/pseudo-locale.js';
import { sourceOfSet } from '../project/sources.js';
import type {
  CatalogSet,
  Diagnostic,
  OpenCatalog,
  Outcome,
  Survey,
  Workspace,
} from '../project/types.js';
import { closingWords, type Tally } from './closing.js';
import { withSourceHints } from './consensus.js';
import { type FileResult, lintFile, referenceFor } from './file.js';
import type { FormerKeys } from './former-keys.js';
import { type FileSettings, projectSettings, type ProjectSettings } from './overrides.js';
import { carryRecords } from './rewrites.js';
import { type RuleSettings, severityOf } from './settings.js';
import { sourceBehind } from './source-behind.js';
import { lintSourceTexts } from './source-texts.js';

export interface LintOptions {
  /** From the command line. They win over the config. */
  rules?: RuleSettings | undefined;
  fix?: boolean | undefined;
  baseline?: { path: string; update: boolean } | undefined;
}

interface LintResult {
  outcome: Outcome;
  /** With `fix`, what standard input has become. */
  printed: Uint8Array | undefined;
}

/** The findings that only a translator can answer. */
const SENT_RULES = new Set(['missing-message', 'stale-message']);

export async function lintProject(
  { workspace, sets }: Survey,
  options: LintOptions,
): Promise<LintResult> {
  const settings = await projectSettings(workspace.config, options.rules ?? {});
  const { baseline } = options;
  const applyBaseline =
    baseline && (await import('./baseline.js')).openBaseline(workspace, baseline);

  const run = new Run(workspace, settings, options);
  for (const set of sets) await run.lintSet(set);

  const { tally, coverage, checked } = run;
  const all = withSourceHints(run.diagnostics.flat());
  const sifted = applyBaseline?.(all, run.formerKeys, (path, key, rule) => {
    const ofFile = checked.get(path);
    return ofFile !== undefined && severityOf(rule, ofFile(key)) !== undefined;
  });
  await carryRecords({ workspace, sets });
  workspace.changes.commit();
  const diagnostics = sifted?.diagnostics ?? all;
  const outcome: Outcome = {
    files: tally.files,
    messages: tally.messages,
    diagnostics,
    counts: {
      ...(options.fix && { fixed: tally.fixedMessages }),
      ...(sifted && { baselined: sifted.accepted }),
    },
    closing: closingWords(
      diagnostics,
      tally,
      workspace,
      baseline && sifted && { ...baseline, ...sifted },
    ),
    unconverted: tally.icu1Files,
    coverage: [...coverage.values()].sort((a, b) => compareText(a.locale, b.locale)),
  };
  return { outcome, printed: run.printed };
}

/** Goes through the sets with one source and one translation in memory at a time. */
class Run {
  readonly diagnostics: Diagnostic[][] = [];
  readonly coverage = new Map<string, { locale: string; translated: number; total: number }>();
  /** The settings of each file that could be read, by its path. */
  readonly checked = new Map<string, FileSettings>();
  /** By the name of the file. */
  readonly formerKeys = new Map<string, FormerKeys>();
  readonly tally: Tally = {
    files: 0,
    messages: 0,
    fixedMessages: 0,
    fixedFiles: 0,
    refusals: [],
    unfixable: [],
    unreadableSources: [],
    icu1Files: [],
    work: 0,
    extracts: [],
    pseudoBehind: new Set(),
  };
  printed: Uint8Array | undefined;
  readonly #workspace: Workspace;
  readonly #settings: ProjectSettings;
  readonly #options: LintOptions;

  constructor(workspace: Workspace, settings: ProjectSettings, options: LintOptions) {
    this.#workspace = workspace;
    this.#settings = settings;
    this.#options = options;
  }

  async lintSet(set: CatalogSet): Promise<void> {
    const workspace = this.#workspace;
    const translations = set.files.filter((file) => file !== set.source);
    const isSourceAsked = translations.length < set.files.length;
    if (set.source && isSourceAsked)
      await this.#lintFile(await workspace.openSource(set.source), set);
    if (translations.length === 0) return;

    const source = await sourceOfSet(set, workspace);
    const reference = source && referenceFor(source);
    if (source && !reference) this.tally.unreadableSources.push(source.from.file.name);
    if (reference && isSourceAsked)
      this.#cover(reference.locale, reference.needed, reference.needed);
    let isBehind = false;
    for (const file of translations) {
      const { isAhead } = await this.#lintFile(await workspace.open(file), set);
      isBehind ||= isAhead;
    }
    // A source that is in the run has said so with its own errors.
    if (source && isBehind && !this.tally.icu1Files.includes(source.from.file.name)) {
      const settings = this.#settings(source.from.file.path, source.locale);
      this.diagnostics.push(sourceBehind(source.from, settings, workspace));
    }
  }

  async #lintFile(original: OpenCatalog, set: CatalogSet): Promise<FileResult> {
    const { file, locale } = original;
    const lint = (each: OpenCatalog) => lintFile(each, set, this.#workspace, this.#settings);
    let open = original;
    let result = await lint(open);
    if (this.#options.fix) {
      if (result.isUnfixable) this.tally.unfixable.push(file.name);
      open = await this.#fix(original, result);
      if (open !== original) result = await lint(open);
      if (file.input?.kind === 'stdin') this.printed = open.bytes;
    }

    const { catalog } = open;
    const { diagnostics, progress, isIcu1 } = result;
    this.tally.files++;
    this.tally.messages += catalog.entries.length;
    this.diagnostics.push(diagnostics);
    if (catalog.readable) this.checked.set(file.path, this.#settings(file.path, locale));
    if (this.#options.baseline) this.formerKeys.set(file.name, result.formerKeys);
    if (isIcu1) this.tally.icu1Files.push(file.name);
    const isExtract = areExtracted(catalog.entries);
    if (isExtract && file.input?.kind !== 'stdin') this.tally.extracts.push(file.path);
    if (!progress) return result;

    const { done, missing } = progress.counts();
    this.#cover(locale, done, progress.reference.needed);
    if (isPseudoLocale(locale)) {
      if (missing > 0) this.tally.pseudoBehind.add(locale);
    } else if (!isExtract && !inContextToolOf(catalog.entries))
      this.tally.work += diagnostics.filter(({ rule }) => SENT_RULES.has(rule)).length;
    this.diagnostics.push(await lintSourceTexts(open, set, this.#workspace, this.#settings));
    return result;
  }

  async #fix(open: OpenCatalog, { fixes }: FileResult): Promise<OpenCatalog> {
    if (fixes.length === 0) return open;
    const { file, catalog } = open;
    const { bytes, refused } = catalog.edit(
      fixes.map(({ entry, value }) => ({ type: 'replace', entry, value: value() })),
    );
    for (const { change, reason } of refused)
      if (change.type === 'replace')
        this.tally.refusals.push(`Not fixed in ${file.name}: ${change.entry.key}. ${reason}`);
    if (refused.length === fixes.length) return open;

    if (file.input?.kind !== 'stdin') this.#workspace.changes.save(file.path, bytes, open.bytes);
    this.tally.fixedMessages += fixes.length - refused.length;
    this.tally.fixedFiles++;
    return this.#workspace.open(file, { bytes });
  }

  #cover(locale: string, translated: number, total: number): void {
    const sum = this.coverage.get(locale) ?? { locale, translated: 0, total: 0 };
    this.coverage.set(locale, {
      locale,
      translated: sum.translated + translated,
      total: sum.total + total,
    });
  }
}
