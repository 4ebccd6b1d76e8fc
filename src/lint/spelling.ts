import { codePoint } from '../util/words.js';

const NON_ASCII = /[^\0-\x7F]/;

// Built on first use: compiling Unicode properties is slow, and nearly every name is ASCII.
let patterns: ReturnType<typeof compile> | undefined;

function compile() {
  return {
    invisible: new RegExp(String.raw`\p{Default_Ignorable_Code_Point}`, 'gu'),
    scripts: Object.entries({
      Latin: String.raw`\p{sc=Latin}`,
      Cyrillic: String.raw`\p{sc=Cyrillic}`,
      // Letters such as the Δ of `Δt` look like no other.
      Greek: String.raw`(?![ΔΘΛΞΣΨΩδθλμξπσφψω])\p{sc=Greek}`,
      Armenian: String.raw`\p{sc=Armenian}`,
      Cherokee: String.raw`\p{sc=Cherokee}`,
    }).map(([script, source]) => ({ script, letters: new RegExp(source, 'gu') })),
  };
}

export function withoutInvisibles(name: string): string {
  return NON_ASCII.test(name) ? name.replace((patterns ??= compile()).invisible, '') : name;
}

/**
 * Why a name is not what it looks like, as words that follow "This name". Persian and Indic words
 * need joiners, so an invisible character counts only in an ASCII name or with `hasTwin`.
 */
export function describeOddity(name: string, hasTwin = false): string | undefined {
  if (!NON_ASCII.test(name)) return undefined;
  const { invisible, scripts } = (patterns ??= compile());
  const hidden = name.match(invisible)?.[0];
  if (hidden && (hasTwin || !NON_ASCII.test(withoutInvisibles(name))))
    return `holds the invisible character ${codePoint(hidden)}`;

  for (const word of name.split(/[_.:-]/)) {
    const [main, stray] = scripts
      .map(({ script, letters }) => ({ script, found: word.match(letters) ?? [] }))
      .sort((a, b) => b.found.length - a.found.length);
    const letter = stray?.found[0];
    if (main && stray && letter)
      return `has the ${stray.script} letter \`${letter}\` (${codePoint(letter)}) among ${main.script} ones`;
  }
  return undefined;
}
