import type { Message } from '../../engine/model.js';
import { printMessage } from '../../engine/print.js';
import { describeSelectors } from '../../engine/selectors.js';
import { type MessageNode, placeholderNodes, variableNodes } from '../../engine/tree.js';
import { parseAndValidate } from '../../engine/validate.js';
import { findCastClash } from '../../icu1/casts.js';
import { parseIcu1 } from '../../icu1/parse.js';
import { allNodes, type Argument } from '../../icu1/tree.js';
import { caveatsOf } from '../caveats.js';
import { findBuildFault } from '../gen-l10n.js';
import type { Context, FullConversion } from '../types.js';
import { attempt, type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import { describeDifference, functionsOf, verify } from '../verify/verify.js';
import { Icu1Names } from './names.js';
import { type Column, nest } from './nest.js';
import { toSayable } from './sayable.js';
import { valuesFor } from './values.js';
import { type Enclosing, PatternWriter, printArgument } from './write.js';

const INTEGER =
  'ICU1 selects by the number as it is given, where `:integer` rounded it first. Pass whole numbers to messages such as this one.';

/** Converts an MF2 message and proves the result, or throws a `Refusal`. */
export function convertToIcu1(source: string, context: Context): FullConversion {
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
  const outer = containerPlural(context);
  const text =
    message.type === 'select'
      ? nest(
          message,
          columns,
          (pattern, around) => writer.write(pattern, [...outer, ...around]),
          context,
        )
      : (unparsedText(message.pattern, context) ?? writer.write(message.pattern, outer));

  const icu1 = attempt(() => parseIcu1(text, context));
  if (icu1 instanceof Refusal) {
    const { rule, message: cause } = icu1.finding;
    const why = `The ${context.dialect.name} dialect cannot say this: it would reject \`${text}\`. ${cause}`;
    throw new Refusal(whole, rule === 'limit-exceeded' ? cause : why, rule);
  }

  const clash = context.dialect.castsArguments && findCastClash(icu1.nodes);
  if (clash) {
    const why = `${clash.reason}, which the ${context.dialect.name} dialect rejects. Pass the value under two names.`;
    throw new Refusal(whole, why);
  }

  const all = allNodes(icu1.nodes);
  const fault = findBuildFault(all, context);
  if (fault)
    throw new Refusal(
      whole,
      `Flutter would reject this message: ${fault.reason}. ${fault.advice}.`,
    );

  const integers = columns.filter((column) => column.function === 'integer');
  if (integers[0]) findings.push(finding('convert/dialect', integers[0].span, INTEGER));
  const pair = {
    icu1: icu1.nodes,
    mf2: printMessage(message),
    names: names.back,
    counterpartOf: (node: Argument) => writer.counterparts.get(printArgument(node.name, node)),
    values: valuesFor(columns, context),
    wholeNumbers: integers.map(({ argument }) => argument),
  };
  const difference = verify(pair, context);
  if (difference) {
    const advice = 'Check the result, or keep to what ICU1 can say.';
    const report = `The ${context.dialect.name} dialect cannot say this exactly. ${describeDifference(difference)} ${advice}`;
    findings.push(finding('convert/approximate', columns[0]?.span ?? whole, report));
  }
  const functions = functionsOf(writer.counterparts.values());
  return {
    text,
    findings,
    caveats: caveatsOf(all, functions, 'icu1', context),
  };
}

/** The plural that the container puts around the message, if it is one form of that. */
function containerPlural({ count }: Context): Enclosing[] {
  if (count === undefined) return [];
  return [
    { argument: count, input: count, kind: 'cardinal', offset: 0, function: 'number', options: {} },
  ];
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
