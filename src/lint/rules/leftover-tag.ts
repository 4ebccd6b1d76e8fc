import type { Span } from '../../engine/tree.js';
import { groupBy } from '../../util/group.js';
import { unpairedOf } from '../html.js';
import type { Rule } from '../rule.js';
import { excerpt } from '../wording.js';

/** A name in angle brackets, of one word or several. With attributes it would be HTML. */
const TAG = /<(\/?)([A-Za-z][\w.-]*(?: [A-Za-z][\w.-]*)*)>/g;

/** Swing renders such a text as HTML, and Java's `MessageFormat` knows no tags. */
const HTML_TEXT = /^\s*<html[\s>]/i;

interface Tag extends Span {
  name: string;
  written: string;
  kind: 'open' | 'close';
}

export const leftoverTag: Rule = {
  id: 'leftover-tag',
  group: 'Migration',
  severity: 'warning',
  summary: 'A broken ICU1 tag that now prints as text',
  why: 'FormatJS rejects a message whose tag is broken, and shows the fallback language. `mf2 convert` keeps such a message as it is, and to MF2 it is sound text, so readers now see the angle brackets. The rule finds a tag with a space in its name, and a tag without its partner where the source has markup of that name. A text that starts with `<html>`, as in Swing, is left to `html-mismatch`.',
  notes: 'Words in angle brackets with no sign of being a tag, such as `<no name>`.',
  wrong: { en: 'See the <Help Link>help</Help Link>' },
  right: { en: 'See the {#HelpLink}help{/HelpLink}' },

  proofread: {
    // With an argument, a message that was kept is `icu1-leftover` or a syntax error.
    firstLook: { atMessage: (text) => text.includes('<') && !text.includes('{') },

    check(message, context) {
      const { source } = context;
      if (HTML_TEXT.test(message.text) || HTML_TEXT.test(source?.text ?? '')) return;
      const tags = tagsIn(message.text);
      const markup = new Set(
        source?.branches.flatMap((each) => each.markup.map(({ name }) => name)),
      );

      const broken = findBroken(tags, markup);
      if (broken) {
        const name = broken.name.replaceAll(' ', '');
        context.report(
          broken,
          `${excerpt(broken.written)} is a broken ICU1 tag, so readers see it as it is written. Write \`{#${name}}…{/${name}}\`.`,
        );
        return;
      }
      const doubtful = tags.find(({ name }) => name.includes(' '));
      if (!doubtful || source?.text.includes('<')) return;
      context.report(
        doubtful,
        `${excerpt(doubtful.written)} prints as it is written. FormatJS took it for a broken tag, so if this message failed to convert, check that it is meant as text.`,
        { isNote: true },
      );
    },
  },
};

function tagsIn(text: string): Tag[] {
  return Array.from(text.matchAll(TAG), ({ 0: written, 1: slash, 2: name = '', index }) => ({
    name,
    written,
    kind: slash ? 'close' : 'open',
    start: index,
    end: index + written.length,
  }));
}

function findBroken(tags: readonly Tag[], markup: ReadonlySet<string>): Tag | undefined {
  for (const [name, alike] of groupBy(tags, (tag) => tag.name)) {
    const isMarkup = markup.has(name.replaceAll(' ', ''));
    if (name.includes(' ') && (isMarkup || alike.some(({ kind }) => kind === 'close')))
      return alike[0];
    const unpaired = isMarkup && unpairedOf(alike);
    if (unpaired) return unpaired;
  }
  return undefined;
}
