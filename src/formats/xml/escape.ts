/** What XML 1.0 cannot hold, not even as a character reference. */
export const FORBIDDEN = /[\0-\x08\v\f\x0E-\x1F\p{Cs}\uFFFE\uFFFF]/gu;

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const reference = (character: string) => REFERENCES[character] ?? character;
const replacementCharacter = () => '\uFFFD';

/** Text as element content. `spell` writes each character that XML forbids. */
export function escapeContent(
  text: string,
  spell: (character: string) => string = replacementCharacter,
): string {
  return text.replace(/[&<>\r]/g, reference).replace(FORBIDDEN, spell);
}

/** Attributes as they follow an element's name, without those that have no value. */
export function printAttributes(attributes: Record<string, string | undefined>): string {
  let printed = '';
  for (const name in attributes) {
    const value = attributes[name]?.replace(/[&<>"\t\n\r]/g, reference);
    if (value !== undefined)
      printed += ` ${name}="${value.replace(FORBIDDEN, replacementCharacter)}"`;
  }
  return printed;
}
