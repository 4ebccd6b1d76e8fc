import { keyText } from '../../engine/names.js';
import { isPluralCategory, pluralSamples } from '../../engine/plurals.js';
import { readAlike } from '../../project/kinship.js';
import {
  type Analysis,
  type Branch,
  isBlank,
  isCatchAll,
  keysOf,
  type Selector,
  wordsOf,
} from '../analysis.js';
import { categoryOf, NAMESAKES } from '../counterpart.js';
import { pluralSelectors } from '../counts.js';
import type { Context, Rule } from '../rule.js';
import { deleting, withSpace, writing } from '../suggestion.js';
import { languageName } from '../wording.js';

export const unusedPluralCategory: Rule = {
  id: 'unused-plural-category',
  group: 'Plurals',
  severity: 'warning',
  summary: 'A variant has a plural category that the language does not have',
  why: 'The variant is never shown, so the reader gets other words than the ones that were written for that number. If it is meant for one number, use that number as the key.',
  notes:
    'The variant is empty, or is untranslated where `*` is translated, or the reader gets the same words from another. Or it is a `few` or `many` that shows the count as `*` does, that the source has too, or that Hebrew once had. Or it is a `one` in a language without plural forms, whose `*` is translated and so serves 1 as well.',
  wrong: { en: '.input {$n :integer} .match $n zero {{No files}} one {{A file}} * {{{$n} files}}' },
  right: { en: '.input {$n :integer} .match $n 0 {{No files}} one {{A file}} * {{{$n} files}}' },

  check(message, context) {
    for (const selector of message.selectors) {
      if (selector.kind !== 'exact') continue;
      for (const key of selector.keys.filter(isPluralCategory))
        report(key, 'With `select=exact` no category matches', selector, message, context);
    }
    for (const selector of pluralSelectors(message)) {
      const categories = pluralSamples(message.locale, selector.kind);
      const kind = selector.kind === 'ordinal' ? 'ordinal' : 'plural';
      for (const key of selector.keys) {
        if (!isPluralCategory(key) || categories.has(key)) continue;
        const cause = `${languageName(message.locale)} has no ${kind} category \`${key}\``;
        report(key, cause, selector, message, context);
      }
    }
  },
};

function report(
  key: string,
  cause: string,
  selector: Selector,
  message: Analysis,
  context: Context,
): void {
  const uses = keysOf(message, selector).get(key) ?? [];
  const unused = message.branches.filter(({ keys }) => keyText(keys[selector.column]) === key);
  const namesake = NAMESAKES.get(key);
  const hasExactKey = namesake !== undefined && selector.keys.includes(namesake);
  const wording = (branch: Branch) => wordingFor(namesake, branch, selector, message);
  const fallbacks = message.branches.filter(({ keys }) => isCatchAll(keys[selector.column]));
  const actual = namesake && categoryOf(namesake, selector, message.locale);
  const serving = message.branches.filter(
    ({ keys }) => actual && keyText(keys[selector.column]) === actual,
  );
  const shown = new Set((serving.length > 0 ? serving : fallbacks).map(wording));
  const originals = new Set(context.source?.branches.map(wordsOf));
  const isCopy = (branch: Branch) => originals.has(wordsOf(branch));
  // `few` names no number. It comes with the source's keys, or from an older CLDR.
  const isInherited =
    namesake === undefined &&
    (context.source?.selectors.some(({ keys }) => keys.includes(key)) ||
      /^he\b/.test(message.locale));
  const leavesBlank = serving.length === 0 && fallbacks.every(isBlank) && !unused.every(isBlank);
  const isHarmless =
    (key === 'one' && servesEveryNumber(selector, message, context)) ||
    hasExactKey ||
    isInherited ||
    unused.every(
      (branch) =>
        isBlank(branch) ||
        shown.has(wording(branch)) ||
        (namesake === undefined && isInflection(branch, fallbacks)) ||
        (isCopy(branch) && !fallbacks.some(isCopy)),
    );

  const number = hasExactKey ? undefined : namesake;
  const isNote = isHarmless && !(number && leavesBlank);
  const exact = number ? `, or use the key \`${number}\` for exactly that number` : '';
  const variants = unused.map(({ label, pattern }) =>
    withSpace(message.text, { start: label?.start ?? pattern.start, end: pattern.end }),
  );
  const isUntranslated =
    context.source &&
    !readAlike(message.locale, context.source.locale) &&
    message.branches.every(isCopy);
  const advice = isUntranslated
    ? 'The text is still that of the source. Translate it without this variant'
    : 'Delete it';
  const effect =
    number && leavesBlank
      ? `so this variant is never shown, and ${number} prints nothing. Use the key \`${number}\``
      : `so this variant is never shown. ${advice}${exact}`;
  context.report(uses[0], `${cause}, ${effect}.`, {
    isNote,
    copies: uses,
    suggestion: number && !isNote ? writing(number, uses) : deleting('the variant', variants),
  });
}

/** It shows the values that `*` does, so it is one more plural, and no text for a certain number. */
function isInflection({ reads }: Branch, fallbacks: Branch[]): boolean {
  return (
    reads.size > 0 && fallbacks.some((other) => [...other.reads].every((name) => reads.has(name)))
  );
}

/** Without plural forms, `*` reads well for 1 too, unless it is still the source's "1 files". */
function servesEveryNumber(selector: Selector, message: Analysis, { source }: Context): boolean {
  const { locale, branches } = message;
  if (selector.kind === 'exact' || pluralSamples(locale, 'cardinal').size > 1) return false;
  const originals = new Set(source?.branches.map(wordsOf));
  // With no source to compare, only letters of another script than Latin show a translation.
  const isTranslated = (words: string) =>
    source ? !originals.has(words) : /(?!\p{Script=Latin})\p{L}/u.test(words);
  return branches.every(
    (branch) => !isCatchAll(branch.keys[selector.column]) || isTranslated(wordsOf(branch)),
  );
}

/** What a variant prints for a number, without spaces and the numbers that Lingui gives its tags and values. */
function wordingFor(
  number: string | undefined,
  { pattern, values }: Branch,
  { input }: Selector,
  { text }: Analysis,
): string {
  const isCount = (part: unknown) =>
    values.some(({ node, annotation }) => node === part && annotation.input === input);
  return pattern.parts
    .map((part) => (number && isCount(part) ? number : text.slice(part.start, part.end)))
    .join('')
    .replace(/\s|(?<=\$arg|[#/]tag)\d+/g, '');
}
