import { keyText } from '../../engine/names.js';
import { isPluralCategory } from '../../engine/plurals.js';
import type { Span } from '../../engine/tree.js';
import { groupBy } from '../../util/group.js';
import { type Analysis, type Branch, catchAllOf, isBlank, wordsOf } from '../analysis.js';
import { countsByVariant, type PluralSelector, pluralSelectors } from '../counts.js';
import { piecesLeftOut } from '../holes.js';
import { proseOf, spanIn } from '../prose.js';
import type { Context, Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { languageName, listOf } from '../wording.js';

const NUMBER = /(?<![\dA-Za-z<]|\d[.,]|<\/)\d+(?![.,]\d)/g;
const MAX_EXAMPLES = 3;
/** Many counts never get past this. */
const COMMON = 100;

/** Here `one` adds only 0, which "le fichier" does not misstate as "un fichier" does. */
const STATES_ONE = new Map([
  ['fr', /\b(?:1|une?)\b/i],
  ['pt', /\b(?:1|uma?)\b/i],
]);

/** Here `one` serves most numbers, and a noun need not show its number: only a numeral misstates it. */
const ANY_NUMBER = /^(?:fil|tl|ceb)\b/;
const NUMERAL = /\b(?:i?isa(?:ng)?|usa)\b/i;

export const hardcodedPluralNumber: Rule = {
  id: 'hardcoded-plural-number',
  group: 'Plurals',
  severity: 'warning',
  summary: 'A variant leaves the count out, although it serves several numbers',
  why: 'Russian `one` also serves 21 and 31, so "1 файл" appears for 21 files. A message that never shows its count passes, and so do an empty variant and a French or Portuguese singular that names no number.',
  notes:
    'Only 0 is affected, as in French, or only numbers past 100, as in Slovenian. Or the variant just leaves out the words about the count, as "Anna" does of "Anna and 2 others". Or it is a `few`, a `many` or Filipino, and names no number, and so fits any.',
  wrong: {
    ru: '.input {$n :integer} .match $n one {{1 файл}} few {{{$n} файла}} * {{{$n} файлов}}',
  },
  right: {
    ru: '.input {$n :integer} .match $n one {{{$n} файл}} few {{{$n} файла}} * {{{$n} файлов}}',
  },

  check(message, context) {
    // A mistyped variable or a `#` may be the count.
    if (context.hasErrors) return;
    for (const selector of pluralSelectors(message)) checkSelector(message, selector, context);
  },
};

function checkSelector(message: Analysis, selector: PluralSelector, context: Context): void {
  const { name, input = name, column, kind } = selector;
  const { branches, locale } = message;
  if (branches.every(({ reads }) => reads.has(input))) return;
  const statesOne = kind === 'cardinal' ? STATES_ONE.get(locale.split('-')[0] ?? '') : undefined;
  const reached = countsByVariant(message, selector);
  // Where only the singular has the count, the plural shows it through another variable.
  const isShown = branches.some(
    ({ keys, reads }) => reads.has(input) && keyText(keys[column]) !== 'one',
  );

  const faults = branches.flatMap((branch, index) => {
    const key = branch.keys[column];
    if (key?.type !== 'literal' || key.value === 'other' || !isPluralCategory(key.value)) return [];
    const counts = (reached[index] ?? []).map(({ value }) => value);
    if (counts.length < 2 || branch.reads.has(input) || isBlank(branch)) return [];
    const digits = digitsIn(branch, message, counts);
    if ((!isShown && !digits) || statesOne?.test(wordsOf(branch)) === false) return [];
    return context.isReported(key) ? [] : [{ branch, key, counts, digits }];
  });

  // A second selector makes copies of one fault.
  for (const [category, copies] of groupBy(faults, ({ key }) => keyText(key))) {
    const [first] = copies;
    if (!first) continue;
    const { key, counts } = first;
    const numbers = copies.flatMap(({ digits }) => digits ?? []);
    context.report(
      key,
      `In ${languageName(locale)}, \`${category}\` serves ${listOf(counts.slice(0, MAX_EXAMPLES))}, but this text is the same for each. Show the count with \`{$${name}}\`, or give each number its own variant.`,
      {
        isNote:
          counts.filter((count) => count > 0 && count <= COMMON).length < 2 ||
          copies.every(({ branch, digits }) => !digits && fitsAnyCount(branch, category, message)),
        copies: copies.map((copy) => copy.key),
        suggestion: numbers.length === copies.length ? writing(`{$${name}}`, numbers) : undefined,
      },
    );
  }
}

function fitsAnyCount(branch: Branch, category: string | undefined, message: Analysis): boolean {
  // "These files" misstates no number. Only a singular or a dual does that without digits.
  if (category === 'few' || category === 'many') return true;
  if (ANY_NUMBER.test(message.locale)) return !NUMERAL.test(wordsOf(branch));
  return isAbridged(branch, message);
}

/** It is another variant without a whole phrase, and not just without an ending or the count. */
function isAbridged(branch: Branch, message: Analysis): boolean {
  return piecesLeftOut(branch, message).some((piece) => /\S\s+\S|\(/.test(piece));
}

/** Where the text has one of its own counts in digits, and not a number that `*` has too. */
function digitsIn(branch: Branch, message: Analysis, counts: number[]): Span | undefined {
  const prose = proseOf(branch, message);
  const general = catchAllOf(message);
  const fixed = general?.values.length ? (proseOf(general, message).text.match(NUMBER) ?? []) : [];
  const match = [...prose.text.matchAll(NUMBER)].find(
    ([digits]) =>
      counts.slice(0, 2).includes(Number(digits)) && !fixed.some((other) => other === digits),
  );
  return match && spanIn(prose, match.index, match[0].length);
}
