import type { Annotation } from '../engine/annotations.js';
import { BoundedCache, kept, memoized } from '../util/cache.js';
import { DEFAULT_FUNCTIONS } from '../engine/functions/table.js';
import { pluralRules } from '../engine/intl.js';
import { isNumberLiteral } from '../engine/functions/decimal.js';
import { isPluralCategory, type PluralCategory, pluralSamples } from '../engine/plurals.js';
import { type Analysis, type Branch, type Count, isNumeric, type Selector } from './analysis.js';
import { keyText } from '../engine/names.js';

export type PluralSelector = Selector & { kind: Intl.PluralRuleType };

/** From here on, French and its kin have a `many` that only "1 million de…" needs. */
const HUGE = 1_000_000;
const SAMPLES_PER_CATEGORY = 4;
/** The work grows with the square of the variants, and no one writes this many by hand. */
const MAX_VARIANTS = 1000;

const hasPluralRules = memoized((locale) => Intl.PluralRules.supportedLocalesOf(locale).length > 0);
const countsByShape = new BoundedCache<Count[][]>();

/** The selectors that go by plural category, in a locale whose rules are known. */
export function pluralSelectors({ selectors, locale }: Analysis): PluralSelector[] {
  if (selectors.length === 0 || !hasPluralRules(locale)) return [];
  return selectors.filter(
    (selector): selector is PluralSelector =>
      (selector.kind === 'cardinal' || selector.kind === 'ordinal') &&
      selector.input !== undefined &&
      hasSoundMode(selector) &&
      !Number.isNaN(selector.offset),
  );
}

/** With a mistyped `select`, there is no telling which rules were meant. */
function hasSoundMode({ options: { select } }: Selector): boolean {
  if (!select) return true;
  const spec = DEFAULT_FUNCTIONS.get('number')?.options.get('select');
  return select.type === 'literal' && spec?.accepts(select.value) === true;
}

/**
 * For each variant, the sample counts of one selector that reach it, while the selectors on other
 * inputs have values that fit the variant.
 */
export function countsByVariant(message: Analysis, selector: PluralSelector): Count[][] {
  return (selector.counts ??= countsOfShape(message, selector));
}

/** Catalogs repeat a few sets of keys, so results are kept. */
function countsOfShape(message: Analysis, selector: PluralSelector): Count[][] {
  const { locale, branches, selectors } = message;
  if (branches.length > MAX_VARIANTS) return [];
  const columns = selectors.map((other) =>
    other.input === selector.input && isNumeric(other)
      ? { kind: other.kind, shift: other.offset - selector.offset, digits: fractionDigits(other) }
      : undefined,
  );
  let shape = `${locale} ${selector.column}`;
  for (const column of columns)
    shape += column ? ` ${column.kind} ${column.shift} ${column.digits}` : ' -';
  for (const { label } of branches) shape += `{${message.text.slice(label?.start, label?.end)}`;
  const rows = () => branches.map(({ keys }) => keys.map(keyText));
  return kept(countsByShape, shape, () => distribute(locale, selector, columns, rows()));
}

/** Whether everyday counts reach a variant, or only fractions, millions or a 0 that shares its form, or nothing. */
export function reachOf(message: Analysis, branch: Branch): 'everyday' | 'rare' | 'never' {
  const index = message.branches.indexOf(branch);
  let reach: 'everyday' | 'rare' = 'everyday';
  for (const selector of pluralSelectors(message)) {
    const counts = countsByVariant(message, selector)[index];
    const key = keyText(branch.keys[selector.column]) ?? 'other';
    if (key === 'one' && counts?.length === 1 && counts[0]?.value === 0) reach = 'rare';
    if (counts?.length !== 0) continue;
    if (!isPluralCategory(key)) continue;
    // An exact key in another column may be a number that is not among the samples.
    if (key === 'other' && branch.keys.some((other) => isNumberLiteral(keyText(other) ?? '')))
      continue;
    const samples = pluralSamples(message.locale, selector.kind).get(key) ?? [];
    const isRare = (number: number) =>
      number >= HUGE || (!Number.isInteger(number) && selector.function !== 'integer');
    if (!samples.some(isRare)) return 'never';
    reach = 'rare';
  }
  return reach;
}

/** The category that `*` is written for: `other`, or `many` where only fractions are `other`. */
export function fallbackCategory(locale: string, type: Intl.PluralRuleType): PluralCategory {
  return pluralSamples(locale, type).get('other')?.some(Number.isInteger) ? 'other' : 'many';
}

/** A selector on the same count, which may be moved by an offset. */
interface Column {
  kind: Selector['kind'];
  shift: number;
  digits: number;
}

/** Undefined stands for `*`. */
type Row = (string | undefined)[];

function distribute(
  locale: string,
  selector: PluralSelector,
  columns: (Column | undefined)[],
  rows: Row[],
): Count[][] {
  const categoryIn = ({ kind, shift, digits }: Column, value: number) =>
    kind === 'cardinal' || kind === 'ordinal'
      ? pluralRules(locale, { type: kind, minimumFractionDigits: digits }).select(value + shift)
      : undefined;
  const samples = sampleCounts(locale, selector.kind, rows.length).map((value) => {
    const categories = columns.map((column) => column && categoryIn(column, value));
    // The keys that match in each column, the best first.
    const matches = columns.map(
      (column, index) => column && [String(value + column.shift), categories[index], undefined],
    );
    return { count: { value, category: categories[selector.column] ?? 'other' }, matches };
  });

  return rows.map((row) => {
    const rivals = rows.filter((rival) =>
      rival.every((key, index) => columns[index] || key === undefined || key === row[index]),
    );
    return samples
      .filter(({ matches }) => {
        const preferences = row.map((key, index) => matches[index] ?? [key, undefined]);
        return bestRow(rivals, preferences) === row;
      })
      .map(({ count }) => count);
  });
}

/** The spec's selection: the best match in the first column wins, and later columns break ties. */
export function bestRow(rows: Row[], preferences: Row[]): Row | undefined {
  let best = rows.filter((row) => row.every((key, index) => preferences[index]?.includes(key)));
  for (const [index, keys] of preferences.entries()) {
    const top = keys.find((key) => best.some((row) => row[index] === key));
    best = best.filter((row) => row[index] === top);
  }
  return best[0];
}

/** Enough of each category that some are left when exact keys have taken theirs. */
function sampleCounts(locale: string, type: Intl.PluralRuleType, variants: number): number[] {
  return [...pluralSamples(locale, type).values()].flatMap((numbers) =>
    numbers.filter(isEveryday).slice(0, SAMPLES_PER_CATEGORY + Math.min(variants, 20)),
  );
}

export function isEveryday(number: number): boolean {
  return Number.isInteger(number) && number < HUGE;
}

/** A whole number changes its category only when it is shown with a fraction. */
function fractionDigits({ options }: Annotation): number {
  const { minimumFractionDigits: digits, trailingZeroDisplay: zeros } = options;
  const spec = DEFAULT_FUNCTIONS.get('number')?.options.get('minimumFractionDigits');
  if (digits?.type !== 'literal' || !spec?.accepts(digits.value)) return 0;
  if (zeros?.type === 'literal' && zeros.value === 'stripIfInteger') return 0;
  return Number(digits.value);
}
