import { isNumberLiteral } from '../../engine/functions/decimal.js';
import { toMoment } from '../../engine/functions/moment.js';
import { isName } from '../../engine/names.js';
import type { LiteralNode } from '../../engine/tree.js';
import { type Analysis, type Call, nameSpan } from '../analysis.js';
import { knownFunction, operandAnnotation } from '../functions.js';
import type { Context, Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { excerpt } from '../wording.js';

const NEEDS = {
  number: { words: 'a number such as `-1.5`', accepts: isNumberLiteral },
  date: { words: 'a date such as `|2025-12-31|`', accepts: (text: string) => !!toMoment(text) },
};

/** A plain number needs these, where a variable may bring its own. */
const REQUIRED_OPTIONS = new Map([
  ['currency', 'currency=EUR'],
  ['unit', 'unit=meter'],
]);

export const badOperand: Rule = {
  id: 'bad-operand',
  group: 'Functions',
  severity: 'error',
  summary: 'A function gets no value, or one that it cannot use',
  why: 'A runtime prints a fallback in place of the value. Often the `$` of a variable is missing.',
  wrong: { en: '{count :number}' },
  right: { en: '{$count :number}' },

  check(message, context) {
    const calls = message.calls;
    if (calls.length === 0) return;
    const literals = declaredLiterals(message);
    for (const call of calls) checkOperand(call, message, literals, context);
  },
};

function checkOperand(
  call: Call,
  message: Analysis,
  literals: Map<string, LiteralNode>,
  context: Context,
): void {
  const { arg, function: fn } = call;
  const operand = knownFunction(fn.name, context.functions)?.operand;
  if (!operand) return;
  if (!arg) {
    const advice = `Put one before it, as in \`{$value :${fn.name}}\`.`;
    return context.report(nameSpan(fn), `\`:${fn.name}\` has no value to show. ${advice}`);
  }
  if (operand === 'string') return;

  const { words, accepts } = NEEDS[operand];
  const literal = arg.type === 'literal' ? arg : literals.get(arg.name);
  const earlier = operandAnnotation(call, message)?.function ?? '';
  const earlierOperand = knownFunction(earlier, context.functions)?.operand ?? 'string';
  const required = REQUIRED_OPTIONS.get(fn.name);
  if (literal && !accepts(literal.value)) {
    const isWord = literal === arg && !literal.quoted && isName(literal.value);
    context.report(
      arg,
      `\`:${fn.name}\` cannot show ${excerpt(literal.value)}. ${isWord ? `Write \`$${literal.value}\` for a variable.` : `Give it ${words}.`}`,
      { suggestion: isWord ? writing(`$${literal.value}`, arg) : undefined },
    );
  } else if (earlierOperand !== 'string' && earlierOperand !== operand) {
    context.report(
      arg,
      `\`:${fn.name}\` cannot show a value that \`:${earlier}\` has made. Use one kind of function on it.`,
    );
  } else if (literal && required && !fn.options.some(({ name }) => name === fn.name)) {
    context.report(
      nameSpan(fn),
      `\`:${fn.name}\` cannot show a plain number. Add an option such as \`${required}\`.`,
    );
  }
}

/** The locals that only name a literal. */
function declaredLiterals({ tree }: Analysis): Map<string, LiteralNode> {
  const literals = new Map<string, LiteralNode>();
  for (const { variable, value } of tree.declarations) {
    const literal = value.arg?.type === 'variable' ? literals.get(value.arg.name) : value.arg;
    if (literal && !value.function) literals.set(variable.name, literal);
  }
  return literals;
}
