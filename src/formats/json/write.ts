import { indentBefore, lineBreakAt } from '../lines.js';
import { noteLines } from '../notes.js';
import { deletion, insertion, type Splice } from '../splice.js';
import type { JsonNode } from './parse.js';

/** JSON that is yet to be written. A string is JSON text already, as if it had no indent. */
export type Draft = string | { isList: boolean; members: readonly Member[] };

export interface Member {
  /** Quoted. Absent in a list. */
  key: string | undefined;
  value: Draft;
  comments?: readonly string[] | undefined;
}

export interface Layout {
  /** One level of indent. Absent in a file that is written on one line. */
  step: string | undefined;
  colon: string;
}

export const DEFAULT_LAYOUT: Layout = { step: '  ', colon: ': ' };

/** The layout of a text's first key, if it has one. */
export function layoutOf(text: string): Layout | undefined {
  const match = /"(?:[^"\\\n]|\\.)*"([ \t]*:[ \t]*)/.exec(text);
  if (!match) return undefined;
  const isOneLine = !/[\r\n]/.test(text.slice(0, match.index));
  const step = isOneLine ? undefined : (/^[ \t]*(?=["{[])(?<=[ \t])/m.exec(text)?.[0] ?? '');
  return { step, colon: match[1] ?? ': ' };
}

const gapAt = (indent: string | undefined, { colon }: Layout) =>
  indent === undefined ? (colon.endsWith(' ') ? ' ' : '') : `\n${indent}`;

/** `indent` is that of the line where the value starts, and absent for JSON on one line. */
export function print(draft: Draft, indent: string | undefined, layout: Layout): string {
  if (typeof draft === 'string') return draft.replaceAll('\n', `\n${indent ?? ''}`);
  const inner =
    indent === undefined || layout.step === undefined ? undefined : indent + layout.step;
  const members = printMembers(draft.members, inner, layout);
  const body = inner === undefined ? members : `\n${inner}${members}\n${indent}`;
  return draft.isList ? `[${body}]` : `{${body}}`;
}

function printMembers(members: readonly Member[], indent: string | undefined, layout: Layout) {
  const gap = gapAt(indent, layout);
  const printMember = ({ key, value, comments }: Member) => {
    const lines = indent === undefined ? [] : noteLines(comments);
    const above = lines.map((line) => `// ${line}`.trimEnd() + gap).join('');
    return above + (key === undefined ? '' : key + layout.colon) + print(value, indent, layout);
  };
  return members.map(printMember).join(`,${gap}`);
}

/** The indent of a node's line, where the node starts it. */
export const indentOf = (text: string, node: JsonNode) =>
  indentBefore(text, node.item ? node.start : node.keyStart);

/** A member as it is saved, to be written in another place. */
export function savedMember(text: string, node: JsonNode, key: string | undefined): Member {
  const outdent = new RegExp(`(?:\\r\\n?|\\n)(?:${indentOf(text, node) ?? ''})?`, 'g');
  return {
    key,
    value: text.slice(node.start, node.end).replace(outdent, '\n'),
    comments: node.notes,
  };
}

/** Adds members to an object or an array, after one of its children or before them all. */
export function insertMembers(
  text: string,
  layout: Layout,
  parent: JsonNode,
  after: JsonNode | undefined,
  members: readonly Member[],
): Splice[] {
  const neighbour = after ?? parent.children[0];
  if (!neighbour) {
    const whole = print(
      { isList: parent.type === 'list', members },
      indentOf(text, parent),
      layout,
    );
    const inside = text.slice(parent.start + 1, parent.end - 1);
    const start = parent.start + 1 + inside.trimEnd().length;
    return [{ start, end: parent.end, text: whole.slice(1) }];
  }
  const indent =
    indentOf(text, neighbour) ??
    (neighbour.trail > (neighbour.comma ?? neighbour.end) + 1 ? '' : undefined);
  const gap = gapAt(indent, layout);
  const printed = printMembers(members, indent, layout);
  if (!after) return [insertion(neighbour.lead, `${printed},${gap}`)];
  if (after.comma !== undefined) return [insertion(after.trail, `${gap}${printed},`)];
  return [insertion(after.end, ','), insertion(after.trail, gap + printed)];
}

/** Takes children out of an object or an array, each with its comments and one comma. */
export function removeMembers(
  text: string,
  parent: JsonNode,
  going: ReadonlySet<JsonNode>,
): Splice[] {
  const { children } = parent;
  const lastKept = children.findLast((child) => !going.has(child));
  const splices = children.flatMap((child, index) => {
    if (!going.has(child)) return [];
    const indent = indentBefore(text, child.lead);
    const next = children[index + 1];
    if (
      next &&
      lastKept &&
      child.start < lastKept.start &&
      indentBefore(text, next.lead) === undefined
    ) {
      return [deletion({ start: child.lead, end: next.lead })];
    }
    const start =
      indent === undefined
        ? (children[index - 1]?.trail ?? child.lead)
        : child.lead - indent.length - lineBreakAt(text, child.lead - indent.length - 1).length;
    return [deletion({ start, end: child.trail })];
  });
  if (lastKept?.comma !== undefined && children.at(-1)?.comma === undefined) {
    splices.push(deletion({ start: lastKept.comma, end: lastKept.comma + 1 }));
  }
  return splices;
}
