import { parseDocument, Schema, type Scalar } from 'yaml';
import { memoized } from '../../util/cache.js';
import { unicodeEscape } from '../encoding.js';
import { lineEnd, nextLineStart } from '../lines.js';
import { piecesOf, type Piece } from '../pieces.js';
import type { YamlNode } from './tree.js';

/** Characters that only an escape can hold, with those that YAML 1.1 takes for line breaks. */
const UNPRINTABLE = /[\0-\x08\x0B-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF\p{Surrogate}]/gu;
const isPrintable = (text: string) => text.search(UNPRINTABLE) < 0;

/** What each reader takes for something else than text, by its tag: YAML 1.1, YAML 1.2 and Ruby. */
const READERS = [
  ...['yaml-1.1', 'core'].map((schema) => new Schema({ schema }).tags),
  [
    { tag: 'bool', test: /^(?:yes|no|on|off|true|false)$/i },
    { tag: 'null', test: /^null$/i },
    { tag: 'value', test: /^=$/ },
    { tag: 'symbol', test: /^:\w+$/ },
    { tag: 'int', test: /^[-+]?\d[\d,_]*(?:\.\d*)?$/ },
  ],
];

/** The types that the readers give an unquoted value. Empty where it is text to all of them. */
function typesOf(text: string): string {
  const tags = READERS.map((tags) => tags.find(({ test }) => test?.test(text))?.tag);
  return tags.some(Boolean) ? tags.join().replaceAll('float', 'int') : '';
}

/**
 * Whether a value is a number, a boolean or a symbol just as the unquoted `model` is. Quotes would
 * then change what the app gets: `"false"` is true in Ruby.
 */
export function sharesType(model: YamlNode | undefined, value: string): boolean {
  if (model?.style !== 'PLAIN' || model.isTagged || value === '') return false;
  const types = typesOf(value);
  return types !== '' && types === typesOf(model.value);
}

const NOT_PLAIN = /^[\s:,[\]{}#&*!|>'"%@`]|^[-?](?:\s|$)|^(?:\.\.\.|---)|:(?:\s|$)|\s#|\s$|[\t\n]/;

function canBePlain(text: string, inFlow: boolean): boolean {
  if (NOT_PLAIN.test(text) || (inFlow && /[,[\]{}:?]/.test(text))) return false;
  return isPrintable(text) && typesOf(text) === '';
}

/** A scalar's style, by its first character. */
export const STYLES: Record<string, Scalar.Type> = {
  '"': 'QUOTE_DOUBLE',
  "'": 'QUOTE_SINGLE',
  '|': 'BLOCK_LITERAL',
  '>': 'BLOCK_FOLDED',
};

export const isBlock = (style: Scalar.Type | undefined) =>
  style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED';

const doubleQuoted = (text: string) => JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);

/** Indents every line but the first and the empty ones. */
const indented = (text: string, indent: number) =>
  text.replace(/\n(?!\n)/g, `\n${' '.repeat(indent)}`);

const FOLD = String.raw`(?<![ \t])[ \t]*[\r\n][ \t\r\n]*`;
const FLOW_ESCAPES = {
  PLAIN: new RegExp(FOLD, 'g'),
  QUOTE_SINGLE: new RegExp(`''|${FOLD}`, 'g'),
  QUOTE_DOUBLE: new RegExp(
    String.raw`\\(?:x.{2}|u.{4}|U.{8}|(?:\r\n?|\n)[ \t]*|[^])|(?<=\\[ \t])[ \t]*[\r\n][ \t\r\n]*|${FOLD}`,
    'g',
  ),
};

const unescaped = memoized((escape) => String(parseDocument(`"${escape}"`).toJS()));

function unescape(escape: string): string {
  if (escape === "''") return "'";
  if (!escape.startsWith('\\')) return '\n'.repeat(escape.split(/\r\n?|\n/).length - 2) || ' ';
  if (/^\\[\r\n]/.test(escape)) return '';
  return unescaped(escape);
}

