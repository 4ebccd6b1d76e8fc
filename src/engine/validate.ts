import type { DataModelErrorCode, SourceError } from './errors.js';
import { keysIdentity } from './names.js';
import { type ParseResult, parseTree } from './parse/message.js';
import {
  type DeclarationNode,
  keysSpan,
  type MessageNode,
  optionNodes,
  placeholderNodes,
  type SelectMessageNode,
  type Span,
  variableNodes,
} from './tree.js';

type Report = (code: DataModelErrorCode, span: Span, message: string) => void;

/** Parses a message and gives its syntax errors or, when it has none, its data-model errors. */
export function parseAndValidate(source: string): ParseResult {
  const result = parseTree(source);
  // Only declarations and options can be at fault, and most messages have neither.
  const mayBeInvalid =
    result.tree.type === 'select' || source.includes('=') || result.tree.declarations.length > 0;
  return result.errors.length > 0 || !mayBeInvalid
    ? result
    : { tree: result.tree, errors: validateTree(result.tree) };
}

/** The spec's six data-model errors, in source order. The tree must be free of syntax errors. */
export function validateTree(tree: MessageNode): SourceError[] {
  const errors: SourceError[] = [];
  const report: Report = (code, { start, end }, message) =>
    errors.push({ code, message, start, end });
  if (tree.declarations.length > 0) checkDeclarations(tree.declarations, report);
  checkOptions(tree, report);
  if (tree.type === 'select') {
    checkSelectors(tree, report);
    checkVariants(tree, report);
  }
  return errors.sort((a, b) => a.start - b.start);
}

function checkDeclarations(declarations: DeclarationNode[], report: Report): void {
  const declared = new Set<string>();
  const used = new Set<string>();
  for (const { variable, value } of declarations) {
    const { name } = variable;
    const reads = variableNodes(value).filter((node) => node !== variable);
    let fault: string | undefined;
    if (declared.has(name)) fault = 'is declared twice. Delete one declaration, or rename it.';
    else if (used.has(name))
      fault = 'is declared after its first use. Move this declaration up, or rename it.';
    else if (reads.some((node) => node.name === name))
      fault = 'is used in its own declaration. Give the result a new name with `.local`.';
    if (fault) report('duplicate-declaration', variable, `$${name} ${fault}`);
    declared.add(name);
    for (const node of reads) used.add(node.name);
  }
}

function checkOptions(tree: MessageNode, report: Report): void {
  for (const placeholder of placeholderNodes(tree)) {
    const options = optionNodes(placeholder);
    if (options.length < 2) continue;
    const seen = new Set<string>();
    for (const option of options) {
      if (seen.has(option.name)) {
        report(
          'duplicate-option-name',
          option,
          `The option \`${option.name}\` is set twice. Keep one.`,
        );
      }
      seen.add(option.name);
    }
  }
}

function checkSelectors({ declarations, selectors }: SelectMessageNode, report: Report): void {
  const annotated = new Set<string>();
  for (const { variable, value } of declarations) {
    const inherits = value.arg?.type === 'variable' && annotated.has(value.arg.name);
    if (value.function || inherits) annotated.add(variable.name);
  }
  for (const selector of selectors) {
    if (annotated.has(selector.name)) continue;
    const name = `$${selector.name}`;
    report(
      'missing-selector-annotation',
      selector,
      `${name} needs a function to select with. Declare it as \`.input {${name} :number}\` for a count, or with \`:string\` for a word.`,
    );
  }
}

function checkVariants({ keyword, selectors, variants }: SelectMessageNode, report: Report): void {
  const seen = new Set<string>();
  for (const variant of variants) {
    const identity = keysIdentity(variant.keys);
    if (variant.keys.length !== selectors.length) {
      const keys = variant.keys.length === 1 ? '1 key' : `${variant.keys.length} keys`;
      report(
        'variant-key-mismatch',
        keysSpan(variant),
        `This variant has ${keys}, but \`.match\` needs ${selectors.length}. Give it one key for each selector.`,
      );
    } else if (seen.has(identity)) {
      report(
        'duplicate-variant',
        keysSpan(variant),
        'An earlier variant has the same keys. Delete one of the two, or change its keys.',
      );
    }
    seen.add(identity);
  }

  if (variants.some(({ keys }) => keys.every((key) => key.type === '*'))) return;
  const fallback = selectors.map(() => '*').join(' ');
  const other = variants.find(({ keys }) =>
    keys.every((key) => key.type === '*' || key.value === 'other'),
  );
  report(
    'missing-fallback-variant',
    other ? keysSpan(other) : keyword,
    other
      ? 'The fallback key of MF2 is `*`, and this message has none. Write `*` in place of `other`.'
      : `No variant catches the remaining values. Add \`${fallback} {{…}}\`.`,
  );
}
