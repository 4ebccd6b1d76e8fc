import { insertion } from '../../formats/splice.js';
import { scriptOf } from '../../project/kinship.js';
import { compareVariants, type Fault, type Prose, spanIn } from '../prose.js';
import type { Rule } from '../rule.js';

/** These put no space between words. */
const UNSPACED = new Set(['Hans', 'Hant', 'Jpan', 'Thai', 'Laoo', 'Khmr', 'Mymr', 'Tibt']);
const UNSPACED_LETTER = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u;
/** An elision, a prefix or an opening bracket leans on what follows. */
const LEANS_FORWARD = /['’ʼ\-־ـ([«„“/：，。]$/;
/** Arabic and Hebrew write a word of one letter, such as "and", on to the next. */
const PREFIX = /(?<!\S)[وبلובלמהשכ]$/;
const LEANS_BACK = /^['’\-,.;:!?)\]،（]/;
/** No text ends on one of these. A label such as "Total: " is whole, and apps mostly space it out. */
const GOES_ON =
  /(?<!\S)(?:an?|and|are|as|at|by|for|from|in|into|is|of|on|or|our|than|the|to|until|via|with|your)\s+$/;
const GOES_BACK = /^\s+(?:and|are|as|at|by|for|from|in|into|is|of|on|or|than|to|via|with)\s/;

export const whitespaceMismatch: Rule = {
  id: 'whitespace-mismatch',
  group: 'Text',
  severity: 'warning',
  summary: 'A space or line break at the start or end is lost',
  why: 'Where the app joins such a message to other text, two words or lines run together. Chinese, Japanese and Thai need no space, and neither does an elision such as "l’", or a prefix of one letter in Arabic or Hebrew. The line break that ends a YAML block does not count.',
  notes:
    'Nothing shows that the text is joined to another. Only a source that breaks off at an English linking word, as "Sorted by " and " and more" do, gives a warning, and not if the translation ends in a colon, or may start a sentence.',
  wrong: { en: 'Sorted by ', de: 'Sortiert nach' },
  right: { en: 'Sorted by ', de: 'Sortiert nach ' },

  proofread: {
    firstLook: { atSource: (source) => source.trim() !== source || /\{\{\s|\s\}\}/.test(source) },

    check(message, context) {
      const script = scriptOf(message.locale);
      const hasPrefixes = /^(?:ar|he)\b/.test(message.locale);
      compareVariants(message, context, function* (prose, original) {
        for (const side of ['start', 'end'] as const) {
          const lost = edgeOf(original.text, side);
          if (lost === '' || lost === original.text) continue;
          const own = edgeOf(prose.text, side);
          const isJoined = (side === 'end' ? GOES_ON : GOES_BACK).test(original.text);
          if (lost.includes('\n')) {
            if (!own.includes('\n') && !context.surroundings.ignoresOuterBreaks)
              yield loss(prose, side, '\n', !isJoined);
          } else if (own === '' && !UNSPACED.has(script) && needsSpace(prose, original, side)) {
            if (side === 'end' && hasPrefixes && PREFIX.test(prose.text)) continue;
            // A Korean particle is written on to the word before it, and a colon keeps words apart.
            const mayLean =
              side === 'start'
                ? script === 'Kore' || mayStartAnew(prose, original)
                : prose.text.endsWith(':');
            yield loss(prose, side, ' ', !isJoined || mayLean);
          }
        }
      });
    },
  },
};

type Side = 'start' | 'end';

function edgeOf(text: string, side: Side): string {
  return side === 'start'
    ? text.slice(0, text.length - text.trimStart().length)
    : text.slice(text.trimEnd().length);
}

/** With another word order, the piece may have become the start of its sentence. */
function mayStartAnew({ text }: Prose, original: Prose): boolean {
  return !/^\p{Ll}/u.test(text) && edgeOf(original.text, 'end') === '';
}

function needsSpace({ text, branch }: Prose, original: Prose, side: Side): boolean {
  // With another word order, the piece is joined at its other end.
  const other = side === 'start' ? 'end' : 'start';
  if (edgeOf(text, other) !== '' && edgeOf(original.text, other) === '') return false;
  const part = branch.pattern.parts.at(side === 'start' ? 0 : -1);
  if (part?.type === 'expression' && part.arg?.type === 'literal') return false;
  // A made-up code such as `jp` names no script.
  if (UNSPACED_LETTER.test(text.at(side === 'start' ? 0 : -1) ?? '')) return false;
  const leans = side === 'start' ? LEANS_BACK : LEANS_FORWARD;
  return !leans.test(text) || leans.test(original.text.trim());
}

function loss(prose: Prose, side: Side, text: ' ' | '\n', isNote: boolean): Fault {
  const what = text === ' ' ? 'space' : 'line break';
  const { length } = prose.text;
  const width = (side === 'start' ? /^./su : /.$/su).exec(prose.text)?.[0].length ?? 0;
  const span = spanIn(prose, side === 'start' ? 0 : length - width, width);
  const effect = isNote ? 'which matters if the app joins it to' : 'so it runs into the';
  return {
    span,
    message: `The source message ${side}s with a ${what}, and this translation does not, ${effect} text ${side === 'start' ? 'before' : 'after'} it. Add the ${what}.`,
    isNote,
    suggestion: { title: `Add the ${what}`, edits: [insertion(span[side], text)] },
  };
}
