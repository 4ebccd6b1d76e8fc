import type { Span } from '../../engine/tree.js';
import { Unreadable } from '../adapter.js';
import { lineEnd } from '../lines.js';
import { piecesOf, valueOf, type Piece } from '../pieces.js';
import type { Encoding } from '../types.js';

/** A keyword with its strings. The span runs from the first quote to the last. */
export interface Field extends Span {
  keyword: string;
  keywordStart: number;
  value: string;
}

/** One entry of the file, with all its plural forms. The span takes in the comments above it. */
export interface Unit extends Span {
  comments: Span[];
  context: Field | undefined;
  id: Field;
  plural: Field | undefined;
  forms: Field[];
}

const STRING = String.raw`"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"`;
const TOKEN = new RegExp(
  String.raw`(#[^\r\n]*)|(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?|domain)\s*(${STRING}(?:\s*${STRING})*)`,
  'y',
);
const BLANKS = /\s*/y;

/** An escape, a run of escaped bytes, or the quotes and blanks that join two strings. */
const ESCAPES = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]+))+|\\(?:\r\n|[^])|"\s*"/g;
const LETTERS: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '\\': '\\',
  '"': '"',
  '\n': '',
  '\r\n': '',
};

const invalid = (fault: string, span: Span) =>
  new Unreadable(`This is not a valid PO file. ${fault}`, span);

function unescape(escape: string, encoding: Encoding): string | undefined {
  if (escape.startsWith('"')) return '';
  if (!/^\\(?:[0-7]|x.)/.test(escape)) return LETTERS[escape.slice(1)];
  const codes = escape.split('\\').slice(1);
  const bytes = Buffer.from(
    codes.map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
  );
  const text = encoding.name.startsWith('UTF') ? bytes.toString() : encoding.decode(bytes);
  return text.includes('\uFFFD') ? undefined : text;
}

export function fieldPieces(text: string, { start, end }: Span, encoding: Encoding): Piece[] {
  return piecesOf(text, { start: start + 1, end: end - 1 }, ESCAPES, (escape, at) => {
    const value = unescape(escape, encoding);
    if (value !== undefined) return value;
    const span = { start: at, end: at + escape.length };
    const meant = escape === '\\u' ? 'the character itself, or ' : '';
    throw invalid(
      `gettext cannot read the escape \`${escape}\`. Write ${meant}a backslash as \`\\\\\`.`,
      span,
    );
  });
}

function strayText(text: string, start: number): Unreadable {
  const span = { start, end: lineEnd(text, start) };
  if (!/["']|msg/.test(text.slice(start, span.end)))
    return invalid('This belongs to no entry. Delete it, or start a comment with `#`.', span);
  return invalid(
    'Each text must follow `msgid` or `msgstr`, in double quotes that close on the same line. Write a quote inside it as `\\"`.',
    span,
  );
}

/** Gives the entries in order. Obsolete ones are comments, and belong to no entry. */
export function scanUnits(text: string, encoding: Encoding): Unit[] {
  const units: Unit[] = [];
  let comments: Span[] = [];
  let offset = 0;

  /** Reads on to the next field, and gathers the comments on the way. */
  function scan(): Field | undefined {
    for (;;) {
      BLANKS.lastIndex = offset;
      BLANKS.test(text);
      const keywordStart = (TOKEN.lastIndex = BLANKS.lastIndex);
      if (keywordStart === text.length) return undefined;
      const [, comment, name = '', strings = ''] = TOKEN.exec(text) ?? [];
      if (!comment && !name) throw strayText(text, keywordStart);
      offset = TOKEN.lastIndex;
      if (comment?.startsWith('#~')) comments = [];
      else if (comment) comments.push({ start: keywordStart, end: offset });
      else if (name !== 'domain') {
        const [start, end, inside] = [offset - strings.length, offset, strings.slice(1, -1)];
        const value = /["\\]/.test(inside)
          ? valueOf(fieldPieces(text, { start, end }, encoding))
          : inside;
        return { keyword: name.replace(/\s/g, ''), keywordStart, start, end, value };
      }
    }
  }

  let next = scan();
  function take(keyword: string): Field | undefined {
    const field = next;
    if (field?.keyword !== keyword) return undefined;
    next = scan();
    return field;
  }
  function missing(keyword: string, { keyword: found, keywordStart }: Field): never {
    throw invalid(`This entry lacks its \`${keyword}\`.`, {
      start: keywordStart,
      end: keywordStart + found.length,
    });
  }

  while (next) {
    const [first, above] = [next, comments];
    comments = [];
    const context = take('msgctxt');
    const id = take('msgid') ?? missing('msgid', first);
    const plural = take('msgid_plural');
    const forms = [
      take(plural ? 'msgstr[0]' : 'msgstr') ?? missing(plural ? 'msgstr[0]' : 'msgstr', id),
    ];
    for (let form; plural && (form = take(`msgstr[${forms.length}]`));) forms.push(form);
    const [start, end] = [above[0]?.start ?? first.keywordStart, forms.at(-1)?.end ?? id.end];
    units.push({ start, end, comments: above, context, id, plural, forms });
  }
  return units;
}

/** The `#| msgid` and `#| msgid_plural` among an entry's comments, unless they are damaged. */
export function scanPrevious(comments: readonly string[], encoding: Encoding): Unit | undefined {
  const lines = comments.filter((line) => line.startsWith('#|')).map((line) => line.slice(2));
  if (lines.length === 0) return undefined;
  const isPlural = lines.some((line) => /^\s*msgid_plural/.test(line));
  return scanLeniently(`${lines.join('\n')}\nmsgstr${isPlural ? '[0]' : ''} ""`, encoding)[0];
}

/** Gives the obsolete entries, by reading the file with them alone brought back to life. */
export function scanObsolete(text: string, encoding: Encoding): Unit[] {
  if (!text.includes('#~')) return [];
  const revived = text.replace(/[^\r\n]+/g, (line) => {
    if (line.startsWith('#~')) return line.replace(/^#~\|/, '#| ').replace(/^#~/, '  ');
    return line.startsWith('#') ? line : '#~'.padEnd(line.length).slice(0, line.length);
  });
  return scanLeniently(revived, encoding);
}

/** What stands in comments need not be valid. */
function scanLeniently(text: string, encoding: Encoding): Unit[] {
  try {
    return scanUnits(text, encoding);
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}
