import { type Message, patternsOf } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printPattern } from '../../engine/print.js';
import { validModel, variantsOf } from '../../formats/xliff/assemble.js';
import { fingerprintOf, type Parsed, parsed } from '../../project/fingerprint.js';
import { type Made, NO_TRANSLATION } from '../../project/lock/format.js';
import type { SourceMessage } from '../sources.js';
import { spellOut } from './evident.js';
import { finding, type MergeFinding, OR_FORCE } from './findings.js';
import { rebuild, type Rebuilt } from './rebuild.js';
import { recovered } from './recover.js';
import { respell } from './respell.js';
import { isConfirmed, type Returned, type ReturnedMessage } from './returned.js';
import { review, type ReviewOptions } from './review.js';
import { meets, type MinState, reaches } from './stage.js';

/** One message of an XLIFF file, with what the project holds for it now. */
export interface Case extends ReviewOptions {
  returned: ReturnedMessage;
  source: SourceMessage;
  /** Empty when the catalog has no translation. */
  translation: string;
  /** The catalog marks it as not finished. */
  isMarked: boolean;
  /** Gives the source that it was made from, if it is stale. */
  outdated: () => string | undefined;
  /** What the lock has under its key. */
  made: () => Made | undefined;
  /** The file would say so if there had been a translation when it was written. */
  recordsBase: boolean;
  minState: MinState | undefined;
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

const SAYS = {
  brokenSource:
    'The source message has an error, so its translation cannot be rebuilt. Mend it, and merge again.',
  gone: 'This message had a translation when it was extracted, but neither the file nor the catalog has one now. Translate it.',
  newSource: 'The source message has changed since the extract, so this translates an older text.',
  overtaken:
    "The catalog's translation has changed since the extract and this one has not, so the catalog's was kept.",
  superseded:
    "This translation was merged before, and a later delivery has corrected it, so the catalog's was kept. To go back to this one, merge with --force.",
  conflict: "The catalog's translation has changed since the extract, and this one",
  leftBehind:
    'This variant still translates the earlier source, so the message stays stale. Translate it anew, or set its state to `translated`.',
};

/** Decides what becomes of one message, by comparing the file's translation with the catalog's, then and now. */
export function judge(given: Case): Verdict {
  const { returned, source, translation } = given;
  const { metadata, place } = returned;
  const isLost = metadata.base !== undefined && translation === '';
  if (!isLost && returned.units.every(({ status }) => status === 'absent'))
    return { type: 'untranslated', findings: [] };
  if (metadata.source === source.text && spellOut(returned.units, translation))
    return asItIs(returned.units, given, []);

  const current = translation === '' ? undefined : parsed(translation);
  const isRecorded = metadata.source !== undefined && metadata.source !== source.text;
  const extracted = isRecorded ? parsed(metadata.source ?? '') : source;
  const { model: from } = extracted;
  if (!from) {
    if (returned.units.every(({ status }) => status !== 'translated'))
      return { type: 'untranslated', findings: [] };
    return { type: 'skipped', findings: [finding('source-changed', place, SAYS.brokenSource)] };
  }

  const earlier = validModel(metadata.target) ?? current?.model;
  const units = returned.units.map((unit) => recovered(unit, from, earlier));
  const held = current && fingerprintOf(current);
  const history = held === metadata.base ? [] : historySince(given, held);
  let rebuilt = rebuild(units, metadata, from, current?.model);
  const isUntouched = rebuilt.fingerprint !== undefined && rebuilt.fingerprint === metadata.base;
  // What an earlier delivery has brought, a later one does not take away by leaving it out.
  if (history.length > 0 && !isUntouched) {
    const filled = units.filter(({ status }) => status !== 'absent');
    rebuilt = rebuild(filled, metadata, from, current?.model);
  }

  const { model, fingerprint, findings } = rebuilt;
  if (!model) {
    if (findings.length === 0 && isLost) findings.push(finding('missing-target', place, SAYS.gone));
    return { type: findings.length > 0 ? 'skipped' : 'untranslated', findings };
  }
  const olderSource = olderSourceOf(source, extracted, metadata.source === undefined ? units : []);
  if (fingerprint === held) {
    if (olderSource === undefined) return asItIs(units, given, findings);
    findings.push(finding('source-changed', place, SAYS.newSource, 'info'));
    return { type: 'unchanged', findings };
  }
  if (isUntouched && current) {
    findings.push(finding('translation-changed', place, SAYS.overtaken, 'info'));
    return { type: 'skipped', findings };
  }
  const facts = { units, current, held, history, extracted, olderSource, isUntouched };
  return asWritten({ ...rebuilt, ...facts, model }, given);
}

/** The translations that the catalog has had since the extract, if `merge` alone has changed it. */
function historySince({ returned, made }: Case, held: string | undefined): readonly string[] {
  const record = made();
  const replaced = (record?.translation === held && record?.replaced) || [];
  const index = replaced.indexOf(returned.metadata.base ?? NO_TRANSLATION);
  return index < 0 ? [] : replaced.slice(index);
}

/** The file has the catalog's own text, for today's source. Its state may say that this is now right. */
function asItIs(all: readonly Returned[], given: Case, findings: MergeFinding[]): Verdict {
  const { metadata } = given.returned;
  const units = all.filter(({ status }) => status === 'translated');
  // One that went out as `translated` says nothing by coming back so.
  const wasAsked =
    metadata.previous !== undefined ||
    metadata.source === undefined ||
    units.every(({ stage }) => reaches(stage, 'reviewed'));
  const approves =
    units.length > 0 &&
    units.every(isConfirmed) &&
    (given.isMarked || (wasAsked && given.outdated() !== undefined));
  if (!approves) return { type: 'unchanged', findings };
  const text = given.translation;
  return heldBack(units, given) ?? { type: 'approve', text, isDraft: false, findings };
}

function heldBack(units: readonly Returned[], { minState }: Case): Verdict | undefined {
  const early = minState && units.find(({ stage }) => !meets(stage, minState));
  if (!early) return undefined;
  const message = `This translation has not reached the state \`${minState}\`, so it was not merged.`;
  return { type: 'skipped', findings: [finding('below-min-state', early.span, message)] };
}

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

function asWritten(proposal: Proposal, given: Case): Verdict {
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
      `${SAYS.newSource} Have the new one translated, ${OR_FORCE} to keep this as a stale translation.`,
      `${SAYS.newSource} It counts as stale, and goes out with the next extract.`,
    );
  const knowsBase = metadata.base !== undefined || recordsBase;
  if (current && knowsBase && held !== metadata.base && history.length === 0)
    forceable(
      'translation-changed',
      `${SAYS.conflict} would replace it. Compare the two, then edit the catalog, ${OR_FORCE}.`,
      `${SAYS.conflict} replaces it.`,
    );

