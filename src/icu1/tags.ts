import { Refusal } from './findings.js';
import type { Reader } from './reader.js';
import { isSelection, type Node, pushText, type Tag, type Text } from './tree.js';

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

  const tag: Tag = { type: 'tag', kind, name, start, end: reader.position };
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
  /** The names of the tags that are open, outermost first. */
  let open: string[] = [];
  const closings = new Map<string, number>();

  /** Where `name` is next closed. The search only ever moves on, so each answer is kept. */
  function closingOf(name: string, from: number): number {
    let at = closings.get(name) ?? -1;
    if (at < from) at = source.indexOf(`</${name}>`, from);
    closings.set(name, at === -1 ? Infinity : at);
    return at === -1 ? Infinity : at;
  }

  function kindOf([, slash, name = '', selfClosing]: RegExpExecArray, at: number) {
    const enclosing = open.at(-1);
    if (selfClosing) return slash ? undefined : 'standalone';
    if (slash) return enclosing === name && open.pop() ? 'close' : undefined;
    if (closingOf(name, at) >= (enclosing ? closingOf(enclosing, at) : Infinity)) return undefined;
    open.push(name);
    return 'open';
  }

  function splitText({ value, start: first, end }: Text, result: Node[]): void {
    let [done, position] = [0, first];
    for (const match of value.matchAll(LOOSE_TAG)) {
      const start = Math.max(position, source.indexOf(match[0], first + match.index));
      const kind = kindOf(match, start);
      if (!kind) continue;
      pushText(result, value.slice(done, match.index), position, start);
      [done, position] = [match.index + match[0].length, start + match[0].length];
      result.push({ type: 'tag', kind, name: match[2] ?? '', start, end: position });
    }
    pushText(result, value.slice(done), position, end);
  }

  function split(nodes: Node[]): Node[] {
    const result: Node[] = [];
    for (const node of nodes) {
      if (node.type === 'text') splitText(node, result);
      else result.push(node);
      const around = open;
      for (const branch of isSelection(node) ? node.branches : []) {
        open = [...around];
        branch.body = split(branch.body);
      }
    }
    return result;
  }
  return split(message);
}
