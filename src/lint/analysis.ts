import {
  type Annotation,
  annotationOf,
  type Annotations,
  declaredAnnotations,
} from '../engine/annotations.js';
import type { SourceError } from '../engine/errors.js';
import { type Expression, type Message, type Pattern, patternsOf } from '../engine/model.js';
import { nfc } from '../engine/names.js';
import type { PluralCategory } from '../engine/plurals.js';
import { describeSelectors, type SelectorInfo } from '../engine/selectors.js';
import { toModel } from '../engine/to-model.js';
import {
  type DeclarationNode,
  type ExpressionNode,
  type FunctionNode,
  type KeyNode,
  keysSpan,
  type MarkupNode,
  type MessageNode,
  type PatternNode,
  patternNodes,
  type PlaceholderNode,
  placeholderNodes,
  type Span,
  type VariableNode,
  variableNodes,
} from '../engine/tree.js';
import { validateTree } from '../engine/validate.js';
import { groupBy } from '../util/group.js';

/** What the rules ask about a message, worked out once. */
export interface Analysis {
  text: string;
  locale: string;
  tree: MessageNode;
  model: Message;
  dataModelErrors: SourceError[];
  /** Those of declarations first. */
  placeholders: PlaceholderNode[];
  declarations: Map<string, DeclarationNode>;
  declared: Annotations;
  /** The variables that the caller must pass, each at its first mention. */
  inputs: Map<string, VariableNode>;
  /** Empty when the message has a data-model error, since its selection is then undefined. */
  selectors: Selector[];
  branches: Branch[];
  /** The expressions that have a function. */
  calls: Call[];
  /** The markup of all variants, by name. */
  markup: ReadonlyMap<string, MarkupNode[]>;
}

export type Call = ExpressionNode & { function: FunctionNode };

export interface Selector extends SelectorInfo {
  span: Span;
  column: number;
  /** For each variant, the counts that reach it. `countsByVariant` fills it in when first asked. */
  counts: Count[][] | undefined;
}

/** A whole number that a selector may get. */
export interface Count {
  value: number;
  category: PluralCategory;
}

/** A variant, or the only pattern of a message. */
export interface Branch {
  keys: KeyNode[];
  /** Where the keys stand. Undefined without a `.match`. */
  label: Span | undefined;
  pattern: PatternNode;
  values: ShownValue[];
  markup: MarkupNode[];
  /** Every variable that has a part in the text, through declarations and options too. */
  reads: Set<string>;
}

export interface ShownValue {
  node: ExpressionNode;
  expression: Expression;
  annotation: Annotation;
}

/** The tree must be free of syntax errors. */
export function analyse(text: string, tree: MessageNode, locale: string): Analysis {
  const model = toModel(tree);
  const dataModelErrors = validateTree(tree);
  const placeholders = placeholderNodes(tree);
  const declared = declaredAnnotations(model.declarations);
  const declarations = new Map(tree.declarations.map((node) => [node.variable.name, node]));
  const patterns = patternsOf(model);
  const branches = patternNodes(tree).map((pattern, index): Branch => {
    const variant = tree.type === 'select' ? tree.variants[index] : undefined;
    return {
      keys: variant?.keys ?? [],
      label: variant && keysSpan(variant),
      pattern,
      values: shownValues(pattern, patterns[index] ?? [], declared),
      markup: pattern.parts.filter((part) => part.type === 'markup'),
      reads: variablesBehind(pattern, declarations),
    };
  });
  return {
    text,
    locale,
    tree,
    model,
    dataModelErrors,
    placeholders,
    declarations,
    declared,
    inputs: inputsOf(placeholders, declarations),
    selectors: dataModelErrors.length > 0 ? [] : selectorsOf(tree, model),
    branches,
    calls: placeholders.filter(
      (node): node is Call => node.type === 'expression' && node.function !== undefined,
    ),
    markup: groupBy(
      placeholders.filter((node) => node.type === 'markup'),
      ({ name }) => name,
    ),
  };
}

