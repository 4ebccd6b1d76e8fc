import { Refusal } from '../types.js';
import type { Reader } from './reader.js';
import { isSelection, type Node, pushText, type Tag } from './tree.js';

const TAG_START = /<[A-Za-z/]/y;
const TAG_NAME = /[A-Za-z][\w.\-\u00B7\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3001-\uD7FF]*/y;
const LOOSE_TAG = /<(\/?)(\w(?:[\w.-]*\w)?)(\/?)>/g;

/** Reads from a `<` where tags must be well-formed. `open` holds those not yet closed. */
export function readStrictTag(reader: Reader, nodes: Node[], open: Tag[]): void {
  const start = reader.position;
  const isTag = reader.match(TAG_START) !== '';
  reader.position = start + 1;
  if (!isTag) return pushText(nodes, '<', start, start + 1);

  const kind = reader.take('/') ? 'close' : 'open';
  const name = reader.match(TAG_NAME);
  reader.skipSpace();
  if (kind === 'open' && reader.take('/>'))
    return pushText(nodes, `<${name}/>`, start, reader.position);
  if (name === '' || !reader.take('>')) {
    throw new Refusal(
      reader.since(start),
      'A tag holds a name and nothing else, as in `<b>`. If the tags of this project are plain HTML, pass `--no-tags`.',
    );
  }

  const tag: Tag = { type: 'tag', kind, name, ...reader.since(start) };
  nodes.push(tag);
  if (kind === 'open') {
    reader.checkDepth(open.push(tag), start);
    return;
  }
  const opened = open.pop()?.name;
  if (opened === undefined)
    throw new Refusal(tag, `\`</${name}>\` closes nothing. Add \`<${name}>\`, or delete it.`);
  if (opened !== name)
    throw new Refusal(
      tag,
      `\`</${name}>\` does not close \`<${opened}>\`. Write \`</${opened}>\`.`,
    );
}

export function checkAllClosed(open: readonly Tag[]): void {
  const tag = open.at(-1);
  if (!tag) return;
  throw new Refusal(
    tag,
    `\`<${tag.name}>\` is never closed. Add \`</${tag.name}>\`, or pass \`--no-tags\` if tags are plain text in this project.`,
  );
}

/** Finds tags as Lingui does, in text that is already parsed. One without its partner is text. */
export function withPairedTags(message: Node[], source: string): Node[] {
  const lastClose = new Map<string, number>();
  for (const { 1: slash, 2: name = '', index } of source.matchAll(LOOSE_TAG))
    if (slash) lastClose.set(name, index);
  const opened = new Set<string>();

  function kindOf([, slash, name = '', selfClosing]: RegExpExecArray, at: number) {
    if (slash) return opened.has(name) && !selfClosing ? 'close' : undefined;
    if (selfClosing) return 'standalone';
    if ((lastClose.get(name) ?? -1) < at) return undefined;
    opened.add(name);
    return 'open';
  }

  function split(nodes: Node[]): Node[] {
    const result: Node[] = [];
    for (const node of nodes) {
      if (isSelection(node)) for (const branch of node.branches) branch.body = split(branch.body);
      if (node.type !== 'text') {
        result.push(node);
        continue;
      }
      let [done, position] = [0, node.start];
      for (const match of node.value.matchAll(LOOSE_TAG)) {
        const start = Math.max(position, source.indexOf(match[0], position));
        const kind = kindOf(match, start);
        if (!kind) continue;
        pushText(result, node.value.slice(done, match.index), position, start);
        [done, position] = [match.index + match[0].length, start + match[0].length];
        result.push({ type: 'tag', kind, name: match[2] ?? '', start, end: position });
      }
      pushText(result, node.value.slice(done), position, node.end);
    }
    return result;
  }
  return split(message);
}
