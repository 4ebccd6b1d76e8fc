/** `33,835`, whatever the machine's locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b, c and 2 more`. */
export function fewOf(names: readonly string[], most = 3): string {
  const more = names.length > most ? ` and ${grouped(names.length - most)} more` : '';
  return names.slice(0, most).join(', ') + more;
}

/** How a message names a character that cannot be seen: `U+200B`. */
export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
