import { eastAsianWidth } from 'get-east-asian-width';
import { codePoint } from '../util/words.js';

const HIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\u200B\u2060\uFEFF\uFFFE\uFFFF]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF]/u;

/** Text on one line, in which nothing can steer a terminal, reorder the line or go unseen. */
export function visible(text: string): string {
  return text.replace(HIDDEN, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `<${codePoint(character)}>`;
  });
}

/** Text of several lines without the control characters that steer a terminal. */
export function withoutControls(text: string): string {
  return text.replace(/(?![\n\t]|\r\n)\p{Cc}/gu, visible);
}

let graphemes: Intl.Segmenter | undefined;

/** The terminal columns that visible text takes. */
export function widthOf(text: string): number {
  if (/^[ -\u02FF]*$/.test(text)) return text.length;
  // Only an emoji sequence is narrower than the sum of its parts, and segmenting is slow.
  if (!/\u200D|\uFE0F|\p{Emoji_Modifier}/u.test(text)) return sumOfWidths(text);
  let width = 0;
  for (const { segment } of (graphemes ??= new Intl.Segmenter()).segment(text)) {
    width += /\p{Emoji_Presentation}|\uFE0F/u.test(segment) ? 2 : sumOfWidths(segment);
  }
  return width;
}

function sumOfWidths(text: string): number {
  let width = 0;
  for (const character of text)
    if (!ZERO_WIDTH.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

/** Rows as lines, with the columns lined up. `align` has an `l` or an `r` for each column. */
export function table(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = [...align].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), 0),
  );
  const pad = (cell: string, column: number) => {
    const space = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return align[column] === 'r' ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
