import { nfc } from '../../engine/names.js';
import { isPluralCategory, PLURAL_CATEGORIES, pluralSamples } from '../../engine/plurals.js';
import { pluralTypeOf } from '../../icu1/keys.js';
import { remedy } from '../../icu1/remedies.js';
import type { Branch, Selection } from '../../icu1/tree.js';
import type { Context } from '../types.js';
import { type ConvertFinding, finding } from '../../icu1/findings.js';

/** The MF2 key under which each branch of a selection is found. */
export interface Keys {
  /** Numbers that the argument itself is compared with. */
  exact: Map<string, Branch>;
  /** Select keys, or plural categories. */
  words: Map<string, Branch>;
  fallback: Branch | undefined;
}

/** A choice gets a key for each count up to this one, where its ranges need that. */
const LISTED_COUNTS = 20;

const FRACTION =
  'MF2 leaves it to each runtime whether a key with a fraction matches. It does in `messageformat` 4. For another runtime, try it, or choose this case in code.';

export function keysOf(selection: Selection, context: Context, findings: ConvertFinding[]): Keys {
  const { type, branches } = selection;
  if (type === 'choice') return choiceKeys(branches);
  const fallback = branches.find(({ key }) => key === 'other');
  const keyed = branches.filter((branch) => branch !== fallback);
  if (type === 'select')
    return { exact: new Map(), words: new Map(keyed.map((b) => [nfc(b.key), b])), fallback };
  if (context.dialect.exactKeysAreCategories) return dartKeys(keyed, fallback, context.locale);

  const keys: Keys = { exact: new Map(), words: new Map(), fallback };
  const inLocale = pluralSamples(context.locale, pluralTypeOf(selection));
  const unreached = (branch: Branch, reason: string) =>
    findings.push(finding('convert/suspicious', branch, `Nothing reaches this branch: ${reason}`));

  for (const branch of keyed) {
    const { key, number } = branch;
    if (Number.isFinite(number)) {
      keys.exact.set(String(number), branch);
      if (!Number.isInteger(number)) findings.push(finding('convert/suspicious', branch, FRACTION));
    } else if (!isPluralCategory(key)) {
      const advice = remedy(/^\d+$/.test(key) ? 'exactKey' : 'key');
      unreached(
        branch,
        `\`${key}\` is no plural category and matches no number, so it is left out. ${advice}`,
      );
    } else if (inLocale.has(key)) keys.words.set(key, branch);
    else if (branch.source !== fallback?.source) {
      // Kept, since the text was paid for and the locale may only be a guess.
      keys.words.set(key, branch);
      const count = PLURAL_CATEGORIES.indexOf(key);
      const advice =
        count < 3
          ? `For that count write \`=${count}\`, which is the key \`${count}\` in MF2, or delete`
          : 'Delete';
      unreached(branch, `${context.locale} has no \`${key}\` form. ${advice} the branch.`);
    }
  }
  return keys;
}

/** Dart gives 0, 1 and 2 to `zero`, `one` and `two` in any locale, and lets `few` serve `two`. */
function dartKeys(branches: Branch[], fallback: Branch | undefined, locale: string): Keys {
  const keys: Keys = { exact: new Map(), words: new Map(), fallback };
  const inLocale = pluralSamples(locale, 'cardinal');
  for (const branch of branches) {
    if (!isPluralCategory(branch.key)) continue;
    const count = PLURAL_CATEGORIES.indexOf(branch.key);
    const numbers = inLocale.get(branch.key);
    if (count < 3 && !numbers?.includes(count)) keys.exact.set(String(count), branch);
    if (numbers || count >= 3) keys.words.set(branch.key, branch);
  }
  const few = keys.words.get('few');
  if (few && inLocale.has('two') && !keys.words.has('two')) keys.words.set('two', few);
  return keys;
}

/** MF2 has no ranges: small counts and the start of each range get a key, and the rest share `*`. */
function choiceKeys(branches: Branch[]): Keys {
  const starts = branches.map(({ key, number = 0 }) =>
    key === '<' ? Math.floor(number) + 1 : Math.ceil(number),
  );
  const branchAt = (count: number) => {
    const next = starts.findIndex((start, index) => index > 0 && count < start);
    return branches.at(next === -1 ? -1 : next - 1);
  };

  const fallback = branchAt(LISTED_COUNTS + 1);
  const small = Array.from({ length: LISTED_COUNTS + 1 }, (_, count) => count);
  const exact = new Map<string, Branch>();
  for (const count of [...small, ...starts.filter(Number.isFinite)].sort((a, b) => a - b)) {
    const branch = branchAt(count);
    if (branch && branch.source !== fallback?.source) exact.set(String(count), branch);
  }
  return { exact, words: new Map(), fallback };
}
