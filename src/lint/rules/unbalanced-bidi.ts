import { codePoint } from '../../util/words.js';
import { localeDirection } from '../../engine/intl.js';
import { BIDI_CONTROLS } from '../plain.js';
import { PLACEHOLDER, type Prose, proseOf, spanIn } from '../prose.js';
import type { Context, Rule } from '../rule.js';
import { deleting } from '../suggestion.js';

type Direction = 'ltr' | 'rtl';

interface Opener {
  kind: 'embedding' | 'override' | 'isolate';
  /** Without one, it takes that of the first letter. */
  direction?: Direction;
}

const PDF = '\u202C';
const PDI = '\u2069';
const CONTROL = new RegExp(`[${BIDI_CONTROLS}]`, 'g');

const CLOSED_RUN =
  /[\u202A\u202B\u202D\u202E][^\p{Bidi_C}]*\u202C|[\u2066-\u2068][^\p{Bidi_C}]*\u2069/gu;
const RTL_LETTER = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}\u0640]/u;
const LTR_LETTER = new RegExp(`(?!${RTL_LETTER.source})\\p{L}`, 'u');
/** A number, a value or a closed run anywhere, or a sign at either end. */
const BESIDE_WORDS = /[\p{N}\uFFFC]|^\s*[\p{P}\p{S}]|[\p{P}\p{S}]\s*$/u;
const MAX_REACH = 1000;

const OPENERS = new Map<string, Opener>([
  ['\u202A', { kind: 'embedding', direction: 'ltr' }],
  ['\u202B', { kind: 'embedding', direction: 'rtl' }],
  ['\u202D', { kind: 'override', direction: 'ltr' }],
  ['\u202E', { kind: 'override', direction: 'rtl' }],
  ['\u2066', { kind: 'isolate', direction: 'ltr' }],
  ['\u2067', { kind: 'isolate', direction: 'rtl' }],
  ['\u2068', { kind: 'isolate' }],
]);
const NAMES = { ltr: 'left-to-right', rtl: 'right-to-left' };

export const unbalancedBidi: Rule = {
  id: 'unbalanced-bidi',
  group: 'Style',
  severity: 'warning',
  summary: 'A bidi isolate, embedding or override is not closed',
  why: 'Its direction leaks into the rest of the message and whatever follows it, and scrambles that text. Right-to-left text and the marks U+200E, U+200F and U+061C are fine.',
  notes:
    'The rest of the message reads the same, so only a value or text that the app adds can suffer. That holds where no letter in the rest of its line runs the other way, for an embedding or isolate in the direction of the language, and for an embedding that has only words of that language after it. Or an end has no start, which a renderer ignores.',
  wrong: { en: 'Open \u2067report.pdf now!' },
  right: { en: 'Open \u2067report.pdf\u2069 now!' },

  check(message, context) {
    if (message.text.search(CONTROL) < 0) return;
    const own = localeDirection(message.locale) === 'rtl' ? 'rtl' : 'ltr';
    for (const branch of message.branches) checkProse(proseOf(branch, message), own, context);
  },
};

/** Follows UAX #9: the end of an isolate also ends the embeddings inside it. */
function checkProse(prose: Prose, own: Direction, context: Context): void {
  const { text } = prose;
  const open: (Opener & { at: number })[] = [];
  /** Where the isolates stand in `open`. */
  const isolates: number[] = [];
  const report = (at: number, message: string, isNote: boolean) => {
    const [span, name] = [spanIn(prose, at, 1), codePoint(text.charAt(at))];
    const suggestion = deleting(name, span);
    context.report(span, `The invisible ${name} ${message}`, { isNote, suggestion });
  };

  for (const { 0: control, index: at } of text.matchAll(CONTROL)) {
    const opener = OPENERS.get(control);
    if (opener) {
      if (opener.kind === 'isolate') isolates.push(open.length);
      open.push({ at, ...opener });
      continue;
    }
    const depth = control === PDI ? (isolates.pop() ?? -1) : open.length - 1;
    const innermost = open[depth];
    if (innermost && closerOf(innermost) === control) open.length = depth;
    // The wrong kind of end is the same fault as the start that it leaves open.
    else if (open.length === 0)
      report(at, 'ends a change of direction that this text never began. Delete it.', true);
  }
  if (open.length === 0) return;

  const exposed = text.replace(CLOSED_RUN, (run) => PLACEHOLDER.repeat(run.length));
  for (const opener of open) {
    const { at, kind, direction } = opener;
    const isSeen = reorders(opener, own, paragraphFrom(exposed, at + 1));
    const effect = isSeen
      ? 'so it reorders the text after it'
      : 'so it may reorder what the app puts after it';
    report(
      at,
      `(${direction ? NAMES[direction] : 'first-strong'} ${kind}) is never closed, ${effect}. Add ${codePoint(closerOf(opener))} where it should end, or delete it.`,
      !isSeen,
    );
  }
}

function closerOf({ kind }: Opener): string {
  return kind === 'isolate' ? PDI : PDF;
}

/** The end of a paragraph ends every change of direction. Only its start is needed to show a fault. */
function paragraphFrom(text: string, start: number): string {
  return text.slice(start, start + MAX_REACH).split(/[\n\r\u2029]/, 1)[0] ?? '';
}

/** Whether the open control puts the text after it out of order. */
function reorders({ kind, direction }: Opener, own: Direction, after: string): boolean {
  const has = { ltr: LTR_LETTER.test(after), rtl: RTL_LETTER.test(after) };
  if (kind === 'override')
    return direction === 'rtl' ? has.ltr || /\p{Nd}{2}/u.test(after) : has.rtl;
  if (!direction) return has.ltr && has.rtl;
  if (direction === own || !has[own]) return false;
  // Copying from a web page leaves embeddings before labels. Those move only what is beside the words.
  return kind === 'isolate' || has[direction] || BESIDE_WORDS.test(after);
}
