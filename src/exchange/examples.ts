import type { Key } from '../engine/model.js';
import { isPluralCategory } from '../engine/plurals.js';
import type { SelectorInfo } from '../engine/selectors.js';
import { isPlural, numbersOf, type Plan } from './variants.js';

/** Up to here, whole numbers show the pattern of every language's plural rules. */
const LARGEST_COUNT = 25;

/** Tells a translator when a variant is shown, as in `count = 2-4, 22-24`. */
export function describeRow(plan: Plan, keys: Key[], locale: string): string {
  const isFallback = keys.every((key) => key.type === '*');
  const cases = plan.selectors.flatMap((selector, column) => {
    const key = keys[column];
    if (key?.type === 'literal' && !(isPlural(selector) && isPluralCategory(key.value)))
      return `${selector.name} = ${key.value}`;
    if (!isPlural(selector))
      return isFallback || isOffsetTwin(plan, selector) ? [] : `${selector.name} = anything else`;
    if (key?.type === '*' && !hasPluralForms(plan, keys, column)) return [];

    const taken = exactNumbers(plan, keys, selector);
    const numbers = numbersOf(
      selector,
      key?.type === 'literal' ? key.value : 'other',
      locale,
    ).filter((number) => !taken.has(number));
    if (numbers.length > 0) return `${selector.name} = ${printNumbers(numbers)}`;
    return key?.type === '*' ? [] : `${selector.name}: no number takes this form`;
  });
  if (!isFallback) return cases.join('; ');
  return cases.length > 0 ? `${cases.join('; ')} (and any other case)` : 'fallback: any other case';
}

function isOffsetTwin({ selectors }: Plan, selector: SelectorInfo): boolean {
  return selectors.some((other) => other !== selector && other.input === selector.input);
}

/** The rows that differ from this one only from `column` on. */
function siblings({ rows }: Plan, keys: Key[], column: number): Key[][] {
  const isSame = (a: Key | undefined, b: Key) =>
    a?.type === b.type && (a.type === '*' || (b.type === 'literal' && a.value === b.value));
  return rows.filter((row) => keys.slice(0, column).every((key, index) => isSame(row[index], key)));
}

/** Whether `*` stands for the language's `other` here, and not for every number. */
function hasPluralForms(plan: Plan, keys: Key[], column: number): boolean {
  const isForm = (key: Key | undefined) => key?.type === 'literal' && isPluralCategory(key.value);
  return (
    plan.selectors.length === 1 || siblings(plan, keys, column).some((row) => isForm(row[column]))
  );
}

/** The values of a selector that exact keys catch first, those of its twin before an offset too. */
function exactNumbers(plan: Plan, keys: Key[], selector: SelectorInfo): Set<number> {
  const numbers = plan.selectors.flatMap((other, column) => {
    if (other !== selector && (other.input === undefined || other.input !== selector.input))
      return [];
    return siblings(plan, keys, column).flatMap(({ [column]: key }) =>
      key?.type === 'literal' ? Number(key.value) - other.offset + selector.offset : [],
    );
  });
  return new Set(numbers);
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