/** The words of a block's lines are in its value as they stand. Only the blanks between differ. */
function blockPieces(text: string, { start, end, value }: YamlNode): Piece[] {
  const pieces: Piece[] = [];
  const body = Math.min(end, nextLineStart(text, start));
  let [saved, read] = [body, 0];
  for (const { 0: line, index } of text
    .slice(body, end)
    .matchAll(/[^ \t\r\n](?:[^\r\n]*[^ \t\r\n])?/g)) {
    const at = value.indexOf(line, read);
    if (at > read) pieces.push({ start: saved, end: body + index, value: value.slice(read, at) });
    [saved, read] = [body + index + line.length, at + line.length];
    pieces.push({ start: body + index, end: saved, value: line });
  }
  if (read < value.length) pieces.push({ start: saved, end, value: value.slice(read) });
  return pieces;
}

export function scalarPieces(text: string, node: YamlNode): Piece[] {
  const { style = 'PLAIN', start, end, value } = node;
  if (value === '') return [];
  if (isBlock(style)) return blockPieces(text, node);
  const quote = style === 'PLAIN' ? 0 : 1;
  return piecesOf(text, { start: start + quote, end: end - quote }, FLOW_ESCAPES[style], unescape);
}

/** The indent of a block's text, unless it starts with blanks of its own. */
export function blockIndent(text: string, { start, end, value }: YamlNode): number | undefined {
  if (!/^\n*[^ \t\n]/.test(value)) return undefined;
  return /^ *(?=[^ \r\n])/m.exec(text.slice(lineEnd(text, start), end))?.[0].length;
}

export function escapePart(text: string, node: YamlNode, part: string): string | undefined {
  if (node.style === 'QUOTE_DOUBLE') return doubleQuoted(part).slice(1, -1);
  if (!isPrintable(part)) return undefined;
  if (!part.includes('\n'))
    return node.style === 'QUOTE_SINGLE' ? part.replaceAll("'", "''") : part;
  const indent = node.style === 'BLOCK_LITERAL' ? blockIndent(text, node) : undefined;
  return indent === undefined ? undefined : indented(part, indent);
}

/** Whether a scalar that was changed in place is still one of its style, for every reader. */
export function keepsStyle(
  { style, value: old, column }: YamlNode,
  value: string,
  saved: string,
): boolean {
  if (style === 'PLAIN')
    return canBePlain(value.replaceAll('\n', ' '), column === undefined) && saved === saved.trim();
  if (!isBlock(style)) return true;
  const edges = (text: string) =>
    [text.slice(0, text.length - text.trimStart().length), text.slice(text.trimEnd().length)].join(
      '|',
    );
  return edges(value) === edges(old);
}

/** What the place of a scalar allows. */
interface Spot {
  /** The column of its key or dash. Absent inside `{ }` and `[ ]`. */
  column: number | undefined;
  /** How much deeper the lines of a block stand. Absent where there can be no block. */
  blockStep: number | undefined;
}

function printBlock(
  value: string,
  isFolded: boolean,
  column: number,
  step: number,
): string | undefined {
  const body = value.endsWith('\n') ? value.slice(0, -1) : value;
  if (/(?:^|\n)[ \t]*$/.test(body) || step > 9) return undefined;
  const header = `${isFolded ? '>' : '|'}${/^\n*[ \t]/.test(body) ? step : ''}${body === value ? '-' : ''}`;
  // Between two lines that are not indented, a folded scalar swallows one line break.
  const lines = isFolded ? body.replace(/^([^ \t\n].*\n+)(?=[^ \t\n])/gm, '$1\n') : body;
  return header + indented(`\n${lines}`, column + step);
}

/** Writes a value in the style asked for, or in the nearest one that can hold it. */
export function printScalar(
  value: string,
  style: Scalar.Type | undefined,
  { column, blockStep }: Spot,
): string {
  if (style === 'QUOTE_DOUBLE' || !isPrintable(value)) return doubleQuoted(value);
  const hasBreak = value.includes('\n');
  if (style === 'QUOTE_SINGLE') {
    const quoted = `'${value.replaceAll("'", "''")}'`;
    if (!hasBreak) return quoted;
    const canFold = column !== undefined && !/[ \t]\n|\n[ \t]/.test(value);
    return canFold ? indented(quoted.replace(/\n+/g, '$&\n'), column + 2) : doubleQuoted(value);
  }
  if ((hasBreak || isBlock(style)) && column !== undefined && blockStep !== undefined) {
    return printBlock(value, style === 'BLOCK_FOLDED', column, blockStep) ?? doubleQuoted(value);
  }
  return canBePlain(value, column === undefined) ? value : doubleQuoted(value);
}
