import { keyText } from '../../engine/names.js';
import { isPluralCategory, pluralSamples } from '../../engine/plurals.js';
import { optionNodes, type PlaceholderNode, variableNodes } from '../../engine/tree.js';
import { isPositional } from '../../icu1/numbered.js';
import {
  type Analysis,
  type Branch,
  catchAllOf,
  isBlank,
  isCatchAll,
  isNumeric,
  wordsOf,
} from '../analysis.js';
import { companionOf } from '../companion.js';
import { countsByVariant, pluralSelectors, reachOf } from '../counts.js';
import { isFiller } from '../fillers.js';
import { isGenderKey } from '../gender.js';
import { isReportedBlank } from '../holes.js';
import { mistypedVariables } from '../mistyped-variables.js';
import { onlyIn, pairNames } from '../pairing.js';
import type { Context, Rule } from '../rule.js';
import { listOf } from '../wording.js';

/** Selectors such as `$needsArticle`, which another language may not need. */
const GRAMMAR = /plural|singular|vowel|(?:needs|has|with)_?article/i;
/** So many are not dropped one by one, and have one cause. */
const MANY = 3;

export const droppedVariable: Rule = {
  id: 'dropped-variable',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A translation leaves out a variable that its source shows',
  why: 'The reader loses a name, a number or a distinction that the source makes. A translation may drop selection by plural or gender, and may spell out a count in a variant of its own, also where a second variable shows that count. Where the whole translation has it only mistyped, as `[0]`, `｛name｝` or a lone `%s`, the finding points at that.',
  notes:
    'The variable holds an ending, as in `file{$arg1}`, or is named for a small word or a line break, as in `{$name}{$apostrophe}`, or for a term that may be written out, as `$appName` and `$contentType` are. Or it is a form of another that is shown, as `$countryPossessive` is. Or it only selects for grammar, as `$isPlural` does. Or the translation has plural forms without a count that the singular of the source does without too.',
  wrong: { en: 'Hi {$name}', fr: 'Salut' },
  right: { en: 'Hi {$name}', fr: 'Salut {$name}' },

  compare(message, source, context) {
    if (isReportedBlank(message, context)) return;
    const missing = onlyIn(source.inputs, message.inputs);
    if (missing.length > 0 && !borrowsFromOtherVariant(missing, message, source)) {
      const { dropped } = pairNames(standIns(message, source, context), missing);
      if (dropped.length > 0) reportLosses(dropped, message, source, context);
    }
    // In a single variant, any error may be what hides the variable.
    if (message.selectors.length === 0 || context.hasErrors) return;
    for (const name of source.inputs.keys()) {
      if (message.inputs.has(name) && !message.branches.every(({ reads }) => reads.has(name)))
        checkVariants(name, message, source, context);
    }
  },
};

/** Lingui numbers the values of each variant anew, so `$arg1` in one is `$arg3` in the next. */
function borrowsFromOtherVariant(missing: string[], message: Analysis, source: Analysis): boolean {
  const shown = (branch: Branch) => [...branch.reads].filter((name) => !isSelected(name, source));
  const general = catchAllOf(source);
  const lostSelectors = source.selectors.filter(({ input = '' }) => missing.includes(input));
  const isNumbered = (name: string) => isPositional(name) && !isSelected(name, source);
  const isLost = (name: string) => source.branches.some(({ reads }) => reads.has(name));
  const lost = missing.filter(isLost);
  if (!general || lost.length === 0 || !lost.every(isNumbered)) return false;
  // A language without plurals may keep the singular for every count, but not the text for none.
  const servesAll = ({ keys }: Branch) =>
    lostSelectors.every(
      (selector) =>
        isNumeric(selector) && /^(?:1|one|other)$/.test(keyText(keys[selector.column]) ?? 'other'),
    );
  return source.branches.some(
    (branch) =>
      servesAll(branch) &&
      shown(branch).length === shown(general).length &&
      shown(branch).every((name) => message.inputs.has(name)),
  );
}

function isSelected(name: string, { selectors }: Analysis): boolean {
  return selectors.some(({ input }) => input === name);
}

/** What may be a source variable that was translated, mistyped or left without its `$`. */
function standIns(message: Analysis, source: Analysis, context: Context): string[] {
  const words = message.placeholders.flatMap((node) =>
    node.type === 'expression' && node.arg?.type === 'literal' && context.isReported(node.arg)
      ? [node.arg.value]
      : [],
  );
  return [...onlyIn(message.inputs, source.inputs), ...new Set(words)];
}

function reportLosses(names: string[], message: Analysis, source: Analysis, context: Context) {
  const slips = mistypedVariables(names, message, source);
  const gone: string[] = [];
  for (const name of names) {
    const slip = slips.get(name);
    if (isOnlyAnOption(name, source)) reportOption(name, message, source, context);
    else if (!isOwed(name, message, source)) reportSelection(name, source, context);
    else if (slip) context.report(slip.span, slip.message, { suggestion: slip.suggestion });
    else if (!isFiller(name, message, source)) gone.push(name);
    else {
      const doubt = `${lossOf(name)}, unless the text is right without it.`;
      context.report(undefined, doubt, { isNote: true });
    }
  }
  if (gone.length < MANY) for (const name of gone) context.report(undefined, `${lossOf(name)}.`);
  else
    context.report(
      undefined,
      `The source message shows ${listOf(gone.map((name) => `$${name}`))}, and this translation does not. It may have been made from another text, so translate it again.`,
    );
}

