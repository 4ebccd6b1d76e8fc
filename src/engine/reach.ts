import { Resolver, scopeOf } from './format/resolver.js';
import { choicesOf, resolveSelector, selectVariant } from './format/select.js';
import type { SelectMessage, Variant } from './model.js';
import { nfc } from './names.js';
import { describeSelectors, sampleInputs } from './selectors.js';

type Sample = number | string;

/** A value of one input, with the keys that it matches in each column that selects on the input. */
interface Candidate {
  input: string;
  value: Sample;
  matches: Map<number, string[]>;
}

const MAX_TRIES_PER_VARIANT = 500;

/**
 * For each variant, values of the selectors' inputs that reach it, or undefined when none does.
 * The formatter's own selection is the judge. `args` gives the variables that options read.
 */
export function reachVariants(
  message: SelectMessage,
  locale: string,
  args: Readonly<Record<string, unknown>> = {},
): (Record<string, Sample> | undefined)[] {
  const scope = scopeOf(message.declarations, { locale });
  const resolver = (values: object) => new Resolver(scope, { ...args, ...values });
  const choices = choicesOf(message);
  const candidates = candidatesByInput(message, locale, resolver);
  return message.variants.map((variant, row) => {
    const fitting = candidates.map((ofInput) => fittingCandidates(ofInput, variant));
    let tries = 0;
    for (const combination of combinations(fitting)) {
      const values = Object.fromEntries(combination.map(({ input, value }) => [input, value]));
      if (selectVariant(choices, resolver(values)) === choices.rows[row]) return values;
      if (++tries === MAX_TRIES_PER_VARIANT) break;
    }
    return undefined;
  });
}

/** Values that match the same keys select alike, so one of each kind is enough. */
function candidatesByInput(
  message: SelectMessage,
  locale: string,
  resolver: (values: object) => Resolver,
): Candidate[][] {
  const selectors = [...describeSelectors(message).entries()];
  const inputs = new Set(selectors.flatMap(([, { input }]) => input ?? []));
  return [...inputs].map((input) => {
    const own = selectors.filter(([, selector]) => selector.input === input);
    const kinds = new Map<string, Candidate>();
    for (const value of new Set(own.flatMap(([, selector]) => sampleInputs(selector, locale)))) {
      const scope = resolver({ [input]: value });
      const matches = new Map(
        own.map(([column, selector]) => [column, resolveSelector(selector, scope).matches]),
      );
      const kind = JSON.stringify([...matches.values()]);
      const fails = scope.errors.some(({ code }) => code === 'bad-operand');
      if (!fails && !kinds.has(kind)) kinds.set(kind, { input, value, matches });
    }
    return [...kinds.values()];
  });
}

/** Those that match the fewest keys come first, since they are the least likely to be outranked. */
function fittingCandidates(candidates: Candidate[], { keys }: Variant): Candidate[] {
  const fits = ({ matches }: Candidate) =>
    keys.every(
      (key, column) => key.type === '*' || (matches.get(column)?.includes(nfc(key.value)) ?? true),
    );
  const count = ({ matches }: Candidate) =>
    [...matches.values()].reduce((sum, { length }) => sum + length, 0);
  return candidates.filter(fits).sort((a, b) => count(a) - count(b));
}

/** Every way to take one item from each list, with the last list changing fastest. */
function* combinations<T>(lists: readonly (readonly T[])[]): Generator<T[]> {
  const [first, ...rest] = lists;
  if (!first) yield [];
  else if (lists.every((list) => list.length > 0)) {
    for (const item of first) for (const tail of combinations(rest)) yield [item, ...tail];
  }
}
