import { isNumberLiteral } from '../engine/functions/decimal.js';
import {
  type Key,
  literal,
  type Message,
  type Pattern,
  type SelectMessage,
  type Variant,
} from '../engine/model.js';
import { keysIdentity, keyText } from '../engine/names.js';
import { isPluralCategory, PLURAL_CATEGORIES, pluralSamples } from '../engine/plurals.js';
import { describeSelectors, type SelectorInfo } from '../engine/selectors.js';
import { fallbackCategory, isEveryday } from '../lint/counts.js';
import { isFallback, selectorsOf, variablesIn, variantsOf } from '../formats/xliff/assemble.js';

/** The keys of the variants that a language needs, with the selectors that they are for. */
export interface Plan {
  selectors: SelectorInfo[];
  rows: Key[][];
}

/** The start of a row, with the known variants that may be shown for it. */
interface Branch {
  keys: Key[];
  variants: Variant[];
}

const ANY: Key = { type: '*' };

export function isPlural(
  selector: SelectorInfo,
): selector is SelectorInfo & { kind: Intl.PluralRuleType } {
  return selector.kind === 'cardinal' || selector.kind === 'ordinal';
}

/**
 * The variants that `locale` needs of a selection, given those of the source and the translation,
 * which are all kept. Undefined when there would be more than `limit`.
 */
export function planVariants(
  source: Message,
  translation: Message | undefined,
  locale: string,
  limit: number,
): Plan | undefined {
  const known = knownSelection(source, translation);
  if (!known) return { selectors: [], rows: [[]] };
  const selectors = describeSelectors(known);

  let branches: Branch[] = [{ keys: [], variants: known.variants }];
  for (const column of selectors.keys()) {
    const next: Branch[] = [];
    for (const branch of branches) {
      const keys = keysFor(branch, selectors, locale);
      if (next.length + keys.length > limit) return undefined;
      for (const key of keys)
        next.push({ keys: [...branch.keys, key], variants: narrow(branch.variants, column, key) });
    }
    branches = next;
  }

  const rows = new Map(branches.map(({ keys }) => [keysIdentity(keys), keys]));
  if (translation?.type === 'select')
    for (const { keys } of translation.variants) rows.set(keysIdentity(keys), keys);
  if (rows.size > limit) return undefined;
  return { selectors, rows: [...rows.values()].sort(byReadingOrder(selectors)) };
}

/** The selection to translate, with the variants of both messages where they select alike. */
function knownSelection(
  source: Message,
  translation: Message | undefined,
): SelectMessage | undefined {
  if (translation?.type !== 'select') return source.type === 'select' ? source : undefined;
  if (!selectsAlike(source, translation)) return translation;
  return { ...translation, variants: [...variantsOf(source), ...translation.variants] };
}

const namesOf = (selectors: readonly { name: string }[]) =>
  selectors.map(({ name }) => name).join(' ');

export function selectsAlike(a: Message, b: Message): boolean {
  return namesOf(selectorsOf(a, undefined)) === namesOf(selectorsOf(b, undefined));
}

/**
 * The patterns of a message by the identity of their keys, or none if it has other selectors.
 * A message that does not select is the fallback of one that does.
 */
export function patternsByKeys(
  message: Message | undefined,
  selectors: readonly { name: string }[],
): Map<string, Pattern> {
  if (message?.type === 'message')
    return new Map([[keysIdentity(selectors.map(() => ANY)), message.pattern]]);
  const variants =
    message && namesOf(message.selectors) === namesOf(selectors) ? message.variants : [];
  return new Map(variants.map(({ keys, value }) => [keysIdentity(keys), value]));
}

/**
 * How much a language needs a plural form; undefined for a key that is none. Only fractions or
 * millions take a `rare` one, and `lint` lets `*` stand for the `usual fallback`, as for Polish `many`.
 */
export function needOf(key: Key, selector: SelectorInfo | undefined, locale: string) {
  const form = keyText(key) ?? '';
  if (!selector || !isPlural(selector) || !isPluralCategory(form)) return undefined;
  if (!numbersOf(selector, form, locale).some(isEveryday)) return 'rare';
  return form === fallbackCategory(locale, selector.kind) ? 'usual fallback' : 'everyday';
}

