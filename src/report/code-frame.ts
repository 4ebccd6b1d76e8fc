import type { Diagnostic } from '../project/types.js';
import { visible, widthOf } from './text.js';

export interface CodeFrame {
  /** The line, or a window of it with `…` where it is cut. */
  excerpt: string;
  /** Spaces, then carets under the finding. */
  pointer: string;
}

/** The finding's line in at most `room` terminal columns. */
export function codeFrame(
  { lineText = '', line, endLine, column, endColumn }: Diagnostic,
  room: number,
): CodeFrame {
  const start = column - 1;
  const end = line === endLine ? endColumn - 1 : lineText.length;
  // Cutting by units first keeps the cost of a finding independent of the length of its line.
  const reach = room * 2;
  const before = lineText.slice(Math.max(0, start - reach), start);
  const marked = fit(
    lineText.slice(start, Math.min(end, start + reach)),
    Math.floor(room * 0.7),
    'start',
    end > start + reach,
  );
  const after = marked.cut ? '' : lineText.slice(end, end + reach);

  const spare = room - widthOf(marked.text);
  const afterWidth = Math.min(widthOf(show(after)), Math.floor(spare / 3));
  const left = fit(before, spare - afterWidth, 'end', start > reach);
  const right = fit(
    after,
    spare - widthOf(left.text),
    'start',
    !marked.cut && end + reach < lineText.length,
  );
  return {
    excerpt: (left.text + marked.text + right.text).trimEnd(),
    pointer: ' '.repeat(widthOf(left.text)) + '^'.repeat(Math.max(1, widthOf(marked.text))),
  };
}

function show(text: string): string {
  return visible(text.replaceAll('\t', '  '));
}

/** As much of the text as fits, from its start or its end. `alreadyCut` means that there is more. */
function fit(
  text: string,
  room: number,
  keep: 'start' | 'end',
  alreadyCut: boolean,
): { text: string; cut: boolean } {
  const whole = show(text);
  if (!alreadyCut && widthOf(whole) <= room) return { text: whole, cut: false };
  const characters = keep === 'start' ? [...text] : [...text].reverse();
  const kept: string[] = [];
  let width = 1;
  for (const character of characters) {
    const shown = show(character);
    if ((width += widthOf(shown)) > room) break;
    kept.push(shown);
  }
  return {
    text: keep === 'start' ? `${kept.join('')}…` : `…${kept.reverse().join('')}`,
    cut: true,
  };
}
