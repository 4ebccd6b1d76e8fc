/** Past this many differing lines, the shortest diff costs more time than it saves in reading. */
const MAX_EDITS = 5000;

/** A unified diff of one file, for a dry run. A new file has no `before`. Empty when they agree. */
export async function unifiedDiff(
  name: string,
  before: string | undefined,
  after: string,
): Promise<string> {
  if (before === after) return '';
  const { structuredPatch, formatPatch, FILE_HEADERS_ONLY } = await import('diff');
  const oldName = before === undefined ? '/dev/null' : `a/${name}`;
  const patch = (from: string, to: string, maxEditLength: number) =>
    structuredPatch(oldName, `b/${name}`, from, to, undefined, undefined, {
      context: 1,
      maxEditLength,
    });
  const shortest = patch(before ?? '', after, MAX_EDITS);
  if (shortest) return formatPatch(shortest, FILE_HEADERS_ONLY);
  return `--- ${oldName}\n+++ b/${name}\n${lineByLine(before ?? '', after)}`;
}

/** Pairs the lines when both sides have as many, as after a conversion; else replaces them all. */
function lineByLine(before: string, after: string): string {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  if (oldLines.length !== newLines.length) return hunk(0, oldLines, newLines);
  return newLines
    .map((line, index) =>
      line === oldLines[index] ? '' : hunk(index, oldLines.slice(index, index + 1), [line]),
    )
    .join('');
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunk(index: number, removed: string[], added: string[]): string {
  const range = ({ length }: string[]) => `${length > 0 ? index + 1 : 0},${length}`;
  const mark = (sign: string) => (line: string) =>
    sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`);
  return `@@ -${range(removed)} +${range(added)} @@\n${removed.map(mark('-')).join('')}${added.map(mark('+')).join('')}`;
}
