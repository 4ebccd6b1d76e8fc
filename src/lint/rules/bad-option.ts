import { offsetOf } from '../../engine/functions/moment.js';
import { type OptionSpec, UNIVERSAL_OPTIONS } from '../../engine/functions/table.js';
import { dateTimeFormat } from '../../engine/intl.js';
import { didYouMean } from '../../util/nearest.js';
import type { FunctionNode, OptionNode } from '../../engine/tree.js';
import { type Analysis, type Call, nameSpan } from '../analysis.js';
import { knownFunction, operandAnnotation } from '../functions.js';
import type { Context, Rule } from '../rule.js';
import { deleting, withSpace, writingNearest } from '../suggestion.js';
import { excerpt } from '../wording.js';

const RANGES = ['FractionDigits', 'SignificantDigits'];

export const badOption: Rule = {
  id: 'bad-option',
  group: 'Functions',
  severity: 'error',
  summary: 'An option has a value that its function does not allow',
  why: "A runtime reports an error, and ignores the option or prints a fallback. The allowed values are those of the spec, and of the config's `functions`.",
  wrong: { en: '{$n :number useGrouping=sometimes}' },
  right: { en: '{$n :number useGrouping=never}' },

  check(message, context) {
    for (const call of message.calls) {
      const fn = call.function;
      const known = knownFunction(fn.name, context.functions);
      for (const option of fn.options) {
        const spec = UNIVERSAL_OPTIONS.get(option.name) ?? known?.options?.get(option.name);
        if (spec) checkValue(option, spec, context);
      }
      if (known?.operand === 'date') checkZone(fn, known.options?.get('timeZone'), context);
      if (known?.operand !== 'number') continue;
      if (fn.name === 'offset') checkOffset(fn, context);
      checkRanges(fn, context);
      checkInheritedSelect(call, message, context);
    }
    for (const { markup } of message.branches) {
      for (const { options } of markup) {
        const option = options.find(({ name }) => name === 'u:dir');
        if (option)
          context.report(
            option,
            'Markup has no direction, so `u:dir` is an error here. Delete it.',
            { suggestion: deleting('`u:dir`', withSpace(message.text, option)) },
          );
      }
    }
  },
};

function checkValue(option: OptionNode, spec: OptionSpec, context: Context): void {
  const { name, value } = option;
  if (value.type === 'variable') {
    if (spec.literalOnly)
      context.report(option, `\`${name}\` cannot come from a variable. Write ${spec.expected}.`);
  } else if (!spec.accepts(value.value)) {
    context.report(
      option,
      `\`${name}\` must be ${spec.expected}, not ${excerpt(value.value)}.${didYouMean(value.value, spec.values ?? [])}`,
      { suggestion: writingNearest(value.value, spec.values ?? [], value) },
    );
  }
}

/** A name of the right form may still be no zone. */
function checkZone(
  { options }: FunctionNode,
  spec: OptionSpec | undefined,
  context: Context,
): void {
  const option = options.find(({ name }) => name === 'timeZone');
  if (option?.value.type !== 'literal') return;
  const timeZone = option.value.value;
  if (!spec?.accepts(timeZone) || timeZone === 'input' || offsetOf(timeZone) !== undefined) return;
  try {
    dateTimeFormat('en', { timeZone });
  } catch {
    const zones = Intl.supportedValuesOf('timeZone');
    const advice = didYouMean(timeZone, zones) || ` Write ${spec.expected}.`;
    context.report(
      option,
      `${excerpt(timeZone)} is no time zone, so the date cannot be shown.${advice}`,
      { suggestion: writingNearest(timeZone, zones, option.value) },
    );
  }
}

function checkOffset(fn: FunctionNode, context: Context): void {
  const [first, ...rest] = fn.options.filter(({ name }) => name === 'add' || name === 'subtract');
  const second = rest.find(({ name }) => name !== first?.name);
  if (second) context.report(second, '`:offset` cannot both add and subtract. Keep one option.');
  if (first) return;
  context.report(
    fn,
    '`:offset` needs `add` or `subtract`, or the value is not shown. Write it as `:offset subtract=1`.',
  );
}

function checkRanges({ options }: FunctionNode, context: Context): void {
  if (options.length < 2) return;
  for (const range of RANGES) {
    const minimum = options.find(({ name }) => name === `minimum${range}`);
    const maximum = options.find(({ name }) => name === `maximum${range}`);
    if (minimum?.value.type !== 'literal' || maximum?.value.type !== 'literal') continue;
    if (Number(minimum.value.value) <= Number(maximum.value.value)) continue;
    if (!/^\d\d?$/.test(minimum.value.value) || !/^\d\d?$/.test(maximum.value.value)) continue;
    context.report(
      minimum,
      `\`${minimum.name}\` is above \`${maximum.name}\`, so the number cannot be shown. Change one of them.`,
    );
  }
}

/** The spec lets a selector's `select` stand only on its own expression. */
function checkInheritedSelect(call: Call, message: Analysis, context: Context): void {
  const fn = call.function;
  if (fn.name === 'percent' || fn.options.some(({ name }) => name === 'select')) return;
  if (!operandAnnotation(call, message)?.options.select) return;
  const declaration = message.tree.declarations.find(({ value }) => value === call);
  if (!message.selectors.some(({ name }) => name === declaration?.variable.name)) return;
  context.report(
    nameSpan(fn),
    'The option `select` does not carry over from an earlier declaration, so only `*` matches. Set it on the last function before the `.match`.',
  );
}
