/** UTF-8 that was read as Windows-1252 or Latin-1, and saved like that. */

/** What Windows-1252 makes of the bytes 0x80 to 0x9F. */
const HIGH_BYTES = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const TRAIL = `[\\x80-\\xBF${HIGH_BYTES}]`;

/** The bytes of one character, as the source of a regular expression. */
export const MISREAD = `[Â-ß]${TRAIL}|[à-ï]${TRAIL}{2}|[ð-ô]${TRAIL}{3}`;

const RUN = new RegExp(`(?:${MISREAD})+`, 'g');
/** Latin letters, signs and punctuation: no word has such a pair by chance. */
const TELLTALE = /^(?:[ÂÃ]|â[€„†\x80\x84\x86]|ðŸ)/;
/** In "IRMÃ»" and "KYLLÄ…" a capital ends a word, and is followed by what may follow a word. */
const END_OF_CAPITALS = /^\p{Lu}{2}[\xA0«»…’‘“”–—®™²³](?!\p{Lu})/u;

export interface Garble {
  index: number;
  written: string;
  meant: string;
}

export function findGarbles(text: string): Garble[] {
  const runs = [...text.matchAll(RUN)].filter(
    ({ index }) => index === 0 || !END_OF_CAPITALS.test(text.slice(index - 1, index + 3)),
  );
  // Czech "Úž" and French "é »" are such bytes too, but then other letters beside them are sound.
  const isAllMisread = !/[^\0-\x7F]/.test(text.replace(RUN, ''));
  return runs.flatMap(({ 0: written, index }) => {
    const meant = decoded(written);
    const isSure =
      TELLTALE.test(written) ||
      [...meant].length > 2 ||
      (isAllMisread && (/^[Ā-žȘ-țḀ-ỹ]+$|^..$/u.test(meant) || text === written));
    return isSure && !meant.includes('\uFFFD') ? [{ index, written, meant }] : [];
  });
}

function decoded(misread: string): string {
  const bytes = Uint8Array.from(misread, (character) => {
    const high = HIGH_BYTES.indexOf(character);
    return high < 0 ? character.charCodeAt(0) : 0x80 + high;
  });
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}
