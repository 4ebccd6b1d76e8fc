import type { Made } from '../../project/lock/format.js';
import type { SourceMessage } from '../sources.js';
import { finding, type MergeFinding } from './findings.js';
import type { Returned, ReturnedMessage } from './returned.js';
import type { Draft } from './review.js';
import { meets, type MinState } from './stage.js';

/** One message of an XLIFF file, with what the project holds for it now. */
export interface Case {
  returned: ReturnedMessage;
  source: SourceMessage;
  /** Empty when the catalog has no translation. */
  translation: string;
  /** The same as the catalog has it, which differs where that is in another syntax. */
  stored: string;
  /** The catalog marks it as not finished. */
  isMarked: boolean;
  /** Even version 0.1, which recorded no `mark`, sent such a translation out as work. */
  isMarkKnown: boolean;
  /** Gives the source that it was made from, if it is stale. */
  outdated: () => string | undefined;
  /** What the lock has under its key. */
  made: () => Made | undefined;
  /** The file would say so if there had been a translation when it was written. */
  recordsBase: boolean;
  minState: MinState | undefined;
  force: boolean;
  /** The faults of a translation that is about to be written. */
  review: (draft: Draft) => MergeFinding[];
}

export interface Writing {
  /** With `approve`, a translator has vouched for the text that the catalog has. */
  type: 'write' | 'approve';
  text: string;
  isDraft: boolean;
  /** The source text that it translates, where that is not today's. */
  olderSource?: string | undefined;
  replaced?: Made['replaced'];
}

export type Verdict = { findings: MergeFinding[] } & (
  | Writing
  | { type: 'unchanged' | 'skipped' | 'untranslated' }
);

/** The verdict of `--min-state`, if one of these units falls short of it. */
export function heldBack(units: readonly Returned[], { minState }: Case): Verdict | undefined {
  const early = minState && units.find(({ stage }) => !meets(stage, minState));
  if (!early) return undefined;
  const message = `This translation has not reached the state \`${minState}\`, so it was not merged.`;
  return { type: 'skipped', findings: [finding('below-min-state', early.span, message)] };
}
