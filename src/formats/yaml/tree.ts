import {
  isAlias,
  isMap,
  isScalar,
  type Alias,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Span } from '../../engine/tree.js';
import { tooDeep, Unreadable } from '../adapter.js';
import { indentBefore, lineStart } from '../lines.js';
import { isBanner } from '../notes.js';
import type { TreeNode } from '../tree/node.js';
import { parseYaml } from './parse.js';

/** Where a key or an item stands in its parent. */
type Place = Pick<YamlNode, 'name' | 'keyStart' | 'keyEnd' | 'notes' | 'lead' | 'trail' | 'column'>;

/** An alias shares the children and the span of its anchor, so a bomb costs nothing to build. */
export interface YamlNode extends TreeNode {
  /** The column of the key or dash. Absent inside `{ }` and `[ ]`. */
  column: number | undefined;
  style: Scalar.Type | undefined;
  /** It has a tag, as in `!!str 2`. */
  isTagged?: boolean | undefined;
  /** The `*name` that stands for this node. */
  alias?: Span;
  /** The `<<` member that brings this node into its parent. */
  merge?: YamlNode;
  /** A `<<` member whose key of the same name this one overrides. */
  shadows?: YamlNode;
}

/** Counts a node against the file's allowance for repeating text through aliases. */
export type Spend = (node: YamlNode) => void;

