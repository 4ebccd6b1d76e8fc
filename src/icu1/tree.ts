import type { Markup } from '../engine/model.js';
import type { Span } from '../engine/tree.js';

/** A part of an ICU1 message, with its quoting resolved. */
export type Node = Text | Tag | Argument | Count | Selection;

export interface Text extends Span {
  type: 'text';
  value: string;
}

export interface Tag extends Span {
  type: 'tag';
  kind: Markup['kind'];
  name: string;
}

/** `{name}`, or `{name, format, style}`. */
export interface Argument extends Span {
  type: 'argument';
  name: string;
  format?: string;
  style?: string;
  /** The runtime cuts the number's fraction off before the style sees it. */
  isTruncated?: boolean;
}

/** A `#`, with the name and offset of its plural. */
export interface Count extends Span {
  type: 'count';
  name: string;
  offset: number;
}

/** The span runs from the opening brace to the type. */
export interface Selection extends Span {
  type: 'select' | 'plural' | 'selectordinal' | 'choice';
  name: string;
  offset: number;
  branches: Branch[];
}

/** The span is that of the key. */
export interface Branch extends Span {
  /** A word, `=` before a number, or for a `choice` its comparison: `#` or `<`. */
  key: string;
  /** The number of an `=` key or of a `choice` limit. NaN when the runtime never matches it. */
  number?: number | undefined;
  body: Node[];
  /** The body as it was written. */
  source: string;
}

export function isSelection(node: Node): node is Selection {
  return 'branches' in node;
}

/** Every node in source order, those inside branches included. */
export function allNodes(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    if (isSelection(node)) for (const { body } of node.branches) allNodes(body, found);
  }
  return found;
}

/** Adds text, joined to the text before it. */
export function pushText(nodes: Node[], value: string, start: number, end: number): void {
  const last = nodes.at(-1);
  if (last?.type === 'text') {
    last.value += value;
    last.end = end;
  } else if (value !== '') nodes.push({ type: 'text', value, start, end });
}