const lossOf = (name: string) =>
  `The source message shows $${name}, and this translation does not. Add \`{$${name}}\``;

function usersOf(name: string, { placeholders }: Analysis): PlaceholderNode[] {
  return placeholders.filter((node) => variableNodes(node).some((used) => used.name === name));
}

function isOnlyAnOption(name: string, source: Analysis): boolean {
  return usersOf(name, source).every(
    (node) => node.type === 'markup' || node.arg?.type !== 'variable' || node.arg.name !== name,
  );
}

function reportOption(name: string, message: Analysis, source: Analysis, context: Context): void {
  const users = usersOf(name, source);
  const option = users
    .flatMap(optionNodes)
    .find(({ value }) => value.type === 'variable' && value.name === name);
  // Where the whole of its markup or placeholder is gone, that is the fault.
  if (!option || !users.some((node) => hasCounterpart(node, message))) return;
  context.report(
    undefined,
    `The source message sets \`${option.name}=$${name}\`, and this translation does not. Add that option.`,
  );
}

function reportSelection(name: string, { selectors }: Analysis, context: Context): void {
  const choosesByWord = selectors.some(
    ({ input, kind, keys }) => input === name && kind === 'string' && !keys.every(isGenderKey),
  );
  if (!choosesByWord) return;
  context.report(
    undefined,
    `The source message changes with $${name}, and this translation is the same for every value. Select on it as the source does.`,
    { isNote: GRAMMAR.test(name) },
  );
}

function hasCounterpart(node: PlaceholderNode, { placeholders, inputs }: Analysis): boolean {
  if (node.type === 'markup')
    return placeholders.some((other) => other.type === 'markup' && other.name === node.name);
  return node.arg?.type !== 'variable' || inputs.has(node.arg.name);
}

function checkVariants(name: string, message: Analysis, source: Analysis, context: Context): void {
  // Selecting by a word is another way to show it.
  if (message.selectors.some(({ input, kind }) => input === name && kind === 'string')) return;
  if (!isOwed(name, message, source)) return;
  const advice = `Add \`{$${name}}\`.`;
  if (!message.branches.some(({ reads }) => reads.has(name))) {
    context.report(
      undefined,
      `The source message shows $${name}, and no variant here does. ${advice}`,
      { isNote: isSelected(name, message) && isIncidental(name, source) },
    );
  } else if (generalBranches(source, name).every(({ reads }) => reads.has(name))) {
    const lacking = generalBranches(message, name).filter(
      (branch) =>
        !branch.reads.has(name) &&
        !isBlank(branch) &&
        reachOf(message, branch) !== 'never' &&
        !spellsOut(name, branch, message, source),
    );
    const [first] = lacking.filter(({ label }) => label && !context.isReported(label));
    if (!first) return;
    const which = lacking.length > 1 ? `${lacking.length} variants here do` : 'this variant does';
    context.report(first.label, `The source message shows $${name}, and ${which} not. ${advice}`, {
      isNote: isFiller(name, message, source) || reachOf(message, first) === 'rare',
    });
  }
}

/** Where the source says "the selected file", "the selected files" will do for its plural. */
function isIncidental(name: string, { branches }: Analysis): boolean {
  const singular = branches.find(({ keys }) => keys.some((key) => keyText(key) === 'one'));
  return (
    !!singular && !singular.reads.has(name) && !/\b(?:1|one|an?|every)\b/i.test(wordsOf(singular))
  );
}

/** The variable is a count's companion, and the variant serves one number, or that and 0. */
function spellsOut(name: string, branch: Branch, message: Analysis, source: Analysis): boolean {
  return message.selectors.some((selector) => {
    const key = branch.keys[selector.column];
    if (companionOf(source, selector.input) !== name || isCatchAll(key)) return false;
    const plural = pluralSelectors(message).find((other) => other === selector);
    const counts = plural && countsByVariant(message, plural)[message.branches.indexOf(branch)];
    return (counts ?? []).filter(({ value }) => value !== 0).length < 2;
  });
}

/** The source shows the variable in a variant that the translation has a counterpart for. */
function isOwed(name: string, message: Analysis, source: Analysis): boolean {
  const unselected = source.selectors.filter(
    ({ input }) => !message.selectors.some((selector) => selector.input === input),
  );
  return generalBranches(source, name).some(
    ({ keys, reads }) =>
      reads.has(name) &&
      unselected.every(({ column }) => isCatchAll(keys[column])) &&
      !isForeignForm(keys, message, source),
  );
}

/** The variant is for a category that the language lacks, as Japanese does `one`. */
function isForeignForm(keys: Branch['keys'], { locale }: Analysis, source: Analysis): boolean {
  return pluralSelectors(source).some(({ column, kind }) => {
    const key = keyText(keys[column]) ?? '';
    return isPluralCategory(key) && !pluralSamples(locale, kind).has(key);
  });
}

/** The variants that are not written for particular values of the variable. */
function generalBranches({ branches, selectors }: Analysis, name: string): Branch[] {
  const own = selectors.filter(({ input }) => input === name);
  return branches.filter(({ keys }) => own.every(({ column }) => isCatchAll(keys[column])));
}
