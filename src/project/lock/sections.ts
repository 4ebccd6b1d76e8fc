import { type Made, parseLock, recordsIn } from './format.js';

/** Gives the records of each catalog, read anew on each call. */
export type SectionReaders = Map<string, () => Map<string, Made>>;

// As `printLock` lays a file out. No string can hold these, since JSON escapes a line break.
const HEAD = '{\n  "version": 1,\n  "catalogs": {';
const SECTION = /^\n {4}"([^"\\]*)": \{$/;
const SECTION_END = '\n    }';
const TAIL = '\n  }\n}\n';

/**
 * Parsed whole, a lock file would take more memory than all else in a run. So one that is laid out
 * as we write it is cut into its catalogs, and each is parsed when it is needed.
 */
export function sectionsOf(content: Uint8Array, name: string): SectionReaders {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const whole = () => parseLock(new TextDecoder().decode(bytes), name);
  const spans = bytes.includes('\n<<<<<<<') ? undefined : cut(bytes);
  if (!spans) return readersOf(whole());
  return new Map(
    spans.map(({ path, start, end }) => [
      path,
      () =>
        recordsIn(bytes.toString('utf8', start, end)) ??
        // This says what is wrong, and where.
        whole().get(path) ??
        new Map<string, Made>(),
    ]),
  );
}

export const readersOf = (sections: ReturnType<typeof parseLock>): SectionReaders =>
  new Map(Array.from(sections, ([path, records]) => [path, () => records]));

function cut(bytes: Buffer): { path: string; start: number; end: number }[] | undefined {
  if (bytes.toString('utf8', 0, HEAD.length) !== HEAD) return undefined;
  const spans = [];
  for (let at = HEAD.length; ;) {
    const lineEnd = bytes.indexOf('\n', at + 1);
    const path = SECTION.exec(bytes.toString('utf8', at, lineEnd))?.[1];
    const close = bytes.indexOf(SECTION_END, lineEnd);
    if (!path || close < 0) return undefined;
    at = close + SECTION_END.length;
    spans.push({ path, start: lineEnd - 1, end: at });
    if (bytes.toString('utf8', at, at + TAIL.length + 1) === TAIL) return spans;
    if (bytes.toString('utf8', at, ++at) !== ',') return undefined;
  }
}
