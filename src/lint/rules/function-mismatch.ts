import type { Annotation } from '../../engine/annotations.js';
import { kept } from '../../util/cache.js';
import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import { groupBy } from '../../util/group.js';
import { isPluralCategory, pluralSamples } from '../../engine/plurals.js';
import { printPlaceholder } from '../../engine/print.js';
import { type Analysis, hasOneText, isNumeric, type Selector } from '../analysis.js';
import { fallbackCategory, isEveryday } from '../counts.js';
import type { Context, Rule } from '../rule.js';
import { code } from '../wording.js';

/** Options that say what a number means, and not only how it looks. */
const MEANINGS = ['currency', 'unit'];
/** A count is whole, so these leave it as it is. */
const ROUNDING = new Set(['maximumFractionDigits', 'roundingMode']);
const PLAIN_NUMBERS = new Set<string | undefined>(['number', 'integer']);

export const functionMismatch: Rule = {
  id: 'function-mismatch',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A translation formats or selects a variable in another way than its source',
  why: 'The reader sees 0.25 for "25%", a raw timestamp, or the wrong currency. Other options are the translator\'s choice, and a plain number may gain or lose `:number`.',
  notes:
    'The translation selects in another way, and still picks the right text: all its variants are the same, or its keys are the only numbers above 0 that its language words apart, as `1` is in German.',
  wrong: { en: '{$share :percent} done', sv: '{$share} klart' },
  right: { en: '{$share :percent} done', sv: '{$share :percent} klart' },

  compare(message, source, context) {
    // A function that is mistyped or from a draft is already reported, wherever it was declared.
    if (context.hasErrors) return;
    if (message.calls.length + source.calls.length === 0) return;
    const reported = new Set<string | undefined>();
    for (const selector of message.selectors) {
      if (checkSelector(selector, message, source, context)) reported.add(selector.input);
    }
    for (const { values } of message.branches) {
      for (const { node, annotation } of values) {
        const { input } = annotation;
        if (input === undefined || reported.has(input)) continue;
        const originals = shownAs(source).get(input) ?? [];
        const [original] = originals;
        const isCount = source.selectors.some((selector) => selector.input === input);
        if (!original || readsDropped(original, message)) continue;
        if (
          spellsOutPercent(original, annotation, message) ||
          spellsOutPercent(annotation, original, source)
        )
          continue;
        const alike = originals.filter((other) => agree(other, annotation, isCount));
        if (alike.some(({ offset }) => Object.is(offset, annotation.offset))) continue;
        reported.add(input);
        if (alike.length > 0) {
          context.report(
            node,
            `The source message shows $${input} with another \`:offset\`, so the reader sees a different number. Move it as the source does.`,
          );
          continue;
        }
        const used = annotation.function ? `as ${spelling(annotation)}` : 'without a function';
        context.report(
          node,
          `The source message shows $${input} as ${spelling(original)}, and this translation ${used}, so the reader sees a different value. Format it as the source does.`,
        );
      }
    }
  },
};

const annotationsBySource = new WeakMap<Analysis, Map<string | undefined, Annotation[]>>();

/** The different ways in which a message shows each input. */
function shownAs(source: Analysis): Map<string | undefined, Annotation[]> {
  return kept(annotationsBySource, source, () => {
    const shown = source.branches.flatMap(({ values }) =>
      values.map(({ annotation }) => annotation),
    );
    const distinct = new Map(shown.map((annotation) => [JSON.stringify(annotation), annotation]));
    return groupBy(distinct.values(), ({ input }) => input);
  });
}

function agree(original: Annotation, translated: Annotation, isCount: boolean): boolean {
  const { function: from, options } = original;
  const { function: to } = translated;
  if (from === to)
    return MEANINGS.every((name) => meaning(original, name) === meaning(translated, name));
  if (to === undefined) {
    const isPlain = from === 'number' || (from === 'integer' && isCount);
    const isIdle = (name: string) => name === 'select' || (isCount && ROUNDING.has(name));
    return from === 'string' || (isPlain && Object.keys(options).every(isIdle));
  }
  // A language may need a function of the project's own, such as one that declines a name.
  if (!DEFAULT_FUNCTIONS.has(to)) return from === undefined || DEFAULT_FUNCTIONS.has(from);
  if (from === undefined) return to === 'string' || PLAIN_NUMBERS.has(to);
  return PLAIN_NUMBERS.has(from) && PLAIN_NUMBERS.has(to);
}

/** Whether the unit `percent` on one side is a plain number with a percent sign on the other. */
function spellsOutPercent(unit: Annotation, number: Annotation, { text }: Analysis): boolean {
  return (
    meaning(unit, 'unit') === 'percent' && PLAIN_NUMBERS.has(number.function) && text.includes('%')
  );
}

/** An option from a variable that the translation lacks is `dropped-variable`. */
function readsDropped({ options }: Annotation, { inputs, declarations }: Analysis): boolean {
  return Object.values(options).some(
    (value) =>
      value.type === 'variable' && !inputs.has(value.name) && !declarations.has(value.name),
  );
}

function meaning({ options }: Annotation, name: string): string | undefined {
  const value = options[name];
  return value?.type === 'literal' ? value.value.toLowerCase() : value?.name;
}

/** Returns true when it warns, which says enough about the variable. */
function checkSelector(
  selector: Selector,
  message: Analysis,
  source: Analysis,
  context: Context,
): boolean {
  const isSame = ({ input }: Selector) => input === selector.input;
  if (source.selectors.some((other) => isSame(other) && selectAlike(other, selector))) return false;
  const original = source.selectors.find(isSame);
  if (!original || selector.input === undefined) return false;
  const difference = `The source message selects on $${selector.input} as ${spelling(original)}, and this translation as ${spelling(selector)}`;
  const hasOnlyNumbers = original.kind === 'cardinal' && selector.keys.every(isWholeNumber);
  const isIdle = hasOneText(message);
  const advice = hasOnlyNumbers
    ? 'which knows no plural forms. Declare it as the source does, and give it the categories of this language.'
    : `so the wrong variant can appear${isIdle ? ' once they differ' : ''}. Declare it as the source does.`;
  const isNote = isIdle || (hasOnlyNumbers && coversEveryForm(selector, message.locale));
  context.report(selector.span, `${difference}, ${advice}`, { isNote });
  return !isNote;
}

const isWholeNumber = (key: string) => /^\d+$/.test(key);

/** The keys name every count above 0 that the language words apart, as `1` does in German. */
function coversEveryForm({ keys }: Selector, locale: string): boolean {
  const fallback = fallbackCategory(locale, 'cardinal');
  return [...pluralSamples(locale, 'cardinal')].every(
    ([category, counts]) =>
      category === fallback ||
      counts.every((count) => count === 0 || !isEveryday(count) || keys.includes(String(count))),
  );
}

function selectAlike(original: Selector, translated: Selector): boolean {
  if (original.kind === translated.kind) return true;
  const kinds = [original.kind, translated.kind];
  if (kinds.includes('unknown')) return true;
  // A whole number matches its digits, as a string and as a number.
  if (!isNumeric(original) || !isNumeric(translated))
    return [...original.keys, ...translated.keys].every(isWholeNumber);
  return kinds.includes('exact') || !translated.keys.some(isPluralCategory);
}

function spelling({ function: name, options, input = '' }: Annotation): string {
  const arg = { type: 'variable', name: input } as const;
  const fn = name === undefined ? undefined : ({ type: 'function', name, options } as const);
  return code(printPlaceholder({ type: 'expression', arg, ...(fn && { function: fn }) }));
}
