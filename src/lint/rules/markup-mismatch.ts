import type { MarkupNode } from '../../engine/tree.js';
import { type Analysis, type Branch, isBlank } from '../analysis.js';
import { counterpartOf } from '../counterpart.js';
import { reachOf } from '../counts.js';
import { isReportedBlank } from '../holes.js';
import { isNeedless, isWellNested, tagsIn, TWINS } from '../html.js';
import { mistypedTag } from '../mistyped-tags.js';
import { onlyIn, pairNames } from '../pairing.js';
import { proseOf } from '../prose.js';
import { doesWithoutStyle, STYLE } from '../restyled.js';
import type { Context, Rule } from '../rule.js';
import { type Suggestion, writing } from '../suggestion.js';

/** What the converter makes of `<0>`. */
const NUMBERED = /^tag\d+$/;
const COMMON_ELEMENT = /^(?:li|ul|ol|br|em|strong|span|div|code|link)$/;

export const markupMismatch: Rule = {
  id: 'markup-mismatch',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A translation has other markup than its source',
  why: "A lost link cannot be followed, and the app has nothing to render for a name that the source does not use. The order and the number of uses are the translator's choice. A mistyped ICU1 tag, such as `<1>` for `</1>`, is left as text by the converter, and the finding points at it.",
  notes:
    'The lost markup is a line break, a paragraph, a `{#span}`, italics in a script that has none, or a style where the text has been reworded or has quotation marks in its place. Or it wraps nothing but a space. The translation only adds markup, has `{#strong}` for `{#b}` or the like, numbers a line break otherwise, or has markup where the source has broken or misspelled tags.',
  wrong: { en: 'See the {#link}help{/link}', it: 'Vedi la guida' },
  right: { en: 'See the {#link}help{/link}', it: 'Vedi la {#link}guida{/link}' },

  compare(message, source, context) {
    const [own, expected] = [message.markup, source.markup];
    if (own.size + expected.size === 0 || isReportedBlank(message, context)) return;
    const added = onlyIn(own, expected);
    const { originals, dropped } = pairNames(added, onlyIn(expected, own));

    for (const name of added) reportAdded(name, originals.get(name), message, source, context);
    for (const name of dropped) {
      if (!isOwed(name, message, source) || isReportedAsText(name, message, context)) continue;
      const node = expected.get(name)?.[0];
      const mistyped = mistypedTag(name, node?.kind === 'standalone', message);
      if (mistyped) {
        context.report(mistyped.span, mistyped.message, mistyped);
        continue;
      }
      context.report(
        undefined,
        `The source message has ${spelling(node)}, and this translation does not, so that link or style is lost. Add it.`,
        {
          isNote: isDispensable(name, source, message.locale) || isRestyled(name, message, source),
        },
      );
    }
    if (added.length > 0) return;

    for (const [name, [node]] of own) {
      const uses = expected.get(name) ?? [];
      const standsAlone = node?.kind === 'standalone';
      if (uses.every(({ kind }) => (kind === 'standalone') !== standsAlone)) {
        const effect = standsAlone ? 'so it marks no text' : 'so the text inside may be lost';
        context.report(
          node,
          `The source message has ${spelling(uses[0])} here, ${effect}. Write it the same way.`,
        );
      }
      const hasIt = ({ markup }: Branch) => markup.some((other) => other.name === name);
      if (message.branches.length === 1 || !source.branches.every(hasIt)) continue;
      const lacking = message.branches.find(
        (branch) => !hasIt(branch) && !isBlank(branch) && reachOf(message, branch) === 'everyday',
      );
      if (!lacking) continue;
      context.report(
        lacking.label,
        `The source message has ${spelling(uses[0])}, and this variant does not. Add it.`,
        { isNote: isDispensable(name, source, message.locale) },
      );
    }
  },
};

