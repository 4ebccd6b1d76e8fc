import { advised, advisedOn } from '../../project/advice.js';
import type { Workspace } from '../../project/types.js';
import { counted, fewOf, grouped } from '../../util/words.js';
import { type Caveat, caveatSentences } from '../caveats.js';
import { hasFailed } from '../types.js';
import type { Language } from '../../icu1/language.js';
import type { Destination } from './destination.js';
import type { Result } from './entries.js';

/** Each message counts under one of the first four. */
export type Counts = {
  converted: number;
  unchanged: number;
  approximate: number;
  failed: number;
  /** Those of the unchanged that were in the new language already. */
  alreadyConverted: number;
};

export type OnError = 'keep' | 'drop' | 'abort';

export function outcomeOf(result: Result): keyof Counts {
  if (hasFailed(result)) return 'failed';
  if (result.findings.some(({ rule }) => rule === 'convert/approximate')) return 'approximate';
  return result.text === result.entry.value ? 'unchanged' : 'converted';
}

interface Run {
  workspace: Workspace;
  to: Language;
  counts: Counts;
  destination: Destination;
  onError: OnError;
  isAborted: boolean;
  /** The originals are gone. */
  isInPlace: boolean;
  hasDoubts: boolean;
  written: number;
  hasDiff: boolean;
  caveats: ReadonlySet<Caveat>;
}

const KEPT_AS_TEXT =
  'Some of them are valid MF2 as they stand, so readers see their raw text in place of the fallback language.';

/** What happened, then what to do next. */
export function closingSentences(run: Run): string[] {
  const { to, counts, onError, isAborted, isInPlace } = run;
  const { converted, unchanged, approximate, failed, alreadyConverted } = counts;
  return [
    `${grouped(converted)} converted, ${grouped(unchanged)} unchanged, ${grouped(approximate)} approximate, ${grouped(failed)} failed.`,
    alreadyConverted > 0 &&
      `Left alone, as already ${to.toUpperCase()}: ${counted(alreadyConverted, 'message')}.`,
    ...caveatSentences(run.caveats),
    isAborted ? 'Nothing was written, because of --on-error abort.' : whereTo(run),
    failed > 0 && !isAborted && onFailures(run),
    onError === 'keep' &&
      run.caveats.has('keptAsText') &&
      `${KEPT_AS_TEXT} ${isInPlace ? 'Deleting them brings that back.' : '`--on-error drop` leaves them out.'}`,
    approximate > 0 && 'Check the approximate messages: they do not print quite what they did.',
    isInPlace &&
      run.written > 0 &&
      (failed > 0 || run.hasDoubts) &&
      'The originals are replaced. To convert again, after mending them or with other flags or settings, first restore them from version control.',
    !isAborted && !(run.destination.mode === 'diff' && !run.hasDiff) && nextStep(run),
  ].filter((sentence) => typeof sentence === 'string');
}

/** In a converted file, a message that was mended in the old language may pass for the new one. */
function onFailures({ to, onError, isInPlace, destination }: Run): string {
  const fate = `Failed messages are ${onError === 'drop' ? 'left out' : 'kept as they were'}.`;
  if (isInPlace) return `${fate} Write them in ${to.toUpperCase()} by hand.`;
  return destination.mode === 'copy'
    ? `${fate} Mend them in the originals, and convert again with --force.`
    : `${fate} Mend them and convert again.`;
}

function whereTo({ destination: { mode, places }, written }: Run): string | false {
  if (mode === 'edit') return `Changed ${counted(written, 'file')} in place.`;
  if (mode === 'diff') return 'This was a dry run, and nothing was written.';
  if (mode === 'print') return false;
  return written > 0
    ? `Wrote ${counted(written, 'file')} to ${places.join(', ')}.`
    : `Nothing needed writing to ${places.join(', ')}.`;
}

function afterDryRun({ places, canEdit }: NonNullable<Destination['otherwise']>): string {
  const flags = canEdit
    ? '--write to edit the catalogs in place, or with --out PATH to write a copy'
    : '--out PATH to save the result';
  const isOutside = places.some((place) => place.startsWith('../'));
  const fate =
    places.length === 0
      ? 'the result is printed'
      : `a copy goes to ${fewOf(places)}${isOutside ? ', outside this folder' : ''}`;
  return `Next: replace --dry-run with ${flags}. With no such flag, ${fate}.`;
}

function nextStep({ workspace, to, destination: { mode, places, otherwise } }: Run): string {
  if (otherwise) return afterDryRun(otherwise);
  if (mode === 'print') return 'Next: add --out or --write to save the result.';
  if (to === 'icu1') return 'Next: hand these catalogs to the ICU1 runtime.';
  const lint =
    mode === 'edit' ? advised(workspace, 'lint') : advisedOn(workspace, 'lint', ...places);
  return `Next: check the result with ${lint}.`;
}
