import { dirname } from 'node:path';
import { containerOf } from '../formats/catalog.js';
import type { Entry } from '../formats/types.js';
import type { CatalogSet, Config, OpenCatalog, Outcome, Project } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { type DestinationOptions, planDestination } from './catalogs/destination.js';
import { type Detection, detectDialects } from './catalogs/detect.js';
import { convertEntries, type Plan } from './catalogs/entries.js';
import { withResults } from './catalogs/file.js';
import { usesEscaping } from './catalogs/manifests.js';
import { Output } from './catalogs/output.js';
import { closingSentences, type OnError } from './catalogs/summary.js';
import { Tally } from './catalogs/tally.js';
import { DIALECT_NAMES, type DialectName, dialectOf } from './dialects.js';
import { RUNTIME_STYLES } from './styles/runtimes.js';
import { parseStyleFunction } from './to-mf2/arguments.js';
import type { Language } from './types.js';

export interface RunOptions extends DestinationOptions {
  from: Language;
  dialect?: DialectName | 'auto' | undefined;
  tags?: boolean | undefined;
  onError?: OnError | undefined;
}

/** What the files of one set share. */
type SetPlan = Pick<Plan, 'rivals' | 'originals'> & Pick<Plan['context'], 'dialect'>;

const LOOKS_RENAMED = /[{<]\s*(?:arg|tag)/;

/** Converts a project's catalogs. `printed` is a catalog for standard output. */
export async function runConvert(project: Project, options: RunOptions) {
  const { from, to, onError = 'keep', force = false } = options;
  const { config, sourceLocale } = project;
  checkOptions(options, config);
  const destination = planDestination(project, options);
  const files = project.sets.flatMap((set) => set.files);
  const output = new Output(destination, [...files, ...project.passedOver], {
    force,
    mayAbort: onError === 'abort',
  });
  const given = DIALECT_NAMES.find((name) => name === (options.dialect ?? config.dialect));
  const detections = given || from === to ? undefined : await detectDialects(project);
  const tally = new Tally();
  let hasDecimalFormat = false;

  for (const set of project.sets) {
    const detection = detections?.get(set);
    const source = set.source && (await project.open(set.source));
    const { dialect, ...shared } = planSet(
      set,
      source,
      detection ?? { dialect: given ?? 'icu', reason: '', rivals: [] },
      options.tags ?? config.tags,
    );
    hasDecimalFormat ||= RUNTIME_STYLES[dialect.styles].decimalFormat;

    // The source comes first, so that what is said only once is said there.
    for (const file of set.files.toSorted(
      (a, b) => Number(b === set.source) - Number(a === set.source),
    )) {
      const opened = source && file === set.source ? source : await project.open(file);
      tally.addFile(opened, detection);
      if (!opened.catalog.readable) {
        output.passAlong(file);
        continue;
      }
      const name = destination.pathOf(file);
      const context = {
        dialect,
        locale: opened.locale,
        limits: config.limits,
        styles: config.styles,
      };
      const plan = { ...shared, to, context, isMultiline: suitsLines(opened, name) };
      const results = from === to ? [] : convertEntries(opened.catalog, plan);
      const saved = await withResults(opened, results, {
        name,
        sourceLocale,
        dropsFailed: onError === 'drop',
      });
      tally.addResults(opened, results, saved);
      await output.add(opened, saved.bytes);
    }
  }
  for (const file of project.passedOver) output.passAlong(file);

  const { counts, diagnostics, messages } = tally;
  const isAborted = onError === 'abort' && diagnostics.some(({ severity }) => severity === 'error');
  if (!isAborted) output.commit();
  const { written, diff } = output;
  const closing = closingSentences({
    to,
    counts,
    destination,
    onError,
    isAborted,
    written,
    hasDecimalFormat,
  });
  const outcome: Outcome = {
    files: files.length,
    messages,
    diagnostics,
    counts,
    closing,
    ...(diff && { diff }),
  };
  const printed = isAborted ? undefined : output.printed;
  // Standard output may be on its way to a file, which must not receive the report.
  return { outcome, printed: destination.mode === 'print' ? (printed ?? '') : undefined };
}

function checkOptions({ from, to, format, out }: RunOptions, { styles }: Config): void {
  if (from === to && !format && !containerOf(out ?? ''))
    throw new UsageError(
      `--from and --to are both ${to}. Change one, or add --format to change the container.`,
    );
  for (const [type, byName] of Object.entries(styles)) {
    for (const [style, source] of Object.entries(byName)) {
      if (parseStyleFunction(source)) continue;
      throw new UsageError(
        `The config's \`styles.${type}.${style}\` must be an MF2 function with its options, such as \`:currency currency=EUR\`.`,
      );
    }
  }
}

function planSet(
  set: CatalogSet,
  source: OpenCatalog | undefined,
  detection: Detection,
  tags: boolean | undefined,
): SetPlan {
  const folder = dirname(set.files[0]?.path ?? '');
  const dialect = (name: DialectName) =>
    dialectOf(name, {
      tags: tags ?? detection.tags,
      escaping: name === 'flutter' && usesEscaping(folder),
    });
  const originals = (source?.catalog.entries ?? []).filter(
    ({ placeholders, value }) => placeholders ?? LOOKS_RENAMED.test(value),
  );
  return {
    dialect: dialect(detection.dialect),
    rivals: detection.rivals.map(dialect),
    originals: new Map(originals.map((entry) => [entry.id, entry])),
  };
}

/** One variant to a line reads well in a YAML block, and badly wherever a line break is `\n`. */
function suitsLines({ catalog }: OpenCatalog, target: string): (entry: Entry) => boolean {
  if ((containerOf(target) ?? catalog.container) !== 'yaml') return () => false;
  return ({ start }) => catalog.container !== 'yaml' || catalog.text[start] === '|';
}
