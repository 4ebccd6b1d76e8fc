import type { Document } from './adapter.js';
import type { Problem } from './types.js';

const MARKERS = /^(?:([<>])\1{6}(?: .*)?|={7})$/gm;

/**
 * The first marker of a git conflict that was not resolved, or not wholly. `document` is absent
 * where the file did not parse. One that did may have a rule of `=`, or a text about a marker.
 */
export function conflictIn(
  text: string,
  document?: Pick<Document, 'entries'>,
): Problem | undefined {
  if (document && !text.includes('<<<<<<<') && !text.includes('>>>>>>>')) return undefined;
  const markers = [...text.matchAll(MARKERS)];
  const isWhole = markers
    .map(([line]) => line[0])
    .join('')
    .includes('<=>');
  const marker = markers.find(({ 1: sign, index }) => {
    if (!document || (sign && isWhole)) return true;
    return sign && !document.entries.some(({ start, end }) => start <= index && index < end);
  });
  if (!marker) return undefined;
  const message =
    'This is the marker of a git merge conflict, so the file was not read. Resolve the conflict, and remove its `<<<<<<<`, `=======` and `>>>>>>>` lines.';
  return {
    rule: 'file-syntax',
    message,
    start: marker.index,
    end: marker.index + marker[0].length,
  };
}
