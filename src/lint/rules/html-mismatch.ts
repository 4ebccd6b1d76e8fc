import { fewOf } from '../../util/words.js';
import { isElement, isNeedless, LAYOUT, type Tag, tagsIn, TWINS, unpairedOf } from '../html.js';
import { compareVariants, type Fault, type Prose, spanIn } from '../prose.js';
import { doesWithoutStyle, STYLE } from '../restyled.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { code, excerpt } from '../wording.js';

/** HTML needs no end tag for these. */
const SELF_ENDING = new Set('br hr img wbr p li dt dd tr td th html body'.split(' '));
const LIST = /^[ou]l$/;
/** A space after the bracket or the slash, a backslash, or a slash after the name. */
const MISSPELLED = /<(?:\s+\/?|\/\s|\\\\?)\s*([a-z]\w*|\d+)\s*>|<\s+([a-z]+)\s+[a-z]+\s*=[^<>]*>/gi;
const UNFINISHED_END = /<\/([a-z]\w*|\d+)(?![\w:-]|\s*(?:[>＞›]|&gt;))/gi;
const BAD_QUOTES = /=\s*[“”„«»‘’]|^[^"]*(?:"[^"]*"[^"]*)*"[^"]*$/;

export const htmlMismatch: Rule = {
  id: 'html-mismatch',
  group: 'Text',
  severity: 'warning',
  summary: 'HTML in plain text is lost or broken',
  why: "To MF2 it is text, so nothing else checks it: a link is gone, or the rest of the page turns bold. A tag is what the source also closes, so `<0>…</0>` is one and `<none>` is not. The order and the number of uses are the translator's choice.",
  notes:
    'What is lost is a line break, a paragraph, a `<span>`, italics in a script that has none, or a style where the text has been reworded or has quotation marks in its place. Or an end tag that HTML can do without is misspelled, or the last one of an `<html>` text, or of a list or a `<div>` that ends the text, is broken.',
  wrong: { en: 'Press <b>Save</b>', de: '<b>Speichern<b> drücken' },
  right: { en: 'Press <b>Save</b>', de: '<b>Speichern</b> drücken' },

  proofread: {
    firstLook: { atSource: (source) => source.includes('<') },

    check(message, context) {
      compareVariants(message, context, (prose, original) =>
        findFaults(prose, original, message.locale),
      );
    },
  },
};

function* findFaults(prose: Prose, original: Prose, locale: string): Generator<Fault> {
  const own = tagsIn(prose.text);
  const misspelled = [...prose.text.matchAll(MISSPELLED)].filter(
    ([written]) => !original.text.includes(written),
  );
  const lost: Tag[] = [];
  const excused = new Set<string>();
  for (const [name, originals] of tagsIn(original.text)) {
    // Markup of the same name is a fault of the markup.
    if (prose.branch.markup.some((node) => node.name === name)) continue;
    if (!isElement(originals, original.text)) continue;
    const tags = own.get(name) ?? own.get(TWINS.get(name) ?? name);
    const slip = misspelled.find((match) => (match[1] ?? match[2])?.toLowerCase() === name);
    if (slip)
      yield {
        ...misspelling(prose, slip),
        isNote: slip[0].includes('/') && (SELF_ENDING.has(name) || endsAll(originals, original)),
      };
    else if (!tags) {
      lost.push(...originals.slice(0, 1));
      if (STYLE.test(name) && doesWithoutStyle(wordsInside(originals, original), prose, original))
        excused.add(name);
    } else {
      const fault = breakage(prose, tags, original, originals) ?? badQuotes(prose, tags, originals);
      if (fault) yield fault;
    }
  }
  if (lost.length > 0) yield loss(lost, excused, locale);
}

function wordsInside([start, end]: Tag[], { text }: Prose): string {
  return start && end ? text.slice(start.index + start.text.length, end.index) : '';
}

function misspelling(prose: Prose, { 0: written, index }: RegExpExecArray): Fault {
  const span = spanIn(prose, index, written.length);
  const right = written.replace(/^<[\s/\\]+/, (start) => (/[/\\]/.test(start) ? '</' : '<'));
  const end = span.start + written.length - right.replace(/^<\/?/, '').length;
  return {
    span,
    message: `${excerpt(written)} is no tag to a browser. Write ${excerpt(right)}.`,
    suggestion: writing(right.startsWith('</') ? '</' : '<', { start: span.start, end }),
  };
}

function loss(tags: Tag[], excused: ReadonlySet<string>, locale: string): Fault {
  const spelled = tags.map(({ name, kind }) =>
    code(kind === 'open' && !SELF_ENDING.has(name) ? `<${name}>…</${name}>` : `<${name}>`),
  );
  const what = tags.some(({ name }) => name === 'a') ? 'link' : 'formatting';
  return {
    message: `The source message has ${fewOf(spelled)}, and this translation does not, so that ${what} is lost. Add it.`,
    isNote: tags.every(({ name }) => excused.has(name) || isNeedless(name, locale)),
  };
}

function breakage(prose: Prose, tags: Tag[], original: Prose, originals: Tag[]): Fault | undefined {
  const tag = unpairedOf(tags);
  if (!tag || SELF_ENDING.has(tag.name) || unpairedOf(originals)) return undefined;
  const span = spanIn(prose, tag.index, tag.text.length);
  const [start, end] = [`<${tag.name}>`, `</${tag.name}>`];
  if (tag.kind === 'close')
    return {
      span,
      message: `\`${end}\` closes nothing. Put \`${start}\` before it, or delete it.`,
    };
  const unfinished = [...prose.text.matchAll(UNFINISHED_END)].find(
    ([, name = '']) => name.toLowerCase() === tag.name,
  );
  if (unfinished) {
    const place = spanIn(prose, unfinished.index, unfinished[0].length);
    const message = `${code(unfinished[0])} lacks its \`>\`, so it takes in the text after it. Write \`${end}\`.`;
    return { span: place, message, suggestion: writing(end, place) };
  }
  const opensAgain = tags[tags.indexOf(tag) - 1]?.kind === 'open' && tag.text === start;
  return opensAgain
    ? {
        span,
        message: `\`${start}\` opens again and is never closed. Write \`${end}\`.`,
        suggestion: writing(end, span),
      }
    : {
        span,
        message: `\`${start}\` is never closed, so it takes in the text after it. Add \`${end}\`.`,
        isNote: tags.length === 1 && endsAll(originals, original),
      };
}

/** Its end is the last thing in a whole document, as Swing has them, or of a list or a bare box around all. */
function endsAll([start, end, another]: Tag[], { text }: Prose): boolean {
  if (!start || !end || another) return false;
  const isWordless = (part: string) => part.replace(/<[^<>]*>/g, '').trim() === '';
  const isBox =
    LIST.test(start.name) || (LAYOUT.has(start.name) && isWordless(text.slice(0, start.index)));
  return (isBox || /^<html>/i.test(text)) && isWordless(text.slice(end.index));
}

function badQuotes(prose: Prose, tags: Tag[], originals: Tag[]): Fault | undefined {
  const isBad = ({ text }: Tag) => BAD_QUOTES.test(text);
  const tag = tags.find(isBad);
  if (!tag || originals.some(isBad)) return undefined;
  return {
    span: spanIn(prose, tag.index, tag.text.length),
    message: `An attribute of this \`<${tag.name}>\` is not in a pair of straight quotes, so a browser misreads it. Quote it as the source does.`,
  };
}
