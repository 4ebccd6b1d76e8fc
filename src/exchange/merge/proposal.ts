import { type Message, patternsOf } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printPattern } from '../../engine/print.js';
import { validModel, variantsOf } from '../../formats/xliff/assemble.js';
import type { Parsed } from '../../project/fingerprint.js';
import { NO_TRANSLATION } from '../../project/lock/format.js';
import { type Case, heldBack, type Verdict } from './case.js';
import { finding, OR_FORCE } from './findings.js';
import { isOfThisRun } from './ledger.js';
import { hasTargetOf, type Rebuilt } from './rebuild.js';
import { respell } from './respell.js';
import { isConfirmed, type Returned, type ReturnedMessage } from './returned.js';

export const NEW_SOURCE =
  'The source message has changed since the extract, so this translates an older text.';

const SAYS = {
  superseded:
    "This translation was merged before, and a later delivery has corrected it, so the catalog's was kept. To go back to this one, merge with --force.",
  conflict: "The catalog's translation has changed since the extract, and this one",
  rival: 'Another of these files has just given this message a different translation',
  leftBehind:
    'This variant still translates the earlier source, so the message stays stale. Translate it anew, or set its state to `translated`.',
};

/** A translation that differs from the catalog's. */
interface Proposal extends Rebuilt {
  model: Message;
  units: Returned[];
  current: Parsed | undefined;
  /** The fingerprint of `current`. */
  held: string | undefined;
  history: readonly string[];
  extracted: Parsed;
  olderSource: string | undefined;
  /** It is what was extracted, and the catalog has lost it since. */
  isUntouched: boolean;
}

/** Decides whether it may go into the catalog, and what the lock is to say of it. */
export function weigh(proposal: Proposal, given: Case): Verdict {
  const { model, units, old, current, held, history, extracted, isUntouched } = proposal;
  const { returned, source, force, recordsBase } = given;
  const { metadata, place } = returned;
  const filled = units.filter(({ status }) => status === 'translated');
  const edited = filled.filter((unit) => !hasTargetOf(unit, old));
  const early = heldBack(edited.length > 0 ? edited : filled, given);
  if (early) return early;
  if (!force && history.includes(proposal.fingerprint ?? '')) {
    const superseded = finding('translation-changed', place, SAYS.superseded, 'warning');
    return { type: 'skipped', findings: [superseded] };
  }

  const findings = [...proposal.findings];
  const forceable = (rule: 'source-changed' | 'translation-changed', no: string, yes: string) =>
    findings.push(force ? finding(rule, place, yes, 'warning') : finding(rule, place, no));
  if (proposal.olderSource !== undefined)
    forceable(
      'source-changed',
      `${NEW_SOURCE} Have the new one translated, ${OR_FORCE} to keep this as a stale translation.`,
      `${NEW_SOURCE} It counts as stale, and goes out with the next extract.`,
    );
  const knowsBase = metadata.base !== undefined || recordsBase;
  if (current && knowsBase && held !== metadata.base && history.length === 0)
    forceable(
      'translation-changed',
      `${SAYS.conflict} would replace it. Compare the two, then edit the catalog, ${OR_FORCE}.`,
      `${SAYS.conflict} replaces it.`,
    );
  // The order of their names does not tell which of two deliveries corrects the other.
  else if (history.length > 0 && isOfThisRun(given.made()))
    forceable(
      'translation-changed',
      `${SAYS.rival}. Delete the older of the two files, and merge again.`,
      `${SAYS.rival}, and this one replaces it.`,
    );

  const text = respell(model, [current?.text, metadata.target, extracted.text]);
  const oldText = current?.text ?? metadata.target;
  for (const fault of given.review({ ...proposal, text, place, source, oldText }))
    // What was good enough for the catalog then may go back into it.
    findings.push(
      isUntouched && fault.severity === 'error' ? { ...fault, severity: 'warning' } : fault,
    );
  if (findings.some(({ severity }) => severity === 'error')) return { type: 'skipped', findings };

  const previous = metadata.previous ?? given.outdated();
  const behind = previous === undefined ? undefined : leftBehind(proposal, previous, returned);
  if (behind && !isUntouched) findings.push(finding('missing-target', behind, SAYS.leftBehind));
  const before = history.length > 0 ? history : knowsBase ? [metadata.base] : [];
  return {
    type: 'write',
    text,
    isDraft: filled.some(({ stage }) => stage === 'draft'),
    olderSource: behind ? previous : proposal.olderSource,
    replaced: [...new Set([...before, held].map((each) => each ?? NO_TRANSLATION))],
    findings,
  };
}

/** The place of a variant of a stale translation that nobody has edited or vouched for. */
function leftBehind(proposal: Proposal, previous: string, { place }: ReturnedMessage) {
  const { model, units, sent, old, isUntouched } = proposal;
  const unchangedSources = printedPatterns(validModel(previous));
  const byKeys = new Map(units.map((unit) => [keysIdentity(unit.keys), unit]));
  const before = sent.size > 0 ? sent : old;
  for (const { keys, value } of variantsOf(model)) {
    const unit = byKeys.get(keysIdentity(keys)) ?? units.at(-1);
    if (!unit || unchangedSources.has(printPattern(unit.source))) continue;
    const isListed = model.type === 'message' || byKeys.has(keysIdentity(keys));
    if (isListed && unit.status === 'translated' && isConfirmed(unit)) continue;
    if (isUntouched || hasTargetOf({ ...unit, keys, target: value }, before))
      return isListed ? unit.span : place;
  }
  return undefined;
}

export const printedPatterns = (message: Message | undefined) =>
  new Set(message && patternsOf(message).map(printPattern));
