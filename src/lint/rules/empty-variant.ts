import { keyText } from '../../engine/names.js';
import {
  type Analysis,
  type Branch,
  isBlank,
  isCatchAll,
  writtenAs,
  wordsOf,
} from '../analysis.js';
import { counterpartOf } from '../counterpart.js';
import { reachOf } from '../counts.js';
import { isGenderKey } from '../gender.js';
import { hasHole, hasSeam, piecesLeftOut } from '../holes.js';
import { BIDI_CONTROLS } from '../plain.js';
import type { Context, Rule } from '../rule.js';
import { code, excerpt, listOf } from '../wording.js';

const MAX_NAMED = 4;
const BLANK_OR_COMPLEX = new RegExp(
  String.raw`^[\s\u061C\u200E\u200F${BIDI_CONTROLS}]*(?:$|\.|\{\{)`,
);
/** A source with fewer words may be a piece of a sentence, which some languages do without. */
const SENTENCE = /\p{L}\S*\s+\S+\s+\S/u;
const STARTS_MIDWAY = /^[\s\p{Ll}(,;:]/u;

export const emptyVariant: Rule = {
  id: 'empty-variant',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A variant prints nothing, or leaves a hole, where the source has text',
  why: 'Translation tools add an empty form for each plural category, and an empty form is not skipped: the reader sees nothing, or a sentence with its middle cut out. A variant that is never shown passes, and so does one that is empty in the source too.',
  notes:
    'Only fractions or millions reach the variant, or only 0 reaches a `one`. Or it is the `*` of a select that names several values, and the source has no words of its own for any other. Or what is left blank has one or two words, or starts in the middle of a sentence.',
  wrong: {
    en: '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}',
    de: '.input {$n :integer} .match $n one {{}} * {{{$n} Dateien}}',
  },
  right: {
    en: '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}',
    de: '.input {$n :integer} .match $n one {{{$n} Datei}} * {{{$n} Dateien}}',
  },

  proofread: {
    firstLook: { atMessage: (text) => BLANK_OR_COMPLEX.test(text) },

    check(message, context) {
      const { source } = context;
      if (!source || message.text === '' || context.hasErrors || message.dataModelErrors.length > 0)
        return;
      if (message.selectors.length > 0) checkVariants(message, source, context);
      else checkWhole(message, source, context);
    },
  },
};

function checkWhole(message: Analysis, source: Analysis, context: Context): void {
  if (!message.branches.every(isBlank) || source.branches.some(isBlank)) return;
  context.report(
    { start: 0, end: message.text.length },
    'This translation prints nothing, where the source message has text. Translate it.',
    {
      isNote: !source.branches.some(
        (branch) =>
          SENTENCE.test(wordsOf(branch)) && !STARTS_MIDWAY.test(writtenAs(branch, source)),
      ),
    },
  );
}

function checkVariants(message: Analysis, source: Analysis, context: Context): void {
  const lacking = message.branches.filter((branch) => {
    if (!isBlank(branch) && !hasHole(branch, message)) return false;
    const original = counterpartOf(branch, message, source);
    if (isBlank(original) || isEnding(original, source)) return false;
    if (!isBlank(branch) && leavesOutWords(original, source)) return false;
    return reachOf(message, branch) !== 'never';
  });
  const shown = lacking.filter(
    (branch) => reachOf(message, branch) === 'everyday' && !isSpare(branch, message, source),
  );
  const named = shown.length > 0 ? shown : lacking;
  const [first] = named;
  if (!first) return;

  const labels = named.map(({ keys }) => code(keys.map((key) => keyText(key) ?? '*').join(' ')));
  const more = labels.length > MAX_NAMED ? [`${labels.length - MAX_NAMED} more`] : [];
  const [subject, s] = named.length === 1 ? ['variant', 's'] : ['variants', ''];
  const fault = isBlank(first) ? `print${s} nothing` : `leave${s} a hole in the text`;
  const expected = excerpt(writtenAs(counterpartOf(first, message, source), source));
  context.report(
    first.label,
    `The ${subject} ${listOf([...labels.slice(0, MAX_NAMED), ...more])} ${fault}, where the source message has ${expected}. Write the missing text.`,
    { isNote: shown.length === 0, copies: lacking.flatMap(({ label }) => label ?? []) },
  );
}

/** ICU1 demands an `other`, which is left empty where the keys name all that the app passes. */
function isSpare(branch: Branch, message: Analysis, source: Analysis): boolean {
  return message.selectors.some(({ input, kind, column, keys }) => {
    if (kind !== 'string' || !isCatchAll(branch.keys[column])) return false;
    if (keys.length < 2 || keys.every(isGenderKey)) return false;
    const expected = source.selectors.flatMap((other) => (other.input === input ? other.keys : []));
    if (expected.length === 0) return true;
    return (
      expected.every((key) => keys.includes(key)) &&
      hasSeam(counterpartOf(branch, message, source), source)
    );
  });
}

function leavesOutWords(branch: Branch, source: Analysis): boolean {
  return hasHole(branch, source) || piecesLeftOut(branch, source).some((piece) => /\s/.test(piece));
}

/** The "s" of a message that is only an ending, which another language may not have. */
function isEnding(branch: Branch, source: Analysis): boolean {
  return source.branches.some(isBlank) && /^\p{Ll}{1,3}$/u.test(writtenAs(branch, source));
}
