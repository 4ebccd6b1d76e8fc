import { type Key, type Message, placeholdersOf } from '../../engine/model.js';
import { keyText } from '../../engine/names.js';
import { isPluralCategory } from '../../engine/plurals.js';
import { printPlaceholder } from '../../engine/print.js';
import type { SelectorInfo } from '../../engine/selectors.js';
import { isFallback, validModel } from '../../formats/xliff/assemble.js';
import type { SourceMessage } from '../sources.js';
import { areTwins, isPlural, numbersOf, type Plan } from '../variants.js';

/** Up to here, whole numbers show the pattern of every language's plural rules. */
const LARGEST_COUNT = 25;

/** Tells a translator when a variant is shown, as in `count = 2-4, 22-24`. */
export function describeRow(plan: Plan, keys: Key[], locale: string): string {
  const cases = plan.selectors.flatMap((selector, column) => {
    const words = describeKey(plan, keys, selector, column, locale);
    return words ? `${selector.name} = ${words}` : [];
  });
  if (!isFallback({ keys })) return cases.join('; ');
  return cases.length > 0 ? `${cases.join('; ')} (and any other case)` : 'fallback: any other case';
}

/** Undefined for a `*` that there is nothing to say about. */
function describeKey(
  plan: Plan,
  keys: Key[],
  selector: SelectorInfo,
  column: number,
  locale: string,
): string | undefined {
  const key = keyText(keys[column]);
  if (!isPlural(selector)) {
    const goesWithoutSaying =
      isFallback({ keys }) || plan.selectors.some((other) => areTwins(selector, other));
    return key ?? (goesWithoutSaying ? undefined : 'anything else');
  }
  if (key !== undefined && !isPluralCategory(key)) return key;
  // Only beside plural forms does `*` stand for the language's `other`, and not for every number.
  const hasForms =
    plan.selectors.length === 1 || rivalKeys(plan, keys, column).some(isPluralCategory);
  if (!hasForms) return undefined;

  const taken = exactNumbers(plan, keys, selector);
  const numbers = numbersOf(selector, key ?? 'other', locale).filter(
    (number) => !taken.has(number),
  );
  if (numbers.length > 0) return printNumbers(numbers);
  return key && 'no number, so this is never shown';
}

/** The keys of a column in the rows that begin as this one does. */
function rivalKeys({ rows }: Plan, keys: Key[], column: number): string[] {
  const start = keys.slice(0, column).map(keyText);
  return rows
    .filter((row) => start.every((key, index) => keyText(row[index]) === key))
    .flatMap((row) => keyText(row[column]) ?? []);
}

/** The values of a selector that exact keys catch first, those of its twin before an offset too. */
function exactNumbers(plan: Plan, keys: Key[], selector: SelectorInfo): Set<number> {
  const numbers = plan.selectors.flatMap((other, column) =>
    other === selector || areTwins(selector, other)
      ? rivalKeys(plan, keys, column).map((key) => Number(key) - other.offset + selector.offset)
      : [],
  );
  return new Set(numbers);
}

/** The same for a form that its container keeps apart. Empty for any other message. */
export function describeForm({ entry: { pluralForm }, form, model }: SourceMessage): string {
  const index = pluralForm === undefined ? [] : `gettext plural form ${pluralForm}`;
  const counts = form?.numbers.length ? `count = ${printNumbers(form.numbers)}` : [];
  const words = [index, counts].flat().join(': ');
  // Russian needs the number in the form for 1 and 21, which English may write as "One file".
  const printed = (message: Message | undefined) =>
    message ? placeholdersOf(message).map(printPlaceholder) : [];
  const own = printed(model);
  const others = new Set(printed(validModel(form?.whole)).filter((each) => !own.includes(each)));
  return others.size > 0 ? `${words} (you may type ${[...others].join(' ')})`.trim() : words;
}

function printNumbers(numbers: readonly number[]): string {
  const counts = numbers.filter((number) => Number.isInteger(number) && number <= LARGEST_COUNT);
  if (counts.length === 0) return numbers.slice(0, 2).join(', ');
  return counts
    .flatMap((count, index) => {
      const [follows, leads] = [counts[index - 1] === count - 1, counts[index + 1] === count + 1];
      if (follows) return leads ? [] : `-${count}`;
      return index === 0 ? String(count) : `, ${count}`;
    })
    .join('');
}
