/** How FormatJS takes the values of a call, where MF2 is stricter or prints something else. */
import { annotationsIn } from '../../engine/annotations.js';
import type { Arguments } from '../../engine/format/resolver.js';
import { toNumeric } from '../../engine/functions/decimal.js';
import { isCompound } from '../../engine/functions/options.js';
import { DEFAULT_FUNCTIONS, type FunctionSpec } from '../../engine/functions/table.js';
import type { Message } from '../../engine/model.js';

type Operand = FunctionSpec['operand'];

const COERCIONS: Record<Operand, (value: unknown) => unknown> = {
  string: (value) => value ?? String(value),
  number(value) {
    // FormatJS counts `null` as 0, but does not match it with `=0`. The least number does just so.
    if (value === null) return Number.MIN_VALUE;
    return isCompound(value) ? value : (toNumeric(value) ?? Number(value));
  },
  date(value) {
    if (value === undefined) return Date.now();
    return typeof value === 'string' ? (toNumeric(value) ?? value) : Number(value);
  },
};

/** A function that turns each value into what the message's functions take, as FormatJS did. */
export function coercerFor(message: Message): (values: Arguments) => Arguments {
  const operands = new Map<string, Operand>();
  for (const { input, function: name = '' } of annotationsIn(message)) {
    const operand = DEFAULT_FUNCTIONS.get(name)?.operand;
    if (input && operand && (operand !== 'string' || !operands.has(input)))
      operands.set(input, operand);
  }
  return (values) => {
    let args = values;
    for (const [name, operand] of operands) {
      if (!Object.hasOwn(values, name)) continue;
      const value = COERCIONS[operand](values[name]);
      if (value !== values[name]) args = { ...args, [name]: value };
    }
    return args;
  };
}

/** A number is not formatted, `null`, `undefined` and `false` print nothing, and the rest is a chunk. */
export function bareChunk(value: unknown): unknown {
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : value || '';
}

/** `convert` names `{0}` `$arg0`, and calls still say `0`. */
export function renamerFor(message: Message): (values: Arguments) => Arguments {
  const renamed = annotationsIn(message).flatMap(({ input = '' }) =>
    /^arg\d/.test(input) ? input : [],
  );
  if (renamed.length === 0) return (values) => values;
  return (values) => {
    const found = renamed.filter((name) => Object.hasOwn(values, name.slice('arg'.length)));
    const pairs = found.map((name) => [name, values[name.slice('arg'.length)]] as const);
    return { ...Object.fromEntries(pairs), ...values };
  };
}
