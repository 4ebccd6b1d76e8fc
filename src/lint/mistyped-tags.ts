import type { Span } from '../engine/tree.js';
import { icu1TagName } from '../icu1/numbered.js';
import type { Analysis } from './analysis.js';
import { proseOf, spanIn } from './prose.js';
import type { Suggestion } from './suggestion.js';
import { excerpt, LOST_APOSTROPHE } from './wording.js';

/** An ICU1 tag, also with stray spaces or without its `>`. */
const TAG = /<(\s*\/)?\s*(\w+(?:[.-]\w+)*)(\s*\/?\s*>)?/g;

interface Tag extends Span {
  written: string;
  isClosing: boolean;
  hasEnd: boolean;
}

export interface MistypedTag {
  span: Span;
  message: string;
  suggestion: Suggestion | undefined;
}

/** The tag that was meant as the markup `name`, and that the converter had to leave as text. */
export function mistypedTag(
  name: string,
  standsAlone: boolean,
  message: Analysis,
): MistypedTag | undefined {
  const variants = tagsByVariant(name, message);
  const tags = variants.find((each) => faultIn(each, standsAlone)) ?? variants[0] ?? [];
  const fault = faultIn(tags, standsAlone);
  const tag = fault?.tag ?? tags[0];
  if (!tag) return undefined;

  const markup = standsAlone ? [`{#${name} /}`] : [`{#${name}}`, `{/${name}}`];
  const followsElision = !fault && /\p{L}/u.test(message.text.charAt(tag.start - 1));
  const wanted = markup.join('…');
  const isWhole = variants.every(({ length }) => length === markup.length);
  const edits = variants.flatMap((each) =>
    each.map(({ start, end }, index) => ({ start, end, text: markup[index] ?? '' })),
  );
  return {
    span: tag,
    message: `${excerpt(tag.written)} ${fault?.cause ?? 'is no markup in MF2'}, so readers see it as text. Write \`${wanted}\`, as the source message does.${followsElision ? LOST_APOSTROPHE : ''}`,
    suggestion: isWhole ? { title: `Write ${excerpt(wanted)}`, edits } : undefined,
  };
}

function tagsByVariant(name: string, message: Analysis): Tag[][] {
  const names = [name, icu1TagName(name)];
  return message.branches.flatMap((branch) => {
    const prose = proseOf(branch, message);
    const tags = [...prose.text.matchAll(TAG)]
      .filter((match) => names.includes(match[2] ?? ''))
      .map(({ 0: written, 1: slash, 3: end, index }) => ({
        ...spanIn(prose, index, written.length),
        written,
        isClosing: slash !== undefined,
        hasEnd: end !== undefined,
      }));
    // "<1 minute" is a comparison.
    return tags.some(({ isClosing, hasEnd }) => isClosing || hasEnd) ? [tags] : [];
  });
}

function faultIn(tags: Tag[], standsAlone: boolean): { tag: Tag; cause: string } | undefined {
  let open: Tag | undefined;
  for (const tag of tags) {
    if (!tag.hasEnd) return { tag, cause: 'lacks its `>`' };
    if (/^<\/?\s/.test(tag.written)) return { tag, cause: 'has a stray space' };
    if (standsAlone) continue;
    if (tag.isClosing && !open) return { tag, cause: 'closes nothing' };
    if (!tag.isClosing && open) return { tag, cause: 'opens again where it should close' };
    open = tag.isClosing ? undefined : tag;
  }
  return open && { tag: open, cause: 'is never closed' };
}
