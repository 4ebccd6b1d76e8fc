import type { Annotation } from '../../engine/annotations.js';
import { Resolver, scopeOf } from '../../engine/format/resolver.js';
import type { Expression } from '../../engine/model.js';
import { isPluralCategory } from '../../engine/plurals.js';
import type { Analysis, Branch, ShownValue } from '../analysis.js';
import { keyText } from '../../engine/names.js';
import { type PluralSelector, pluralSelectors } from '../counts.js';
import type { Rule } from '../rule.js';

/** Numbers that rounding, padding or a percent sign moves into another category. */
const SAMPLES = [1, 1.2, 1.04, 1.004, 2, 2.2, 0.01, 21, 101];

export const selectorFormatMismatch: Rule = {
  id: 'selector-format-mismatch',
  group: 'Style',
  severity: 'warning',
  summary: 'A number is selected one way and shown another',
  why: 'The plural form depends on the digits that are shown: English has "1 mile" but "1.0 miles". Format the number once, in its declaration, and both agree.',
  notes:
    'The number is shown with `:integer`, so it is likely to be whole, and only a fraction would get the wrong form.',
  wrong: {
    en: '.input {$n :integer} .match $n one {{{$n :number minimumFractionDigits=1} mile}} * {{{$n :number minimumFractionDigits=1} miles}}',
  },
  right: {
    en: '.input {$n :number minimumFractionDigits=1} .match $n one {{{$n} mile}} * {{{$n} miles}}',
  },

  check(message, context) {
    for (const selector of pluralSelectors(message)) {
      if (selector.kind !== 'cardinal') continue;
      const named = selector.keys.filter(isPluralCategory);
      // Without categories, the key `1` does the job of `one`, and only its own text is at stake.
      const categories = named.length > 0 ? named : ['one'];
      const branches = message.branches.filter(
        ({ keys }) => named.length > 0 || keyText(keys[selector.column]) === '1',
      );
      const tried = new Set<string>();
      for (const { node, expression, annotation } of reformatted(branches, message, selector)) {
        if (tried.has(formatOf(annotation))) continue;
        tried.add(formatOf(annotation));
        const mismatchIn = (samples: number[]) =>
          findMismatch(message, selector, categories, expression, samples);
        const example = mismatchIn(SAMPLES);
        if (!example) continue;
        const isNote =
          annotation.function === 'integer' && !mismatchIn(SAMPLES.filter(Number.isInteger));
        const when = isNote ? 'if it is ever a fraction, ' : '';
        context.report(
          node,
          `$${selector.name} is shown with other digits than it is selected by, so ${when}${example}. Put the function and its options in the declaration, and write \`{$${selector.name}}\` here.`,
          { isNote },
        );
      }
    }
  },
};

/** The places that show the selector's number, other than through a selector. */
function reformatted(
  branches: Branch[],
  { selectors }: Analysis,
  { input, offset }: PluralSelector,
): ShownValue[] {
  const isSelector = ({ node: { arg, function: fn } }: ShownValue) =>
    !fn && arg?.type === 'variable' && selectors.some(({ name }) => name === arg.name);
  return branches.flatMap(({ values }) =>
    values.filter(
      (value) =>
        value.annotation.input === input &&
        value.annotation.offset === offset &&
        !isSelector(value),
    ),
  );
}

function formatOf({ function: name = '', options }: Annotation): string {
  return name + JSON.stringify(options);
}

/** Asks the formatter for a number whose shown digits call for another variant than it gets. */
function findMismatch(
  { model, locale }: Analysis,
  { name, input = name, keys }: PluralSelector,
  categories: string[],
  expression: Expression,
  samples: number[],
): string | undefined {
  const asNumber: Expression = { function: { type: 'function', name: 'number' }, ...expression };
  const scope = scopeOf(model.declarations, { locale });
  for (const sample of samples) {
    const resolver = new Resolver(scope, { [input]: sample });
    const selected = resolver.variable(name).resolved;
    const bare = resolver.expression(expression);
    const shown = (bare.bare ? resolver.expression(asNumber) : bare).resolved;
    if (!selected?.match || !shown?.match || resolver.errors.length > 0) return undefined;
    const [given = '*', needed = '*'] = [selected, shown].map((value) =>
      categories.find((category) => value.match?.(category)),
    );
    const key = given === '*' || keys.includes(given) ? given : '1';
    if (given !== needed) return `"${shown.format?.().value}" appears with the \`${key}\` text`;
  }
  return undefined;
}
