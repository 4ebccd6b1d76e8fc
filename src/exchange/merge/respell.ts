import type { Message, Pattern, SelectMessage } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { parseTree } from '../../engine/parse/message.js';
import { escapeText, printKeys, printMessage, printPlaceholder } from '../../engine/print.js';
import { toPlaceholder } from '../../engine/to-model.js';
import {
  patternNodes,
  type SelectMessageNode,
  type Span,
  type VariantNode,
} from '../../engine/tree.js';
import { fingerprintOf, parsed } from '../../project/fingerprint.js';

/**
 * Prints a message like the first of the `examples` that has its declarations and selectors: with
 * that one's white space, order of variants and spelling of placeholders. So a catalog's line
 * changes only where its message does, and a new translation is laid out like its source.
 */
export function respell(message: Message, examples: readonly (string | undefined)[]): string {
  const printed = printMessage(message);
  if (!/[{\\]/.test(printed)) return printed;
  const wanted = fingerprintOf({ text: printed, model: message });
  for (const example of examples) {
    const text = example && printLike(message, example);
    if (text && fingerprintOf(parsed(text)) === wanted) return text;
  }
  return printed;
}

function printLike(message: Message, example: string): string | undefined {
  const { tree, errors } = parseTree(example);
  if (errors.length > 0) return undefined;
  const slice = ({ start, end }: Span) => example.slice(start, end);
  const spellings = new Map(
    patternNodes(tree).flatMap(({ parts }) =>
      parts.flatMap((part) =>
        part.type === 'text' ? [] : [[printPlaceholder(toPlaceholder(part)), slice(part)]],
      ),
    ),
  );
  const print = (pattern: Pattern) =>
    pattern
      .map((part) => {
        if (typeof part === 'string') return escapeText(part);
        const placeholder = printPlaceholder(part);
        return spellings.get(placeholder) ?? placeholder;
      })
      .join('');

  if (message.type === 'select')
    return tree.type === 'select' ? printVariants(message, example, tree, print) : undefined;
  if (tree.type === 'select') return undefined;
  const { start, end } = tree.pattern;
  if (!example.startsWith('{{', start)) return print(message.pattern);
  return `${example.slice(0, start)}{{${print(message.pattern)}}}${example.slice(end)}`;
}

function printVariants(
  message: SelectMessage,
  example: string,
  { selectors, variants }: SelectMessageNode,
  print: (pattern: Pattern) => string,
): string {
  const headEnd = selectors.at(-1)?.end ?? 0;
  const gapBefore = (index: number) =>
    example.slice(variants[index - 1]?.end ?? headEnd, variants[index]?.start);
  const old = new Map<string, { node: VariantNode; index: number }>(
    variants.map((node, index) => [keysIdentity(node.keys), { node, index }]),
  );

  // A new variant goes before the next one that the example has.
  let next = variants.length;
  const lines = message.variants.toReversed().map(({ keys, value }) => {
    const known = old.get(keysIdentity(keys));
    next = known?.index ?? next;
    const label = known
      ? example.slice(known.node.start, known.node.value.start)
      : `${printKeys(keys)} `;
    return { place: next, text: `${gapBefore(known?.index ?? 0)}${label}{{${print(value)}}}` };
  });
  const body = lines
    .reverse()
    .sort((a, b) => a.place - b.place)
    .map(({ text }) => text);
  return example.slice(0, headEnd) + body.join('') + example.slice(variants.at(-1)?.end);
}
