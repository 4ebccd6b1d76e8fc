import type { Segment, XliffDocument } from '../../formats/xliff/document.js';

/** How far a target is, least first. Many tools keep no states, and so leave it `unstated`. */
const STAGES = ['draft', 'unstated', 'translated', 'reviewed', 'final'] as const;

export type Stage = (typeof STAGES)[number];

export type MinState = 'translated' | 'reviewed' | 'final';

export const reaches = (stage: Stage, least: Stage) =>
  STAGES.indexOf(stage) >= STAGES.indexOf(least);

export const leastOf = (stages: readonly Stage[]): Stage =>
  STAGES.find((stage) => stages.includes(stage)) ?? 'unstated';

/** A target without a state counts as translated, as it does in a catalog. */
export const meets = (stage: Stage, minState: MinState) =>
  reaches(stage, minState === 'translated' ? 'unstated' : minState);

export function stageOf({ generation }: XliffDocument, { element, target }: Segment): Stage {
  const { state = '' } = (generation === 2 ? element : target)?.attributes ?? {};
  if (state === 'translated' || state === 'reviewed' || state === 'final') return state;
  if (state === 'signed-off') return 'reviewed';
  // `extract` sets `approved` itself, and a tool that reopens the unit may leave it there.
  if (state === 'initial' || state === 'new' || state.startsWith('needs-')) return 'draft';
  return element.attributes.approved === 'yes' ? 'translated' : 'unstated';
}
