import { isNumberLiteral } from '../engine/functions/decimal.js';
import type { Key, Message, Pattern, Placeholder } from '../engine/model.js';
import { printPlaceholder } from '../engine/print.js';
import { describeSelectors } from '../engine/selectors.js';
import { isPlural, standsForSeveral } from './variants.js';

/** How it is formatted, and how often it is used, is the translation's choice. */
function nameOf(placeholder: Placeholder): string {
  if (placeholder.type === 'markup') return `${placeholder.kind} ${placeholder.name}`;
  const { arg } = placeholder;
  return arg?.type === 'variable' ? `$${arg.name}` : printPlaceholder(placeholder);
}

const placeholdersOf = (pattern: Pattern) => pattern.filter((part) => typeof part !== 'string');

/** The placeholders of `source` that `target` has nothing for, without repeats. */
export function lostPlaceholders(
  source: Pattern,
  target: Pattern,
  spelledOut: readonly string[] = [],
): Placeholder[] {
  const lost = new Map(
    placeholdersOf(source).map((placeholder) => [nameOf(placeholder), placeholder]),
  );
  for (const placeholder of placeholdersOf(target)) lost.delete(nameOf(placeholder));
  for (const variable of spelledOut) lost.delete(`$${variable}`);
  return [...lost.values()];
}

/** The variables that have one value only in a variant, so that its text may say it in words. */
export function fixedVariables(message: Message, keys: readonly Key[], locale: string): string[] {
  if (message.type !== 'select') return [];
  return describeSelectors(message).flatMap((selector, column) => {
    const key = keys[column];
    if (key?.type !== 'literal') return [];
    const isFixed =
      !isPlural(selector) ||
      isNumberLiteral(key.value) ||
      !standsForSeveral(selector, key.value, locale);
    return isFixed ? [selector.name, selector.input ?? selector.name] : [];
  });
}
