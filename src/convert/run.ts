import { containerOf } from '../formats/catalog.js';
import type { Config, Diagnostic, Outcome, Survey } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import {
  type DestinationOptions,
  planDestination,
  replacesOriginals,
} from './catalogs/destination.js';
import { Output } from './catalogs/output.js';
import { convertSet } from './catalogs/set.js';
import { closingSentences, type OnError } from './catalogs/summary.js';
import { Tally } from './catalogs/tally.js';
import type { DialectName } from '../icu1/dialects.js';
import { caveatSentences } from './caveats.js';
import { parseStyleFunction } from './styles/configured.js';
import type { Language } from '../icu1/language.js';
import { withoutOriginal } from '../icu1/remedies.js';

interface RunOptions extends DestinationOptions {
  from: Language;
  dialect?: DialectName | 'auto' | undefined;
  tags?: boolean | undefined;
  onError?: OnError | undefined;
  /** What it saves to the workspace is written along with the catalogs. */
  beforeCommit?: () => Promise<void>;
}

/** Converts a project's catalogs. `printed` is a catalog for standard output. */
export async function runConvert(survey: Survey, options: RunOptions) {
  const { from, to, onError = 'keep', force = false } = options;
  const { workspace, sets, passedOver } = survey;
  const { config, changes } = workspace;
  checkOptions(options, config);
  const destination = planDestination(survey, options);
  const output = new Output(survey, destination, force);
  const tally = new Tally();

  const job = {
    workspace,
    to: from === to ? undefined : to,
    flags: { dialect: options.dialect, tags: options.tags },
    dropsFailed: onError === 'drop',
    destination,
    output,
    tally,
  };
  for (const set of sets) await convertSet(set, job);
  // The copy of a whole project takes the place of nothing.
  for (const file of passedOver)
    if (file.input && !workspace.layout.listings.isPackage(file.input.path)) output.passAlong(file);

  const { counts, diagnostics, messages } = tally;
  const isAborted = onError === 'abort' && diagnostics.some(({ severity }) => severity === 'error');
  const diff = destination.mode === 'diff' && (await changes.diff());
  const writes = !isAborted && destination.mode !== 'diff';
  const written = writes ? changes.pending.length : 0;
  if (writes) {
    await options.beforeCommit?.();
    changes.commit();
  }
  const isInPlace = writes && replacesOriginals(survey, destination);
  if (isInPlace) for (const found of diagnostics) found.message = withoutOriginal(found.message);
  const closing = closingSentences({
    workspace,
    to,
    caveats: tally.caveats,
    counts,
    destination,
    onError,
    isAborted,
    isInPlace,
    hasDoubts: diagnostics.some(isDoubt),
    written,
    hasDiff: Boolean(diff),
  });
  const outcome: Outcome = {
    files: sets.flatMap(({ files }) => files).length - output.aliases.size,
    messages,
    diagnostics,
    counts,
    closing,
    caveats: caveatSentences(tally.caveats),
    ...(diff && { diff }),
  };
  // Even with nothing to print, standard output may lead to a file that must not get the report.
  const printed = destination.mode === 'print' ? (!isAborted && output.printed) || '' : undefined;
  return { outcome, printed };
}

/** Its advice may be another flag or setting, which only a conversion of the original can follow. */
function isDoubt({ rule }: Diagnostic): boolean {
  return rule === 'convert/approximate' || rule === 'convert/suspicious';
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