/** `original` is the markup of the source that it may stand for. */
function reportAdded(
  name: string,
  original: string | undefined,
  message: Analysis,
  source: Analysis,
  context: Context,
): void {
  const nodes = message.markup.get(name) ?? [];
  if (nodes.some((node) => context.isReported(node))) return;
  if (!original && tagsIn(source.text).has(name.toLowerCase())) {
    const isSound = isWellNested(source.text);
    const advice = isSound
      ? 'Write it as the source does.'
      : 'The tags of the source are broken, so mend those first.';
    context.report(
      nodes[0],
      `The source message has \`<${name}>\` as text, and this translation as markup, which the app may not render. ${advice}`,
      { isNote: !isSound },
    );
    return;
  }
  if (original && isSlipFor(original, name)) {
    context.report(
      nodes[0],
      `The source message has \`{#${original}}\` where this has \`{#${name}}\`, which may be a typo in the source. Use the name that the app renders in both.`,
      { isNote: true },
    );
    return;
  }
  const advice = original ? `Did you mean \`{#${original}}\`?` : 'Remove it, unless the app does.';
  context.report(
    nodes[0],
    `The source message has no \`{#${name}}\`, so the app may not render it. ${advice}`,
    {
      // Markup that an app does not know leaves the words as they are.
      isNote:
        !original ||
        TWINS.get(name) === original ||
        (isNumberedBreak(original, source) && isNumberedBreak(name, message)),
      suggestion: original ? renaming(nodes, original, message) : undefined,
    },
  );
}

/**
 * A variant that the translation does not have may use markup of its own. Lingui even numbers the
 * tags of each variant anew, and those of any one will do.
 */
function isOwed(name: string, message: Analysis, source: Analysis): boolean {
  return message.branches.some((branch) => {
    const { markup } = counterpartOf(branch, message, source);
    const isBorrowed = NUMBERED.test(name) && branch.markup.length >= markup.length;
    return !isBorrowed && markup.some((node) => node.name === name);
  });
}

/** One broken tag leaves all those of its message as text, and is reported as the cause. */
function isReportedAsText(name: string, { text }: Analysis, context: Context): boolean {
  const wanted = name.replace(/^tag(?=\d)/, '');
  const tags = [...text.matchAll(/<\/?([^<>]*)/g)];
  return (
    tags.some(([, inside = '']) => inside.replaceAll(' ', '').startsWith(wanted)) &&
    tags.some(({ index: start }) => context.isReported({ start, end: start }))
  );
}

/** The source has the letters of an HTML element in another order, and the translation has them right. */
function isSlipFor(original: string, name: string): boolean {
  const letters = (word: string) => word.split('').sort().join('');
  return COMMON_ELEMENT.test(name) && letters(original) === letters(name);
}

/** Of the tags that only have a number, one that stands alone is mostly a line break. */
function isNumberedBreak(name: string, { markup }: Analysis): boolean {
  return NUMBERED.test(name) && !!markup.get(name)?.every(({ kind }) => kind === 'standalone');
}

function isRestyled(name: string, message: Analysis, source: Analysis): boolean {
  if (!STYLE.test(name.toLowerCase())) return false;
  return message.branches.every((branch) => {
    const original = proseOf(counterpartOf(branch, message, source), source);
    const [start, end] = original.branch.markup.filter((node) => node.name === name);
    if (!start) return true;
    const words = original.text.slice(
      start.end - original.start,
      (end ?? start).start - original.start,
    );
    return doesWithoutStyle(words, proseOf(branch, message), original);
  });
}

function isDispensable(name: string, source: Analysis, locale: string): boolean {
  if (isNeedless(name.toLowerCase(), locale) || isNumberedBreak(name, source)) return true;
  return source.branches.every(({ pattern: { parts } }) =>
    parts.every((part, index) => {
      if (part.type !== 'markup' || part.name !== name || part.kind === 'close') return true;
      const [inner, end] = [parts[index + 1], parts[index + 2]];
      const isSpace = inner?.type === 'text' && inner.value.trim() === '';
      return part.kind === 'open' && isSpace && end?.type === 'markup' && end.name === name;
    }),
  );
}

function renaming(nodes: MarkupNode[], name: string, { text }: Analysis): Suggestion {
  const names = nodes.map(({ start, nameEnd }) => ({
    start: start + text.slice(start).search(/[#/]/) + 1,
    end: nameEnd,
  }));
  return writing(name, names);
}

function spelling(node: MarkupNode | undefined): string {
  const name = node?.name ?? '';
  return node?.kind === 'standalone' ? `\`{#${name} /}\`` : `\`{#${name}}…{/${name}}\``;
}