/** The keys of the next column: exact and select keys carry over, and plural forms are the language's. */
function keysFor(branch: Branch, selectors: SelectorInfo[], locale: string): Key[] {
  const column = branch.keys.length;
  const selector = selectors[column];
  const present = new Set(branch.variants.flatMap(({ keys }) => keyText(keys[column]) ?? []));
  if (!selector || !isPlural(selector)) return [...[...present].map(literal), ANY];

  const exact = [...present].filter((key) => !isPluralCategory(key));
  const forms = needsPluralForms(branch, selector, selectors)
    ? PLURAL_CATEGORIES.filter((category) => {
        const numbers = category === 'other' ? [] : numbersOf(selector, category, locale);
        return numbers.some((number) => present.has(category) || !present.has(String(number)));
      })
    : [];
  return [...[...exact, ...forms].map(literal), ANY];
}

function needsPluralForms(
  { keys, variants }: Branch,
  selector: SelectorInfo,
  selectors: SelectorInfo[],
): boolean {
  const column = keys.length;
  const own = variants.flatMap((variant) => keyText(variant.keys[column]) ?? []);
  const isExact = (index: number) => isNumberLiteral(keyText(keys[index]) ?? '');
  const twins = [...selectors.entries()].filter(([, other]) => areTwins(selector, other));
  if (twins.some(([index]) => isExact(index))) return false;
  if (own.some(isPluralCategory)) return true;

  // The forms go to the twin that has some already, else to the last.
  const alike = selectors.filter(
    (other) => other === selector || (areTwins(selector, other) && other.kind === selector.kind),
  );
  const holder = alike.find((other) => other.keys.some(isPluralCategory)) ?? alike.at(-1);
  if (holder !== selector) return false;
  return (
    own.length > 0 ||
    selector.keys.length === 0 ||
    variants.some(({ value }) => shows(value, selector))
  );
}

/** Two selectors on one count, as with an offset: one has the exact keys, and one the plural forms. */
export function areTwins(a: SelectorInfo, b: SelectorInfo): boolean {
  return a !== b && a.input !== undefined && a.input === b.input;
}

export function shows(pattern: Pattern, { name, input }: SelectorInfo): boolean {
  return variablesIn(pattern).some((variable) => variable === name || variable === input);
}

/** The sample numbers of a plural form that the selector can take. */
export function numbersOf(
  selector: SelectorInfo & { kind: Intl.PluralRuleType },
  category: string,
  locale: string,
): readonly number[] {
  const numbers =
    (isPluralCategory(category) && pluralSamples(locale, selector.kind).get(category)) || [];
  return selector.function === 'integer' ? numbers.filter(Number.isInteger) : numbers;
}

/** The variants that can be shown once a column has this key. */
function narrow(variants: Variant[], column: number, key: Key): Variant[] {
  const withKey = (value: string | undefined) =>
    variants.filter(({ keys }) => keyText(keys[column]) === value);
  if (key.type === '*') return withKey(undefined);
  const own = withKey(key.value);
  const needsNoOthers = own.some(({ keys }) => isFallback({ keys: keys.slice(column + 1) }));
  return needsNoOthers ? own : [...own, ...withKey(undefined)];
}

/** Exact and select keys as they were written, then plural forms in CLDR's order, then `*`. */
function byReadingOrder(selectors: SelectorInfo[]): (a: Key[], b: Key[]) => number {
  const orders = selectors.map((selector) => {
    const keys = isPlural(selector)
      ? [...selector.keys.filter((key) => !isPluralCategory(key)), ...PLURAL_CATEGORIES]
      : selector.keys;
    return new Map([...keys, undefined].map((key, rank) => [key, rank]));
  });
  return (a, b) => {
    for (const [column, order] of orders.entries()) {
      const difference =
        (order.get(keyText(a[column])) ?? 0) - (order.get(keyText(b[column])) ?? 0);
      if (difference !== 0) return difference;
    }
    return 0;
  };
}

/** Whether a key is a plural form that holds more than one count, or only fractions. */
export function standsForSeveral(selector: SelectorInfo, key: string, locale: string): boolean {
  const numbers = isPlural(selector) ? numbersOf(selector, key, locale) : [];
  return numbers.length > 0 && numbers.filter(Number.isInteger).length !== 1;
}
