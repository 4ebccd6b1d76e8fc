import { scriptOf } from '../project/kinship.js';
import { groupBy } from '../util/group.js';

export interface Tag {
  /** In lower case. */
  name: string;
  kind: 'open' | 'close' | 'standalone';
  text: string;
  index: number;
}

const TAG = /<(\/?)([a-z][\w:-]*|\d+)(?:\s[^<>]*)?(\/?)>/gi;

/** These look alike. */
export const TWINS = new Map([
  ['b', 'strong'],
  ['strong', 'b'],
  ['i', 'em'],
  ['em', 'i'],
]);
/** Where lines break is up to the language, and a bare box may have no style. */
export const LAYOUT = new Set(['br', 'wbr', 'p', 'sup', 'abbr', 'span', 'div', 'html', 'body']);
const HAVE_ITALICS = new Set(['Latn', 'Cyrl', 'Grek']);

/** Whether a translation may well do without an element of this name. */
export function isNeedless(name: string, locale: string): boolean {
  return LAYOUT.has(name) || (/^(?:i|em)$/.test(name) && !HAVE_ITALICS.has(scriptOf(locale)));
}

/** What looks like a tag in plain text, by name. */
export function tagsIn(text: string): Map<string, Tag[]> {
  const tags = [...text.matchAll(TAG)].map(
    ({ 0: written, 1: slash, 2: name = '', index }): Tag => ({
      name: name.toLowerCase(),
      kind: slash ? 'close' : written.endsWith('/>') ? 'standalone' : 'open',
      text: written,
      index,
    }),
  );
  return groupBy(tags, ({ name }) => name);
}

/** Of the tags of one name: the first end without a start, else the last start without an end. */
export function unpairedOf<T extends Pick<Tag, 'kind'>>(tags: readonly T[]): T | undefined {
  const open: T[] = [];
  for (const tag of tags) {
    if (tag.kind === 'open') open.push(tag);
    else if (tag.kind === 'close' && !open.pop()) return tag;
  }
  return open.at(-1);
}

/** Whether each end tag closes the last tag of those that have one. */
export function isWellNested(text: string): boolean {
  const paired = [...tagsIn(text).values()]
    .filter((tags) => tags.some(({ kind }) => kind === 'close'))
    .flat()
    .sort((a, b) => a.index - b.index);
  const open: string[] = [];
  for (const { name, kind } of paired) {
    if (kind === 'open') open.push(name);
    else if (kind === 'close' && open.pop() !== name) return false;
  }
  return open.length === 0;
}

/** Words in angle brackets, such as `<none>`, are never closed. `<head>…</head>` is about HTML. */
export function isElement(tags: readonly Tag[], text: string): boolean {
  const [first] = tags;
  if (first && /^(?:\.\.\.|…)<\//.test(text.slice(first.index + first.text.length))) return false;
  return tags.some(({ kind, name }) => kind !== 'open' || name === 'br' || name === 'img');
}
