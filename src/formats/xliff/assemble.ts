import {
  type Declaration,
  type Message,
  type Pattern,
  patternsOf,
  type Placeholder,
  type VariableRef,
  type Variant,
} from '../../engine/model.js';
import { isPlainText } from '../../engine/parse/message.js';
import { toModel } from '../../engine/to-model.js';
import { parseAndValidate } from '../../engine/validate.js';

/** The data model of a message, unless it has an error. */
export function validModel(text: string | undefined): Message | undefined {
  if (text === undefined) return undefined;
  if (isPlainText(text)) return { type: 'message', declarations: [], pattern: text ? [text] : [] };
  const { tree, errors } = parseAndValidate(text);
  return errors.length === 0 ? toModel(tree) : undefined;
}

export function variantsOf(message: Message): Variant[] {
  return message.type === 'select' ? message.variants : [{ keys: [], value: message.pattern }];
}

export function isFallback({ keys }: Pick<Variant, 'keys'>): boolean {
  return keys.every((key) => key.type === '*');
}

/** What the units of a message are keyed by: the translation's selectors, else the source's. */
export function selectorsOf(source: Message, translation: Message | undefined): VariableRef[] {
  if (translation?.type === 'select') return translation.selectors;
  return source.type === 'select' ? source.selectors : [];
}

/**
 * Puts variants under the declarations and selectors of the earlier translation, else of the
 * source. A translation that did not select stays so until it has more than a fallback.
 */
export function assemble(
  source: Message,
  earlier: Message | undefined,
  variants: Variant[],
): Message {
  const [only] = variants.length === 1 ? variants : [];
  const isPlain = only && isFallback(only) && (earlier ?? source).type === 'message';
  const selectors = isPlain ? [] : selectorsOf(source, earlier);
  const declarations = earlier
    ? completeDeclarations(source, earlier, selectors, variants)
    : source.declarations;
  return isPlain
    ? { type: 'message', declarations, pattern: only.value }
    : { type: 'select', declarations, selectors, variants };
}

/** Adds the source's declaration of each variable that the translation has newly taken up. */
function completeDeclarations(
  source: Message,
  earlier: Message,
  selectors: VariableRef[],
  variants: Variant[],
): Declaration[] {
  if (source.declarations.length === 0) return earlier.declarations;
  const usedBefore = new Set(patternsOf(earlier).flatMap(variablesIn));
  const needed = new Set([
    ...selectors.map(({ name }) => name),
    ...variants.flatMap(({ value }) => variablesIn(value)).filter((name) => !usedBefore.has(name)),
  ]);
  const declared = new Set(earlier.declarations.map(({ name }) => name));
  const added: Declaration[] = [];
  for (const declaration of source.declarations.toReversed()) {
    if (!needed.has(declaration.name) || declared.has(declaration.name)) continue;
    added.push(declaration);
    for (const name of variablesOf(declaration.value)) needed.add(name);
  }
  added.reverse();
  // The translation's own declarations may read an input, and a local may read one of them.
  return [
    ...added.filter(({ type }) => type === 'input'),
    ...earlier.declarations,
    ...added.filter(({ type }) => type === 'local'),
  ];
}

export function variablesIn(pattern: Pattern): string[] {
  return pattern.flatMap((part) => (typeof part === 'string' ? [] : variablesOf(part)));
}

function variablesOf(placeholder: Placeholder): string[] {
  const operands =
    placeholder.type === 'markup'
      ? Object.values(placeholder.options ?? {})
      : [placeholder.arg, ...Object.values(placeholder.function?.options ?? {})];
  return operands.flatMap((operand) => (operand?.type === 'variable' ? operand.name : []));
}