export function isNumeric({ kind }: Selector): boolean {
  return kind === 'cardinal' || kind === 'ordinal' || kind === 'exact';
}

/** The text of a variant, with a space for each placeholder. */
export function wordsOf({ pattern }: Branch): string {
  return pattern.parts.map((part) => (part.type === 'text' ? part.value : ' ')).join('');
}

/** The pattern as it was written, without its braces. */
export function writtenAs({ pattern: { parts } }: Branch, { text }: Analysis): string {
  return text.slice(parts[0]?.start ?? 0, parts.at(-1)?.end ?? 0);
}

/** It has several variants, and all read the same. */
export function hasOneText(message: Analysis): boolean {
  const texts = new Set(message.branches.map((branch) => writtenAs(branch, message)));
  return message.branches.length > 1 && texts.size === 1;
}

/** It prints nothing that can be seen. */
export function isBlank({ pattern }: Branch): boolean {
  return pattern.parts.every((part) => part.type === 'text' && part.value.trim() === '');
}

/** True for `*`, and for the `other` that does the same job. */
export function isCatchAll(key: KeyNode | undefined): boolean {
  return key?.type !== 'literal' || key.value === 'other';
}

/** The variant for every value that no other names, or the only pattern. */
export function catchAllOf({ branches }: Analysis): Branch | undefined {
  return branches.find(({ keys }) => keys.every(isCatchAll));
}

/** The keys of a selector's column in NFC, each with its uses. */
export function keysOf({ branches }: Analysis, { column }: Selector): Map<string, Span[]> {
  const literals = branches
    .map(({ keys }) => keys[column])
    .filter((key) => key?.type === 'literal');
  return groupBy(literals, ({ value }) => nfc(value));
}

/** Every use of each variable, in `.input` and `.match` too. */
export function mentionsIn({ placeholders, tree }: Analysis): Map<string, VariableNode[]> {
  const selectors = tree.type === 'select' ? tree.selectors : [];
  return groupBy([...placeholders.flatMap(variableNodes), ...selectors], ({ name }) => name);
}

/** Where the name of a function or an option stands. */
export function nameSpan({ start, nameEnd }: { start: number; nameEnd: number }): Span {
  return { start, end: nameEnd };
}

function shownValues({ parts }: PatternNode, model: Pattern, declared: Annotations): ShownValue[] {
  const values: ShownValue[] = [];
  for (const [index, node] of parts.entries()) {
    const expression = model[index];
    if (
      node.type === 'expression' &&
      typeof expression === 'object' &&
      expression.type !== 'markup'
    )
      values.push({ node, expression, annotation: annotationOf(expression, declared) });
  }
  return values;
}

function variablesBehind(
  { parts }: PatternNode,
  declarations: Map<string, DeclarationNode>,
): Set<string> {
  const names = new Set<string>();
  for (const part of parts) {
    if (part.type !== 'text') for (const { name } of variableNodes(part)) names.add(name);
  }
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    const declaration = declarations.get(name);
    if (declaration) for (const read of variableNodes(declaration.value)) names.add(read.name);
  }
  return names;
}

function inputsOf(
  placeholders: PlaceholderNode[],
  declarations: Map<string, DeclarationNode>,
): Map<string, VariableNode> {
  const inputs = new Map<string, VariableNode>();
  for (const placeholder of placeholders) {
    for (const node of variableNodes(placeholder)) {
      if (!inputs.has(node.name) && declarations.get(node.name)?.type !== 'local')
        inputs.set(node.name, node);
    }
  }
  return inputs;
}

function selectorsOf(tree: MessageNode, model: Message): Selector[] {
  if (tree.type !== 'select' || model.type !== 'select') return [];
  return describeSelectors(model).map((info, column) => {
    const { name, kind, keys, function: fn, options, input, offset } = info;
    const span = tree.selectors[column] ?? tree.keyword;
    return {
      name,
      kind,
      keys,
      function: fn,
      options,
      input,
      offset,
      span,
      column,
      counts: undefined,
    };
  });
}
