import { kept } from '../../util/cache.js';
import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { pluralRules } from '../../engine/intl.js';
import type { Pattern, SelectMessage, Variant } from '../../engine/model.js';
import { keyText } from '../../engine/names.js';
import { isPluralCategory, PLURAL_CATEGORIES, pluralSamples } from '../../engine/plurals.js';
import type { SelectorInfo } from '../../engine/selectors.js';
import type { Span } from '../../engine/tree.js';
import { compareText } from '../../project/paths.js';
import { PLAIN_KEY } from '../gen-l10n.js';
import type { Context } from '../types.js';
import { Refusal } from '../../icu1/findings.js';
import { escapeChoice } from './escape.js';

/** A selector of the `.match`, with the ICU1 name of its argument. */
export interface Column extends SelectorInfo {
  argument: string;
  span: Span;
}

/** Prints a pattern, given the selections around it, outermost first. */
type PrintPattern = (pattern: Pattern, around: readonly Column[]) => string;

/** `rank` has a digit for each column so far: the lower, the better its key matched. */
interface Candidate {
  variant: Variant;
  rank: string;
}

const ICU1_KEY = /^[^\p{White_Space}\p{Pattern_Syntax}]+$/u;
/** A choice is worked out for the counts up to this one, and must have settled by half of it. */
const COUNTS_TRIED = 220;

/** Writes a `.match` as nested selections that fall back as the spec says. */
export function nest(
  { variants }: SelectMessage,
  columns: readonly Column[],
  printPattern: PrintPattern,
  context: Context,
): string {
  let leaves = 0;

  function write(candidates: Candidate[], index: number, around: readonly Column[]): string {
    const column = columns[index];
    if (!column) return printPattern(candidates[0]?.variant.value ?? [], around);
    const keys = [
      ...new Set(candidates.flatMap(({ variant }) => keyText(variant.keys[index]) ?? [])),
    ];
    // A selector without any key is there for translators to add some, so it stays.
    const isKept = column.keys.length === 0 && context.dialect.grammar !== 'java';
    if (keys.length === 0 && !isKept)
      return write(narrow(candidates, index, []), index + 1, around);

    const written = new Map<string, string>();
    const branch = (matching: string[]) => {
      const present = matching.filter((key) => keys.includes(key));
      return kept(written, present.join('\0'), () => {
        if (++leaves > context.limits.variants * 2) throw tooManyBranches(column, context);
        return write(narrow(candidates, index, present), index + 1, [...around, column]);
      });
    };
    if (context.dialect.grammar === 'java') return writeChoice(column, keys, branch, context);
    if (column.kind === 'string') return writeSelect(column, keys, branch, context);
    return writePlural(column, keys, branch, context);
  }

  return write(
    variants.map((variant) => ({ variant, rank: '' })),
    0,
    [],
  );
}

/** The candidates that can still win, best first, when these keys match in this order. */
function narrow(candidates: Candidate[], index: number, matching: string[]): Candidate[] {
  const preferred = [...matching, undefined];
  const ranked = candidates
    .filter(({ variant }) => preferred.includes(keyText(variant.keys[index])))
    .map(({ variant, rank }) => ({
      variant,
      rank: rank + preferred.indexOf(keyText(variant.keys[index])),
    }))
    .sort((a, b) => compareText(a.rank, b.rank));
  const certain = ranked.find(({ variant }) =>
    variant.keys.slice(index + 1).every(({ type }) => type === '*'),
  );
  return ranked.filter(({ rank }) => !certain || rank <= certain.rank);
}

type WriteBranch = (matching: string[]) => string;

function writeSelect(column: Column, keys: string[], branch: WriteBranch, { dialect }: Context) {
  const unfit = keys.find((key) => !(dialect.plainWords ? PLAIN_KEY : ICU1_KEY).test(key));
  if (unfit !== undefined) {
    const message = `The ${dialect.name} dialect cannot write the key \`${unfit}\`. Use a key of ASCII letters, digits and underscores that starts with a letter${dialect.plainWords ? ', and is not the name of a type' : ''}.`;
    throw new Refusal(column.span, message);
  }
  const branches = keys.filter((key) => key !== 'other').map((key) => `${key} {${branch([key])}}`);
  return `{${column.argument}, select, ${[...branches, `other {${branch([])}}`].join(' ')}}`;
}

function pluralTypeOf({ kind }: Column): Intl.PluralRuleType {
  return kind === 'ordinal' ? kind : 'cardinal';
}

/** The keys that a number matches, best first. The number is that of the selector. */
function keysFor(value: number, column: Column, locale: string): string[] {
  if (column.kind === 'exact') return [String(value)];
  return [String(value), pluralRules(locale, { type: pluralTypeOf(column) }).select(value)];
}

