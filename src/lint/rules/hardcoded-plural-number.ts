import { isPluralCategory } from '../../engine/plurals.js';
import { type Branch, wordsOf } from '../analysis.js';
import { countsByVariant, pluralSelectors } from '../counts.js';
import type { Rule } from '../rule.js';
import { languageName, listOf } from '../wording.js';

const MAX_EXAMPLES = 3;

/** Here `one` adds only 0, which "le fichier" does not misstate as "un fichier" does. */
const STATES_ONE = new Map([
  ['fr', /\b(?:1|une?)\b/i],
  ['pt', /\b(?:1|uma?)\b/i],
]);

export const hardcodedPluralNumber: Rule = {
  id: 'hardcoded-plural-number',
  group: 'Plurals',
  severity: 'warning',
  summary: 'A variant leaves the count out, although it serves several numbers',
  why: 'Russian `one` also serves 21 and 31, and French `one` serves 0, so "1 файл" appears for 21 files. A message that never shows its count passes, and so does a French or Portuguese singular that names no number.',
  wrong: {
    ru: '.input {$n :integer} .match $n one {{1 файл}} few {{{$n} файла}} * {{{$n} файлов}}',
  },
  right: {
    ru: '.input {$n :integer} .match $n one {{{$n} файл}} few {{{$n} файла}} * {{{$n} файлов}}',
  },

  check(message, context) {
    // A mistyped variable or a `#` may be the count.
    if (context.hasErrors) return;
    for (const selector of pluralSelectors(message)) {
      const { name, input = name, column } = selector;
      if (message.branches.every(({ reads }) => reads.has(input))) continue;
      const statesOne = STATES_ONE.get(message.locale.split('-')[0] ?? '');
      const reached = countsByVariant(message, selector);
      const isShown = message.branches.some(({ reads }) => reads.has(input));
      for (const [index, branch] of message.branches.entries()) {
        const key = branch.keys[column];
        if (key?.type !== 'literal' || key.value === 'other' || !isPluralCategory(key.value))
          continue;
        if (branch.reads.has(input)) continue;
        const counts = (reached[index] ?? []).map(({ value }) => value);
        if (counts.length < 2) continue;
        if (!isShown && !spellsOut(branch, counts)) continue;
        if (selector.kind === 'cardinal' && statesOne?.test(wordsOf(branch)) === false) continue;
        context.report(
          key,
          `In ${languageName(message.locale)}, \`${key.value}\` serves ${listOf(counts.slice(0, MAX_EXAMPLES))}, but this text is the same for each. Show the count with \`{$${name}}\`, or give each number its own variant.`,
        );
      }
    }
  },
};

/** The text has one of its own counts in digits. */
function spellsOut(branch: Branch, counts: number[]): boolean {
  const numbers = wordsOf(branch).match(/\d+/g) ?? [];
  return numbers.some((digits) => counts.slice(0, 2).includes(Number(digits)));
}
