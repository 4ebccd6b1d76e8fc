import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { didYouMean } from '../../util/nearest.js';
import { isPluralCategory, PLURAL_CATEGORIES } from '../../engine/plurals.js';
import { isNumeric, keysOf, type Selector } from '../analysis.js';
import type { Rule } from '../rule.js';
import { writingNearest } from '../suggestion.js';
import { excerpt } from '../wording.js';

export const badVariantKey: Rule = {
  id: 'bad-variant-key',
  group: 'Functions',
  severity: 'error',
  summary: 'A key of a number selector is neither a number nor a plural category',
  why: 'The variant is never shown. Often a translator has translated the key.',
  wrong: { de: '.input {$n :integer} .match $n eins {{eine Datei}} * {{{$n} Dateien}}' },
  right: { de: '.input {$n :integer} .match $n one {{eine Datei}} * {{{$n} Dateien}}' },

  check(message, context) {
    for (const selector of message.selectors.filter(isNumeric)) {
      for (const [key, uses] of keysOf(message, selector)) {
        const advice = adviceOn(key, selector);
        if (!advice) continue;
        const unused = PLURAL_CATEGORIES.filter((category) => !selector.keys.includes(category));
        context.report(
          uses[0],
          `${excerpt(key)} never matches the number $${selector.name}, so this variant is never shown.${advice}`,
          { suggestion: writingNearest(key, unused, uses) },
        );
      }
    }
  },
};

/** Undefined for a key that can match. */
function adviceOn(key: string, selector: Selector): string | undefined {
  if (isPluralCategory(key)) return undefined;
  if (!isNumberLiteral(key))
    return (
      didYouMean(key, PLURAL_CATEGORIES) ||
      ' Write a number, or one of `zero`, `one`, `two`, `few` and `many`, in English.'
    );
  if (selector.function !== 'integer' || /^-?\d+$/.test(key)) return undefined;
  return ' `:integer` is compared by its plain digits. Write a whole number, or select with `:number`.';
}
