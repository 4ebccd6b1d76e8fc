import { sourceTexts } from '../../convert/source-text.js';
import { fingerprintOfText } from '../../project/fingerprint.js';
import { placeholdersIn, protect, restore } from '../foreign.js';
import { SourceMessage } from '../sources.js';
import type { Case, Verdict } from './case.js';
import type { SourceCatalog } from './catalogs.js';
import type { MergeFinding } from './findings.js';
import { judge } from './judge.js';
import { lossOf } from './review.js';

/** Judges a message of a catalog in another syntax. What is to be written is in that syntax. */
export function judgeVerbatim(given: Case, catalog: SourceCatalog): Verdict {
  const { returned, stored, outdated, force } = given;
  function losses(text: string, isExcused: (lost: string) => boolean): MergeFinding[] {
    const lost = lostIn(text, given.source);
    const [unit] = returned.units;
    return unit && lost.length > 0 ? [lossOf(unit, lost, force || lost.every(isExcused))] : [];
  }

  // No rule checks such a catalog, so a fuzzy text may lack much, and excuses nothing.
  const wasLacking = (lost: string) =>
    stored !== '' && !given.isMarked && lostIn(stored, given.source).includes(lost);
  const verdict = judge({
    ...given,
    source: asExtracted(given, catalog),
    translation: returned.metadata.base === fingerprintOfText(stored) ? stored : protect(stored),
    outdated() {
      const text = outdated();
      return text && protect(text);
    },
    review: ({ text }) => losses(restore(text) ?? text, wasLacking),
  });
  if (verdict.type === 'approve') {
    const findings = [...verdict.findings, ...losses(stored, () => false)];
    const isRefused = findings.some(({ severity }) => severity === 'error');
    return isRefused ? { type: 'skipped', findings } : { ...verdict, text: stored, findings };
  }
  if (verdict.type !== 'write') return verdict;
  const { text, olderSource } = verdict;
  return {
    ...verdict,
    text: restore(text) ?? text,
    olderSource: olderSource && (restore(olderSource) ?? olderSource),
  };
}

/** The file may be from a run that took the catalog for MF2, as version 0.1 did with any. */
function asExtracted({ returned, source }: Case, catalog: SourceCatalog): SourceMessage {
  const { source: text = source.text } = returned.metadata;
  const isAsMf2 =
    text !== source.text &&
    text === sourceTexts(catalog)(source.entry).text &&
    restore(text) !== undefined;
  return isAsMf2 ? new SourceMessage(text, source, source.entry, source.form) : source;
}

/** What may stand for the number of a plural: `{{count}}`, `{n}`, `{0}` or `{}`. */
const COUNT = /^[%$]?\{+ *(?:count|n|0)?(?![\p{L}\p{N}_])/u;
const UNNAMED = /^\{[}:!]/;

const squeezed = (text: string) => text.replaceAll(' ', '');

/** It goes by the characters, so a placeholder may as well be typed as copied. */
function lostIn(translation: string, { text, form }: SourceMessage): string[] {
  const isOneNumber = form?.numbers.filter(Number.isInteger).length === 1;
  const wanted = placeholdersIn(restore(text) ?? '');
  // Those without a name are filled in by their order, so each of them counts.
  const needed = (each: string) =>
    UNNAMED.test(each) ? wanted.filter((other) => other === each).length : 1;
  const present = (each: string) => squeezed(translation).split(squeezed(each)).length - 1;
  return [...new Set(wanted)].filter(
    (each) => present(each) < needed(each) && !(isOneNumber && COUNT.test(each)),
  );
}
