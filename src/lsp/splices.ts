import { diffArrays } from 'diff/lib/diff/array.js';
import { differences, trimmed } from '../formats/small-splices.js';
import type { Splice } from '../formats/splice.js';

const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/** Past this, comparing takes longer than an editor needs for one large edit. */
const MAX_CHANGED_LINES = 2000;

/** The smallest splices that turn one text of a file into another, in order. */
export function splicesBetween(before: string, after: string): Splice[] {
  if (before === after) return [];
  return changedLines(before, after)
    .flatMap(({ start, end, text }) => {
      const old = before.slice(start, end);
      const parts = differences(old, text) ?? [trimmed(old, text, 0)];
      return parts.map((part) => ({ ...part, start: start + part.start, end: start + part.end }));
    })
    .map((splice) => aroundLineBreaks(before, splice));
}

function changedLines(before: string, after: string): Splice[] {
  const parts = diffArrays(before.match(LINES) ?? [], after.match(LINES) ?? [], {
    maxEditLength: MAX_CHANGED_LINES,
  });
  if (!parts) return [trimmed(before, after, 0)];
  const splices: Splice[] = [];
  let offset = 0;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    const start = offset;
    if (!added) offset += text.length;
    if (!added && !removed) continue;
    const last = splices.at(-1)?.end === start ? splices.pop() : undefined;
    splices.push({
      start: last?.start ?? start,
      end: offset,
      text: (last?.text ?? '') + (added ? text : ''),
    });
  }
  return splices;
}

/** An editor has no position between CR and LF. */
function aroundLineBreaks(before: string, { start, end, text }: Splice): Splice {
  const isInside = (offset: number) => before[offset - 1] === '\r' && before[offset] === '\n';
  const [head, tail] = [isInside(start) ? '\r' : '', isInside(end) ? '\n' : ''];
  return { start: start - head.length, end: end + tail.length, text: head + text + tail };
}
