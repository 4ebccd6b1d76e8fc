import { po, type Translation } from 'gettext-parser';
import type { Span } from '../../engine/tree.js';
import { lineStart, wholeLines } from '../lines.js';
import { noteLines } from '../notes.js';
import { deletion, insertion, type Splice } from '../splice.js';
import type { Entry } from '../types.js';
import type { Unit } from './scan.js';

const ESCAPED: Record<string, string> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
};
const GETTEXT_WIDTH = 79;

export const escape = (part: string) =>
  part.replace(/[\\"\n\t\r]/g, (sign) => ESCAPED[sign] ?? sign);

/** gettext's width, or 0 for a file that leaves long lines as they are. */
export function foldLengthOf(text: string): number {
  return /^msg(?:id|str)\S* "(?=.{80})\S* .{8}/m.test(text) ? 0 : GETTEXT_WIDTH;
}

/** The library prints only whole files, so this cuts an entry out of one. */
function compile(translation: Translation, foldLength: number) {
  const file = po
    .compile({ translations: { '': { entry: translation } } }, { foldLength })
    .toString();
  return file.slice(file.indexOf('\n\n') + 2, -1);
}

/** The strings of a `msgstr`, wrapped as gettext would. */
export function printStrings(value: string, isPlural: boolean, foldLength: number): string {
  const entry = compile(
    { msgid: 'x', msgid_plural: isPlural ? 'x' : undefined, msgstr: [value] },
    foldLength,
  );
  return entry.slice(entry.indexOf('"', entry.indexOf('\nmsgstr')));
}

/** The strings of a `msgid`, wrapped as gettext would. */
export function printId(msgid: string, foldLength: number): string {
  const entry = compile({ msgid, msgstr: [''] }, foldLength);
  return entry.slice(entry.indexOf('"'), entry.lastIndexOf('\nmsgstr'));
}

/** `msgfmt` stops at a translation that opens or ends with a line break unless its msgid does too. */
export const sharesEdges = (msgid: string, value: string) =>
  msgid.startsWith('\n') === value.startsWith('\n') &&
  msgid.endsWith('\n') === value.endsWith('\n');

/** An empty text is no translation, and is not checked. */
export const breaksAlike = (msgid: string, value: string) =>
  value === '' || sharesEdges(msgid, value);

/** But an empty form beside a translated first one is, so such an entry is kept fuzzy until it is whole. */
export const lacksBreak = (msgid: string, forms: readonly string[]) =>
  forms[0] !== '' && forms.includes('') && !sharesEdges(msgid, '');

/** The comments and msgid of an entry that comes from another container. */
export function printHead({ key, notes }: Entry, isDraft: boolean, foldLength: number): string {
  // To gettext a backslash at the end of a line joins it to the next, even in a comment.
  const extracted = noteLines(notes).join('\n').replace(/\\$/gm, '\\ ');
  const comments = { extracted, flag: isDraft ? 'fuzzy' : '' };
  const entry = compile({ msgid: key, msgstr: [''], comments }, foldLength);
  return entry.slice(0, entry.lastIndexOf('\nmsgstr'));
}

export const flagsIn = (comment: string) =>
  comment.startsWith('#,')
    ? comment
        .slice(2)
        .split(',')
        .map((flag) => flag.trim())
    : [];

export const isFuzzy = (text: string, { comments }: Unit) =>
  comments.some(
    ({ start, end }) =>
      text[start + 1] === ',' && flagsIn(text.slice(start, end)).includes('fuzzy'),
  );

/** Sets `fuzzy` where gettext has it: first among the flags, which come before the earlier msgid. */
export function withFuzzy(text: string, unit: Unit): Splice[] {
  if (isFuzzy(text, unit)) return [];
  const { comments, context, id } = unit;
  const signed = (sign: string) => comments.filter(({ start }) => text.startsWith(sign, start));
  const [flags] = signed('#,');
  if (flags) return [insertion(flags.start + '#'.length, ', fuzzy')];
  const next = signed('#|')[0]?.start ?? (context ?? id).keywordStart;
  return [insertion(lineStart(text, next), '#, fuzzy\n')];
}

/** Takes away `fuzzy`, and the earlier msgid that explains it. */
export function withoutFuzzy(text: string, { comments }: Unit): Splice[] {
  return comments.flatMap((span) => {
    const comment = text.slice(span.start, span.end);
    const flags = flagsIn(comment);
    if (comment.startsWith('#|') || flags.join() === 'fuzzy')
      return [deletion(wholeLines(text, span))];
    const flag = flags.includes('fuzzy') && /,\s*fuzzy(?![\w-])/.exec(comment);
    if (!flag) return [];
    return [
      deletion({ start: span.start + flag.index, end: span.start + flag.index + flag[0].length }),
    ];
  });
}

/** A unit with the blank lines that part it from the one before. */
export function withGap(text: string, unit: Span): Span {
  const lines = wholeLines(text, unit);
  let start = lines.start;
  while (/\s/.test(text[start - 1] ?? '')) start--;
  return start === 0 ? lines : { start, end: unit.end };
}
