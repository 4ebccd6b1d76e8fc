import { tagsIn } from './html.js';
import { PLACEHOLDER, type Prose } from './prose.js';

/** These only change how words look. */
export const STYLE = /^(?:b|bold|strong|i|italic|em|u|code|tt|kbd|small|big|font)$/;
const QUOTED = /[«»„“「"][^«»„“”「」"]+[«»“”」"]|(?<!\S)['‘][^'‘’]+['’](?!\p{L})/gu;
const STOP = /[.!?؟।۔](?=\s+\S)|[。！？](?=\s*\S)/g;
/** The dot of "3. Mai" or "z. B.", and also that of a sentence which ends in "2025". */
const DOUBTFUL_STOP = /(?:\d|(?<!\S)\p{L})\.(?=\s+\S)/gu;

/** Whether a translation may be right without the style that its source gives to `words`. */
export function doesWithoutStyle(words: string, prose: Prose, original: Prose): boolean {
  return isQuotedInstead(words, prose, original) || isReworded(prose, original);
}

/** The translation sets the same words off with quotation marks, or has more of those. */
function isQuotedInstead(words: string, { text }: Prose, original: Prose): boolean {
  const plainly = text.replace(/[«„“‘「]\s?|\s?[»”’」]|'/g, '"');
  const isValue = words.includes(PLACEHOLDER);
  const quotes = (prose: string) =>
    (prose.replace(/<[^<>]*>/g, '').match(QUOTED) ?? []).filter(
      (quoted) => quoted.includes(PLACEHOLDER) === isValue,
    ).length;
  return (!isValue && plainly.includes(`"${words}"`)) || quotes(text) > quotes(original.text);
}

/** With other sentences, values or tags, the words that had the style may be gone or marked anew. */
function isReworded(prose: Prose, original: Prose): boolean {
  const [own, theirs] = [stopsIn(prose), stopsIn(original)];
  const known = tagsIn(original.text);
  return (
    own.least > theirs.most ||
    own.most < theirs.least ||
    prose.branch.values.length < original.branch.values.length ||
    [...tagsIn(prose.text).keys()].some((name) => !known.has(name))
  );
}

function stopsIn({ branch }: Prose) {
  const text = branch.pattern.parts
    .map((part) => (part.type === 'text' ? part.value : part.type === 'markup' ? ' ' : PLACEHOLDER))
    .join('')
    .replace(/<[^<>]*>/g, ' ');
  const most = text.match(STOP)?.length ?? 0;
  return { most, least: most - (text.match(DOUBTFUL_STOP)?.length ?? 0) };
}
