import { parseTree } from '../engine/parse/message.js';
import {
  type LiteralNode,
  type MessageNode,
  optionNodes,
  patternNodes,
  type PlaceholderNode,
  placeholderNodes,
  type Span,
  type VariableNode,
} from '../engine/tree.js';
import { nameSpan } from '../lint/analysis.js';

/** A word or sign of a message's syntax. Its span lies in the message, and includes a sigil. */
export type MessageSymbol = Span &
  (
    | { kind: 'variable'; name: string; declaredBy?: 'input' | 'local' | undefined }
    | { kind: 'function' | 'markup'; name: string }
    | { kind: 'option'; name: string; function: string | undefined }
    | { kind: 'key'; row: number; column: number }
    | { kind: 'keyword' | 'brace' | 'literal' | 'attribute' }
  );

export type VariableSymbol = Extract<MessageSymbol, { kind: 'variable' }>;

/** In the order of the text. Of a message with a syntax error, those that could be read. */
export function symbolsOf(text: string): MessageSymbol[] {
  const { tree } = parseTree(text);
  const symbols = [...structureOf(tree, text), ...placeholderNodes(tree).flatMap(insideOf)];
  // The variable of an `.input` comes twice, and first as the declaration.
  return symbols
    .sort((a, b) => a.start - b.start)
    .filter(({ start }, index, all) => start !== all[index - 1]?.start);
}

export function mentionsOf(name: string, text: string): VariableSymbol[] {
  return variablesOf(text).filter((variable) => variable.name === name);
}

export function variablesOf(text: string): VariableSymbol[] {
  return symbolsOf(text).filter((symbol) => symbol.kind === 'variable');
}

/** A `.local` is the message's own, and the app passes all others. */
export function isLocal(mentions: readonly VariableSymbol[]): boolean {
  return mentions.some(({ declaredBy }) => declaredBy === 'local');
}

function* structureOf(tree: MessageNode, text: string): Generator<MessageSymbol> {
  for (const { type, variable, start } of tree.declarations) {
    yield { kind: 'keyword', start, end: start + `.${type}`.length };
    yield { ...variableOf(variable), declaredBy: type };
  }
  for (const { start, end, parts } of patternNodes(tree)) {
    if (!text.startsWith('{{', start)) continue;
    yield { kind: 'brace', start, end: start + 2 };
    const isClosed = text.endsWith('}}', end) && end - 2 >= (parts.at(-1)?.end ?? start + 2);
    if (isClosed) yield { kind: 'brace', start: end - 2, end };
  }
  if (tree.type !== 'select') return;
  yield { kind: 'keyword', ...tree.keyword };
  yield* tree.selectors.map(variableOf);
  for (const [row, { keys }] of tree.variants.entries())
    for (const [column, { start, end }] of keys.entries())
      yield { kind: 'key', row, column, start, end };
}

function insideOf(node: PlaceholderNode): MessageSymbol[] {
  const { start, end } = node;
  const symbols: MessageSymbol[] = [
    { kind: 'brace', start, end: start + 1 },
    { kind: 'brace', start: end - 1, end },
  ];
  const fn = node.type === 'expression' ? node.function : undefined;
  if (node.type === 'markup')
    symbols.push({ kind: 'markup', name: node.name, start: start + 1, end: node.nameEnd });
  else if (node.arg) symbols.push(operandOf(node.arg));
  if (fn) symbols.push({ kind: 'function', name: fn.name, ...nameSpan(fn) });
  for (const option of optionNodes(node)) {
    symbols.push({ kind: 'option', name: option.name, function: fn?.name, ...nameSpan(option) });
    symbols.push(operandOf(option.value));
  }
  for (const attribute of node.attributes) {
    symbols.push({ kind: 'attribute', ...nameSpan(attribute) });
    if (attribute.value) symbols.push(operandOf(attribute.value));
  }
  return symbols;
}

function variableOf({ name, start, end }: VariableNode): VariableSymbol {
  return { kind: 'variable', name, start, end };
}

function operandOf(node: VariableNode | LiteralNode): MessageSymbol {
  if (node.type === 'variable') return variableOf(node);
  return { kind: 'literal', start: node.start, end: node.end };
}
