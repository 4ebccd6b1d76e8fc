import { codePoint } from '../../util/words.js';
import { localeDirection } from '../../engine/intl.js';
import type { PatternNode } from '../../engine/tree.js';
import { BIDI_CONTROLS } from '../plain.js';
import type { Context, Rule } from '../rule.js';
import { deleting } from '../suggestion.js';

const PDF = '\u202C';
const PDI = '\u2069';
const CONTROL = new RegExp(`[${BIDI_CONTROLS}]`, 'g');

const OPENERS = new Map([
  ['\u202A', { name: 'left-to-right embedding', closer: PDF }],
  ['\u202B', { name: 'right-to-left embedding', closer: PDF }],
  ['\u202D', { name: 'left-to-right override', closer: PDF }],
  ['\u202E', { name: 'right-to-left override', closer: PDF }],
  ['\u2066', { name: 'left-to-right isolate', closer: PDI }],
  ['\u2067', { name: 'right-to-left isolate', closer: PDI }],
  ['\u2068', { name: 'first-strong isolate', closer: PDI }],
]);

export const unbalancedBidi: Rule = {
  id: 'unbalanced-bidi',
  group: 'Style',
  severity: 'warning',
  summary: 'A bidi isolate, embedding or override is not closed',
  why: 'Its direction leaks into whatever follows the message, and scrambles that text. Right-to-left text and the marks U+200E, U+200F and U+061C are fine.',
  notes:
    'An embedding has the direction that the language has anyway, or an end has no start, which a renderer ignores.',
  wrong: { en: 'Open \u2067report.pdf now' },
  right: { en: 'Open \u2067report.pdf\u2069 now' },

  check({ text, branches, locale }, context) {
    if (text.search(CONTROL) < 0) return;
    for (const { pattern } of branches) checkPattern(text, pattern, locale, context);
  },
};

/** Follows UAX #9: the end of an isolate also ends the embeddings inside it. */
function checkPattern(
  text: string,
  { parts }: PatternNode,
  locale: string,
  context: Context,
): void {
  const open: { at: number; name: string; closer: string }[] = [];
  /** Where the isolates stand in `open`. */
  const isolates: number[] = [];
  const ownEmbedding = localeDirection(locale) === 'rtl' ? '\u202B' : '\u202A';
  const report = (at: number, message: string) =>
    context.report(
      { start: at, end: at + 1 },
      `The invisible ${codePoint(text.charAt(at))} ${message}`,
      {
        isNote: [ownEmbedding, PDF, PDI].includes(text.charAt(at)),
        suggestion: deleting(codePoint(text.charAt(at)), { start: at, end: at + 1 }),
      },
    );

  for (const { start, end } of parts.filter(({ type }) => type === 'text')) {
    for (const { 0: control, index } of text.slice(start, end).matchAll(CONTROL)) {
      const at = start + index;
      const opener = OPENERS.get(control);
      if (opener) {
        if (opener.closer === PDI) isolates.push(open.length);
        open.push({ at, ...opener });
        continue;
      }
      const depth = control === PDI ? (isolates.pop() ?? -1) : open.length - 1;
      if (depth >= 0 && open[depth]?.closer === control) open.length = depth;
      // The wrong kind of end is the same fault as the start that it leaves open.
      else if (open.length === 0)
        report(at, 'ends a change of direction that this text never began. Delete it.');
    }
  }
  for (const { at, name, closer } of open) {
    report(
      at,
      `(${name}) is never closed, so it reorders the text after it. Add ${codePoint(closer)} where it should end, or delete it.`,
    );
  }
}
