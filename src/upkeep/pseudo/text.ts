import type { Pattern } from '../../engine/model.js';

/** What becomes of one word. */
export type Disguise = (word: string) => string;

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'āƀċḓēƒġħīĵķĺḿńōṗɋŕšŧūṽẇẋŷžĀƁĊḒĒƑĠĦĪĴĶĹḾŃŌṖɊŔŠŦŪṼẆẊŶŽ';

/** German and Finnish run about this much longer than English. */
const GROWTH = 0.35;

/** Vowels are doubled until the word is long enough, and then its last letter is. */
export const accented: Disguise = (word) => {
  const letters = word.match(/\P{M}\p{M}*/gu) ?? [];
  let owed = Math.ceil(letters.length * GROWTH);
  const grown = letters.map((letter) => {
    const marked = (letter.length === 1 && ACCENTED[PLAIN.indexOf(letter)]) || letter;
    return /[aeiou]/i.test(letter) && owed-- > 0 ? marked + marked : marked;
  });
  const last = grown.at(-1)?.match(/\P{M}\p{M}*$/u)?.[0] ?? '';
  return grown.join('') + last.repeat(Math.max(0, owed));
};

/** An override shows the letters from right to left, and the marks make the sentence run so too. */
export const mirrored: Disguise = (word) => `\u200F\u202E${word}\u202C\u200F`;

/** Stands for a placeholder, so that a tag or an address is seen whole across one. */
const GAP = '\0';

/** Text that a program reads. Words come last, and are all that is captured. */
const PIECES = new RegExp(
  [
    /<(script|style)\b.*?<\/\1>|<!--.*?-->/, // What HTML does not show
    /<\/?[A-Za-z\d](?:"[^"]*"|'[^']*'|[^<>"'])*>|<\/?[A-Za-z][^<>]*>/, // A tag
    /&#?\w+;/, // An entity
    /(?:[A-Za-z][\w+.-]*:\/\/|mailto:|tel:|www\.)[^\s<>"]+/, // A web address
    /[\w.+\0-]+@[\w\0-]+(?:\.[\w\0-]+)+/, // A mail address
    /(?:[\w-]{2,}\.)+[a-z]{2,}\b(?:\/[^\s<>"]*)?/, // A host or a file name
    /\]\([^\s)]*\)/, // The target of a Markdown link
    /%(?:\d+\$|\(\w+\)|<\w+>)?[-+#\d.]*(?:\w+%|l{0,2}[A-Za-z@])/, // printf, strftime, Symfony
    /\{+[^{}]*\}+|\$t\([^)]*\)|\$\w+|\\[a-z]/, // The placeholders and escapes of other libraries
    /@(?:\.\w+)?:[\w.-]+|(?<![^\s"'(>])[:@][A-Za-z]\w*|__\w+__|\bInf(?=[[\]])/, // Their links, sigils and intervals
  ]
    .map(({ source }) => source)
    .concat(String.raw`(?<word>\p{L}[\p{L}\p{M}]*)`)
    .join('|'),
  'gsu',
);

export function disguiseText(text: string, disguise: Disguise): string {
  let result = '';
  let position = 0;
  for (const { groups: { word } = {}, index } of text.matchAll(PIECES)) {
    if (word === undefined) continue;
    result += text.slice(position, index) + disguise(word);
    position = index + word.length;
  }
  return result + text.slice(position);
}

/** No valid message has U+0000 in its text. */
export function disguisePattern(pattern: Pattern, disguise: Disguise): Pattern {
  const placeholders = pattern.filter((part) => typeof part !== 'string');
  const text = pattern.map((part) => (typeof part === 'string' ? part : GAP)).join('');
  return disguiseText(text, disguise)
    .split(GAP)
    .flatMap((piece, index) => [piece, placeholders[index] ?? ''])
    .filter((part) => part !== '');
}
