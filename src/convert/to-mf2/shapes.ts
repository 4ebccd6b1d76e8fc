import { BoundedCache, kept } from '../../engine/cache.js';
import { startsWithDot } from '../../engine/parse/message.js';
import { escapeText } from '../../engine/print.js';
import type { Icu1Message } from '../icu1/parse.js';
import { allNodes, isSelection, type Node } from '../icu1/tree.js';
import { isOrdinary, namesIn } from '../names.js';
import {
  attempt,
  type Context,
  type Conversion,
  type ConvertFinding,
  finding,
  Refusal,
} from '../types.js';
import { convertToMf2 } from './convert.js';

/** A noncharacter. The number of a text between two of these stands in for that text. */
const MARK = '\uFFFF';
const UNFIT = /[\0\uFFFF]/;

export type ShapeConverter = typeof convertToMf2;

/** A proven conversion that awaits its words. */
interface Template {
  /** MF2 syntax, and the numbers of the texts that go between. */
  pieces: (string | number)[];
  /** Each with the index of the node that it is about. */
  notes: { note: ConvertFinding; node: number }[];
}

/**
 * `convertToMf2` for the messages of one set. They repeat a few shapes under ever new words, and
 * words only pass through, so each shape is converted and proven once, with marks for its words.
 */
export function shapeConverter(): ShapeConverter {
  const templates = new BoundedCache<Template | null>();
  return (icu1, context) => {
    const nodes = allNodes(icu1.nodes);
    const shape = shapeOf(icu1, nodes, context);
    if (!shape) return convertToMf2(icu1, context);

    const template = kept(templates, shape.name, () =>
      templateOf(icu1, nodes, shape.words, context),
    );
    return (template && fill(template, shape.words, nodes)) ?? convertToMf2(icu1, context);
  };
}

/** The name is all that a conversion depends on, which includes which of the texts are equal. */
function shapeOf({ source, findings }: Icu1Message, nodes: Node[], context: Context) {
  const { placeholders, original, multiline, locale } = context;
  if (findings.length > 0 || placeholders || UNFIT.test(source)) return undefined;
  // The original has a say only in the choice of new names.
  if (original && !namesIn(nodes).every(isOrdinary)) return undefined;
  const words: string[] = [];
  let [name, position, isLocalized] = ['', 0, false];
  for (const node of nodes) {
    if (node.type !== 'text') {
      isLocalized ||= isSelection(node) || 'format' in node;
      continue;
    }
    // Where quotes or escapes were resolved, equal words may have been written differently.
    if (node.end - node.start !== node.value.length) return undefined;
    const known = words.indexOf(node.value);
    name += source.slice(position, node.start) + mark(known < 0 ? words.length : known);
    if (known < 0) words.push(node.value);
    position = node.end;
  }
  name += source.slice(position);
  return { name: isLocalized ? `${locale} ${multiline}\0${name}` : name, words };
}

const marks: string[] = [];
const mark = (index: number) => (marks[index] ??= MARK + index + MARK);

/** Null where there is something to warn of, since a warning may quote the words. */
function templateOf(
  icu1: Icu1Message,
  nodes: Node[],
  words: string[],
  context: Context,
): Template | null {
  const marked = (node: Node): Node => {
    if (node.type === 'text') return { ...node, value: mark(words.indexOf(node.value)) };
    if (!isSelection(node)) return node;
    const branches = node.branches.map((branch) => ({ ...branch, body: branch.body.map(marked) }));
    return { ...node, branches };
  };
  const result = attempt(() => convertToMf2({ ...icu1, nodes: icu1.nodes.map(marked) }, context));
  if (result instanceof Refusal || result.findings.some(({ severity }) => severity !== 'info'))
    return null;
  return {
    pieces: result.text.split(MARK).map((piece, index) => (index % 2 ? Number(piece) : piece)),
    notes: result.findings.map((note) => ({
      note,
      node: nodes.findIndex(({ start }) => start === note.start),
    })),
  };
}

function fill({ pieces, notes }: Template, words: string[], nodes: Node[]): Conversion | undefined {
  let text = '';
  for (const piece of pieces)
    text += typeof piece === 'string' ? piece : escapeText(words[piece] ?? '');
  // Only here do the words have a say: one that opens the message may call for `{{ }}`.
  if (!String(pieces[0]).startsWith('.') && startsWithDot(text)) return undefined;
  const findings = notes.map(({ note, node }) =>
    finding(note.rule, nodes[node] ?? note, note.message),
  );
  return { text, findings };
}
