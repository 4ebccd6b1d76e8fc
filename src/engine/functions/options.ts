import { DEFAULT_FUNCTIONS, type DefaultFunctionName } from './table.js';
import type { FunctionCall, ResolvedValue } from './types.js';

export type OptionValues = Record<string, string>;

/** A string, number or boolean as text. Anything else has no agreed spelling. */
export function scalarText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const isScalar =
    typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
  return isScalar ? String(value) : undefined;
}

/** The options of a call that the table allows. A bad one is reported and left out. */
export function ownOptions(name: DefaultFunctionName, call: FunctionCall): OptionValues {
  const options: OptionValues = {};
  for (const [option, value] of Object.entries(call.options)) {
    const spec = DEFAULT_FUNCTIONS.get(name)?.options.get(option);
    if (!spec) continue;
    const text = scalarText(value);
    if (spec.literalOnly && !call.literalOptions.has(option)) {
      call.report(
        'bad-option',
        `The option \`${option}\` of \`:${name}\` cannot come from a variable.`,
      );
    } else if (text === undefined || !spec.accepts(text)) {
      call.report(
        'bad-option',
        `The option \`${option}\` of \`:${name}\` must be ${spec.expected}.`,
      );
    } else {
      options[option] = text;
    }
  }
  return options;
}

/** The options that an operand brings along from the function that made it. */
export function inheritedOptions(
  operand: ResolvedValue | undefined,
  keep: (option: string) => boolean,
): OptionValues {
  const options: OptionValues = {};
  for (const [option, value] of Object.entries(operand?.options ?? {})) {
    const text = scalarText(value);
    if (text !== undefined && keep(option)) options[option] = text;
  }
  return options;
}

/** An amount or a measure that brings its options along: `{ value, currency }`, `{ value, unit }`. */
export function isCompound(given: unknown): given is { value: unknown } {
  return typeof given === 'object' && given !== null && 'value' in given;
}

/** Names an operand in an error message. */
export function describeOperand(operand: ResolvedValue | undefined): string {
  if (!operand) return 'nothing';
  const text = scalarText(operand.value);
  return text === undefined ? 'a value of another type' : `\`${text}\``;
}
