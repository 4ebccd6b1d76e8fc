import type { ExpressionNode, LiteralNode, PlaceholderNode, Span } from '../../engine/tree.js';
import { type Analysis, type Branch, isNumeric } from '../analysis.js';

type BareArgument = ExpressionNode & { arg: LiteralNode };

/** `{name}` or `{0}`, which MF2 prints as "name" or "0". An attribute shows that this is meant. */
export function isBareArgument(node: PlaceholderNode): node is BareArgument {
  if (node.type === 'markup') return false;
  const { arg } = node;
  if (arg?.type !== 'literal' || arg.quoted || node.function || node.attributes.length > 0)
    return false;
  return !/^[-+.]|^\d+[.eE][-+\d]/.test(arg.value);
}

/** Not the `#` of "C#", "#1", "#tag" or "#{$id}". A suffix as in "#th" is too short for a tag. */
const COUNT_SIGN = /(?<![A-Za-z#&/])#(?![\d#]|\{(?!\/)|[A-Za-z_]\w\w)/g;

/** Each `#` that stands in a plural variant where the count would. */
export function countSigns({ text, selectors, branches }: Analysis): Span[] {
  if (selectors.length === 0 || !text.includes('#')) return [];
  const counts = selectors.filter(isNumeric).map(({ input, name }) => input ?? name);
  const signsOf = ({ pattern }: Branch) =>
    pattern.parts.flatMap(({ type, start, end }) =>
      type === 'text'
        ? [...text.slice(start, end + 2).matchAll(COUNT_SIGN)]
            .filter(({ index }) => start + index < end)
            .map(({ index }) => ({
              start: start + index,
              end: start + index + 1,
            }))
        : [],
    );
  // Beside the count itself, a `#` means something else, and then it does so in every variant.
  const isLiteral = branches.some(
    (branch) => counts.every((count) => branch.reads.has(count)) && signsOf(branch).length > 0,
  );
  return isLiteral ? [] : branches.flatMap(signsOf);
}
