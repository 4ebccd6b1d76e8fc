/** What an app that comes from ICU1 relies on, where MF2 is stricter or prints something else. */
import { annotationsIn } from '../../engine/annotations.js';
import type { Arguments } from '../../engine/format/resolver.js';
import { toNumeric } from '../../engine/functions/decimal.js';
import { isCompound } from '../../engine/functions/options.js';
import { DEFAULT_FUNCTIONS, type FunctionSpec } from '../../engine/functions/table.js';
import { type Message, placeholdersOf } from '../../engine/model.js';
import { isElement } from '../chunks.js';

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
  const selected = new Set<string | undefined>();
  for (const { input, function: name = '' } of annotationsIn(message)) {
    const operand = DEFAULT_FUNCTIONS.get(name)?.operand;
    if (operand === 'string') selected.add(input);
    if (input && operand && (operand !== 'string' || !operands.has(input)))
      operands.set(input, operand);
  }
  const keys = message.type === 'select' ? message.variants.flatMap((each) => each.keys) : [];
  const words = new Set(
    keys.map((key) => key.type === 'literal' && !/^-?\d/.test(key.value) && key.value),
  );
  return (values) => {
    let args = values;
    for (const [name, operand] of operands) {
      if (!Object.hasOwn(values, name)) continue;
      // A limit may be a number in one branch, and the word `unlimited` that selects another.
      const isWord = operand !== 'string' && selected.has(name) && words.has(String(values[name]));
      const value = COERCIONS[isWord ? 'string' : operand](values[name]);
      if (value !== values[name]) args = { ...args, [name]: value };
    }
    return args;
  };
}

/** A number is not formatted, `null`, `undefined` and `false` print nothing, and the rest is a chunk. */
export function bareChunk(value: unknown): unknown {
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : value || '';
}

/** Text such as `99+`, or an element, that is given for a count. Where ICU1 had `{n}`, it showed that. */
export function standsInForCount(given: unknown, coerced: unknown): boolean {
  return Number.isNaN(coerced) && (typeof given === 'string' || isElement(given));
}

/** `convert` turns `{0}` into `$arg0`, and calls still say `0`. */
export function nameBeforeConversion(name: string): string | undefined {
  return /^arg(\d.*)/.exec(name)?.[1];
}

/** A function that gives each value of a call under its new name too. */
export function renamerFor(message: Message): (values: Arguments) => Arguments {
  const renamed = new Map<string, string>();
  for (const { input = '' } of annotationsIn(message)) {
    const old = nameBeforeConversion(input);
    if (old) renamed.set(input, old);
  }
  return (values) => {
    let args = values;
    for (const [name, old] of renamed)
      if (Object.hasOwn(values, old)) args = { [name]: values[old], ...args };
    return args;
  };
}

/** ICU1's `{name}` is valid MF2 by accident, and would print the word “name”. */
export function leftoverIn(message: Message, source: string): string | undefined {
  for (const part of placeholdersOf(message)) {
    if (part.type !== 'expression' || part.function || part.arg?.type !== 'literal') continue;
    const written = `{${part.arg.value}}`;
    if (source.includes(written)) return `${written} is ICU1. Run \`mf2 convert\` on this catalog.`;
  }
  return undefined;
}
