import { groupBy } from '../../util/group.js';
import { pluralSamples } from '../../engine/plurals.js';
import { pluralTypeOf } from '../../icu1/keys.js';
import { allNodes, type Branch, isSelection, type Node, type Selection } from '../../icu1/tree.js';
import type { Value } from '../styles/compare.js';
import { type Format, SAMPLE_DATES, scaleOf } from '../styles/format.js';
import { formatOf } from '../styles/read.js';
import type { Context } from '../types.js';
import { chooseBranch, type Sample } from './evaluate.js';

type Domains = Map<string, Value[]>;

/** Up to this many, every combination of values is tried. */
const MAX_COMBINATIONS = 1024;

/**
 * Arguments that cover every select key, every exact key and every plural category.
 * `extra` holds further values to try, by argument.
 */
export function samplesFor(nodes: readonly Node[], extra: Domains, context: Context): Sample[] {
  const domains = domainsOf(allNodes(nodes), extra, context);
  const total = [...domains.values()].reduce((product, { length }) => product * length, 1);
  if (total <= MAX_COMBINATIONS)
    return Array.from({ length: total }, (_, index) => combination(domains, index));

  // Too many to try all: each branch and each value, with the rest scattered in a repeatable way.
  let seed = 1;
  const scattered = (fixed: Sample): Sample => {
    const pick = (values: Value[]) =>
      values[(seed = (seed * 48_271) % 2_147_483_647) % values.length];
    return new Map([...domains].map(([name, all]) => [name, fixed.get(name) ?? pick(all) ?? '']));
  };
  const free = Array.from({ length: MAX_COMBINATIONS }, (): Sample => new Map());
  const singles = [...domains].flatMap(([name, values]) =>
    values.length > 1 ? values.map((value): Sample => new Map([[name, value]])) : [],
  );
  return [...pathsThrough(nodes, new Map(), domains, context), ...singles, ...free].map(scattered);
}

function combination(domains: Domains, index: number): Sample {
  const sample = new Map<string, Value>();
  let rest = index;
  for (const [name, values] of domains) {
    sample.set(name, values[rest % values.length] ?? '');
    rest = Math.floor(rest / values.length);
  }
  return sample;
}

/** Arguments that lead into each branch. */
function* pathsThrough(
  nodes: readonly Node[],
  fixed: Sample,
  domains: Domains,
  context: Context,
): Generator<Sample> {
  for (const selection of nodes.filter(isSelection)) {
    const known = fixed.get(selection.name);
    const entered = new Set<Branch>();
    for (const value of known === undefined ? (domains.get(selection.name) ?? []) : [known]) {
      const branch = chooseBranch(selection, value, context);
      if (!branch || entered.has(branch)) continue;
      entered.add(branch);
      const path = new Map([...fixed, [selection.name, value]]);
      yield path;
      yield* pathsThrough(branch.body, path, domains, context);
    }
  }
}

function domainsOf(nodes: Node[], extra: Domains, context: Context): Domains {
  const domains: Domains = new Map();
  const fractional = new Set<string>();
  for (const node of nodes) {
    if (node.type === 'count' && node.name === context.count) domains.set(node.name, [1234]);
    if (node.type !== 'argument') continue;
    const format = formatOf(node, context);
    const kind = format?.kind;
    if (node.style?.trim() && showsFractions(format)) fractional.add(node.name);
    if (kind === 'number') domains.set(node.name, [1234.5]);
    else if (kind === 'date') domains.set(node.name, SAMPLE_DATES.slice(0, 1));
    else if (!domains.has(node.name)) domains.set(node.name, [`‹${node.name}›`]);
  }

  for (const [name, group] of groupBy(nodes.filter(isSelection), ({ name }) => name)) {
    const isNumber = typeof domains.get(name)?.[0] === 'number';
    const hasChoice = group.some(({ type }) => type === 'choice');
    const values = group.flatMap((selection) => valuesFor(selection, isNumber, hasChoice, context));
    if (hasChoice && fractional.has(name)) values.push(...group.flatMap(besideLimits));
    domains.set(name, [...new Set(values)]);
  }
  for (const [name, values] of extra)
    domains.set(name, [...new Set([...values, ...(domains.get(name) ?? [])])]);
  return domains;
}

/** Whether a style says that its number need not be whole. */
function showsFractions(format: Format | undefined): boolean {
  if (format?.kind !== 'number') return false;
  return scaleOf(format) > 1 || format.options.maximumFractionDigits !== 0;
}

function besideLimits({ branches }: Selection): number[] {
  return branches
    .flatMap(({ number = NaN }) => [number - 0.5, number + 0.5])
    .filter((value) => value > 0 && value < Infinity);
}

function valuesFor(
  selection: Selection,
  isNumber: boolean,
  wholeOnly: boolean,
  { dialect, locale }: Context,
): Value[] {
  const { type, branches, offset } = selection;
  if (type === 'choice') return choiceValues(selection);
  if (type === 'select') {
    const keys = branches.map(({ key }) => (isNumber && /^\d$/.test(key) ? Number(key) : key));
    return [...keys, 'other'];
  }

  if (branches.length === 1 && branches[0]?.key === 'other') return [1234 + offset];
  const exact = branches.flatMap(({ number = NaN }) => (Number.isFinite(number) ? number : []));
  // In Dart these three have a say of their own, whatever their category.
  const small = dialect.exactKeysAreCategories ? [0, 1, 2] : [];
  // Of each category, a number that no exact key takes away.
  const categories = [...pluralSamples(locale, pluralTypeOf(selection)).values()].flatMap(
    (numbers) => numbers.find((n) => !small.includes(n) && !exact.includes(n + offset)) ?? [],
  );
  const counts = [...small, ...categories, 1234].map((count) => count + offset);
  return [...exact, ...counts].filter((value) => !wholeOnly || Number.isInteger(value));
}

/** The whole numbers around each limit, and a fraction for a range that holds no whole number. */
function choiceValues({ branches }: Selection): number[] {
  const limits = branches.map(({ number = 0 }) => number);
  const hasNegatives = limits.some((limit) => limit < 0 && limit > -Infinity);
  const values = [0, 1, 2, 1234];
  for (const [index, limit] of limits.entries()) {
    const next = limits[index + 1] ?? Infinity;
    const near = [-1, 0, 1, 2].map((step) => Math.floor(limit) + step);
    values.push(...near.filter((value) => value >= 0 || hasNegatives));

    const first = branches[index]?.key === '<' ? Math.floor(limit) + 1 : Math.ceil(limit);
    const start = hasNegatives ? first : Math.max(first, 0);
    const endsBefore = branches[index + 1]?.key === '<' ? start > next : start >= next;
    if (endsBefore) values.push(limit === -Infinity ? next - 1 : (limit + next) / 2);
  }
  return values.filter(Number.isFinite);
}
