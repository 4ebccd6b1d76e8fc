import { isNumberLiteral } from '../../engine/functions/decimal.js';
import type { Branch } from '../../icu1/tree.js';
import { type Case, isSwitch, type Leaf, type Part, type Selector } from './switches.js';

/** One variant. A selector that it has no key for gets `*`. */
export interface Row {
  keys: ReadonlyMap<Selector, string>;
  leaves: Leaf[];
}

export interface Table {
  selectors: Selector[];
  rows: Row[];
  /** The branches that some key leads to. */
  reached: ReadonlySet<Branch | undefined>;
}

/**
 * Decides one selector after the other, so that the rows form a tree in which every run of keys
 * can go on with `*`. A runtime then finds the right row whether or not it backtracks.
 * Gives nothing when there would be more than `limit` rows.
 */
export function flatten(message: Part[], limit: number): Table | undefined {
  const selectors = [...selectorsIn(message, new Set())];
  const rows: Row[] = [];
  const reached = new Set<Branch | undefined>();

  function expand(parts: Part[], column: number, keys: [Selector, string][]): boolean {
    const selector = selectors[column];
    if (!selector) {
      const leaves = parts.filter((part): part is Leaf => !isSwitch(part));
      return rows.push({ keys: new Map(keys), leaves }) <= limit;
    }
    // Each argument that is selected side by side at least doubles the rows.
    const sideBySide = new Set(parts.filter(isSwitch).map((part) => part.selector.name));
    if (2 ** sideBySide.size > limit) return false;
    const found = [...keysIn(parts, selector, new Set())];
    const exactFirst = selector.categoryOf ? [...found.filter(isNumberLiteral), ...found] : found;
    return [...new Set(exactFirst), undefined].every((key) =>
      expand(
        decide(parts, { selector, key, reached }),
        column + 1,
        key === undefined ? keys : [...keys, [selector, key]],
      ),
    );
  }

  if (selectors.length > limit || !expand(message, 0, [])) return undefined;
  const used = selectors.filter((selector) => rows.some(({ keys }) => keys.has(selector)));
  return { selectors: used, rows, reached };
}

function selectorsIn(parts: Part[], found: Set<Selector>): Set<Selector> {
  for (const part of parts) {
    if (!isSwitch(part)) continue;
    found.add(part.selector);
    // A plural's categories wait in `otherwise`, and belong right after its exact keys.
    const [inner] = part.otherwise.parts;
    if (inner && !part.otherwise.branch && isSwitch(inner)) found.add(inner.selector);
    for (const option of [...part.cases.values(), part.otherwise]) selectorsIn(option.parts, found);
  }
  return found;
}

/** The keys that make a difference. Within a category only an exact number still can. */
function keysIn(parts: Part[], selector: Selector, found: Set<string>, exactOnly = false) {
  for (const part of parts) {
    if (!isSwitch(part)) continue;
    for (const [key, option] of part.cases) {
      if (part.selector !== selector) keysIn(option.parts, selector, found, exactOnly);
      else {
        const isExact = !selector.categoryOf || isNumberLiteral(key);
        if (isExact || !exactOnly) found.add(key);
        if (!isExact) keysIn(option.parts, selector, found, true);
      }
    }
    keysIn(part.otherwise.parts, selector, found, exactOnly);
  }
  return found;
}

interface Decision {
  selector: Selector;
  /** Undefined for `*`. */
  key: string | undefined;
  reached: Set<Branch | undefined>;
}

/** Replaces each switch that the decision settles with the case that it takes. */
function decide(parts: Part[], decision: Decision, result: Part[] = []): Part[] {
  const { selector, key, reached } = decision;
  const within = (option: Case): Case => ({ ...option, parts: decide(option.parts, decision) });
  // An exact key gives the number itself, which settles every way of counting that argument.
  const value = selector.categoryOf && key && isNumberLiteral(key) ? Number(key) : undefined;

  for (const part of parts) {
    if (!isSwitch(part)) {
      result.push(part);
      continue;
    }
    const { cases, otherwise } = part;
    const isKnown = value !== undefined && part.selector.name === selector.name;
    const category = isKnown ? part.selector.categoryOf?.(value) : undefined;
    if (part.selector === selector || category !== undefined) {
      const taken = cases.get(key ?? '') ?? cases.get(category ?? '') ?? otherwise;
      reached.add(taken.branch);
      decide(taken.parts, decision, result);
    } else {
      const decided = new Map([...cases].map(([name, option]) => [name, within(option)]));
      result.push({ ...part, cases: decided, otherwise: within(otherwise) });
    }
  }
  return result;
}
