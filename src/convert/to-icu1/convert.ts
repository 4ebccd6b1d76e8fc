import { isNumberLiteral } from '../../engine/functions/decimal.js';
import type { Message } from '../../engine/model.js';
import { printMessage } from '../../engine/print.js';
import { describeSelectors } from '../../engine/selectors.js';
import { type MessageNode, placeholderNodes, variableNodes } from '../../engine/tree.js';
import { parseAndValidate } from '../../engine/validate.js';
import { parseIcu1 } from '../../icu1/parse.js';
import type { Argument } from '../../icu1/tree.js';
import type { Value } from '../styles/compare.js';
import type { Context, Conversion } from '../types.js';
import { attempt, type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import { describeDifference, verify } from '../verify/verify.js';
import { Icu1Names } from './names.js';
import { type Column, nest } from './nest.js';
import { toSayable } from './sayable.js';
import { PatternWriter, printArgument } from './write.js';

const INTEGER =
  'ICU1 selects by the number as it is given, where `:integer` rounded it first. Pass whole numbers to messages such as this one.';

/** Converts an MF2 message and proves the result, or throws a `Refusal`. */
export function convertToIcu1(source: string, context: Context): Conversion {
  const { tree, errors } = parseAndValidate(source);
  if (errors[0]) throw new Refusal(errors[0], errors[0].message);
  const whole = { start: 0, end: source.length };
  const findings: ConvertFinding[] = [];
  const sayable = toSayable(tree, context, findings);
  const { message } = sayable;
  const variables = placeholderNodes(tree).flatMap(variableNodes);
  const names = new Icu1Names(
    variables.map(({ name }) => name),
    context,
    findings,
  );
  const columns = columnsOf(message, tree, names, context);

  const writer = new PatternWriter(sayable, names, context, findings);
  const text =
    message.type === 'select'
      ? nest(message, columns, (pattern, around) => writer.write(pattern, around), context)
      : (unparsedText(message.pattern, context) ?? writer.write(message.pattern, []));

  const icu1 = attempt(() => parseIcu1(text, context));
  if (icu1 instanceof Refusal) {
    const { rule, message: cause } = icu1.finding;
    const why = `The ${context.dialect.name} dialect cannot say this: it would reject \`${text}\`. ${cause}`;
    throw new Refusal(whole, rule === 'limit-exceeded' ? cause : why, rule);
  }

  const integers = columns.filter((column) => column.function === 'integer');
  if (integers[0]) findings.push(finding('convert/dialect', integers[0].span, INTEGER));
  const counted = context.dialect.grammar === 'java' ? columns : integers;
  const pair = {
    icu1: icu1.nodes,
    mf2: printMessage(message),
    names: names.back,
    counterpartOf: (node: Argument) => writer.counterparts.get(printArgument(node.name, node)),
    values: valuesFor(columns),
    wholeNumbers: counted.map(({ argument }) => argument),
  };
  const difference = verify(pair, context);
  if (difference) {
    const advice = 'Check the result, or keep to what ICU1 can say.';
    const report = `The ${context.dialect.name} dialect cannot say this exactly. ${describeDifference(difference)} ${advice}`;
    findings.push(finding('convert/approximate', columns[0]?.span ?? whole, report));
  }
  return { text, findings };
}

/** Text that the runtime will print without parsing it. */
function unparsedText([text, ...rest]: readonly unknown[], context: Context): string | undefined {
  const isUnparsed = typeof text === 'string' && rest.length === 0 && !/\{\s*\d/.test(text);
  return context.dialect.plainWithoutArguments && isUnparsed ? text : undefined;
}

function columnsOf(
  message: Message,
  tree: MessageNode,
  names: Icu1Names,
  context: Context,
): Column[] {
  if (message.type !== 'select' || tree.type !== 'select') return [];
  const { messageDepth } = context.limits;
  if (tree.selectors.length > messageDepth) {
    const report = `As ICU1, this message would be nested more than ${messageDepth} deep. Simplify it, or raise \`limits.messageDepth\` in the config.`;
    throw new Refusal(tree.keyword, report, 'limit-exceeded');
  }
  return describeSelectors(message).map((selector, index) => {
    const span = tree.selectors[index] ?? tree.keyword;
    const { kind, input, offset, name } = selector;
    if (kind !== 'unknown' && input !== undefined && !Number.isNaN(offset))
      return { ...selector, span, argument: names.of('arguments', input, span) };
    const report = `ICU1 selects only by an argument's word or number, and $${name} is neither. Work it out in code, and select on the result.`;
    throw new Refusal(span, report);
  });
}

/** Values for each key of the MF2 message, since the ICU1 one may have lost some. */
function valuesFor(columns: readonly Column[]): Map<string, Value[]> {
  const values = new Map<string, Value[]>();
  for (const { argument, kind, keys, offset } of columns) {
    const numbers = [...keys.filter(isNumberLiteral).map(Number), 0, 1, 2, 3, 11, 21, 22, 101];
    const own = kind === 'string' ? [...keys, '…'] : numbers.map((number) => number - offset);
    values.set(argument, [...(values.get(argument) ?? []), ...own]);
  }
  return values;
}
