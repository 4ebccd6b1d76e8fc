import type { Span } from '../engine/tree.js';
import { attempt, Refusal } from './findings.js';
import { type BranchKey, toNumber } from './keys.js';
import { readApostrophe } from './quotes.js';
import { Reader } from './reader.js';
import { remedy } from './remedies.js';
import { allNodes, type Branch, isSelection, type Node, pushText } from './tree.js';

const TEXT = /[^{']+/y;
const SEGMENT_PART = /[^{}',]+|'[^']*'?/y;
const UNQUOTED_PART = /[^{},]+/y;

/** Text with its quotes removed, and where each of its characters was written. */
interface Unquoted {
  text: string;
  offsets: number[];
}

/** Reads a pattern of `java.text.MessageFormat`. */
export function readJavaBody(reader: Reader, depth = 0): Node[] {
  const nodes: Node[] = [];
  while (reader.next !== '') {
    const start = reader.position;
    if (reader.next === '{') {
      const node = readElement(reader, depth);
      if (node) nodes.push(node);
    } else {
      const text = reader.match(TEXT) || readApostrophe(reader, '');
      pushText(nodes, text, start, reader.position);
    }
  }
  return nodes;
}

/** The spans of an element's number, type and style. Nothing, where Java skips the element. */
function readSegments(reader: Reader): Span[] | undefined {
  const opening = reader.position++;
  const segments: Span[] = [];
  let start = reader.position;
  let braces = 0;
  const part = reader.dialect.quoting === 'never' ? UNQUOTED_PART : SEGMENT_PART;
  while (reader.next !== '') {
    if (reader.match(part) !== '') continue;
    const end = reader.position++;
    const character = reader.source[end];
    if (character === '{') braces++;
    else if (character === '}' && braces-- === 0) return [...segments, { start, end }];
    else if (character === ',' && segments.length < 2) {
      segments.push({ start, end });
      start = reader.position;
    }
  }
  if (braces === 0) throw reader.unclosed(opening);
  reader.suspect(
    reader.at(opening),
    `This \`{\` is never closed, so Java prints nothing from here on, and the conversion leaves it out too. ${remedy('brace')}`,
  );
  return undefined;
}

function readElement(reader: Reader, depth: number): Node | undefined {
  const start = reader.position;
  const [indexSpan, typeSpan, styleSpan] = readSegments(reader) ?? [];
  if (!indexSpan) return undefined;
  const textOf = (span?: Span) => (span ? reader.source.slice(span.start, span.end) : '');

  if (!/^\+?\d{1,9}$/.test(textOf(indexSpan))) {
    throw new Refusal(
      indexSpan,
      `Java takes only a number as an argument, as in \`{0}\`. If the braces are text, ${reader.dialect.quoting === 'never' ? 'pass them as an argument' : "quote them: `'{'`"}.`,
    );
  }
  const name = String(Number(textOf(indexSpan)));
  const format = textOf(typeSpan).trim().toLowerCase();
  if (typeSpan) reader.checkSpaces(typeSpan);
  if (styleSpan) reader.checkStyleSpaces(styleSpan);
  if (!typeSpan || format === '') return { type: 'argument', name, ...reader.since(start) };
  if (!reader.dialect.types.includes(format))
    throw reader.unknownType(textOf(typeSpan).trim(), typeSpan);
  if (format !== 'choice') {
    const written = textOf(styleSpan);
    const style = reader.dialect.quoting === 'never' ? written.replaceAll("'", "''") : written;
    return { type: 'argument', name, format, style, ...reader.since(start) };
  }

  reader.checkDepth(depth + 1, start);
  const head = { start, end: typeSpan.end };
  const branches = styleSpan ? readChoices(reader, styleSpan, depth + 1) : [];
  if (branches.length > 0) return { type: 'choice', name, offset: 0, branches, ...head };
  throw new Refusal(head, 'This choice has no branch. Write them as in `0#none|1#one|1<more`.');
}

/** Reads a pattern of `java.text.ChoiceFormat`, which has a round of quoting of its own. */
function readChoices(reader: Reader, { start, end }: Span, depth: number): Branch[] {
  const branches: Branch[] = [];
  let key: BranchKey | undefined;
  let piece: Unquoted = { text: '', offsets: [] };
  let isQuoted = false;
  const quotes = reader.dialect.quoting !== 'never';

  for (let at = start; at <= end; at++) {
    const character = reader.source.charAt(at);
    if (at === end || (character === '|' && !isQuoted)) {
      if (!key) {
        if (at < end || piece.text.trim() !== '') skipWithoutLimit(reader, branches, at, at < end);
        continue;
      }
      piece.offsets.push(at);
      branches.push({ ...key, body: readBranch(reader, piece, depth), source: piece.text });
      [key, piece] = [undefined, { text: '', offsets: [] }];
    } else if ('#<≤'.includes(character) && !isQuoted) {
      if (key) {
        throw new Refusal(
          reader.at(at),
          `Java 17 rejects \`${character}\` in the text of a choice. ${quotes ? `Quote it: \`'${character}'\`.` : 'Pass it as an argument.'}`,
        );
      }
      const span = { start: piece.offsets[0] ?? at, end: at + 1 };
      reader.checkSpaces(span);
      key = limitOf(piece.text, character === '<' ? '<' : '#', span, branches.at(-1));
      piece = { text: '', offsets: [] };
    } else if (quotes && character === "'" && reader.source[at + 1] !== "'") isQuoted = !isQuoted;
    else {
      piece.text += character;
      piece.offsets.push(quotes && character === "'" ? at++ : at);
    }
  }
  return branches;
}

/** Java 17 drops text that has no limit. At a `|`, it also empties the branch before. */
function skipWithoutLimit(reader: Reader, branches: Branch[], at: number, isBar: boolean): void {
  const last = branches.at(-1) ?? { key: '#', number: 0, ...reader.at(at) };
  if (isBar) branches.push({ ...last, body: [], source: '' });
  reader.suspect(
    reader.at(at),
    `The branch that ends here has no limit such as \`1#\`, so Java drops text, and the conversion does too. ${remedy('limit')}`,
  );
}

function limitOf(text: string, key: string, span: Span, previous?: Branch): BranchKey {
  const number = text.trim() === '' ? NaN : toNumber(text);
  if (Number.isNaN(number))
    throw new Refusal(span, 'A branch of a choice starts with a number, as in `1#one`.');
  const ascends =
    previous?.number === undefined ||
    number > previous.number ||
    (number === previous.number && key === '<' && previous.key === '#');
  if (!ascends) throw new Refusal(span, 'The limits of a choice must rise. Reorder its branches.');
  return { key, number, ...span };
}

/** Java parses the chosen text again, as a message, if it holds a `{`. */
function readBranch(outer: Reader, { text, offsets }: Unquoted, depth: number): Node[] {
  // No app doubles the apostrophes for this round.
  const dialect = { ...outer.dialect, quoting: 'always' } as const;
  const reader = new Reader(text, { ...outer.context, dialect });
  const nodes: Node[] = [];
  pushText(nodes, text, 0, text.length);
  const body = text.includes('{') ? attempt(() => readJavaBody(reader, depth)) : nodes;

  const spans: Span[] = body instanceof Refusal ? [body.finding] : allNodes(body).flatMap(spansOf);
  for (const span of [...spans, ...reader.findings]) {
    span.start = offsets[span.start] ?? span.start;
    span.end = offsets[span.end] ?? span.end;
  }
  if (body instanceof Refusal) throw body;
  for (const finding of reader.findings) outer.findings.push(finding);
  return body;
}

function spansOf(node: Node): Span[] {
  return isSelection(node) ? [node, ...node.branches] : [node];
}
