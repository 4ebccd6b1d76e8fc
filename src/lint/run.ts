import { openSources } from '../project/open.js';
import { compareText } from '../project/paths.js';
import { type Source, sourceOf, sourceOfSet } from '../project/sources.js';
import { keysOfOtherHalf } from '../project/survey/symfony.js';
import { foreignMessagesOf } from '../project/survey/syntax.js';
import { uncheckedIn } from '../project/survey/unchecked.js';
import type {
  CatalogSet,
  Diagnostic,
  OpenCatalog,
  Outcome,
  Survey,
  Workspace,
} from '../project/types.js';
import { type CatalogResult, lintCatalog } from './catalog.js';
import { closingWords, type Tally } from './closing.js';
import { fallsBackTo, readAlike } from '../project/kinship.js';
import { type FileSettings, projectSettings, type ProjectSettings } from './overrides.js';
import { type Reference, referenceOf } from './reference.js';
import { type RuleSettings, severityOf } from './settings.js';
import { lintMessage } from './message.js';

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

/** A variable, markup or a keyword, none of which ICU1 has. */
const MF2_TRACE = /\{\$[A-Za-z_]|\{\/\w|\.match\s/;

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
  const all = run.diagnostics.flat();
  const sifted = applyBaseline?.(all, (path, key, rule) => {
    const ofFile = checked.get(path);
    return ofFile !== undefined && severityOf(rule, ofFile(key)) !== undefined;
  });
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
    closing: closingWords(diagnostics, tally, baseline && sifted && { ...baseline, ...sifted }),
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
  readonly tally: Tally = {
    files: 0,
    messages: 0,
    fixedMessages: 0,
    fixedFiles: 0,
    refusals: [],
    unreadableSources: [],
    icu1Files: [],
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
      await this.#lintAlone(await workspace.openSource(set.source), set);
    if (translations.length === 0) return;

    const source = await sourceOfSet(set, workspace);
    const reference = source && this.#referenceOf(source);
    if (reference && isSourceAsked)
      this.#cover(reference.locale, reference.needed, reference.needed);
    for (const file of translations) {
      const open = await workspace.open(file);
      await (source ? this.#lintFile(open, set, reference) : this.#lintAlone(open, set));
    }
  }

  #referenceOf(source: Source): Reference | undefined {
    const { catalog, file } = source.from;
    if (catalog.readable) return referenceOf(source);
    this.tally.unreadableSources.push(file.name);
    return undefined;
  }

  /** Lints a file that has no other to be compared with, only the source texts that it may hold. */
  async #lintAlone(open: OpenCatalog, set: CatalogSet): Promise<void> {
    const own = await sourceOf(open, set, this.#workspace);
    const hasTexts = own && open.catalog.entries.length > 0;
    const linted = await this.#lintFile(open, set, hasTexts ? referenceOf(own) : undefined);
    if (hasTexts && !(await foreignMessagesOf(set, this.#workspace)))
      await this.#lintSources(linted);
  }

  /** Gives the file as it is afterwards. */
  async #lintFile(
    original: OpenCatalog,
    set: CatalogSet,
    reference: Reference | undefined,
  ): Promise<OpenCatalog> {
    const { file, locale } = original;
    const settings = this.#settings(file.path, locale);
    const foreign = await foreignMessagesOf(set, this.#workspace);
    const options = {
      isForeign: foreign !== undefined,
      unchecked: uncheckedIn(original, set, foreign),
      otherKeys: await keysOfOtherHalf(file, this.#workspace),
      settings,
      functions: this.#workspace.config.functions,
      reference,
      isOverlay: reference !== undefined && this.#isOverlay(original, reference),
    };
    let open = original;
    let result = lintCatalog(open, options);
    if (this.#options.fix) {
      open = await this.#fix(original, result);
      if (open !== original) result = lintCatalog(open, options);
      if (file.input?.kind === 'stdin') this.printed = open.bytes;
    }

    const { catalog } = open;
    this.tally.files++;
    this.tally.messages += catalog.entries.length;
    this.diagnostics.push(result.diagnostics);
    if (catalog.readable) this.checked.set(file.path, settings);
    if (reference) this.#cover(locale, result.translated, reference.needed);
    if (
      result.diagnostics.some(({ rule }) => rule === 'icu1-leftover') &&
      !MF2_TRACE.test(catalog.text)
    )
      this.tally.icu1Files.push(file.name);
    return open;
  }

  /** Without a source file, no one else looks at the `<source>`s of a bilingual XLIFF file. */
  async #lintSources(translation: OpenCatalog): Promise<void> {
    const open = await openSources(translation, this.#workspace.sourceLocale);
    if (!open) return;
    const settings = this.#settings(open.file.path, open.locale);
    const { entries } = open.catalog;
    this.diagnostics.push(
      entries.flatMap((entry) =>
        lintMessage(entry.value, {
          locale: open.locale,
          rules: settings(entry.key),
          functions: this.#workspace.config.functions,
        }).map((finding) => open.atValue({ ...finding, fixable: false }, entry, finding)),
      ),
    );
  }

  async #fix(open: OpenCatalog, { fixes }: CatalogResult): Promise<OpenCatalog> {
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

  /** Looks on disk, so that a file is judged the same whether or not its parent is linted too. */
  #isOverlay({ file, locale }: OpenCatalog, reference: Reference): boolean {
    if (readAlike(locale, reference.locale)) return true;
    const { layout } = this.#workspace;
    const template = locale.includes('-') && layout.localize(file.path)?.template;
    return (
      !!template && layout.filesOf(template).some((other) => fallsBackTo(locale, other.locale))
    );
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
