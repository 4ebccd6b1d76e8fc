/** Most messages can be seen to be clean without a parse. */

export const BIDI_CONTROLS = String.raw`\u202A-\u202E\u2066-\u2069`;
const LEADING_DOT = String.raw`[\s\u061C\u200E\u200F]*\.`;
const UNREMARKABLE = new RegExp(String.raw`^(?!${LEADING_DOT})[^\\{}\0${BIDI_CONTROLS}]*$`);

/** True for text in which no rule can find anything, short of comparing it with its source. */
export function isUnremarkable(text: string): boolean {
  return UNREMARKABLE.test(text);
}

const COMPLEX_START = /^(?:\.input |\.local |\{\{)/;
const DOUBTFUL_START = /^[\s\u061C\u200E\u200F]*(?:\.|\{\{|let\b|match\b)/;
const WORDS = new RegExp(String.raw`[^#\\{}\0${BIDI_CONTROLS}]*`, 'y');

/** Without quoted literals, which may hold braces. */
const PLACEHOLDER = /\{[^{}|]*\}/y;
const UP_TO_PATTERN = /(?:\}\})?(?:[^{}|]|\{[^{}|]+\})*(?:\{\{|$)/y;

/**
 * A message without the words of its patterns: `{$n}{#b}{/b}` for `Hi {$n}, {#b}read{/b}`. Undefined
 * where the words hold more than plain text. Messages of one skeleton have the same syntax.
 */
export function skeletonOf(text: string): string | undefined {
  const isComplex = COMPLEX_START.test(text);
  if (!isComplex && DOUBTFUL_START.test(text)) return undefined;
  let skeleton = '';
  let position = 0;
  while (position < text.length) {
    const isBetweenPatterns = isComplex && (position === 0 || text.startsWith('}}', position));
    const syntax = isBetweenPatterns ? UP_TO_PATTERN : PLACEHOLDER;
    syntax.lastIndex = position;
    if (syntax.test(text)) {
      skeleton += text.slice(position, syntax.lastIndex);
      position = syntax.lastIndex;
    } else if (isComplex || position > 0) return undefined;
    WORDS.lastIndex = position;
    WORDS.test(text);
    if (WORDS.lastIndex === 0) return undefined;
    position = WORDS.lastIndex;
  }
  return skeleton;
}
