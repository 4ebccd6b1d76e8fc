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

/** Most texts need no escape, and one test is much faster than two replacements. */
const MAY_NEED_ESCAPE = /[\0-\x1F&<>\uD800-\uDFFF\uFFFE\uFFFF]/;

const reference = (character: string) => REFERENCES[character] ?? character;
const replacementCharacter = () => '\uFFFD';

/** Text as element content. `spell` writes each character that XML forbids. */
export function escapeContent(
  text: string,
  spell: (character: string) => string = replacementCharacter,
): string {
  if (!MAY_NEED_ESCAPE.test(text)) return text;
  return text.replace(/[&<>\r]/g, reference).replace(FORBIDDEN, spell);
}

function escapeAttribute(text: string): string {
  if (!MAY_NEED_ESCAPE.test(text) && !text.includes('"')) return text;
  return text.replace(/[&<>"\t\n\r]/g, reference).replace(FORBIDDEN, replacementCharacter);
}

/** Attributes as they follow an element's name, without those that have no value. */
export function printAttributes(attributes: Record<string, string | undefined>): string {
  let printed = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) printed += ` ${name}="${escapeAttribute(value)}"`;
  }
  return printed;
}
