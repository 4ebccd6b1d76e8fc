import { printPattern } from '../../engine/print.js';
import { validModel } from '../../formats/xliff/assemble.js';
import {
  fingerprintOf,
  fingerprintOfText,
  type Parsed,
  parsed,
} from '../../project/fingerprint.js';
import { NO_TRANSLATION } from '../../project/lock/format.js';
import { type Case, heldBack, type Verdict } from './case.js';
import { spellOut } from './evident.js';
import { finding, type MergeFinding } from './findings.js';
import { NEW_SOURCE, printedPatterns, weigh } from './proposal.js';
import { hasTargetOf, rebuild } from './rebuild.js';
import { recovered } from './recover.js';
import { isConfirmed, type Returned, type ReturnedMessage } from './returned.js';
import { reaches } from './stage.js';

const SAYS = {
  brokenSource:
    'The source message has an error, so its translation cannot be rebuilt. Mend it, and merge again.',
  gone: 'This message had a translation when it was extracted, but neither the file nor the catalog has one now. Translate it.',
  overtaken:
    "The catalog's translation has changed since the extract and this one has not, so the catalog's was kept.",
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
  const whole = validModel(source.form?.whole);
  const units = returned.units.map((unit) => recovered(unit, from, earlier, whole));
  const held = current && fingerprintOf(current);
  const history = held === metadata.base ? [] : historySince(given);
  let rebuilt = rebuild(units, metadata, from, current?.model);
  const isUntouched = rebuilt.fingerprint !== undefined && rebuilt.fingerprint === metadata.base;
  if (history.length > 0 && !isUntouched) {
    // What an earlier delivery has brought stays, where this one has not touched the unit.
    const { sent } = rebuilt;
    const touched = units.map((unit): Returned =>
      !isConfirmed(unit) && metadata.target !== undefined && hasTargetOf(unit, sent)
        ? { ...unit, status: 'absent' }
        : unit,
    );
    rebuilt = rebuild(touched, metadata, from, current?.model, true);
  }

  const { model, fingerprint, findings } = rebuilt;
  if (!model) {
    if (findings.length === 0 && isLost) findings.push(finding('missing-target', place, SAYS.gone));
    return { type: findings.length > 0 ? 'skipped' : 'untranslated', findings };
  }
  const olderSource = olderSourceOf(source, extracted, metadata.source === undefined ? units : []);
  if (fingerprint === held) {
    if (olderSource === undefined) return asItIs(units, given, findings);
    findings.push(finding('source-changed', place, NEW_SOURCE, 'info'));
    return { type: 'unchanged', findings };
  }
  if (isUntouched && current) {
    findings.push(finding('translation-changed', place, SAYS.overtaken, 'info'));
    return { type: 'skipped', findings };
  }
  const facts = { units, current, held, history, extracted, olderSource, isUntouched };
  return weigh({ ...rebuilt, ...facts, model }, given);
}

/** The translations that the catalog has had since the extract, if `merge` alone has changed it. */
function historySince({ returned, made, stored }: Case): readonly string[] {
  const record = stored === '' ? undefined : made();
  const replaced =
    (record && record.translation === fingerprintOfText(stored) && record.replaced) || [];
  const index = replaced.indexOf(returned.metadata.base ?? NO_TRANSLATION);
  return index < 0 ? [] : replaced.slice(index);
}

/** The file has the catalog's own text, for today's source. Its state may say that this is now right. */
function asItIs(all: readonly Returned[], given: Case, findings: MergeFinding[]): Verdict {
  const { metadata } = given.returned;
  const units = all.filter(({ status }) => status === 'translated');
  const unchanged: Verdict = { type: 'unchanged', findings };
  if (units.length === 0 || !units.every(isConfirmed)) return unchanged;

  // One that went out as `translated` says nothing by coming back so.
  const isEmphatic =
    metadata.source === undefined || units.every(({ stage }) => reaches(stage, 'reviewed'));
  const wentAsWork = () =>
    given.isMarkKnown ||
    metadata.mark !== undefined ||
    metadata.base !== fingerprintOfText(given.translation);
  const approves =
    (given.isMarked && (isEmphatic || wentAsWork())) ||
    ((isEmphatic || metadata.previous !== undefined) && given.outdated() !== undefined);
  if (!approves) return unchanged;
  const text = given.translation;
  return heldBack(units, given) ?? { type: 'approve', text, isDraft: false, findings };
}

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
