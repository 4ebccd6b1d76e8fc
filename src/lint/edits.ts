import type { Splice } from '../formats/splice.js';

/** Applies edits in the order of the text. One that overlaps an earlier one is left out. */
export function applyEdits(text: string, edits: readonly Splice[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < position) continue;
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
