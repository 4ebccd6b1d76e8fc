import type {
  Expression,
  Key,
  Literal,
  Message,
  Options,
  Pattern,
  Placeholder,
  VariableRef,
} from './model.js';
import type {
  AttributeNode,
  ExpressionNode,
  KeyNode,
  LiteralNode,
  MessageNode,
  OptionNode,
  PatternNode,
  PlaceholderNode,
  VariableNode,
} from './tree.js';

/** Drops the spans. Declarations, variants and pattern parts keep their indexes. */
export function toModel(tree: MessageNode): Message {
  const declarations = tree.declarations.map(({ type, variable, value }) => ({
    type,
    name: variable.name,
    value: toExpression(value),
  }));
  if (tree.type === 'message')
    return { type: 'message', declarations, pattern: toPattern(tree.pattern) };
  return {
    type: 'select',
    declarations,
    selectors: tree.selectors.map(toVariable),
    variants: tree.variants.map(({ keys, value }) => ({
      keys: keys.map(toKey),
      value: toPattern(value),
    })),
  };
}

function toPattern({ parts }: PatternNode): Pattern {
  return parts.map((part) => (part.type === 'text' ? part.value : toPlaceholder(part)));
}

export function toPlaceholder(node: PlaceholderNode): Placeholder {
  if (node.type === 'expression') return toExpression(node);
  const { kind, name, options, attributes } = node;
  return withAttributes(withOptions({ type: 'markup', kind, name }, options), attributes);
}

function toExpression({ arg, function: fn, attributes }: ExpressionNode): Expression {
  const expression: Expression = { type: 'expression' };
  if (arg) expression.arg = toOperand(arg);
  if (fn) expression.function = withOptions({ type: 'function', name: fn.name }, fn.options);
  return withAttributes(expression, attributes);
}

// `Object.fromEntries` makes own properties, so a name such as `__proto__` survives.
function withOptions<const T>(owner: T, nodes: OptionNode[]): T & { options?: Options } {
  const options = nodes.map(({ name, value }) => [name, toOperand(value)] as const);
  return { ...owner, ...(options.length > 0 && { options: Object.fromEntries(options) }) };
}

function withAttributes<T extends Placeholder>(owner: T, nodes: AttributeNode[]): T {
  if (nodes.length === 0) return owner;
  const attributes = nodes.map(
    ({ name, value }) => [name, value ? toLiteral(value) : true] as const,
  );
  return { ...owner, attributes: Object.fromEntries(attributes) };
}

function toKey(node: KeyNode): Key {
  return node.type === '*' ? { type: '*' } : toLiteral(node);
}

function toOperand(node: LiteralNode | VariableNode): Literal | VariableRef {
  return node.type === 'literal' ? toLiteral(node) : toVariable(node);
}

function toLiteral({ value }: LiteralNode): Literal {
  return { type: 'literal', value };
}

function toVariable({ name }: VariableNode): VariableRef {
  return { type: 'variable', name };
}