const NO_CHILDREN: readonly YamlNode[] = [];
const BETWEEN_MEMBERS = /(?:[\s,]|#[^\r\n]*)*/y;
const COMMENT_BESIDE = /[ \t,]*#([^\r\n]*)/y;

function matchAt(pattern: RegExp, text: string, offset: number) {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export const commentBeside = (text: string, offset: number) =>
  matchAt(COMMENT_BESIDE, text, offset)?.[1];

/** The comment lines right above an offset, no further up than `floor`. */
function commentsAbove(text: string, offset: number, floor: number) {
  const lines: string[] = [];
  let lead = offset;
  for (let indent = indentBefore(text, lead); indent !== undefined && lead - indent.length > 0;) {
    const end = lead - indent.length - (text.startsWith('\r\n', lead - indent.length - 2) ? 2 : 1);
    const start = lineStart(text, end);
    const comment = start >= floor && /^([ \t]*)#+(.*)/s.exec(text.slice(start, end));
    if (!comment) break;
    indent = comment[1] ?? '';
    lead = start + indent.length;
    lines.push(comment[2]?.trim() ?? '');
  }
  return floor === 0 && isBanner(lines)
    ? { lead: offset, note: '' }
    : { lead, note: lines.reverse().join('\n').trim() };
}

/** The column of a collection. An anchor or a tag of its first key may stand before `offset`. */
function columnOf(text: string, offset: number): number {
  return /^[ \t]*(?:[-?:] +)*/.exec(text.slice(lineStart(text, offset), offset))?.[0].length ?? 0;
}

/** Puts the keys that `<<` brings in its place, save those that the map has itself. */
function merged(
  members: YamlNode[],
  isMerge: (node: YamlNode) => boolean,
  spend: Spend,
): YamlNode[] {
  const own = new Map(members.map((node) => [node.name, node]));
  const taken = new Set<string | number>();
  return members.flatMap((merge) => {
    if (!isMerge(merge)) return [merge];
    const { keyStart, keyEnd, lead, trail, column } = merge;
    const offered =
      merge.type === 'list' ? merge.children.flatMap(({ children }) => children) : merge.children;
    return offered.flatMap((node) => {
      spend(node);
      const override = own.get(node.name);
      if (override) override.shadows = merge;
      if (override || taken.size === taken.add(node.name).size) return [];
      return [{ ...node, keyStart, keyEnd, lead, trail, column, merge }];
    });
  });
}

/** Gives the root of each document that holds anything. */
export function readTrees(text: string, maxDepth: number, spend: Spend): YamlNode[] {
  const anchors = new Map<string, YamlNode>();
  /** The end of the last key or scalar. A `#` before it starts no comment. */
  let floor = 0;

  function aliased({ source, range: [start, end] }: Alias.Parsed, place: Place): YamlNode {
    const target = anchors.get(source);
    if (!target) {
      const message = `This file is not valid YAML. No finished \`&${source}\` comes before this alias. If it is text, quote it.`;
      throw new Unreadable(message, { start, end });
    }
    floor = end;
    const { type, value, children, style, isTagged } = target;
    return {
      ...place,
      type,
      value,
      children,
      style,
      isTagged,
      start: target.start,
      end: target.end,
      trail: end,
      alias: { start, end },
    };
  }

  function membersOf(parent: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): YamlNode[] {
    const [opening] = parent.range;
    if (depth >= maxDepth) throw tooDeep(maxDepth, { start: opening, end: opening + 1 });
    const column = parent.flow ? undefined : columnOf(text, opening);
    let next = parent.flow && /[{[]/.test(text.charAt(opening)) ? opening + 1 : opening;

    function member(
      name: string | number,
      key: ParsedNode | undefined,
      value: ParsedNode | null,
    ): YamlNode {
      const start = next + (matchAt(BETWEEN_MEMBERS, text, next)?.[0].length ?? 0);
      const { lead, note } = commentsAbove(text, start, floor);
      const [keyStart, keyEnd] = (key ?? value)?.range ?? [start, start];
      const place: Place = {
        name,
        keyStart,
        keyEnd: key ? keyEnd : keyStart + 1,
        notes: undefined,
        lead,
        trail: keyEnd,
        column,
      };
      if (key) place.name = nameOf(build(key, place, depth + 1));
      const node = build(value, place, depth + 1);
      const beside = node.type === 'text' ? commentBeside(text, node.trail)?.trim() : undefined;
      if (note || beside) node.notes = [note, beside ?? ''].filter((each) => each !== '');
      next = node.trail;
      return node;
    }

    if (!isMap(parent)) return parent.items.map((item, index) => member(index, undefined, item));
    const members = parent.items.map(({ key, value }) => member('', key, value));
    const isMerge = ({ name, keyStart, type }: YamlNode) =>
      name === '<<' && text[keyStart] === '<' && type !== 'text';
    return members.some(isMerge) ? merged(members, isMerge, spend) : members;
  }

  const nameOf = (key: YamlNode) =>
    key.type === 'text' ? key.value : text.slice(key.start, key.end);

  function build(source: ParsedNode | null, place: Place, depth: number): YamlNode {
    if (isAlias(source)) return aliased(source, place);
    const [start, end] = source?.range ?? [place.keyEnd, place.keyEnd];
    const { name, keyStart, keyEnd, lead, column } = place;
    const node: YamlNode = {
      type: 'other',
      name,
      keyStart,
      keyEnd,
      value: '',
      start,
      end,
      children: NO_CHILDREN,
      notes: undefined,
      lead,
      trail: end,
      column,
      style: undefined,
    };
    if (isScalar(source)) {
      node.type = 'text';
      node.style = source.type;
      if (source.tag) node.isTagged = true;
      // `~` is the one spelling of "no value" that is no word in any language.
      node.value = source.type === 'PLAIN' && source.source === '~' ? '' : source.source;
      if (source.type?.startsWith('BLOCK'))
        node.end -= /\r?\n$|\r$/.exec(text.slice(end - 2, end))?.[0].length ?? 0;
    } else if (source) {
      node.type = isMap(source) ? 'map' : 'list';
      node.children = membersOf(source, depth);
      if (!source.flow) node.end = floor;
      // `{$n}` is a map with one key and no value.
      else if (isMap(source) && source.items.some(({ value }) => value === null))
        node.type = 'other';
    }
    floor = node.trail = node.end;
    if (source?.anchor) anchors.set(source.anchor, node);
    return node;
  }

  return parseYaml(text, maxDepth).flatMap(({ contents }) => {
    if (!contents) return [];
    const [start] = contents.range;
    anchors.clear();
    const root = build(
      contents,
      {
        name: 0,
        keyStart: start,
        keyEnd: start,
        notes: undefined,
        lead: start,
        trail: start,
        column: undefined,
      },
      0,
    );
    if (root.type !== 'text') return [root];
    if (root.value === '') return [];
    throw new Unreadable(
      'A catalog is a map of keys and messages, but this is a single text. Put `: ` after each key.',
      root,
    );
  });
}
