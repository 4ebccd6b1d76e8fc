import type { Annotation } from '../../engine/annotations.js';
import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { isPluralCategory, type PluralCategory } from '../../engine/plurals.js';
import { scriptOf } from '../../project/kinship.js';
import { groupBy } from '../../util/group.js';
import { bends, paradigmOf, wordsAfter } from '../agreement.js';
import { type Analysis, type Branch, isCatchAll, wordsOf, writtenAs } from '../analysis.js';
import { companionOf } from '../companion.js';
import { counterpartOf } from '../counterpart.js';
import { keyText } from '../../engine/names.js';
import {
  countsByVariant,
  fallbackCategory,
  type PluralSelector,
  pluralSelectors,
} from '../counts.js';
import type { Context, Rule } from '../rule.js';
import { servesFew } from '../same-plurals.js';
import { code, languageName, listOf } from '../wording.js';

const MAX_EXAMPLES = 4;
const MAX_NAMED = 6;

/** CLDR puts 0 with `one` here, but "0 dias" is what people write. */
const PLURAL_ZERO = /^pt\b/;
/** A unit's symbol, capitals, a word without a vowel, or a short one with a stop that ends no text. */
const ABBREVIATION =
  /^(?:(?:min|sec|seg|sek|mi|oz|yd|mo|mio|mil|[kMGT]i?[Bo]|мин|мес|сек|хв)s?\.?(?: |$)|[^\Waeiouy]{1,3}\.?(?: |$)|[бвгджзклмнпрстфхцчшщ]{1,3}\.?(?: |$)|\p{Lu}{2,3}(?: |$)|\p{L}{1,3}\. \p{Ll})/u;
