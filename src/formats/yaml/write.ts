import type { Scalar } from 'yaml';
import { indentBefore, lineEnd, wholeLines } from '../lines.js';
import { noteLines } from '../notes.js';
import { deletion, insertion, type Splice } from '../splice.js';
import { blockIndent, isBlock, printScalar, STYLES } from './scalars.js';
import { commentBeside, type YamlNode } from './tree.js';

/** A member that is yet to be written: a text, or a map or list of more. */
export interface Draft {
  name: string | number;
  value: string | readonly Draft[];
  style?: Scalar.Type | undefined;
  /** It is a number, a boolean or a symbol, and must get no quotes. */
  isTyped?: boolean;
  notes?: readonly string[] | undefined;
}

export interface Layout {
  /** One level of indent. */
  step: number;
  /** Whether a value may take several lines here. */
  allowsBlocks: boolean;
}

const DEFAULT_STEP = 2;

/** The indent of the first of some texts that has one. */
export function stepOf(...texts: string[]): number {
  const indents = texts.map((text) => /^[^\s#].*:[ \t]*[\r\n]+( +)\S/m.exec(text)?.[1]);
  return indents.find(Boolean)?.length ?? DEFAULT_STEP;
}

const NEXT_COMMENT = /\s*[\r\n]([ \t]*)#|[\r\n]+[ \t]+[\r\n]/y;

/** A block would swallow an indented comment, or a line of blanks, that came right after it. */
function allowsBlockBefore(text: string, offset: number, column: number): boolean {
  NEXT_COMMENT.lastIndex = lineEnd(text, offset);
  const match = NEXT_COMMENT.exec(text);
  return !match || (match[1] !== undefined && match[1].length <= column);
}

const IN_FLOW = { column: undefined, blockStep: undefined };
const isListed = ({ name }: Draft) => typeof name === 'number';
const printKey = (name: string | number) => printScalar(String(name), 'PLAIN', IN_FLOW);
const lineAt = (column: number) => `\n${' '.repeat(column)}`;

/** Another key for a node, in the quotes that it has. */
export function renamedKey(
  text: string,
  { keyStart: start, keyEnd: end }: YamlNode,
  name: string,
): Splice {
  return { start, end, text: printScalar(name, STYLES[text.charAt(start)], IN_FLOW) };
}

/** What follows a member's colon or dash. */
function printValue(draft: Draft, column: number | undefined, layout: Layout): string {
  const { value, style } = draft;
  if (typeof value === 'string') {
    if (draft.isTyped && (column !== undefined || !/[,:]/.test(value))) return ` ${value}`;
    return ` ${printScalar(value, style, { column, blockStep: layout.allowsBlocks ? layout.step : undefined })}`;
  }
  if (column === undefined || value.length === 0) {
    const members = printMembers(value, undefined, layout);
    return value.some(isListed) ? ` [${members}]` : ` {${members && ` ${members} `}}`;
  }
  if (isListed(draft) && !value[0]?.notes) return ` ${printMembers(value, column + 2, layout)}`;
  return lineAt(column + layout.step) + printMembers(value, column + layout.step, layout);
}

/** The members of one map or list, without the indent of the first. */
export function printMembers(
  drafts: readonly Draft[],
  column: number | undefined,
  layout: Layout,
): string {
  const gap = column === undefined ? ', ' : lineAt(column);
  const print = (draft: Draft) => {
    const value = printValue(draft, column, layout);
    if (column === undefined)
      return isListed(draft) ? value.slice(1) : `${printKey(draft.name)}:${value}`;
    const comments = noteLines(draft.notes).map((line) => `# ${line}`.trimEnd() + gap);
    return comments.join('') + (isListed(draft) ? '-' : `${printKey(draft.name)}:`) + value;
  };
  return drafts.map(print).join(gap);
}

/** Adds members right after a node, or right before it. */
export function insertBeside(
  text: string,
  neighbour: YamlNode,
  isAfter: boolean,
  drafts: readonly Draft[],
  step: number,
): Splice {
  const { column, lead, trail } = neighbour;
  const allowsBlocks = column !== undefined && (!isAfter || allowsBlockBefore(text, trail, column));
  const members = printMembers(drafts, column, { step, allowsBlocks });
  const gap = column === undefined ? ', ' : lineAt(column);
  if (!isAfter) return insertion(lead, members + gap);
  return insertion(column === undefined ? trail : lineEnd(text, trail), gap + members);
}

/** Puts a new value in the place of an alias, an empty value or an empty collection. */
export function replaceValue(text: string, node: YamlNode, draft: Draft, step: number): Splice[] {
  const { column, trail, alias = node } = node;
  let { start } = alias;
  while (text[start - 1] === ' ') start--;
  const allowsBlocks = column !== undefined && allowsBlockBefore(text, trail, column);
  const spaced = printValue(draft, column, { step, allowsBlocks });
  const printed = text[start - 1] === '[' ? spaced.trimStart() : spaced;
  const [first = '', rest = ''] = printed.split(/(\n[^]*)/);
  const gap = text[trail] === '#' ? ' ' : '';
  // A comment stays on the key's line.
  return rest && commentBeside(text, trail) !== undefined && !first.startsWith(" '")
    ? [{ start, end: trail, text: first + gap }, insertion(lineEnd(text, trail), rest)]
    : [{ start, end: trail, text: printed + gap }];
}

export function rewriteScalar(
  text: string,
  node: YamlNode,
  value: string,
  isTyped: boolean,
  step: number,
): Splice[] {
  const { start, end, style, column } = node;
  if (isTyped && style === 'PLAIN')
    return replaceValue(text, node, { name: node.name, value, isTyped }, step);
  if (!isBlock(style) && column !== undefined && indentBefore(text, start) === undefined) {
    return replaceValue(text, node, { name: node.name, value, style }, step);
  }
  if (!isBlock(style) || column === undefined) {
    const gap = text[start - 1] === ':' ? ' ' : '';
    return [
      { start, end, text: gap + printScalar(value, style, { column, blockStep: undefined }) },
    ];
  }
  const indent = blockIndent(text, node) ?? column + step;
  const blockStep = allowsBlockBefore(text, end, indent - 1) ? indent - column : undefined;
  const [header = '', body = ''] = printScalar(value, style, { column, blockStep }).split(
    /(\n[^]*)/,
  );
  const comment = /[ \t]+#.*/.exec(text.slice(start, lineEnd(text, start)))?.[0] ?? '';
  return [{ start, end, text: header + comment + body }];
}

/** Takes members out of a map or a list, each with its comments. */
export function removeMembers(
  text: string,
  { children }: YamlNode,
  going: ReadonlySet<YamlNode>,
): Splice[] {
  const firstKept = children.findIndex((child) => !going.has(child));
  const lastKept = children.findLastIndex((child) => !going.has(child));
  // The first key of a list item shares its line with the dash, and must hand that place on.
  const followsDash = children[0] && indentBefore(text, children[0].lead) === undefined;
  return children.flatMap((child, index) => {
    if (!going.has(child)) return [];
    const { lead, trail, column } = child;
    if (column !== undefined && !(followsDash && index < firstKept)) {
      return [deletion(wholeLines(text, { start: lead, end: trail }))];
    }
    const start = index > lastKept ? (children[lastKept]?.trail ?? lead) : lead;
    return [deletion({ start, end: children[index + 1]?.lead ?? trail })];
  });
}
