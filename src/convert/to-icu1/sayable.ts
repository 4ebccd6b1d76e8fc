import { annotationOf, declaredAnnotations } from '../../engine/annotations.js';
import { formatMessage } from '../../engine/format/format.js';
import {
  append,
  type Expression,
  type FunctionRef,
  type Markup,
  type Message,
  type Pattern,
} from '../../engine/model.js';
import { printPlaceholder, printTag } from '../../engine/print.js';
import { toModel, toPlaceholder } from '../../engine/to-model.js';
import { type MessageNode, type PatternNode, patternNodes, type Span } from '../../engine/tree.js';
import { compareFormat } from '../styles/compare.js';
import { formatOf } from '../styles/read.js';
import type { Context } from '../types.js';
import { type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import { splitDatetime } from './dates.js';
import { valuesOf } from './skeletons.js';

const DATE_AND_TIME =
  'The flutter dialect has no format for a date with its time, so the two are written one after the other, which is not how this locale joins them. Check the result, or format the value in code.';

export interface Sayable {
  message: Message;
  /** Where each placeholder of `message` was written. */
  spans: Map<Expression | Markup, Span>;
}

/** The message with constants worked out, and with only such markup as the dialect has. */
export function toSayable(
  tree: MessageNode,
  context: Context,
  findings: ConvertFinding[],
): Sayable {
  const model = toModel(tree);
  const { declarations } = model;
  const declared = declaredAnnotations(declarations);
  const spans: Sayable['spans'] = new Map();

  function fromExpression(expression: Expression, span: Span): Pattern {
    const { input, options, function: fn } = annotationOf(expression, declared);
    const option = Object.entries(options).find(([, { type }]) => type === 'variable')?.[0];
    if (option !== undefined) {
      const message = `ICU1 cannot take the option \`${option}\` from a variable. Give it a fixed value, or format this value in code.`;
      throw new Refusal(span, message);
    }
    if (input !== undefined) {
      const needsTwo = fn === 'datetime' && context.dialect.styles === 'flutter';
      if (!needsTwo || isInMetadata(input, options, context)) return [expression];
      const { pattern, isExact } = splitDatetime(input, valuesOf(options), context.locale);
      if (!isExact) findings.push(finding('convert/approximate', span, DATE_AND_TIME));
      return pattern;
    }
    const { text, errors } = formatMessage(
      { type: 'message', declarations, pattern: [expression] },
      {},
      { locale: context.locale, bidiIsolation: 'none' },
    );
    if (!errors[0]) return [text];
    throw new Refusal(span, `ICU1 needs an argument or plain text here. ${errors[0].message}`);
  }

  function fromPattern({ parts }: PatternNode): Pattern {
    const pattern: Pattern = [];
    for (const node of parts) {
      const part = node.type === 'text' ? node.value : toPlaceholder(node);
      const pieces =
        typeof part === 'string'
          ? [part]
          : part.type === 'markup'
            ? fromMarkup(part, node, context, findings)
            : fromExpression(part, node);
      for (const piece of pieces) {
        if (typeof piece !== 'string') spans.set(piece, node);
        append(pattern, piece);
      }
    }
    return pattern;
  }

  const patterns = patternNodes(tree).map(fromPattern);
  if (model.type === 'message') return { message: { ...model, pattern: patterns[0] ?? [] }, spans };
  const variants = model.variants.map(({ keys }, index) => ({
    keys,
    value: patterns[index] ?? [],
  }));
  return { message: { ...model, variants }, spans };
}

/** Whether the ARB metadata makes a bare argument print what this `:datetime` does. */
function isInMetadata(name: string, options: FunctionRef['options'], context: Context): boolean {
  const format = formatOf({ type: 'argument', name, start: 0, end: 0 }, context);
  const fn: FunctionRef = { type: 'function', name: 'datetime', options };
  const pattern: Pattern = [{ type: 'expression', arg: { type: 'variable', name }, function: fn }];
  return format !== undefined && !compareFormat(format, pattern, name, context.locale);
}

function fromMarkup(
  markup: Markup,
  span: Span,
  context: Context,
  findings: ConvertFinding[],
): Pattern {
  const { name: dialect, tags } = context.dialect;
  const { kind, name, options } = markup;
  const report = (reason: string, result: string) => {
    const message = `${reason}, so \`${printPlaceholder(markup)}\` becomes ${result}. Check that the calling code expects that.`;
    if (kind !== 'close') findings.push(finding('convert/approximate', span, message));
  };

  if (tags === 'none') {
    report(`The ${dialect} dialect has no markup`, `the text “${printTag(markup)}”`);
    return [printTag(markup)];
  }
  if (kind === 'standalone' && tags === 'strict') {
    report(`The ${dialect} dialect has only paired tags`, `\`<${name}></${name}>\``);
    return (['open', 'close'] as const).map((half) => ({ type: 'markup', kind: half, name }));
  }
  if (options) report('ICU1 tags have no options', `\`${printTag(markup)}\``);
  return [{ type: 'markup', kind, name }];
}
