import type { Annotation } from '../../engine/annotations.js';
import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { isPluralCategory } from '../../engine/plurals.js';
import { type Analysis, type Branch, isCatchAll, wordsOf } from '../analysis.js';
import { keyText } from '../../engine/names.js';
import {
  countsByVariant,
  fallbackCategory,
  type PluralSelector,
  pluralSelectors,
} from '../counts.js';
import type { Rule } from '../rule.js';
import { code, languageName, listOf } from '../wording.js';

const MAX_EXAMPLES = 4;

/** CLDR puts 0 with `one` here, but "0 dias" is what people write. */
const PLURAL_ZERO = /^pt\b/;

export const missingPluralCategory: Rule = {
  id: 'missing-plural-category',
  group: 'Plurals',
  severity: 'warning',
  summary: 'Some counts get a form that was written for others',
  why: 'Polish says "2 pliki" but "5 plików". The rule follows whole numbers through the variants, for each combination of the other selectors. `*` may stand for Polish `many`, French needs no `many`, and the key `1` covers English `one`. Wording that does not bend to the number passes: "Files: {$n}", a heading without the count, or the same text in every form.',
  wrong: { pl: '.input {$n :integer} .match $n one {{{$n} plik}} * {{{$n} plików}}' },
  right: {
    pl: '.input {$n :integer} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}',
  },

  check(message, context) {
    const selectors = pluralSelectors(message);
    for (const selector of selectors) {
      if (!carriesTheForms(selector, selectors)) continue;
      // A bad key is most likely the missing category, mistyped or translated.
      if (!selector.keys.every((key) => isPluralCategory(key) || isNumberLiteral(key))) continue;
      if (context.source && ![message, context.source].some((side) => inflects(side, selector)))
        continue;
      const gaps = findGaps(message, selector);
      if (gaps.size > 0) context.report(selector.span, describe(gaps, message.locale, selector));
    }
  },
};

/** Of the selectors on one count, some hold only its exact keys and leave the forms to another. */
function carriesTheForms(selector: PluralSelector, all: PluralSelector[]): boolean {
  const twins = all.filter(({ input }) => input === selector.input);
  const withForms = twins.filter(({ keys }) => keys.some(isPluralCategory));
  return withForms.length > 0 ? withForms.includes(selector) : selector === twins.at(-1);
}

/**
 * False where the count is selected only to treat 0 apart, as in "None selected". If that holds
 * for a source too, its translations are as free as one that does not select at all.
 */
function inflects({ selectors }: Analysis, { input }: PluralSelector): boolean {
  return selectors.some((other) => other.input === input && other.keys.some((key) => key !== '0'));
}

/** The keys of each variant that is lacking, with the counts that need it. */
function findGaps(message: Analysis, selector: PluralSelector): Map<string, number[]> {
  const { text, branches, locale } = message;
  const fallback = fallbackCategory(locale, selector.kind);
  const gaps = new Map<string, number[]>();
  for (const [index, counts] of countsByVariant(message, selector).entries()) {
    const branch = branches[index];
    if (!branch || !isCatchAll(branch.keys[selector.column])) continue;
    const strays = counts.filter(
      ({ category, value }) =>
        category !== fallback && category !== 'other' && !(value === 0 && PLURAL_ZERO.test(locale)),
    );
    if (strays.length === 0) continue;
    if (!bendsToCount(message, selector, branch)) continue;
    for (const { category, value } of strays) {
      const keys = branch.keys
        .map(({ start, end }, column) =>
          column === selector.column ? category : text.slice(start, end),
        )
        .join(' ');
      gaps.set(keys, [...(gaps.get(keys) ?? []), value]);
    }
  }
  return gaps;
}

/** Whether the words of a catch-all variant have to agree with the number. */
function bendsToCount(message: Analysis, selector: PluralSelector, branch: Branch): boolean {
  const { text, selectors } = message;
  const own = selectors.filter(({ input }) => input === selector.input);
  // A variant for an exact value of the same count, such as `1 *`, is written for that number.
  if (!own.every(({ column }) => isCatchAll(branch.keys[column]))) return false;

  const wording = ({ pattern }: Branch) => text.slice(pattern.start, pattern.end);
  const forms = formsBeside(message, selector, branch);
  if (forms.length > 0 && forms.every((form) => wording(form) === wording(branch))) return false;

  const { start, end } = branch.pattern;
  const firstLetter = /\p{L}/u.exec(wordsOf(branch))?.[0];
  if (firstLetter === undefined) return false;

  const shown = branch.values.filter(
    ({ annotation }) => annotation.input === selector.input && isPlainNumber(annotation),
  );
  // Without the count, a heading has only a singular and a plural. A fragment follows a number.
  if (shown.length === 0) return forms.length > 0 && firstLetter !== firstLetter.toUpperCase();
  return !shown.every(({ node }) =>
    isTally(text.slice(start, node.start), text.slice(node.end, end)),
  );
}

/** The variants for plural categories that go with the same keys of the other selectors. */
function formsBeside(
  { branches, selectors }: Analysis,
  selector: PluralSelector,
  branch: Branch,
): Branch[] {
  const others = selectors.filter(({ input }) => input !== selector.input);
  return branches.filter(({ keys }) => {
    const key = keyText(keys[selector.column]);
    if (key === undefined || key === 'other' || !isPluralCategory(key)) return false;
    return others.every(({ column }) => keyText(keys[column]) === keyText(branch.keys[column]));
  });
}

/** An amount, a measure or a percentage brings its own unit, which the formatter inflects. */
function isPlainNumber({ function: name = 'number' }: Annotation): boolean {
  return name === 'number' || name === 'integer';
}

/** "Files: 5" and "Files (5)" read the same for any number. */
function isTally(before: string, after: string): boolean {
  return /[:(：（]$/.test(before.trimEnd()) && /^\s*[)）.,;。}]/.test(after);
}

function describe(gaps: Map<string, number[]>, locale: string, { kind }: PluralSelector): string {
  const keys = [...gaps.keys()].map(code);
  const perGap = Math.ceil(MAX_EXAMPLES / gaps.size);
  const examples = [
    ...new Set([...gaps.values()].flatMap((counts) => counts.slice(0, perGap))),
  ].sort((a, b) => a - b);
  const ordinal = kind === 'ordinal' ? ' for ordinals' : '';
  const needs = keys.length === 1 ? `a ${listOf(keys)} variant` : `the variants ${listOf(keys)}`;
  const fall = examples.length === 1 ? 'falls' : 'fall';
  return `${languageName(locale)} needs ${needs}${ordinal}: ${listOf(examples)} now ${fall} through to \`*\`.`;
}