function writePlural(column: Column, keys: string[], branch: WriteBranch, context: Context) {
  const { argument, kind, offset } = column;
  const { dialect, locale } = context;
  const inLocale: string[] = [...pluralSamples(locale, pluralTypeOf(column)).keys()];
  const exact = keys
    .filter(isNumberLiteral)
    .map((key) => `=${Number(key) - offset} {${branch(keysFor(Number(key), column, locale))}}`);

  // Beside the key `other`, `*` stands for every category that has no key.
  const categories = [...new Set([...(keys.includes('other') ? inLocale : []), ...keys])]
    .filter((key) => kind !== 'exact' && isPluralCategory(key) && key !== 'other')
    .filter((key) => inLocale.includes(key) || !isPicky(dialect))
    .filter((key) => !hidesExactKey(key, keys, context))
    .map((key) => `${key} {${branch([key])}}`);
  const other = `other {${branch(kind === 'exact' ? [] : ['other'])}}`;
  const type = kind === 'ordinal' ? 'selectordinal' : 'plural';
  const body = [...(offset === 0 ? [] : [`offset:${-offset}`]), ...exact, ...categories, other];
  return `{${argument}, ${type}, ${body.join(' ')}}`;
}

/** To Flutter, `one` after `=1` replaces it. Where 1 is all that `one` stands for, it can go. */
function hidesExactKey(category: string, keys: string[], { dialect, locale }: Context): boolean {
  if (!dialect.exactKeysAreCategories) return false;
  const numbers = pluralSamples(locale, 'cardinal').get(category as Intl.LDMLPluralRule) ?? [];
  return numbers.every(
    (count) => PLURAL_CATEGORIES[count] === category && keys.includes(`${count}`),
  );
}

/** Such a runtime rejects a category that the locale lacks, or gives it a meaning. */
function isPicky({ pluralKeys, exactKeysAreCategories }: Context['dialect']): boolean {
  return pluralKeys === 'locale' || exactKeysAreCategories;
}

function writeChoice(
  column: Column,
  keys: string[],
  branch: WriteBranch,
  { locale, dialect }: Context,
) {
  const refuse = (what: string) =>
    new Refusal(
      column.span,
      `Java's \`choice\` knows only ranges of numbers, and cannot select ${what}. Split this into several messages.`,
    );
  if (column.kind === 'string') throw refuse('by a word');

  const exact = keys.filter(isNumberLiteral).map((key) => Number(key) - column.offset);
  const near = exact.flatMap((count) => [count, count + 1]);
  const counts = [...Array.from({ length: COUNTS_TRIED }, (_, count) => count), ...near];
  const whole = [...new Set(counts)].sort((a, b) => a - b);
  const textAt = (count: number) => branch(keysFor(count + column.offset, column, locale));
  const hasSettled = (ranges: Range[]) =>
    ranges.every(({ from }) => from <= COUNTS_TRIED / 2 || near.includes(Math.floor(from)));

  // A half stands for all between two counts, unless fractions have a form of their own throughout.
  const halves = whole.flatMap((count) => (Number.isInteger(count) ? [count, count + 0.5] : count));
  const tried = column.function === 'integer' ? [whole] : [halves, whole];
  const ranges = tried.map((values) => rangesOf(values, textAt)).find(hasSettled);
  if (!ranges) throw refuse(`the plural forms of ${locale}, which repeat`);
  const written = ranges.map(({ limit, text }) => limit + escapeChoice(text, dialect));
  return `{${column.argument},choice,${written.join('|')}}`;
}

interface Range {
  from: number;
  /** As in `1#` or `1<`. */
  limit: string;
  text: string;
}

/** One range for each run of rising values that have the same text. */
function rangesOf(values: readonly number[], textAt: (value: number) => string): Range[] {
  const ranges: Range[] = [];
  for (const [index, from] of values.entries()) {
    const [text, last, before] = [textAt(from), ranges.at(-1), values[index - 1]];
    if (text === last?.text) continue;
    const isAfterOne = from > 1 && last?.from === from - 1 && before === from - 1;
    const startsAbove =
      before !== undefined && (from === before + 0.5 ? Number.isInteger(before) : isAfterOne);
    ranges.push({ from, limit: startsAbove ? `${before}<` : `${from}#`, text });
  }
  return ranges;
}

function tooManyBranches({ span }: Column, { limits }: Context): Refusal {
  const message = `As nested selections, this message would have more than ${limits.variants} branches. Split it into several messages, or raise \`limits.variants\` in the config.`;
  return new Refusal(span, message, 'limit-exceeded');
}
