import { numberFormat } from '../engine/intl.js';
import { keyText } from '../engine/names.js';
import { parseTree } from '../engine/parse/message.js';
import { type PluralCategory, pluralSamples } from '../engine/plurals.js';
import { kept, memoized } from '../util/cache.js';
import { type Analysis, analyse, type Branch, wordsOf } from './analysis.js';
import { fallbackCategory, pluralSelectors } from './counts.js';
import { servesFew } from './same-plurals.js';
import type { Usage } from './rule.js';

/** One word after a count, as each plural category has it. `*` is the fallback. */
export type Paradigm = ReadonlyMap<string, string>;

/** Not days or years, for which Hebrew and others have a form that other nouns lack. */
const UNITS = ['second', 'minute', 'mile', 'meter', 'liter', 'degree'];
/** These have a plural, and do not use it after a number: Hungarian says "5 fájl". */
const SINGULAR_AFTER_NUMBERS = /^(?:hu|tr|az|kk|ky|uz|tk|ug|mn|ka|fa|bn|eu|cy)\b/;
const LEADING_WORDS = /^[\s\-+*_\u200E\u200F]*(\p{L}[^,;:!?)،؛؟\n\uFFFC]*)/u;
const STEM_LENGTH = 4;
/** In a file with fewer plurals than this, their share says nothing. */
const MIN_PARADIGMS = 5;

/** The words that follow a variable in a variant, up to the next stop or placeholder. */
export function wordsAfter({ pattern, values }: Branch, input: string | undefined): string[] {
  const shown = values.find(({ annotation }) => annotation.input === input);
  if (!shown) return [];
  const rest = pattern.parts
    .slice(pattern.parts.indexOf(shown.node) + 1)
    .map((part) => (part.type === 'text' ? part.value : part.type === 'markup' ? '' : '\uFFFC'));
  return LEADING_WORDS.exec(rest.join(''))?.[1]?.trim().split(/\s+/) ?? [];
}

/**
 * The first word after the count that differs between the variants, or else the very first.
 * Undefined unless words follow the count in `fallback`.
 */
export function paradigmOf(
  fallback: Branch,
  forms: Branch[],
  column: number,
  input: string | undefined,
): Paradigm | undefined {
  const general = plainly(wordsAfter(fallback, input));
  const [first] = general;
  if (first === undefined) return undefined;
  const phrase = (form: Branch) => {
    const after = plainly(wordsAfter(form, input));
    return after.length > 0 ? after : wordsInPlaceOf(first, fallback, form);
  };
  const phrases = forms
    .map((form) => ({ key: keyText(form.keys[column]) ?? '*', words: phrase(form) }))
    .filter(({ words }) => words.length > 0);
  const bent = general.findIndex((word, at) => phrases.some(({ words }) => words[at] !== word));
  const at = Math.max(0, bent);
  return new Map([
    ...phrases.map(({ key, words }) => [key === '1' ? 'one' : key, words[at] ?? ''] as const),
    ['*', general[at] ?? ''],
  ]);
}

function plainly(words: string[]): string[] {
  return words.map((word) => word.toLowerCase().replace(/[.,?!:]$/, ''));
}

/** Of a form that writes its number out or omits it: the words from its own form of `word` on. */
function wordsInPlaceOf(word: string, fallback: Branch, form: Branch): string[] {
  const split = (branch: Branch) =>
    plainly(wordsOf(branch).split(/\s+/)).filter((each) => /\p{L}/u.test(each));
  const [general, words] = [split(fallback), split(form)];
  const byStem = words.findIndex((each) => each.startsWith(word.slice(0, STEM_LENGTH)));
  if (byStem >= 0) return words.slice(byStem);
  // A short word changes within its stem, so it is known by its place and its first letter.
  const rest = words.slice(general.indexOf(word) - general.length);
  return general.includes(word) && rest[0]?.[0] === word[0] ? rest : [];
}

