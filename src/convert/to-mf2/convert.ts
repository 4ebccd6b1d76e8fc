import type { Message, Pattern } from '../../engine/model.js';
import { printMessage } from '../../engine/print.js';
import type { Span } from '../../engine/tree.js';
import type { Icu1Message } from '../../icu1/parse.js';
import { allNodes, type Argument, isSelection, type Node } from '../../icu1/tree.js';
import { caveatsOf } from '../caveats.js';
import { findBuildFault } from '../gen-l10n.js';
import { chooseNames, namesIn, variableOf } from '../names.js';
import { scaleOf } from '../styles/format.js';
import { formatOf, selectionFormat } from '../styles/read.js';
import type { Context, FullConversion } from '../types.js';
import { type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import { type Counterpart, describeDifference, functionsOf, verify } from '../verify/verify.js';
import { convertArgument } from './arguments.js';
import { isSayableOffset, toMessage } from './declare.js';
import { flatten } from './flatten.js';
import { lower, type Lowering, markupOf, patternOf, regroupedIn } from './lower.js';

const BARE_NUMBER =
  'A number in a bare argument such as this one will now be formatted for the locale: in English, 2024 becomes 2,024. Pass years, ports and ids as strings.';

const UNREACHED =
  'Nothing reaches this branch, because a selection around it has already ruled it out. It is left out.';

/** Converts a parsed ICU1 message and proves the result, or throws a `Refusal`. */
export function convertToMf2(icu1: Icu1Message, context: Context): FullConversion {
  const { source, nodes } = icu1;
  const whole = { start: 0, end: source.length };
  const findings = [...icu1.findings];
  const all = allNodes(nodes);
  removeNul(all, source, findings);
  const fault = findBuildFault(all, context);
  if (fault) {
    const report = `Flutter rejected this message: ${fault.reason}. It prints now: check that it says what was meant.`;
    findings.push(finding('convert/suspicious', fault.span, report));
  }
  const names = chooseNames(all, context, findings);
  const counterparts = new Map<Argument, Counterpart>();
  for (const node of all) {
    if (node.type === 'argument')
      counterparts.set(
        node,
        convertArgument(node, variableOf(node.name, names), context, findings),
      );
  }
  const bare = all.find((node) => mayBeRawNumber(node, context));
  if (bare) findings.push(finding('convert/bare-number', bare, BARE_NUMBER));

  const regrouped = regroupedIn(all, context);
  const lowering = { all, names, regrouped, counterparts, context, findings };
  const message = all.some(needsVariables)
    ? toSelection(nodes, lowering)
    : toPattern(nodes, lowering);
  const text = printMessage(message, context.multiline ? '\n' : ' ');

  const counterpartOf = (argument: Argument) => counterparts.get(argument);
  const difference = verify({ icu1: nodes, mf2: text, names, counterpartOf }, context);
  if (difference) findings.push(explain(describeDifference(difference), all, whole, context));
  const caveats = caveatsOf(all, functionsOf(counterparts.values()), 'mf2', context);
  return { text, findings, caveats };
}

function needsVariables(node: Node): boolean {
  return node.type === 'count' || isSelection(node);
}

/** Most messages select nothing, and translate part by part. */
function toPattern(nodes: Node[], lowering: Lowering): Message {
  const pattern: Pattern = [];
  for (const node of nodes) {
    if (node.type === 'text') pattern.push(node.value);
    else if (node.type === 'tag') pattern.push(markupOf(node, lowering.names));
    else if (node.type === 'argument') pattern.push(...patternOf(node, lowering));
  }
  return { type: 'message', declarations: [], pattern };
}

function toSelection(nodes: Node[], lowering: Lowering): Message {
  const { all, names, context, findings } = lowering;
  const { parts, keyed, inputs } = lower(nodes, lowering);
  const table = flatten(parts, context.limits.variants);
  if (!table) throw tooManyVariants(all.find(isSelection) ?? { start: 0, end: 0 }, context);
  for (const branch of keyed)
    if (!table.reached.has(branch)) findings.push(finding('convert/suspicious', branch, UNREACHED));
  return toMessage(table, inputs, new Set(namesIn(all).map((name) => variableOf(name, names))));
}

function removeNul(nodes: Node[], source: string, findings: ConvertFinding[]): void {
  for (const node of nodes) {
    if (node.type !== 'text' || !node.value.includes('\0')) continue;
    node.value = node.value.replaceAll('\0', '');
    const start = source.indexOf('\0', node.start);
    const message =
      'MF2 has no way to write the character U+0000, so it is left out: “a␀b” becomes “ab”. Pass it as an argument if it is needed.';
    const span = start === -1 ? node : { start, end: start + 1 };
    findings.push(finding('convert/approximate', span, message));
  }
}

function mayBeRawNumber(node: Node, context: Context): boolean {
  const { dialect, placeholders } = context;
  if (dialect.formatsBareNumbers || node.type !== 'argument' || node.format) return false;
  return placeholders?.get(node.name)?.type !== 'String' && !formatOf(node, context);
}

function tooManyVariants(span: Span, { limits }: Context): Refusal {
  return new Refusal(
    span,
    `As one \`.match\`, this message would have more than ${limits.variants} variants. Split it into several messages, or raise \`limits.variants\` in the config.`,
    'limit-exceeded',
  );
}

/** A difference is approximate where MF2 is known to fall short, and a failure anywhere else. */
function explain(example: string, nodes: Node[], whole: Span, context: Context): ConvertFinding {
  const selections = nodes.filter(isSelection);
  const shifted = selections.find(({ offset }) => !isSayableOffset(offset));
  if (shifted) {
    const message = `\`:offset\` cannot move a number by ${shifted.offset}, so the message needs a function \`:icu:offset\`. Without it: ${example} Supply one, or pass the smaller number as an argument.`;
    return finding('convert/approximate', shifted, message);
  }
  const choice = selections.find(({ type }) => type === 'choice');
  if (choice) {
    const message = `MF2 selects by exact numbers, not by ranges. ${example} Choose the range in code, and pass it as a word to select on.`;
    return finding('convert/approximate', choice, message);
  }
  const scaled = selections.find((selection) => scaleOf(selectionFormat(selection, context)) !== 1);
  if (scaled) {
    const message = `ICU multiplies this number before it selects, in a way that MF2 cannot. ${example} Pass the multiplied number as an argument.`;
    return finding('convert/approximate', scaled, message);
  }
  throw new Refusal(whole, `The conversion did not pass its check. ${example} Convert it by hand.`);
}
