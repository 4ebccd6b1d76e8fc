import { diffArrays } from 'diff/lib/diff/array.js';
import type { Document } from './adapter.js';
import { ValueMap } from './pieces.js';
import { applySplices, deletion, type Splice } from './splice.js';
import type { Entry } from './types.js';

/** Words stay whole, so that chance matches of letters do not scatter a new word over old lines. */
const TOKENS = /[\p{L}\p{M}\p{N}]+|[^]/gu;

/** Past this many changed tokens a value is a new text, and comparing would take too long. */
const MAX_CHANGED_TOKENS = 1000;

const isLowSurrogate = (text: string, at: number) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The one splice that turns `before`, which starts at `offset`, into `after`. */
export function trimmed(before: string, after: string, offset: number): Splice {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (head > 0 && isLowSurrogate(before, head)) head--;
  while (
    tail < shortest - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--;
  const text = after.slice(head, after.length - tail);
  return { start: offset + head, end: offset + before.length - tail, text };
}

/** The splices that turn one text into another, unless there are too many. */
export function differences(before: string, after: string): Splice[] | undefined {
  const parts = diffArrays(before.match(TOKENS) ?? [], after.match(TOKENS) ?? [], {
    maxEditLength: MAX_CHANGED_TOKENS,
  });
  if (!parts) return undefined;
  const splices: Splice[] = [];
  let [offset, removed, added] = [0, '', ''];
  const flush = () => {
    if (removed !== added) splices.push(trimmed(removed, added, offset));
    [offset, removed, added] = [offset + removed.length, '', ''];
  };
  for (const part of parts) {
    const text = part.value.join('');
    if (part.added) added += text;
    else if (part.removed) removed += text;
    else {
      flush();
      offset += text.length;
    }
  }
  flush();
  return splices;
}

/** Widens changes to whole escapes, and joins those that then meet in one. */
function widened(changes: readonly Splice[], map: ValueMap, value: string): Splice[] {
  const groups: { start: number; end: number; changes: Splice[] }[] = [];
  for (const change of changes) {
    const stretches = map.stretches(change.start, change.end);
    const [start, end] = [stretches[0]?.from ?? change.start, stretches.at(-1)?.to ?? change.end];
    const last = groups.at(-1);
    if (last && start < last.end) {
      last.end = end;
      last.changes.push(change);
    } else groups.push({ start, end, changes: [change] });
  }
  return groups.map(({ start, end, changes: inside }) => {
    let [text, next] = ['', start];
    for (const change of inside)
      [text, next] = [text + value.slice(next, change.start) + change.text, change.end];
    return { start, end, text: text + value.slice(next, end) };
  });
}

function partSplices(text: string, document: Document, entry: Entry, value: string) {
  const pieces = document.pieces(entry);
  const whole = trimmed(entry.value, value, 0);
  const [only] = pieces;
  // Most values have no escape or fold, and then one splice gives the same bytes as many.
  const isVerbatim = only && text.slice(only.start, only.end) === entry.value;
  if (isVerbatim && document.escape(entry.value, entry, only.start) === entry.value) {
    const [start, end] = [only.start + whole.start, only.start + whole.end];
    const escaped = document.escape(whole.text, entry, start);
    return escaped === undefined ? undefined : [{ start, end, text: escaped }];
  }

  const map = new ValueMap(text, pieces);
  const splices: Splice[] = [];
  for (const change of widened(differences(entry.value, value) ?? [whole], map, entry.value)) {
    const [first, ...rest] = map.stretches(change.start, change.end);
    const escaped = first && document.escape(change.text, entry, first.start);
    if (!first || escaped === undefined) return undefined;
    splices.push({ start: first.start, end: first.end, text: escaped });
    for (const stretch of rest) splices.push(deletion(stretch));
  }
  return splices;
}

/**
 * Splices only the parts of a value that differ, so that escapes, folds and continuation lines
 * stay as they were. Undefined where the new value cannot be written that way.
 */
export function smallSplices(
  text: string,
  document: Document,
  entry: Entry,
  value: string,
): Splice[] | undefined {
  const splices = partSplices(text, document, entry, value);
  if (!splices) return undefined;
  const isGood = document.accepts?.(entry, value, applySplices(text, splices, entry)) ?? true;
  return isGood ? splices : undefined;
}
