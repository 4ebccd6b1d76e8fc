import type { Span } from '../engine/tree.js';
import { Refusal } from './findings.js';
import { type BranchKey, readKey, readNumber, settleBranches, toNumber } from './keys.js';
import { readApostrophe, readBackslash } from './quotes.js';
import type { Reader } from './reader.js';
import { remedy } from './remedies.js';
import { checkAllClosed, readStrictTag } from './tags.js';
import { type Argument, type Node, pushText, type Selection, type Tag } from './tree.js';

/** Where in the message a body lies. */
interface Scope {
  depth: number;
  parent?: Selection;
  /** The nearest plural around the body. */
  plural?: Counted | undefined;
}

type Counted = Pick<Selection, 'name' | 'offset'>;

const TEXT = /[^{}'<#|\\]+/y;
const ASCII_SPACE = /[ \t\n\r]+/y;
const ARGUMENT_START = /\{\s*[^\p{Pattern_Syntax}\p{Pattern_White_Space}]/uy;
const STYLE_PART = /[^{}']+|'[^']*'/y;
const QUOTED_HASHES = /'(#[^']*)'/g;
const OFFSET = { spaced: /offset\s*:\s*/y, tight: /offset:\s*/y };
const SELECTION_TYPES = ['select', 'plural', 'selectordinal', 'choice'] as const;

/** Reads text and arguments, up to the end of the message or of the enclosing branch. */
export function readBody(reader: Reader, scope: Scope): Node[] {
  const { backslashes, count, loneHashIsCount, quoting, tags } = reader.dialect;
  const { parent, plural } = scope;
  const isDirect = !parent || parent === plural;
  const counted = (count === 'nested' || (count === 'direct' && isDirect)) && plural;
  const quotesCount = counted || (plural && quoting === 'closed');
  const inChoice = parent?.type === 'choice';
  const nodes: Node[] = [];
  const open: Tag[] = [];

  for (let next = reader.next; next !== ''; next = reader.next) {
    const start = reader.position;
    if ((next === '}' && parent) || (next === '|' && inChoice)) break;
    if (next === '{' && startsArgument(reader)) nodes.push(readArgument(reader, scope));
    else if (next === '<' && tags === 'strict') readStrictTag(reader, nodes, open);
    else if (next === '#' && counted)
      nodes.push(countOf(counted, { start, end: ++reader.position }));
    else if (next === '\\' && backslashes)
      pushText(nodes, readBackslash(reader), start, reader.position);
    else if (next === "'") {
      const text = readApostrophe(reader, inChoice ? '|' : quotesCount ? '#' : '');
      pushText(nodes, text, start, reader.position);
    } else {
      if (next === '}') checkLooseBrace(reader, open);
      const text = reader.match(TEXT) || reader.source.charAt(reader.position++);
      pushText(nodes, text, start, reader.position);
    }
  }
  checkAllClosed(open);
  if (!counted || !loneHashIsCount) return nodes;
  return nodes.map((node) =>
    node.type === 'text' && node.value === '#' ? countOf(counted, node) : node,
  );
}

function countOf({ name, offset }: Counted, { start, end }: Span): Node {
  return { type: 'count', name, offset, start, end };
}

function startsArgument(reader: Reader): boolean {
  if (!reader.dialect.looseBraces.includes('{')) return true;
  ARGUMENT_START.lastIndex = reader.position;
  if (ARGUMENT_START.test(reader.source)) return true;
  reader.suspect(
    reader.at(),
    'This `{` opens no argument, so readers see it, and still will. Delete it if they should not.',
  );
  return false;
}

function checkLooseBrace(reader: Reader, open: readonly Tag[]): void {
  if (open.length > 0 || !reader.dialect.looseBraces.includes('}'))
    throw new Refusal(reader.at(), 'This `}` closes nothing. Delete it, or add its `{`.');
}

function readArgument(reader: Reader, scope: Scope): Node {
  const start = reader.position++;
  const name = readName(reader, start);
  if (reader.take('}')) return { type: 'argument', name, start, end: reader.position };
  if (!reader.take(','))
    throw reader.unexpected(start, 'A name is one word, followed by `}` or by `,` and a type.');

  const format = readType(reader, start);
  const type = SELECTION_TYPES.find((candidate) => candidate === format);
  const end = reader.position;
  reader.skipSpace();
  if (type)
    return readSelection(reader, { type, name, offset: 0, branches: [], start, end }, scope);

  const argument: Argument = { type: 'argument', name, format, start, end };
  if (reader.take(',')) argument.style = readStyle(reader, start);
  if (!reader.take('}'))
    throw reader.unexpected(start, 'A type is followed by `}` or by `,` and a style.');
  argument.end = reader.position;
  if (scope.plural && reader.dialect.count === 'nested') settleHashes(reader, argument);
  return argument;
}

/** Where `#` is the count at any depth, it is so in a number style too, unless it is quoted. */
function settleHashes(reader: Reader, argument: Argument): void {
  const { format, style } = argument;
  if (format !== 'number' || !style?.includes('#')) return;
  if (!style.replace(QUOTED_HASHES, '').includes('#')) {
    argument.style = style.replace(QUOTED_HASHES, '$1');
    return;
  }
  delete argument.style;
  reader.suspect(
    argument,
    `Inside a plural, this \`#\` is the count, so the runtime ignores the style, and the conversion does too. If the style should apply, ${remedy('style')}`,
  );
}

function readName(reader: Reader, start: number): string {
  reader.skipSpace();
  const nameStart = reader.position;
  const name = reader.word();
  if (name === '') {
    const advice =
      reader.next === '{'
        ? 'ICU1 puts one pair of braces around an argument, as in `{name}`.'
        : 'An argument starts with its name, as in `{name}`.';
    throw reader.unexpected(start, advice);
  }
  if (reader.dialect.keyNumbers === 'decimal' && /^0\d+$/.test(name))
    throw new Refusal(reader.since(nameStart), 'An argument number cannot start with a zero.');
  reader.skipSpace();
  return name;
}

function readType(reader: Reader, start: number): string {
  const { types, customTypes, ignoresCase } = reader.dialect;
  reader.skipSpace();
  const typeStart = reader.position;
  const word = reader.word();
  if (word === '') throw reader.unexpected(start, 'A type such as `number` follows the comma.');
  const type = ignoresCase ? word.toLowerCase() : word;
  const isCustom = customTypes && !SELECTION_TYPES.some((known) => known === word.toLowerCase());
  if (types.includes(type) || isCustom) return type;
  throw reader.unknownType(word, reader.since(typeStart));
}

function readStyle(reader: Reader, start: number): string {
  const styleStart = reader.position;
  for (let depth = 0; depth > 0 || reader.next !== '}';) {
    if (reader.take('{')) depth++;
    else if (reader.take('}')) depth--;
    else if (reader.match(STYLE_PART) === '')
      throw reader.unexpected(start, 'The quote that it opens in the style is never closed.');
  }
  reader.checkStyleSpaces(reader.since(styleStart));
  return reader.source.slice(styleStart, reader.position);
}

function readSelection(reader: Reader, selection: Selection, outer: Scope): Selection {
  const { type, start, branches } = selection;
  const isPlural = type === 'plural' || type === 'selectordinal';
  const plural = isPlural ? selection : outer.plural;
  const scope = { depth: outer.depth + 1, parent: selection, plural };
  reader.checkDepth(scope.depth, start);
  if (!reader.take(',')) throw reader.unexpected(start, `A comma must follow \`${type}\`.`);
  reader.skipSpace();

  const readBranch = ({ key, number, start: keyStart, end }: BranchKey) => {
    if (reader.dialect.trimsBranches) reader.match(ASCII_SPACE);
    const bodyStart = reader.position;
    const body = readBody(reader, scope);
    const source = reader.source.slice(bodyStart, reader.position);
    branches.push({ key, number, start: keyStart, end, body, source });
  };

  if (type === 'choice') {
    do readBranch(readLimit(reader, selection));
    while (reader.take('|'));
    if (!reader.take('}')) throw reader.unclosed(start);
    return selection;
  }

  if (isPlural) selection.offset = readOffset(reader, selection);
  for (reader.skipSpace(); !reader.take('}'); reader.skipSpace()) {
    const key = readKey(reader, selection);
    reader.skipSpace();
    const opening = reader.position;
    if (!reader.take('{'))
      throw reader.unexpected(start, `The text for \`${key.key}\` must follow, in braces.`);
    readBranch(key);
    if (!reader.take('}')) throw reader.unclosed(opening);
  }
  settleBranches(reader, selection);
  return selection;
}

function readOffset(reader: Reader, selection: Selection): number {
  const { count, keyNumbers } = reader.dialect;
  const keyword = keyNumbers === 'unsigned' ? OFFSET.spaced : OFFSET.tight;
  const hasOffset = count !== 'never' && reader.match(keyword) !== '';
  return hasOffset ? toNumber(readNumber(reader, selection)) : 0;
}

function readLimit(reader: Reader, selection: Selection): BranchKey {
  reader.skipSpace();
  const start = reader.position;
  const number = toNumber(readNumber(reader, selection));
  reader.skipSpace();
  const sign = reader.match(/[#<≤]/y);
  if (sign === '') throw reader.unexpected(selection.start, 'A limit is followed by `#` or `<`.');
  return { key: sign === '<' ? '<' : '#', number, ...reader.since(start) };
}
