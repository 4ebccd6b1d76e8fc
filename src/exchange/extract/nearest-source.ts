import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { pluralRules } from '../../engine/intl.js';
import type { Key, Message, Pattern } from '../../engine/model.js';
import { keyText } from '../../engine/names.js';
import { describeSelectors, type SelectorInfo } from '../../engine/selectors.js';
import { isPlural, shows, standsForSeveral } from '../variants.js';

/** Finds, for the keys of a row under `selectors`, the source text that says most nearly the same. */
export function nearestSource(
  source: Message,
  sourceLocale: string,
  selectors: SelectorInfo[],
  locale: string,
): (keys: Key[]) => Pattern {
  if (source.type === 'message') return () => source.pattern;
  const counterparts = describeSelectors(source).map((selector) => {
    const named = selectors.findIndex(({ name }) => name === selector.name);
    const alike = selectors.findIndex(
      ({ input, offset }) => input === selector.input && offset === selector.offset,
    );
    return { selector, index: named < 0 ? alike : named };
  });

  return (row) => {
    const wishes = counterparts.map(({ selector, index }, column) => {
      const key = keyText(row[index]);
      const preferred = preferredKeys(selector, key, sourceLocale);
      return { selector, key, rankOf: (keys: Key[]) => preferred.indexOf(keyText(keys[column])) };
    });
    let candidates = source.variants.filter(({ keys }) =>
      wishes.every(({ rankOf }) => rankOf(keys) >= 0),
    );
    for (const { selector, key = '', rankOf } of wishes) {
      // "One file" is no model for a form that also stands for 21, or for 0.
      const showing = candidates.filter(({ value }) => shows(value, selector));
      if (showing.length > 0 && standsForSeveral(selector, key, locale)) candidates = showing;
      const best = candidates.reduce((rank, { keys }) => Math.min(rank, rankOf(keys)), Infinity);
      candidates = candidates.filter(({ keys }) => rankOf(keys) === best);
    }
    return candidates[0]?.value ?? [];
  };
}

/** The source keys that would serve for a key, best first. */
function preferredKeys(
  selector: SelectorInfo,
  key: string | undefined,
  sourceLocale: string,
): (string | undefined)[] {
  if (!isPlural(selector)) return [key, undefined];
  if (key === undefined) return ['other', undefined];
  const form = isNumberLiteral(key)
    ? pluralRules(sourceLocale, { type: selector.kind }).select(Number(key))
    : key;
  return [key, form, 'other', undefined];
}