/** Whether a word that is right for the fallback is likely to be wrong for a category. */
export function bends(
  word: Paradigm | undefined,
  category: PluralCategory,
  locale: string,
  usage: Usage | undefined,
): boolean {
  if (word && SINGULAR_AFTER_NUMBERS.test(locale)) return false;
  // Beside "10 failu", Latvian allows the "10 faili" of the other numbers.
  if (category === 'zero' && /^lv\b/.test(locale)) return false;
  const knows = (paradigm: Paradigm) => paradigm.has(category);
  const differs = (paradigm: Paradigm) => paradigm.get(category) !== paradigm.get('*');
  const [ofFile, ofLanguage] = [
    usage?.(category).filter(knows) ?? [],
    unitParadigms(locale).filter(knows),
  ];
  const known = [...ofFile, ...ofLanguage];

  if (word && category === 'few' && servesFew(word, locale)) return false;
  const sameWord = known.filter((other) => other.get('*') === word?.get('*'));
  if (sameWord.length > 0) return sameWord.some(differs);
  const ending = word && endingsOf(word);
  const sameEndings = known.filter((other) => ending !== undefined && endingsOf(other) === ending);
  const share = (paradigms: Paradigm[]) => paradigms.filter(differs).length / paradigms.length;
  if (share(sameEndings) < 1 / 2) return false;
  return ofFile.length >= MIN_PARADIGMS ? share(ofFile) >= 1 / 3 : known.some(differs);
}

/** Words that change alike from `one` to the fallback mostly do so in the other forms too. */
function endingsOf(paradigm: Paradigm): string | undefined {
  const [one, general = ''] = [paradigm.get('one'), paradigm.get('*')];
  if (one === undefined) return undefined;
  let stem = 0;
  while (stem < one.length && one[stem] === general[stem]) stem++;
  return `${one.slice(stem)} ${general.slice(stem)}`;
}

const paradigmsByLocale = new Map<string, Paradigm[]>();

/** CLDR's names of units show whether a language bends its nouns after a number at all. */
function unitParadigms(locale: string): Paradigm[] {
  return kept(paradigmsByLocale, locale, () => {
    const fallback = fallbackCategory(locale, 'cardinal');
    return UNITS.map((unit) => {
      const format = numberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' });
      const forms = [...pluralSamples(locale, 'cardinal')].map(([category, numbers]) => {
        const parts = format.formatToParts(numbers.find((number) => number > 0) ?? 0);
        const name = parts.findLast(({ type }) => type === 'unit')?.value ?? '';
        const word = name.toLowerCase().split(/\s/).at(-1) ?? '';
        return [category === fallback ? '*' : category, word] as const;
      });
      return new Map(forms);
    });
  });
}

/** Reads the plurals of a file, once a rule asks for them. */
export function usageOf(entries: readonly { value: string }[], locale: string): Usage {
  return memoized((category) =>
    entries
      .filter(({ value }) => value.startsWith('.') && value.includes(`${category} {{`))
      .flatMap(({ value }) => {
        const { tree, errors } = parseTree(value);
        return (errors.length === 0 && soleParadigm(analyse(value, tree, locale))) || [];
      }),
  );
}

function soleParadigm(message: Analysis): Paradigm | undefined {
  const [selector] = pluralSelectors(message);
  if (selector?.kind !== 'cardinal' || message.selectors.length > 1) return undefined;
  // Where `*` is for fractions, whole numbers would fall back to what `many` says.
  const fallback = fallbackCategory(message.locale, 'cardinal');
  const keyed = (key: string | undefined) =>
    message.branches.find(({ keys }) => keyText(keys[0]) === key);
  const general = keyed(fallback) ?? keyed(undefined);
  const forms = message.branches.filter(({ keys }) => keys[0]?.type === 'literal');
  return general && paradigmOf(general, forms, 0, selector.input);
}
