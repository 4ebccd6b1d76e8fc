import { type Message, patternsOf } from '../engine/model.js';
import { keysIdentity } from '../engine/names.js';
import { printPattern, printPlaceholder } from '../engine/print.js';
import type { XliffEntry } from '../formats/xliff/entries.js';
import { startTagOf } from '../formats/xml/read.js';
import { lintMessage, type MessageOptions } from '../lint/message.js';
import { finding, type MergeFinding } from './findings.js';
import { fingerprintOf, type Parsed, parsed } from './fingerprint.js';
import { fixedVariables, lostPlaceholders } from './placeholders.js';
import { rebuild, type Rebuilt, spanOf } from './rebuild.js';
import { respell } from './respell.js';
import { readReturned, type Returned } from './returned.js';
import type { SourceMessage } from './sources.js';

/** One message of an XLIFF file, with what the project holds for it now. */
export interface Case {
  returned: XliffEntry;
  source: SourceMessage | undefined;
  /** Empty when the catalog has no translation. */
  current: string;
  /** The file would say so if there had been a translation when it was written. */
  recordsBase: boolean;
  force: boolean;
  lint: Omit<MessageOptions, 'source'>;
}

export type Verdict = { findings: MergeFinding[] } & (
  | { type: 'write'; text: string }
  /** `confirmed` says that a translator has approved the text that the catalog has. */
  | { type: 'unchanged'; confirmed: boolean }
  | { type: 'skipped' | 'untranslated' }
);

/** What lint would say of these, `merge` says of the very unit. */
const REPORTED_BY_UNIT = new Set(['dropped-variable', 'missing-plural-category']);

const FORCE = 'or merge with --force';

/** Decides what becomes of one message. */
export function judge(given: Case): Verdict {
  const { returned, source, force } = given;
  const { metadata, element } = returned.message;
  const place = startTagOf(element);
  const units = readReturned(returned.document, returned.message);
  const current = given.current === '' ? undefined : parsed(given.current);
  const extracted =
    metadata.source === undefined || metadata.source === source?.text
      ? source
      : parsed(metadata.source);

  if (!source || !extracted?.model) {
    if (!units.some(({ status }) => status === 'translated'))
      return { type: 'untranslated', findings: [] };
    const fault = source
      ? finding(
          'source-changed',
          place,
          'The source message has an error, so its translation cannot be rebuilt. Mend it, and merge again.',
        )
      : finding(
          'unknown-key',
          place,
          'The source catalog has no such message, so its translation was not written. If the key was renamed, extract again.',
        );
    return { type: 'skipped', findings: [fault] };
  }

  const rebuilt = rebuild(units, metadata, extracted.model, current?.model);
  const { model, findings } = rebuilt;
  if (!model) {
    if (findings.length === 0 && metadata.base !== undefined && !current) {
      const message =
        'This message had a translation when it was extracted, but neither the file nor the catalog has one now. Translate it.';
      findings.push(finding('missing-target', place, message));
    }
    return { type: findings.length > 0 ? 'skipped' : 'untranslated', findings };
  }

  const fingerprint = fingerprintOf({ text: '', model });
  const held = current && fingerprintOf(current);
  const isUnchanged = fingerprint === held;
  // Nobody has touched it: what was good enough for the catalog then may go back into it.
  const isAsExtracted = fingerprint === metadata.base;

  if (hasSourceChanged(source, extracted, metadata.source === undefined ? units : [])) {
    const message = `The source message has changed since the extract, so this translates an older text. Extract again, ${FORCE}.`;
    findings.push(
      finding(
        'source-changed',
        place,
        message,
        force || isUnchanged || (isAsExtracted && held !== undefined),
      ),
    );
  }
  if (isUnchanged)
    return { type: 'unchanged', confirmed: units.every(({ confirmed }) => confirmed), findings };

  if (
    held !== undefined &&
    held !== metadata.base &&
    (metadata.base !== undefined || given.recordsBase)
  ) {
    const message = isAsExtracted
      ? "The catalog's translation has changed since the extract and this one has not, so the catalog's was kept."
      : `The catalog's translation has changed since the extract, and this one would replace it. Compare the two, then extract again, ${FORCE}.`;
    findings.push(finding('translation-changed', place, message, force || isAsExtracted));
    if (isAsExtracted) return { type: 'skipped', findings };
  }

  const text = respell(model, [current?.text, metadata.target, extracted.text]);
  const losses = units.flatMap((unit) => lossesOf(unit, model, rebuilt, given, isAsExtracted));
  const faults = lintMessage(text, { ...given.lint, source })
    .filter(
      ({ rule }) =>
        !REPORTED_BY_UNIT.has(rule) && !(rule === 'markup-mismatch' && losses.length > 0),
    )
    .map(({ rule, severity, message }) =>
      finding(
        severity === 'error' ? 'invalid-message' : 'lint',
        place,
        `${message} (${rule})`,
        isAsExtracted,
      ),
    );
  // A config may switch a rule off, but no runtime can show a message that is not valid.
  if (faults.every(({ severity }) => severity !== 'error') && !parsed(text).model)
    faults.push(
      finding('invalid-message', place, 'The units do not make a valid message. Extract again.'),
    );

  const all = [...findings, ...losses, ...faults];
  return all.some(({ severity }) => severity === 'error')
    ? { type: 'skipped', findings: all }
    : { type: 'write', text, findings: all };
}

/** Where the metadata is gone, the `<source>` of each of the `units` tells. */
function hasSourceChanged(source: Parsed, extracted: Parsed, units: Returned[]): boolean {
  if (source !== extracted) return fingerprintOf(source) !== fingerprintOf(extracted);
  const patterns = new Set(
    units.length > 0 && source.model ? patternsOf(source.model).map(printPattern) : [],
  );
  return units.some((unit) => !patterns.has(printPattern(unit.source)));
}

/** A placeholder that the translation already did without is no reason to hold it back. */
function lossesOf(
  unit: Returned,
  model: Message,
  { old }: Rebuilt,
  { force, lint }: Case,
  isAsExtracted: boolean,
): MergeFinding[] {
  if (unit.status !== 'translated' || lostPlaceholders(unit.source, unit.target).length === 0)
    return [];
  const before = old.get(keysIdentity(unit.keys));
  const lackedBefore = new Set(before && lostPlaceholders(unit.source, before));
  return lostPlaceholders(
    unit.source,
    unit.target,
    fixedVariables(model, unit.keys, lint.locale),
  ).map((lost) => {
    const message = `The translation lacks \`${printPlaceholder(lost)}\`, so readers would not see it. Copy its code from the source, ${FORCE}.`;
    return finding(
      'lost-placeholder',
      spanOf(unit),
      message,
      force || isAsExtracted || lackedBefore.has(lost),
    );
  });
}
