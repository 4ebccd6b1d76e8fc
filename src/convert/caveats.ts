import { DEFAULT_FUNCTIONS } from '../engine/functions/table.js';
import type { FunctionRef } from '../engine/model.js';
import type { Entry } from '../formats/types.js';
import type { Dialect } from '../icu1/dialects.js';
import type { Language } from '../icu1/language.js';
import { isSelection, type Node, type Selection } from '../icu1/tree.js';
import { RUNTIME_STYLES } from './styles/runtimes.js';

/** What changes for whole kinds of messages. A run says each once, and not message by message. */
export const CAVEATS = {
  nullWasNothing:
    'In a bare argument, `null` printed nothing before, and is an error now. `false` and dates change too, so pass strings.',
  nullWasWord:
    'In a bare argument, `null` printed “null” before, and is an error now. Dates change too, so pass strings.',
  localeData:
    "Digits, signs, separators, the names of months, zones and units, date layouts and plural rules now come from the new runtime's locale data.",
  plainNumber:
    'Numbers without a style change in two ways: a tie at the fourth decimal may round the other way, and a bare 1234 is grouped in Spanish or Polish only by ICU and Java.',
  negativeHalf: '`:integer` may round a negative half the other way: -2.5 is -2 or -3.',
  binaryHalf:
    'Java and Dart round a decimal half by its binary value, and `Intl` by its digits: 1.005 is 1.00 or 1.01.',
  roundedCount:
    'Some MF2 runtimes choose a plural form without `roundingMode` or the rounding of `:percent`, so a count such as 0.5 may take another branch.',
  wholeChoice:
    'A `choice` now selects by whole numbers from 0. A fraction or a negative number may take another branch.',
  oddCount: 'A count that is negative or has more than three decimals may take another branch.',
  dartFraction:
    'Dart finds the plural form of a fraction in its own way: in French, 1.5 is `other` there and `one` in MF2.',
  dottedWord:
    'Dart also selects by what follows the last dot, and MF2 does not: `Gender.male` matches the key `male` only in Dart. Pass the word alone.',
};

/** One of the above, a draft function that was written, or a failure that MF2 reads as text. */
export type Caveat = keyof typeof CAVEATS | `:${string}` | 'keptAsText';

/** The caveats of one message. `functions` are those that format its arguments in MF2. */
export function caveatsOf(
  nodes: readonly Node[],
  functions: readonly FunctionRef[],
  to: Language,
  { dialect, placeholders }: { dialect: Dialect; placeholders?: Entry['placeholders'] | undefined },
): Caveat[] {
  const isDart = dialect.name === 'flutter';
  const { ownData, decimalFormat } = RUNTIME_STYLES[dialect.styles];
  const caveats: Caveat[] = [];
  for (const node of nodes) {
    if (isDart && node.type === 'select') caveats.push('dottedWord');
    if (isDart && node.type === 'plural' && placeholders?.get(node.name)?.type !== 'int')
      caveats.push('dartFraction');
    if (node.type === 'text' || node.type === 'tag' || node.type === 'select') continue;
    const isBare = node.type === 'argument' && !node.format;
    if (isBare && to === 'mf2') caveats.push(dialect.printsNull ? 'nullWasWord' : 'nullWasNothing');
    if (isBare && !dialect.formatsBareNumbers) continue;
    if (ownData) caveats.push('localeData');
    if (decimalFormat && isPlainNumber(node)) caveats.push('plainNumber');
    if (node.type === 'choice') caveats.push(to === 'mf2' ? 'wholeChoice' : 'oddCount');
    else if (!isSelection(node)) continue;
    else if (dialect.selectsUnrounded) caveats.push('oddCount');
    else if (decimalFormat) caveats.push(...ofStyledCount(node, nodes));
  }
  for (const { name, options } of functions) {
    if (ownData) caveats.push('localeData');
    if (name === 'integer') caveats.push('negativeHalf');
    if (dialect.grammar === 'java' && (name === 'percent' || showsDecimals(options)))
      caveats.push('binaryHalf');
    if (isDart && DEFAULT_FUNCTIONS.get(name)?.operand === 'number') caveats.push('binaryHalf');
    if (to === 'mf2' && DEFAULT_FUNCTIONS.get(name)?.draft) caveats.push(`:${name}`);
  }
  return caveats;
}

/** ICU selects by a count as a pattern rounds it, and beside a skeleton by the count as given. */
function ofStyledCount({ name }: Selection, nodes: readonly Node[]): Caveat[] {
  return nodes.flatMap((node) => {
    const style = node.type === 'argument' && node.name === name ? node.style?.trim() : undefined;
    if (!style) return [];
    return style.startsWith('::') ? 'oddCount' : 'roundedCount';
  });
}

function showsDecimals({ maximumFractionDigits: most }: FunctionRef['options'] = {}): boolean {
  return most?.type === 'literal' && most.value !== '0';
}

function isPlainNumber(node: Node): boolean {
  if (node.type !== 'argument') return node.type !== 'choice';
  return (node.format ?? 'number') === 'number' && !node.style?.trim();
}

/** The sentences for a run's caveats, draft functions first. */
export function caveatSentences(caveats: ReadonlySet<string>): string[] {
  const drafts = [...caveats].filter((caveat) => caveat.startsWith(':')).sort();
  const names = drafts.map((name) => `\`${name}\``).join(', ');
  const draft = `Draft functions were written: ${names}. Switch them on in the runtime, or it prints \`{$d}\` for such a value. In \`messageformat\` 4, pass \`functions: DraftFunctions\`.`;
  const others = Object.entries(CAVEATS).flatMap(([id, text]) => (caveats.has(id) ? text : []));
  return drafts.length > 0 ? [draft, ...others] : others;
}
