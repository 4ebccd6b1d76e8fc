import { applyCasts } from './casts.js';
import type { ConvertFinding } from './findings.js';
import { readBody } from './icu.js';
import { readJavaBody } from './java.js';
import { type ParseContext, Reader } from './reader.js';
import { reportSums } from './sums.js';
import { withPairedTags } from './tags.js';
import { allNodes, type Node, pushText } from './tree.js';

export interface Icu1Message {
  source: string;
  nodes: Node[];
  /** What the runtime accepts, but the author is unlikely to have meant. */
  findings: ConvertFinding[];
}

const NUMBERED_ARGUMENT = /\{\s*\d/;
const ESCAPE = /\\u([\da-fA-F]{4})|\\x([\da-fA-F]{2})/g;

/** Reads a message as its dialect's runtime does, and throws a `Refusal` where that would throw. */
export function parseIcu1(source: string, context: ParseContext): Icu1Message {
  const { grammar, plainWithoutArguments, tags, decodesEscapes, castsArguments } = context.dialect;
  const reader = new Reader(source, context);
  const plural = context.count === undefined ? undefined : { name: context.count, offset: 0 };
  let nodes: Node[] = [];
  if (plainWithoutArguments && !NUMBERED_ARGUMENT.test(source))
    pushText(nodes, source, 0, source.length);
  else nodes = grammar === 'java' ? readJavaBody(reader) : readBody(reader, { depth: 0, plural });
  if (castsArguments) applyCasts(nodes, reader);
  if (context.dialect.addsNumbers) reportSums(nodes, reader);

  if (decodesEscapes && source.includes('\\')) {
    for (const node of allNodes(nodes))
      if (node.type === 'text') node.value = node.value.replace(ESCAPE, decodeEscape);
  }
  if (tags === 'paired' && source.includes('<')) nodes = withPairedTags(nodes, reader);
  return { source, nodes, findings: reader.findings };
}

function decodeEscape(_: string, long: string | undefined, short: string): string {
  return String.fromCharCode(parseInt(long ?? short, 16));
}
