import { patternsOf } from '../../engine/model.js';
import { printMessage, printPattern } from '../../engine/print.js';
import { finding, type MergeFinding, OR_FORCE } from './findings.js';
import { fingerprintOf, type Parsed, parsed } from '../fingerprint.js';
import { rebuild } from './rebuild.js';
import { respell } from './respell.js';
import type { Returned, ReturnedMessage } from './returned.js';
import { review, type ReviewOptions } from './review.js';
import type { SourceMessage } from '../sources.js';

/** One message of an XLIFF file, with what the project holds for it now. */
export interface Case extends ReviewOptions {
  returned: ReturnedMessage;
  source: SourceMessage | undefined;
  /** Empty when the catalog has no translation. */
  translation: string;
  /** The file would say so if there had been a translation when it was written. */
  recordsBase: boolean;
}

export type Verdict = { findings: MergeFinding[] } & (
  | { type: 'write'; text: string }
  /** `confirmed` says that a translator has approved the text that the catalog has. */
  | { type: 'unchanged'; confirmed: boolean }
  | { type: 'skipped' | 'untranslated' }
);

const SAYS = {
  unknownKey:
    'The source catalog has no such message, so its translation was not written. If the key was renamed, extract again.',
  brokenSource:
    'The source message has an error, so its translation cannot be rebuilt. Mend it, and merge again.',
  gone: 'This message had a translation when it was extracted, but neither the file nor the catalog has one now. Translate it.',
  newSource: `The source message has changed since the extract, so this translates an older text. Extract again, ${OR_FORCE}.`,
  overtaken:
    "The catalog's translation has changed since the extract and this one has not, so the catalog's was kept.",
  conflict: `The catalog's translation has changed since the extract, and this one would replace it. Compare the two, then extract again, ${OR_FORCE}.`,
};

/** Decides what becomes of one message, by comparing the file's translation with the catalog's, then and now. */
export function judge(given: Case): Verdict {
  const { returned, source, force } = given;
  const { metadata, place, units } = returned;
  const evident = evidentVerdict(given);
  if (evident) return evident;

  const current = given.translation === '' ? undefined : parsed(given.translation);
  const recorded = metadata.source === source?.text ? undefined : metadata.source;
  const extracted = recorded === undefined ? source : parsed(recorded);

  if (!source || !extracted?.model) {
    if (units.every(({ status }) => status !== 'translated'))
      return { type: 'untranslated', findings: [] };
    const fault = source
      ? finding('source-changed', place, SAYS.brokenSource)
      : finding('unknown-key', place, SAYS.unknownKey);
    return { type: 'skipped', findings: [fault] };
  }

  const { model, old, findings } = rebuild(units, metadata, extracted.model, current?.model);
  if (!model) {
    if (findings.length === 0 && metadata.base !== undefined && !current)
      findings.push(finding('missing-target', place, SAYS.gone));
    return { type: findings.length > 0 ? 'skipped' : 'untranslated', findings };
  }

  const fingerprint = fingerprintOf({ text: '', model });
  const held = current && fingerprintOf(current);
  const isUntouched = fingerprint === metadata.base;
  const isHarmless = fingerprint === held || (isUntouched && current !== undefined);
  if (hasSourceChanged(source, extracted, metadata.source === undefined ? units : []))
    findings.push(finding('source-changed', place, SAYS.newSource, force || isHarmless));
  if (fingerprint === held)
    return { type: 'unchanged', confirmed: units.every(({ confirmed }) => confirmed), findings };

  if (current && held !== metadata.base && (metadata.base !== undefined || given.recordsBase)) {
    findings.push(
      finding(
        'translation-changed',
        place,
        isUntouched ? SAYS.overtaken : SAYS.conflict,
        force || isUntouched,
      ),
    );
    if (isUntouched) return { type: 'skipped', findings };
  }

  const text = respell(model, [current?.text, metadata.target, extracted.text]);
  const draft = {
    text,
    model,
    units,
    place,
    source,
    old,
    oldText: current?.text ?? metadata.target,
  };
  // What was good enough for the catalog then may go back into it.
  const faults = review(draft, given).map((fault) =>
    isUntouched ? { ...fault, severity: 'warning' as const } : fault,
  );
  const all = [...findings, ...faults];
  const isHeldBack = all.some(({ severity }) => severity === 'error');
  return isHeldBack ? { type: 'skipped', findings: all } : { type: 'write', text, findings: all };
}

/** Most units come back as they went out, which shows without a message being parsed. */
function evidentVerdict({
  returned: { metadata, units },
  source,
  translation,
}: Case): Verdict | undefined {
  if (units.every(({ status }) => status === 'absent')) {
    const isLost = metadata.base !== undefined && translation === '';
    return isLost ? undefined : { type: 'untranslated', findings: [] };
  }
  const [unit] = units;
  if (!unit || unit.keys.length > 0 || unit.status !== 'translated') return undefined;
  const isSame =
    unit.unknownCodes.length === 0 &&
    metadata.source !== undefined &&
    metadata.source === source?.text &&
    printMessage({ type: 'message', declarations: [], pattern: unit.target }) === translation;
  return isSame ? { type: 'unchanged', confirmed: unit.confirmed, findings: [] } : undefined;
}

/** Where the metadata is gone, the `<source>` of each of the `units` tells. */
function hasSourceChanged(source: Parsed, extracted: Parsed, units: Returned[]): boolean {
  if (source !== extracted) return fingerprintOf(source) !== fingerprintOf(extracted);
  if (units.length === 0 || !source.model) return false;
  const patterns = new Set(patternsOf(source.model).map(printPattern));
  return units.some((unit) => !patterns.has(printPattern(unit.source)));
}
