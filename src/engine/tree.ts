import type { Markup } from './model.js';

/** A range of UTF-16 offsets; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/**
 * A message as it was written. Unlike the data model, it has a span on every node and keeps
 * repeated options. Names are in NFC; literals and text are unescaped but not normalised.
 */
export type MessageNode = PatternMessageNode | SelectMessageNode;

export interface PatternMessageNode extends Span {
  type: 'message';
  declarations: DeclarationNode[];
  pattern: PatternNode;
}

export interface SelectMessageNode extends Span {
  type: 'select';
  declarations: DeclarationNode[];
  /** The `.match` keyword. */
  keyword: Span;
  selectors: VariableNode[];
  variants: VariantNode[];
}

export interface DeclarationNode extends Span {
  type: 'input' | 'local';
  /** The variable being bound. For `input` it is also the operand of `value`. */
  variable: VariableNode;
  value: ExpressionNode;
}

export interface VariantNode extends Span {
  keys: KeyNode[];
  value: PatternNode;
}

export type KeyNode = LiteralNode | ({ type: '*' } & Span);

/** The span of a quoted pattern includes its braces. */
export interface PatternNode extends Span {
  parts: (TextNode | PlaceholderNode)[];
}

export interface TextNode extends Span {
  type: 'text';
  value: string;
}

export type PlaceholderNode = ExpressionNode | MarkupNode;

export interface ExpressionNode extends Span {
  type: 'expression';
  arg: LiteralNode | VariableNode | undefined;
  function: FunctionNode | undefined;
  attributes: AttributeNode[];
}

/** The name runs from `start` to `nameEnd`, with its sigil if it has one. */
interface NamedNode extends Span {
  name: string;
  nameEnd: number;
}

export interface FunctionNode extends NamedNode {
  options: OptionNode[];
}

export interface OptionNode extends NamedNode {
  value: LiteralNode | VariableNode;
}

export interface AttributeNode extends NamedNode {
  value: LiteralNode | undefined;
}

export interface MarkupNode extends NamedNode {
  type: 'markup';
  kind: Markup['kind'];
  options: OptionNode[];
  attributes: AttributeNode[];
}

export interface LiteralNode extends Span {
  type: 'literal';
  value: string;
  quoted: boolean;
}

export interface VariableNode extends Span {
  type: 'variable';
  name: string;
}

export function patternNodes(message: MessageNode): PatternNode[] {
  return message.type === 'select' ? message.variants.map(({ value }) => value) : [message.pattern];
}

/** Every expression and markup of the message in source order, those of declarations first. */
export function placeholderNodes(message: MessageNode): PlaceholderNode[] {
  const nodes: PlaceholderNode[] = message.declarations.map(({ value }) => value);
  for (const pattern of patternNodes(message)) {
    for (const part of pattern.parts) if (part.type !== 'text') nodes.push(part);
  }
  return nodes;
}

export function optionNodes(node: PlaceholderNode): OptionNode[] {
  return node.type === 'markup' ? node.options : (node.function?.options ?? []);
}

/** The variables that a placeholder reads: its operand, then its option values. */
export function variableNodes(node: PlaceholderNode): VariableNode[] {
  const nodes = node.type === 'expression' && node.arg?.type === 'variable' ? [node.arg] : [];
  for (const { value } of optionNodes(node)) if (value.type === 'variable') nodes.push(value);
  return nodes;
}

/** From the first key of a variant to its last. */
export function keysSpan({ keys, start }: VariantNode): Span {
  return { start, end: keys.at(-1)?.end ?? start };
}
