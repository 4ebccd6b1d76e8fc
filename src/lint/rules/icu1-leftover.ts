import { groupBy } from '../../util/group.js';
import type { Span } from '../../engine/tree.js';
import { findTypedArgument } from '../../icu1/typed-argument.js';
import { type Analysis, isNumeric } from '../analysis.js';
import { countSigns, isBareArgument } from '../legacy/icu1.js';
import { onlyIn, pairNames } from '../pairing.js';
import type { Context, Details, Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { excerpt } from '../wording.js';

/** What means something else in ICU1, so that only the converter can carry the message over. */
const QUOTING_OR_TAG = /'['{}#]|<\/?\w/;
/** Such as `yyyy-MM-dd`, which no one would name a variable. */
const DATE_PATTERN = /^(?:yy(?:yy)?|MM|dd)(?:[-.](?:yy(?:yy)?|MM|dd)){1,2}$/i;

export const icu1Leftover: Rule = {
  id: 'icu1-leftover',
  group: 'Migration',
  severity: 'error',
  summary: 'ICU MessageFormat 1 that was not converted',
  why: '`Hello {name}` is valid MF2 and prints "Hello name", which makes it the likeliest silent bug after a migration. The rule also finds whole ICU1 messages, and a `#` that stands for the count. A literal that is meant goes in bars: `{|Enter|}`.',
  notes:
    'The word in braces is a date pattern, such as `yyyy-MM-dd`, and no variable of the source is lost.',
  fixes:
    'Writes `{$name}` for `{name}` or `#` where the source message has that variable, and the text has no ICU1 quoting or tags.',
  wrong: { en: 'Hello {name}' },
  right: { en: 'Hello {$name}' },

  read(text, { errors }, context) {
    const span = errors.length > 0 && findTypedArgument(text);
    if (!span) return;
    const advice = /^\{\s*\$/.test(text.slice(span.start, span.end))
      ? 'Write a function with a colon, as in `{$n :number}`, and a selection with `.match`.'
      : '`mf2 convert --from icu1 --to mf2` converts it, or says what stands in the way.';
    context.report(
      span,
      `This is ICU1 syntax, so an MF2 runtime rejects the whole message. ${advice}`,
    );
  },

  check(message, context) {
    checkArguments(message, context);
    checkCountSigns(message, context);
  },
};

function checkArguments(message: Analysis, context: Context): void {
  const declarationsEnd = message.tree.declarations.at(-1)?.end ?? 0;
  const bare = message.placeholders
    .filter(isBareArgument)
    .filter(({ start }) => start >= declarationsEnd);
  if (bare.length === 0) return;
  const uses = groupBy(bare, ({ arg }) => arg.value);

  const { source } = context;
  const missing = source ? onlyIn(source.inputs, message.inputs) : [];
  const nameOf = (word: string) => (/^\d/.test(word) ? `arg${word}` : word);
  const named = new Set([...uses.keys()].map(nameOf));
  const { originals } = pairNames(
    [...uses.keys()].filter((word) => !source?.inputs.has(nameOf(word))),
    missing.filter((name) => !named.has(name)),
  );
  const isPlain = !QUOTING_OR_TAG.test(message.text);
  for (const [word, spans] of uses) {
    if (DATE_PATTERN.test(word) && missing.length === 0) {
      const message = `${excerpt(`{${word}}`)} prints this date pattern without its braces. Write \`\\{\` and \`\\}\` to keep them, or remove them.`;
      context.report(spans[0], message, { isNote: true });
      continue;
    }
    const name = nameOf(word);
    const isKnown = source?.inputs.has(name) ?? false;
    const variable = isKnown ? name : (originals.get(word) ?? name);
    context.report(
      spans[0],
      `${excerpt(`{${word}}`)} prints the text "${word}", not a value. Write \`{$${variable}}\` for the variable, or \`{|${word}|}\` if the text is meant.`,
      toVariable(spans, variable, isKnown && isPlain),
    );
  }
}

function checkCountSigns(message: Analysis, context: Context): void {
  const signs = countSigns(message);
  if (signs.length === 0) return;
  const counts = message.selectors.filter(isNumeric);
  const { name, input = name } = counts.at(-1) ?? { name: 'count' };
  const isCertain =
    counts.length === 1 &&
    context.source?.branches.some(({ reads }) => reads.has(input)) &&
    !/#(?![\w/])/.test(context.source.text) &&
    !QUOTING_OR_TAG.test(message.text);
  context.report(
    signs[0],
    `\`#\` prints itself in MF2, not the count. Write \`{$${name}}\` in its place, or \`{|#|}\` if the sign is meant.`,
    toVariable(signs, name, isCertain === true),
  );
}

function toVariable(spans: Span[], name: string, isCertain: boolean): Details {
  const suggestion = writing(`{$${name}}`, spans);
  return isCertain ? { fix: suggestion.edits } : { suggestion };
}
