import { finding, Refusal } from './findings.js';
import type { Reader } from './reader.js';
import { isSelection, type Node, pushText, type Selection, type Tag, type Text } from './tree.js';

const TAG_START = /<[A-Za-z/]/y;
const TAG_NAME = /[A-Za-z][\w.\-\u00B7\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3001-\uD7FF]*/y;
const REST_OF_TAG = /[^<>{}]*>/y;
const NO_TAGS = 'Only if the app renders no tag of any message as an element, pass `--no-tags`.';
const UNEVEN_BRANCHES =
  'These branches leave different tags open, so a tag around them may now print as text. Give each tag a name of its own, and close it in the branch that opens it.';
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
  if (name === '' || !reader.take('>')) throw malformedTag(reader, start, name);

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

function malformedTag(reader: Reader, start: number, name: string): Refusal {
  const rest = reader.match(REST_OF_TAG);
  const span = reader.since(start);
  if (rest.includes('=')) {
    const advice = `Write \`<${name}>\`, and set them in code. ${NO_TAGS}`;
    return new Refusal(span, `A tag cannot have attributes. ${advice}`);
  }
  const asText = "If it is text, quote its `<`: `'<'`.";
  if (name === '' || rest === '')
    return new Refusal(
      span,
      `This starts a tag, which needs a name and \`>\`, as in \`<b>\`. ${asText}`,
    );
  const written = reader.source.slice(span.start, span.end);
  const joined = written.replace(/\s/g, '');
  const advice = /^<\/?[\w.-]+>$/.test(joined)
    ? `Write the name that the app knows, such as \`${joined}\`.`
    : 'Write the name that the app knows.';
  return new Refusal(
    span,
    `A tag's name is one word, and \`${written}\` has more. ${advice} ${asText}`,
  );
}

export function checkAllClosed(open: readonly Tag[]): void {
  const tag = open.at(-1);
  if (!tag) return;
  throw new Refusal(tag, `\`<${tag.name}>\` is never closed. Add \`</${tag.name}>\`. ${NO_TAGS}`);
}

/** Finds tags as Lingui does, in text that is already parsed. One without its partner is text. */
export function withPairedTags(message: Node[], reader: Reader): Node[] {
  const { source } = reader;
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
      if (isSelection(node)) splitBranches(node);
    }
    return result;
  }

  function splitBranches(selection: Selection): void {
    const around = open;
    const endings = selection.branches.map((branch) => {
      open = [...around];
      branch.body = split(branch.body);
      return open.join();
    });
    if (new Set(endings).size > 1)
      reader.findings.push(finding('convert/approximate', selection, UNEVEN_BRANCHES));
  }
  return split(message);
}
