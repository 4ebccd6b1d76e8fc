/** The lines of some notes, as comments can hold them. */
export function noteLines(notes: readonly string[] | undefined): string[] {
  const lines = (notes ?? []).flatMap((note) => note.split(/\r\n?|[\n\x85\u2028\u2029]/));
  return lines.map((line) => line.toWellFormed().replace(/[\0-\x08\x0B-\x1F\x7F]/g, ' '));
}

/** A file's opening comment that is about the file, although no blank line parts it from a key. */
export const isBanner = (lines: readonly string[]) =>
  lines.some((line) => /copyright|licen[sc]e|do not edit|coding[:=]|\$schema/i.test(line));
