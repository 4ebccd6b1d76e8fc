import type { Adapter, Addition, Document, ReadContext } from '../adapter.js';
import { LATIN_1 } from '../encoding.js';
import { duplicateKeys, idOf } from '../keys.js';
import { indentBefore, lineEnd, nextLineStart } from '../lines.js';
import { isBanner, noteLines } from '../notes.js';
import { deletion, insertion, type Splice } from '../splice.js';
import type { Entry } from '../types.js';
import { misreadAsLatin1 } from './code-page.js';
import {
  advance,
  parseProperties,
  pastContinuations,
  spellerFor,
  valuePieces,
  type Speller,
} from './syntax.js';

interface Property extends Entry {
  /** The start of its first line, or of the comments above it. */
  lead: number;
  /** With its blanks. Empty after a key that stands alone. */
  separator: string;
}

const commentText = (body: string) =>
  body
    .trim()
    .replace(/\\u([\da-fA-F]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function readProperties(text: string): Property[] {
  const entries: Property[] = [];
  let [offset, lead] = [0, 0];
  let comments: string[] = [];
  for (const node of parseProperties(text)) {
    const start = offset;
    const lines = node.type === 'property' ? node.rawLines.length : 1;
    for (let line = 1; line < lines; line++) offset = nextLineStart(text, offset);
    const end = lineEnd(text, offset);
    offset = nextLineStart(text, end);
    if (node.type === 'comment') {
      comments.push(commentText(node.body));
      continue;
    }
    if (node.type === 'property') {
      if (lead === 0 && isBanner(comments)) [lead, comments] = [start, []];
      const { key, value } = node;
      const separator = node.separatorLeading + (node.separatorChar ?? '') + node.separatorTrailing;
      const keyStart = start + node.leadingWhitespace.length;
      const keyEnd = advance(text, keyStart, node.escapedKey.length);
      const valueStart = Math.min(
        end,
        pastContinuations(text, advance(text, keyEnd, separator.length)),
      );
      const entry: Property = {
        id: idOf([key]),
        key,
        value,
        start: valueStart,
        end,
        keyStart,
        keyEnd,
        lead,
        separator,
      };
      const note = comments.join('\n').trim();
      if (note) entry.notes = [note];
      entries.push(entry);
    }
    [lead, comments] = [offset, []];
  }
  return entries;
}

/** Guards the start of a value, where Java would skip a blank or take a sign for the separator. */
const guarded = (spelled: string, separator: string) =>
  spelled.replace(separator.trim() === '' ? /^[ =:]/ : /^ /, '\\$&');

const spelledKey = (key: string, speller: Speller) =>
  speller.value(key).replace(/[ =:]|^[#!]/g, '\\$&');

function addProperties(
  text: string,
  entries: readonly Property[],
  additions: readonly Addition[],
  { encoding }: ReadContext,
): Splice[] {
  const isNew = entries.length === 0;
  const from = additions[0]?.from;
  const source = from?.container === 'properties' ? from.text : undefined;
  const model = isNew ? source : text;
  const speller = spellerFor(model, encoding);
  const examples = isNew ? readProperties(source ?? '') : entries;
  const separator = examples.find((entry) => entry.value !== '')?.separator ?? '=';

  function print({ like, value }: Addition): string {
    const comments = noteLines(isNew ? like.notes : []).map(
      (line) => `${speller.letters(`# ${line}`).trimEnd()}\n`,
    );
    const key = spelledKey(like.key, speller);
    const sign = key === '' ? '=' : separator;
    return comments.join('') + key + sign + guarded(speller.value(value), sign);
  }

  const splices = additions.map((addition) =>
    addition.after
      ? insertion(addition.after.end, `\n${print(addition)}`)
      : insertion(entries[0]?.lead ?? text.length, `${print(addition)}\n`),
  );
  // A last line that is unfinished, or that ends in a backslash, would swallow the next.
  const isOpen = isNew
    ? /[^\r\n]$/.test(text)
    : text.endsWith('\\') && additions.some(({ after }) => after?.end === text.length);
  return isOpen ? [insertion(text.length, '\n'), ...splices] : splices;
}

function read(text: string, context: ReadContext): Document<Property> {
  const entries = readProperties(text);
  let speller: Speller | undefined;
  const ownSpeller = () => (speller ??= spellerFor(text, context.encoding));
  const spell = (value: string) => ownSpeller().value(value);
  return {
    entries,
    problems: duplicateKeys(entries).concat(
      context.encoding.name === LATIN_1.name ? misreadAsLatin1(text, entries, context.locale) : [],
    ),
    takesLast: true,
    excuseRepeat: (key) =>
      key.startsWith('//')
        ? `Java reads \`${key}\` as a key, which is already used earlier in this file. If this is a comment, start it with \`#\`.`
        : undefined,
    pieces: (entry) => valuePieces(text, entry),
    escape(part, { start, separator }, at) {
      if (at === start) return guarded(spell(part), separator);
      return indentBefore(text, at) === undefined ? spell(part) : guarded(spell(part), '=');
    },
    rewrite({ start, end, keyEnd, separator }, { value }) {
      const sign = separator === '' ? '=' : '';
      return [
        {
          start: sign ? keyEnd : start,
          end,
          text: sign + guarded(spell(value), separator || sign),
        },
      ];
    },
    remove: (going) =>
      going.map(({ lead, end }) => deletion({ start: lead, end: nextLineStart(text, end) })),
    rename: (renamings) =>
      renamings.map(({ entry, key }) => ({
        start: entry.keyStart,
        end: entry.keyEnd,
        text: spelledKey(key, ownSpeller()),
      })),
    add: (additions) => addProperties(text, entries, additions, context),
  };
}

export const properties: Adapter = {
  latin1: true,
  nests: false,
  holds: ['notes'],
  read,
  blank: () => '',
};
