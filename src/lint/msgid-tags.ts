import { parseTree } from '../engine/parse/message.js';
import { placeholderNodes } from '../engine/tree.js';
import { applySplices } from '../formats/splice.js';
import type { Entry } from '../formats/types.js';
import { icu1TagName } from '../icu1/numbered.js';
import type { SourceMessage } from './message.js';

const MARKUP = /\{\s*[#/]/;
const NAMED_TAG = /<\/?[a-z][^<>]*>/i;
const ANY_TAG = /<\/?\w[^<>]*>/;

/**
 * `<b>` in a msgid is markup to Lingui and text to gettext, and only the translations show which
 * is meant. Gives an entry's source message in the reading that fits.
 */
export function tagReading(entries: readonly Entry[]) {
  let isFileOfText: boolean | undefined;
  return ({ source, defaultText, value }: Entry, message: SourceMessage): SourceMessage => {
    const msgid = defaultText ?? source;
    if (!msgid?.includes('<') || MARKUP.test(msgid)) return message;
    if (!MARKUP.test(message.text) || MARKUP.test(value)) return message;
    isFileOfText ??=
      !entries.some((other) => MARKUP.test(other.value)) &&
      entries.some((other) => ANY_TAG.test(other.value));
    return isFileOfText || NAMED_TAG.test(value) ? withTagsAsText(message) : message;
  };
}

function withTagsAsText({ text, locale }: SourceMessage): SourceMessage {
  const tags = placeholderNodes(parseTree(text).tree).flatMap((node) => {
    if (node.type !== 'markup') return [];
    // The converter names `<0>` so, since a name cannot start with a digit.
    const name = icu1TagName(node.name);
    const tag = { open: `<${name}>`, close: `</${name}>`, standalone: `<${name}/>` }[node.kind];
    return [{ start: node.start, end: node.end, text: tag }];
  });
  return { text: applySplices(text, tags), locale };
}
