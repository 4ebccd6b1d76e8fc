import { isPluralCategory, PLURAL_CATEGORIES, pluralSamples } from '../engine/plurals.js';
import { Refusal } from './findings.js';
import type { Reader } from './reader.js';
import type { Branch, Selection } from './tree.js';

export type BranchKey = Omit<Branch, 'body' | 'source'>;

const NUMBERS = {
  decimal: /[+-]?(?:∞|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy,
  signed: /[+-]?\d+/y,
  unsigned: /\d+/y,
};

export function toNumber(text: string): number {
  return Number(text.replace('∞', 'Infinity'));
}

export function pluralTypeOf({ type }: Selection): Intl.PluralRuleType {
  return type === 'selectordinal' ? 'ordinal' : 'cardinal';
}

/** Reads the number after `offset:`, after `=` or before a branch of a choice. */
export function readNumber(reader: Reader, selection: Selection): string {
  const digits = reader.match(NUMBERS[reader.dialect.keyNumbers]);
  if (digits === '') throw reader.unexpected(selection.start, 'A number must come first.');
  return digits;
}

export function readKey(reader: Reader, selection: Selection): BranchKey {
  const { keyNumbers, exactKeysAreCategories } = reader.dialect;
  const start = reader.position;
  if (selection.type !== 'select' && reader.take('=')) {
    if (exactKeysAreCategories) reader.skipSpace();
    const digits = readNumber(reader, selection);
    const span = reader.since(start);
    if (exactKeysAreCategories) {
      const category = /^[012]$/.test(digits) ? PLURAL_CATEGORIES[Number(digits)] : undefined;
      if (category) return { key: category, ...span };
      throw new Refusal(
        span,
        'Flutter has no exact keys but `=0`, `=1` and `=2`. Delete this one.',
      );
    }
    const number = toNumber(digits);
    const canMatch = keyNumbers === 'decimal' || String(number) === digits;
    return { key: `=${canMatch ? number : digits}`, number: canMatch ? number : NaN, ...span };
  }

  const key = reader.word();
  if (key === '') {
    const example = selection.type === 'select' ? '`other {…}`' : '`=0 {…}` or `other {…}`';
    throw reader.unexpected(selection.start, `A branch starts with its key, as in ${example}.`);
  }
  if (selection.type !== 'select') checkCategory(reader, selection, key, start);
  return { key, start, end: reader.position };
}

function checkCategory(reader: Reader, selection: Selection, key: string, start: number): void {
  const { dialect, locale } = reader.context;
  if (dialect.pluralKeys === 'any') return;
  const known: readonly string[] =
    dialect.pluralKeys === 'locale'
      ? [...pluralSamples(locale, pluralTypeOf(selection)).keys()]
      : PLURAL_CATEGORIES;
  if (known.includes(key)) return;
  const where = isPluralCategory(key) ? ` in the locale ${locale}` : '';
  throw new Refusal(
    reader.since(start),
    `The ${dialect.name} dialect rejects the plural key \`${key}\`${where}. Use one of ${known.join(', ')}.`,
  );
}

/** Drops the branches that lose to another with the same key, and checks that `other` is there. */
export function settleBranches(reader: Reader, selection: Selection): void {
  const { repeatedKey, needsOther } = reader.dialect;
  const winners = new Map<string, Branch>();
  for (const branch of selection.branches) {
    const earlier = winners.get(branch.key);
    if (earlier && repeatedKey === 'error')
      throw new Refusal(branch, `The key \`${branch.key}\` is used twice. Delete one branch.`);
    if (!earlier || repeatedKey === 'last') winners.set(branch.key, branch);
    if (earlier) {
      reader.suspect(
        repeatedKey === 'last' ? earlier : branch,
        `Nothing reaches this branch, because another one also stands for \`${branch.key}\`. It is left out.`,
      );
    }
  }
  selection.branches = [...winners.values()];
  if (winners.has('other')) return;

  const lack = `This ${selection.type} has no \`other\` branch`;
  if (needsOther) throw new Refusal(selection, `${lack}. Add one; keys are never translated.`);
  reader.suspect(
    selection,
    `${lack}, so it has no text when no key matches. Add a variant for that.`,
  );
}
