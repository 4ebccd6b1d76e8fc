/** The lines of some XML. A nested list is indented one step further. */
export type Lines = (string | Lines)[];

/** Starts each line with a line break. Without an indent, as in a file that is one line, with nothing. */
export function printLines(lines: Lines, indent: string | undefined, step: string): string {
  const gap = indent === undefined ? '' : `\n${indent}`;
  return lines
    .map((line) =>
      typeof line === 'string' ? gap + line : printLines(line, indent?.concat(step), step),
    )
    .join('');
}
