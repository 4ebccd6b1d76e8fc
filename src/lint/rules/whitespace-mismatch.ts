import { insertion } from '../../formats/splice.js';
import { scriptOf } from '../../project/kinship.js';
import { compareVariants, type Fault, type Prose, spanIn } from '../prose.js';
import type { Rule } from '../rule.js';

/** These put no space between words. */
const UNSPACED = new Set(['Hans', 'Hant', 'Jpan', 'Thai', 'Laoo', 'Khmr', 'Mymr', 'Tibt']);
/** An elision, a prefix or an opening bracket leans on what follows. */
const LEANS_FORWARD = /['’ʼ\-־ـ([«„“/：，。]$/;
const LEANS_BACK = /^['’\-,.;:!?)\]،（]/;
/** The source plainly stops in mid-sentence or after a short label, or starts in mid-sentence. */
const GOES_ON =
  /[,\-–=]\s+$|^(?:\S+ ){0,2}\S*:\s+$|(?<!\S)(?:an?|about|after|and|are|as|at|before|by|for|from|in|into|is|of|on|or|our|since|than|the|to|under|until|via|with|your)\s+$/i;
/** After a whole sentence, a last line break is often left over from an editor. */
const IS_COMPLETE = /(?:[.!?] *| )[\r\n]\s*$/;
const GOES_BACK = /^\s+[\p{Ll}(\-–|]/u;

export const whitespaceMismatch: Rule = {
  id: 'whitespace-mismatch',
  group: 'Text',
  severity: 'warning',
  summary: 'A space or line break at the start or end is lost',
  why: 'The app joins such a message to other text, so two words or lines run together. Chinese, Japanese and Thai need no space, and neither does an elision such as "l’". The line break that ends a YAML block does not count.',
  notes: 'The source reads as complete, so that its space or line break may be a slip.',
  wrong: { en: 'Sorted by ', de: 'Sortiert nach' },
  right: { en: 'Sorted by ', de: 'Sortiert nach ' },

  proofread: {
    firstLook: { atSource: (source) => source.trim() !== source || /\{\{\s|\s\}\}/.test(source) },

    check(message, context) {
      const script = scriptOf(message.locale);
      compareVariants(message, context, function* (prose, original) {
        for (const side of ['start', 'end'] as const) {
          const lost = edgeOf(original.text, side);
          if (lost === '' || lost === original.text) continue;
          const own = edgeOf(prose.text, side);
          if (lost.includes('\n')) {
            if (!own.includes('\n') && !context.surroundings.ignoresOuterBreaks)
              yield loss(
                prose,
                side,
                '\n',
                side === 'end' && IS_COMPLETE.test(original.text) && !GOES_ON.test(original.text),
              );
          } else if (own === '' && !UNSPACED.has(script) && needsSpace(prose, original, side)) {
            const isSure =
              side === 'end' ? GOES_ON.test(original.text) : GOES_BACK.test(original.text);
            // A Korean particle is written on to the word before it.
            yield loss(prose, side, ' ', !isSure || (side === 'start' && script === 'Kore'));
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

function needsSpace({ text, branch }: Prose, original: Prose, side: Side): boolean {
  // With another word order, the piece is joined at its other end.
  const other = side === 'start' ? 'end' : 'start';
  if (edgeOf(text, other) !== '' && edgeOf(original.text, other) === '') return false;
  const part = branch.pattern.parts.at(side === 'start' ? 0 : -1);
  if (part?.type === 'expression' && part.arg?.type === 'literal') return false;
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