/** "файл(ов)" and "plik/pliki" are written for any number. */
const HEDGE = /\p{L}\(-?\p{L}{1,3}|^\p{L}+\/\p{L}/u;
const ENGLISH_PLURAL = /^(?:\w{2,}[^siu\W]s|people|children|\w*men|feet|are|were|have|these)\W*$/i;
/** After these, the count has nothing more to govern. */
const ENGLISH_PREPOSITION = /^(?:of|in|on|to|at|by|for|from|with|per|out|and|or)$/i;

/** Endings that only the form for 5 has, in the Slavic languages. */
const GENITIVE_PLURAL = /\p{L}{2}(?:ów|ů|ov|ов|ев|ів|аў)\P{L}*$/iu;

/** The "pliku" of "1,5 pliku", which no whole number takes. */
const FRACTION_ENDING = /[uу]\P{L}*$/u;

/** Counts of one category that share a variant with those of another. */
interface Gap {
  branch: Branch;
  category: PluralCategory;
  counts: number[];
  /** A count that belongs in the variant. */
  owner: number | undefined;
}

export const missingPluralCategory: Rule = {
  id: 'missing-plural-category',
  group: 'Plurals',
  severity: 'warning',
  summary: 'Some counts get a form that was written for others',
  why: 'Polish says "2 pliki" but "5 plików". The rule follows whole numbers through the variants, for each combination of the other selectors. `*` may stand for Polish `many`, French needs no `many`, and the key `1` covers English `one`. Wording that does not bend to the number passes: "Files: {$n}", a heading without the count, or the same text in every form.',
  notes:
    'Only 0 is affected, as in French with the keys `1` and `*`. No word follows the count, or only an abbreviation, or the translation has lost the count. The language, or the rest of the file, has the same word in both forms, as Polish does after a preposition and Hungarian after any number. The key `1` has the same text as `*`, or that gives both forms, as "plik/pliki" does. `*` has words of its own, and one category is left for it, as `few` is beside Polish `one` and `many`. Or the words after the count are not translated yet.',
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
      if (gaps.length === 0) continue;
      const isNote = !gaps.some((gap) => isNoticed(gap, message, selector, context));
      context.report(selector.span, describe(gaps, message.locale, selector, isNote), { isNote });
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

function findGaps(message: Analysis, selector: PluralSelector): Gap[] {
  const { branches, locale } = message;
  const fallback = fallbackCategory(locale, selector.kind);
  const reached = countsByVariant(message, selector);
  const gaps: Gap[] = [];
  for (const [index, branch] of branches.entries()) {
    if (!isCatchAll(branch.keys[selector.column])) continue;
    const strays = (reached[index] ?? []).filter(
      ({ category, value }) =>
        category !== fallback && category !== 'other' && !(value === 0 && PLURAL_ZERO.test(locale)),
    );
    if (strays.length === 0 || !bendsToCount(message, selector, branch)) continue;
    const owner = reached[index]?.find(({ category, value }) => category === fallback && value > 0);
    for (const [category, same] of groupBy(strays, ({ category }) => category))
      gaps.push({ branch, category, counts: same.map(({ value }) => value), owner: owner?.value });
  }
  return gaps;
}

/** Whether a reader will see a wrong word, and not only may. */
function isNoticed(
  gap: Gap,
  message: Analysis,
  selector: PluralSelector,
  { source, surroundings }: Context,
): boolean {
  const { branch, category, counts } = gap;
  if (counts.every((count) => count === 0)) return false;
  if (selector.kind === 'ordinal') return true;
  const count = companionOf(source ?? message, selector.input) ?? selector.input;
  const words = wordsAfter(branch, count);
  const original = source && counterpartOf(branch, message, source);
  const isCopy =
    original &&
    (words.length > 0
      ? words[0] === wordsAfter(original, count)[0]
      : writtenAs(original, source) === writtenAs(branch, message));
  const language = isCopy ? source.locale : writtenIn(branch, words, message.locale);
  if (/^en\b/.test(language))
    return (
      counts.includes(1) &&
      hasEnglishPlural(
        words.length > 0 || branch.values.length > 0 ? words : wordsOf(branch).split(' '),
      )
    );
  if (isCopy) return false;

  const forms = formsBeside(
    message,
    selector,
    branch,
    (key) => key === '1' || isPluralCategory(key),
  );
  const isAlike = (form: Branch) => writtenAs(form, message) === writtenAs(branch, message);
  if (forms.length > 0 && forms.every(isAlike)) return false;
  if (!forms.some(isAlike) && mayBeWordedFor(gap, forms, words, selector, message.locale))
    return false;
  const phrase = words.slice(0, 3).join(' ');
  // A word or two without the count is a fragment that follows it, unless the source has it inside.
  const isBare = branch.values.length === 0 && !original?.reads.has(count ?? '');
  const isShort = (each: Branch) => wordsOf(each).trim().split(' ').length < 3;
  const isFragment = isBare && isShort(branch) && (!original || isShort(original));
  if (!isFragment && (phrase === '' || HEDGE.test(phrase))) return false;
  if (isFragment && category === 'few') {
    const one = forms.find(({ keys }) => keyText(keys[selector.column]) === 'one');
    const pair = new Map([
      ['one', firstWordOf(one)],
      ['*', firstWordOf(branch)],
    ]);
    if (servesFew(pair, message.locale)) return false;
  }
  const paradigm = paradigmOf(branch, forms, selector.column, count);
  // A short word is no abbreviation if it is not the start of the singular.
  const isShortened = paradigm?.get('one')?.startsWith(paradigm.get('*') ?? '') ?? true;
  if (isShortened && ABBREVIATION.test(phrase)) return false;
  return bends(paradigm, category, message.locale, surroundings.usage);
}

function firstWordOf(branch: Branch | undefined): string {
  return (branch && wordsOf(branch).trim().toLowerCase().split(' ')[0]) ?? '';
}

/** A translator who has written all forms but one often puts the last into `*`. */
function mayBeWordedFor(
  { category, counts, owner }: Gap,
  forms: Branch[],
  [word = '']: string[],
  { column }: PluralSelector,
  locale: string,
): boolean {
  const written = new Set(forms.map(({ keys }) => keyText(keys[column])));
  // The Arabic forms for 11 and for 100 differ only in an ending that is mostly left unwritten.
  if (/^ar\b/.test(locale)) return category === 'many' && written.has('few');
  if (owner !== undefined || !written.has('many') || FRACTION_ENDING.test(word)) return false;
  return category === 'few' ? written.has('one') : counts.includes(1) && written.has('few');
}

/** Plain ASCII in a language of another script has not been translated, whatever the source says. */
function writtenIn(branch: Branch, afterCount: string[], locale: string): string {
  const isLatin = scriptOf(locale) === 'Latn' || /^sr\b/.test(locale);
  // Only the words that the count governs matter, and a dash ends those.
  const [governed] = afterCount.join(' ').split(/ [-–—|·] /);
  return isLatin || /(?![a-z])\p{L}/iu.test(governed || wordsOf(branch)) ? locale : 'en';
}

function hasEnglishPlural(words: string[]): boolean {
  const end = words.findIndex((word) => ENGLISH_PREPOSITION.test(word));
  const phrase = end < 0 ? words.slice(0, 4) : words.slice(0, end);
  return phrase.some((word) => ENGLISH_PLURAL.test(word) && !ABBREVIATION.test(word));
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
  isForm: (key: string) => boolean = isPluralCategory,
): Branch[] {
  const others = selectors.filter(({ input }) => input !== selector.input);
  return branches.filter(({ keys }) => {
    const key = keyText(keys[selector.column]);
    if (key === undefined || key === 'other' || !isForm(key)) return false;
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

function describe(gaps: Gap[], locale: string, selector: PluralSelector, isNote: boolean): string {
  const byKeys = groupBy(gaps, ({ branch, category }) =>
    branch.keys
      .map((key, column) => (column === selector.column ? category : (keyText(key) ?? '*')))
      .join(' '),
  );
  const keys = [...byKeys.keys()].map(code);
  const perGap = Math.ceil(MAX_EXAMPLES / keys.length);
  const examples = [...new Set(gaps.flatMap(({ counts }) => counts.slice(0, perGap)))].sort(
    (a, b) => a - b,
  );
  const ordinal = selector.kind === 'ordinal' ? ' for ordinals' : '';
  const named =
    keys.length > MAX_NAMED
      ? [...keys.slice(0, MAX_NAMED - 1), `${keys.length - MAX_NAMED + 1} more`]
      : keys;
  const variants =
    keys.length === 1 ? `a ${listOf(keys)} variant` : `the variants ${listOf(named)}`;
  const need = `${languageName(locale)} ${isNote ? 'may need' : 'needs'} ${variants}${ordinal}: ${listOf(examples)} now`;
  const isOne = examples.length === 1;
  // A translator who is given one plural often words it for 2, and then it is 5 that reads wrong.
  const owner = gaps.find((gap) => !isWordedForOwner(gap, locale, selector))?.owner;
  if (owner === undefined) return `${need} ${isOne ? 'falls' : 'fall'} through to \`*\`.`;
  const added =
    keys.length === 1 ? `${listOf(keys)} for ${examples[0]}` : 'each for its own counts';
  return `${need} ${isOne ? 'shares' : 'share'} \`*\` with ${owner}. Word ${added}, and \`*\` for ${owner}.`;
}

/** Whether the words show that `*` has the form that belongs there. */
function isWordedForOwner({ branch }: Gap, locale: string, selector: PluralSelector): boolean {
  if (selector.kind === 'ordinal') return false;
  const words = wordsAfter(branch, selector.input);
  if (/^en\b/.test(locale)) return hasEnglishPlural(words);
  return /^(?:pl|cs|sk|sl|ru|uk|be)\b/.test(locale) && GENITIVE_PLURAL.test(words[0] ?? '');
}
