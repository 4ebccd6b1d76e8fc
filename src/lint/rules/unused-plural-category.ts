import { isPluralCategory, type PluralCategory, pluralSamples } from '../../engine/plurals.js';
import { keysOf, type Selector } from '../analysis.js';
import { pluralSelectors } from '../counts.js';
import type { Rule } from '../rule.js';
import { languageName } from '../wording.js';

const NUMBERS: Record<string, number | undefined> = { zero: 0, one: 1, two: 2 };

export const unusedPluralCategory: Rule = {
  id: 'unused-plural-category',
  group: 'Plurals',
  severity: 'warning',
  summary: 'A variant has a plural category that the language does not have',
  why: 'The variant is never shown, so translating it is wasted work. If it is meant for one number, use that number as the key.',
  wrong: { ja: '.input {$n :integer} .match $n one {{1個のファイル}} * {{{$n}個のファイル}}' },
  right: { ja: '{$n :integer}個のファイル' },

  check(message, context) {
    const report = (selector: Selector, reason: (key: PluralCategory) => string | false) => {
      for (const [key, [span]] of keysOf(message, selector)) {
        const cause = isPluralCategory(key) && reason(key);
        if (!cause) continue;
        const number = NUMBERS[key];
        const exact =
          number === undefined ? '' : `, or use the key \`${number}\` for exactly that number`;
        context.report(span, `${cause}, so this variant is never shown. Delete it${exact}.`);
      }
    };
    for (const selector of message.selectors) {
      if (selector.kind === 'exact')
        report(selector, () => 'With `select=exact` no category matches');
    }
    for (const selector of pluralSelectors(message)) {
      const categories = pluralSamples(message.locale, selector.kind);
      const kind = selector.kind === 'ordinal' ? 'ordinal' : 'plural';
      report(
        selector,
        (key) =>
          !categories.has(key) &&
          `${languageName(message.locale)} has no ${kind} category \`${key}\``,
      );
    }
  },
};
