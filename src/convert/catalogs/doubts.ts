import { parseAndValidate } from '../../engine/validate.js';
import { type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import {
  hasArguments,
  hasLoneCount,
  hasTags,
  type Language,
  type Reading,
  type Verdict,
} from '../../icu1/language.js';
import { findTypedArgument } from '../../icu1/typed-argument.js';

const MEANT_AS_MF2 = /\{\$|^\s*\.(?:local|match)\s+\$/;
const STARTS_AS_MF2 = /^\s*(?:\.(?:input|local|match)\b|\{\{)/;
const MF2_PLACEHOLDER = /\{\s*[#/:|]/;
/** A name without `$` after a brace, whether or not that is closed. */
const BARE_ARGUMENT = /(?<!\\)\{\s*[\p{L}\p{N}_]+(?:\s*(?:[,}]|$)|\s+\p{L})/u;

/** Says so when a message is left alone on weak grounds. */
export function doubts(value: string, reading: Reading, verdict: Verdict, to: Language) {
  const whole = { start: 0, end: value.length };
  const name = to.toUpperCase();
  if (reading.isMixed) {
    const message =
      'This is left alone as MF2, where a word in braces without `$` prints as that word. Add the `$` if it is an argument.';
    return [finding('convert/suspicious', whole, message)];
  }
  if (to === 'mf2' && reading.language === 'either' && readsAsTags(value, reading)) {
    const message =
      'This is left alone as MF2, like the rest of its file, so its tag prints as text. If it is markup, write `{#b}…{/b}` for `<b>…</b>`.';
    return [finding('convert/suspicious', whole, message)];
  }
  if (to === 'mf2' && reading.language === 'either' && hasLoneCount(reading.icu1)) {
    const message =
      'This is left alone as MF2, like the rest of its file, so `#` prints as itself. If it is the count, write the variable in its place.';
    return [finding('convert/suspicious', whole, message)];
  }
  if (verdict.isGuess && reading.hint === to) {
    const message = `Nothing in this file is clearly ICU1 or MF2, so text such as this is taken to be ${name} already, and left alone. If it is not, convert it by hand.`;
    return [finding('convert/dialect', whole, message)];
  }
  if (to === 'icu1' && verdict.language === 'mf2' && isValidMf2(value)) {
    const message =
      'This is left alone as ICU1, where a word in braces is an argument. If it is an MF2 literal, write it as `{|word|}` and convert again.';
    return [finding('convert/suspicious', whole, message)];
  }
  return [];
}

/** A message that failed over its tags and was mended later looks just like MF2 text. */
function readsAsTags(value: string, { icu1 }: Reading): boolean {
  if (/[{\\]/.test(value)) return false;
  return icu1 instanceof Refusal ? value.includes('<') : hasTags(icu1);
}

/** Why a message that is neither sound ICU1 nor sound MF2 must not be taken for the other. */
export function mistakeIn(
  value: string,
  { language, icu1 }: Reading,
  verdict: Verdict,
  to: Language,
): ConvertFinding | undefined {
  if (to === 'icu1' && language === 'neither' && icu1 instanceof Refusal && isLeftover(value)) {
    const message = `This looks like ICU1 with a mistake in it, which was never converted. ${icu1.message}`;
    return { ...icu1.finding, message };
  }
  if (verdict.language !== 'mf2' || hasArguments(icu1) || !MEANT_AS_MF2.test(value))
    return undefined;
  const [error] = parseAndValidate(value).errors;
  const message = `This looks like MF2 with a mistake in it. ${error?.message}`;
  return error && finding('convert/failed', error, message);
}

/** Whether a text that is sound in neither language is ICU1 that failed on the way to MF2. */
function isLeftover(value: string): boolean {
  // In valid MF2, its `{br}` would print as a word.
  if (isValidMf2(value)) return true;
  if (MEANT_AS_MF2.test(value) || STARTS_AS_MF2.test(value)) return false;
  // The `{#` that starts a plural's branch is no markup.
  if (findTypedArgument(value)) return true;
  return BARE_ARGUMENT.test(value) && !MF2_PLACEHOLDER.test(value);
}

export function isValidMf2(text: string): boolean {
  return parseAndValidate(text).errors.length === 0;
}