  const text = respell(model, [current?.text, metadata.target, extracted.text]);
  const oldText = current?.text ?? metadata.target;
  for (const fault of review({ ...proposal, text, place, source, oldText }, given))
    // What was good enough for the catalog then may go back into it.
    findings.push(isUntouched ? { ...fault, severity: 'warning' } : fault);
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

function hasTargetOf({ keys, target }: Returned, patterns: Rebuilt['old']): boolean {
  const pattern = patterns.get(keysIdentity(keys));
  return pattern !== undefined && printPattern(pattern) === printPattern(target);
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

const printedPatterns = (message: Message | undefined) =>
  new Set(message && patternsOf(message).map(printPattern));

/** The source of the extract, if it says something else. Without metadata, the `units` tell. */
function olderSourceOf(source: Parsed, extracted: Parsed, units: Returned[]): string | undefined {
  if (source !== extracted)
    return fingerprintOf(source) === fingerprintOf(extracted) ? undefined : extracted.text;
  if (units.length === 0) return undefined;
  const patterns = printedPatterns(source.model);
  return units.map((unit) => printPattern(unit.source)).find((text) => !patterns.has(text));
}

/** Whether a message that the source no longer has comes back with any work in it. */
export function hasNewWork({ metadata, units }: ReturnedMessage): boolean {
  if (units.every(({ status }) => status !== 'translated')) return false;
  const source = validModel(metadata.source);
  if (!source || metadata.base === undefined) return true;
  const mended = units.map((unit) => recovered(unit, source, validModel(metadata.target)));
  return rebuild(mended, metadata, source, undefined).fingerprint !== metadata.base;
}
