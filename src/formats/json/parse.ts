import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Span } from '../../engine/tree.js';
import { tooDeep, Unreadable } from '../adapter.js';
import { indentBefore } from '../lines.js';
import type { TreeNode } from '../tree/node.js';

export interface JsonNode extends TreeNode {
  /** The offset of the comma after it. */
  comma: number | undefined;
  /** In a list that is read as a map: the field of its items that holds their message. */
  itemField?: string;
  /** In an item of such a list: its index, its `id`, and the field with its message. */
  item?: { index: number; id: JsonNode; message: JsonNode };
}

const FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'JSON has no such value. Put keys and text in straight double quotes.',
  PropertyNameExpected: 'A key in double quotes must come here.',
  ValueExpected: 'A value is missing here, or there is a comma too many.',
  ColonExpected: 'A `:` must follow the key.',
  CommaExpected: 'A `,` is missing before this, or a `"` inside the text needs a backslash.',
  CloseBraceExpected: 'A closing `}` is missing.',
  CloseBracketExpected: 'A closing `]` is missing.',
  EndOfFileExpected: 'The catalog has already ended. Remove this, or the bracket that ends it.',
  UnexpectedEndOfComment: 'This comment needs a closing `*/`.',
  UnexpectedEndOfString:
    'This text needs its closing `"` on the same line. Write a line break as `\\n`.',
  InvalidUnicode: 'In this text, `\\u` needs four hexadecimal digits.',
  InvalidEscapeCharacter: 'This text has an escape that JSON lacks. Write a backslash as `\\\\`.',
  InvalidCharacter:
    'This text holds a tab or another control character. Write it as an escape, such as `\\t`.',
};

const NO_CHILDREN: readonly JsonNode[] = [];

const invalid = (fault: string, span: Span) =>
  new Unreadable(`This file is not valid JSON. ${fault}`, span);

function commentText(comment: string): string {
  const body = comment.startsWith('//') ? comment.slice(2) : comment.slice(2, -2);
  return body
    .replace(/^[ \t]*\*+ ?/gm, '')
    .replaceAll('\r\n', '\n')
    .trim();
}

/** Narrows a fault in a string to the escape or character that causes it. */
function faultySpan(text: string, start: number, end: number): Span {
  const valid = /^"(?:[^"\\\0-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/.exec(
    text.slice(start, Math.min(end, start + 10_000)),
  );
  const at = start + (valid?.[0].length ?? 0);
  return valid && at < end && text[at] !== '"' ? { start: at, end: at + 1 } : { start, end };
}

/**
 * Gives the root value, if there is one. Comments are always read. A comma before a closing bracket
 * passes only in JSONC, known by `isJsonc` or by its comments, since `JSON.parse` would throw.
 */
export function parseJson(text: string, maxDepth: number, isJsonc: boolean): JsonNode | undefined {
  const top: JsonNode[] = [];
  const open: { node: JsonNode; siblings: JsonNode[] }[] = [];
  let siblings = top;
  let name: string | undefined;
  let [keyStart, keyEnd] = [0, 0];
  let above: { lead: number; end: number; notes: string[] } | undefined;
  let strayComma: number | undefined;

  function add(type: JsonNode['type'], value: string, start: number, length: number): JsonNode {
    const end = start + length;
    if (name === undefined) [keyStart, keyEnd] = [start, end];
    const comments = above && touches(above.end, keyStart) ? above : undefined;
    const node: JsonNode = {
      type,
      name: name ?? siblings.length,
      keyStart,
      keyEnd,
      value,
      start,
      end,
      children: NO_CHILDREN,
      notes: comments?.notes.length ? comments.notes : undefined,
      lead: comments?.lead ?? keyStart,
      trail: end,
      comma: undefined,
    };
    name = above = undefined;
    siblings.push(node);
    return node;
  }

  /** A blank line parts a comment from what follows, as a heading or a licence. */
  const touches = (end: number, start: number) => !/\n\s*\n/.test(text.slice(end, start));

  const begin = (type: 'map' | 'list') => (start: number) => {
    if (open.length >= maxDepth) throw tooDeep(maxDepth, { start, end: start + 1 });
    const node = add(type, '', start, 1);
    open.push({ node, siblings });
    node.children = siblings = [];
  };

  function close(offset: number) {
    strayComma ??= siblings.at(-1)?.comma;
    const parent = open.pop();
    if (!parent) return;
    parent.node.end = parent.node.trail = offset + 1;
    siblings = parent.siblings;
    above = undefined;
  }

  function onComment(start: number, length: number) {
    isJsonc = true;
    if (name !== undefined) return;
    const end = start + length;
    const note = commentText(text.slice(start, end));
    const last = siblings.at(-1);
    if (last && !above && indentBefore(text, start) === undefined) {
      last.trail = end;
      if (note) (last.notes ??= []).push(note);
      return;
    }
    if (!above || !touches(above.end, start)) above = { lead: start, end, notes: [] };
    above.end = end;
    if (note) above.notes.push(note);
  }

  visit(
    text,
    {
      onObjectBegin: begin('map'),
      onArrayBegin: begin('list'),
      onObjectEnd: close,
      onArrayEnd: close,
      onComment,
      onObjectProperty(property, start, length) {
        name = property;
        keyStart = start;
        keyEnd = start + length;
      },
      onLiteralValue(value: unknown, start, length) {
        if (typeof value === 'string') add('text', value, start, length);
        else add('other', text.slice(start, start + length), start, length);
      },
      onSeparator(separator, offset) {
        const last = separator === ',' && siblings.at(-1);
        if (!last) return;
        last.comma = offset;
        last.trail = offset + 1;
      },
      onError(code, start, length) {
        const fault = FAULTS[printParseErrorCode(code)] ?? 'This number is malformed.';
        throw invalid(fault, faultySpan(text, start, start + length));
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  if (strayComma !== undefined && !isJsonc) {
    throw invalid('Remove this comma, which nothing follows.', {
      start: strayComma,
      end: strayComma + 1,
    });
  }
  return top[0];
}
