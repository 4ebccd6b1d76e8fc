import type { FunctionRef, Pattern } from '../../engine/model.js';
import { toModel } from '../../engine/to-model.js';
import type { MessageNode } from '../../engine/tree.js';
import { parseAndValidate } from '../../engine/validate.js';
import type { Argument, Count, Node, Tag } from '../../icu1/tree.js';
import { type Names, tagOf, variableOf } from '../names.js';
import { describeValue, printAlone, printWith, type Value } from '../styles/compare.js';
import { isSameText } from '../styles/format.js';
import { countFormat, formatOf } from '../styles/read.js';
import type { Context } from '../types.js';
import { evaluate, type Sample } from './evaluate.js';
import { markupText, printerFor } from './printer.js';
import { samplesFor } from './samples.js';

/** The MF2 that stands for one ICU1 argument. */
export interface Counterpart {
  pattern: Pattern;
  /** If not, the difference is reported or configured, and only the argument's place is checked. */
  isExact: boolean;
}

/** The functions that format these arguments. */
export function functionsOf(counterparts: Iterable<Counterpart>): FunctionRef[] {
  const functions: FunctionRef[] = [];
  for (const { pattern } of counterparts) {
    for (const part of pattern)
      if (typeof part !== 'string' && part.type === 'expression' && part.function)
        functions.push(part.function);
  }
  return functions;
}

/** One message in both languages. */
export interface Pair {
  icu1: readonly Node[];
  mf2: string;
  names: Names;
  counterpartOf(argument: Argument): Counterpart | undefined;
  /** Values to try besides those that the ICU1 message calls for, by ICU1 name. */
  values?: Map<string, Value[]>;
  /** The ICU1 names of arguments that are only ever whole numbers. */
  wholeNumbers?: readonly string[];
}

export interface Difference {
  sample: Sample;
  icu1: string;
  mf2: string;
}

/** Parses the MF2 text anew, and looks for arguments with which the two print differently. */
export function verify(pair: Pair, context: Context): Difference | undefined {
  const { tree, errors } = parseAndValidate(pair.mf2);
  if (errors[0]) return { sample: new Map(), icu1: 'its text', mf2: errors[0].message };
  if (!context.placeholders && hasSameParts(pair, tree)) return undefined;

  const print = printerFor(toModel(tree), context.locale);
  for (const sample of samplesFor(pair.icu1, pair.values ?? new Map(), context)) {
    if (pair.wholeNumbers?.some((name) => Number(sample.get(name)) % 1)) continue;
    const icu1 = evaluate(pair.icu1, sample, (node) => show(node, sample, pair, context), context);
    if (icu1 === undefined) continue;
    // Without a prototype, `__proto__` is a name like any other.
    const args = Object.create(null) as Record<string, Value>;
    for (const [name, value] of sample) args[variableOf(name, pair.names)] = value;
    const mf2 = print(args);
    if (!isSameText(icu1, mf2)) return { sample, icu1, mf2 };
  }
  return undefined;
}

export function describeDifference({ sample, icu1, mf2 }: Difference): string {
  return `${describeSample(sample)} ICU1 prints “${icu1}”, and MF2 prints “${mf2}”.`.trim();
}

/** The start of a sentence, such as "With n=1,". */
export function describeSample(sample: Sample): string {
  const given = [...sample].filter(([name, value]) => value !== `‹${name}›`);
  const pairs = given.map(([name, value]) => `${name}=${describeValue(value)}`);
  return pairs.length > 0 ? `With ${pairs.join(', ')},` : '';
}

/** Text, tags and bare arguments need no formatting to be compared. */
function hasSameParts(pair: Pair, tree: MessageNode): boolean {
  if (tree.type === 'select' || tree.declarations.length > 0) return false;
  const { parts } = tree.pattern;
  if (parts.length !== pair.icu1.length) return false;
  return pair.icu1.every((node, index) => {
    const part = parts[index];
    if (node.type === 'text') return part?.type === 'text' && part.value === node.value;
    if (node.type === 'tag')
      return (
        part?.type === 'markup' &&
        part.kind === node.kind &&
        part.name === tagOf(node.name, pair.names)
      );
    if (node.type !== 'argument' || node.format || part?.type !== 'expression') return false;
    const { arg, function: fn } = part;
    return !fn && arg?.type === 'variable' && arg.name === variableOf(node.name, pair.names);
  });
}

function show(node: Argument | Count | Tag, sample: Sample, pair: Pair, context: Context) {
  if (node.type === 'tag')
    return markupText({ kind: node.kind, name: tagOf(node.name, pair.names) });
  const { locale } = context;
  const value = sample.get(node.name) ?? '';
  if (node.type === 'count') {
    if (typeof value !== 'number') return undefined;
    return printWith(countFormat(context), value - node.offset, locale);
  }

  const counterpart = pair.counterpartOf(node);
  if (counterpart?.isExact !== false) {
    const format = formatOf(node, context);
    if (!format && typeof value === 'string') return value;
    // That a bare number is formatted from now on is announced once, not for each message.
    const printed = printWith(format ?? countFormat(context), value, locale);
    if (printed !== undefined) return printed;
  }
  return printAlone(counterpart?.pattern ?? [], variableOf(node.name, pair.names), value, locale);
}
