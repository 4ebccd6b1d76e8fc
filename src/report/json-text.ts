/** `JSON.stringify` leaves the C1 controls as they are, and some terminals obey them. */
export function jsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[\x7F-\x9F]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
}

/** A JSON array with one item on each line. */
export function* jsonLines<T>(items: readonly T[], write: (item: T) => string): Generator<string> {
  let separator = '[';
  for (const item of items) {
    yield `${separator}\n    ${write(item)}`;
    separator = ',';
  }
  yield items.length > 0 ? '\n  ]' : '[]';
}
