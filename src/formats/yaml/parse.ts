import { Composer, Lexer, Parser, type CST, type Document, type YAMLError } from 'yaml';
import type { Span } from '../../engine/tree.js';
import { tooDeep, Unreadable } from '../adapter.js';
import { lineEnd, lineStart } from '../lines.js';

/** The library recurses, and far deeper nesting can abort Node whatever the config allows. */
export const DEEPEST = 400;

/** Beside the open collections, the parser's stack holds the document and a scalar. */
const STACK_OVERHEAD = 2;

/** A value that opens with a sign that YAML reserves, or that has `: ` in it. */
const NEEDS_QUOTES = /^([ \t]*(?:- +|[^\s#][^:]*:[ \t]+))([{[%@`*].*|[^\s"'|>&!#].*:\s.*)/;

export function quotingAdvice(value: string): string {
  const cause = /^[{[%@`*]/.test(value) ? `starts with \`${value.charAt(0)}\`` : 'holds `: `';
  return `YAML does not read a value that ${cause} as text. Quote it: put the whole message in \`"\` or \`'\`.`;
}

/** Undefined where it is not clear how far the text goes, since a comment or more lines may follow. */
export function inQuotes(value: string): string | undefined {
  if (/\s#|[\r\n]/.test(value)) return undefined;
  const text = value.replace(/[ \t]+$/, '');
  return /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
}

/** A quoted text that is the whole value of a key or an item. */
const QUOTED_VALUE =
  /(?=['"])(?<=^[ \t]*(?:-|[^\s#][^:\n]*:)[ \t]+)(?:'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\[^][^"\\]*)*")(?=[ \t]*(?:#|$))/gm;
const KEY_LINE = /^[ \t]*[^\s:]+:(?:\s|$)/;

/** `folded` has the lines of some quoted values joined, which hides their indents from the lexer. */
function* tokensOf(text: string, folded: string, maxDepth: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(folded)) {
    const start = parser.offset;
    const isSource = folded !== text && folded.startsWith(lexeme, start);
    yield* parser.next(isSource ? text.slice(start, start + lexeme.length) : lexeme);
    if (parser.stack.length > maxDepth + STACK_OVERHEAD)
      throw tooDeep(maxDepth, { start, end: parser.offset });
  }
  yield* parser.end();
}

function unreadable(text: string, { pos: [start, end], message }: YAMLError): Unreadable {
  const line: Span = { start: lineStart(text, start), end: lineEnd(text, start) };
  const gap = line.start + text.slice(line.start, line.end).search(/(?<=^[^:]*:)\xA0/);
  if (gap >= line.start) {
    const fault = 'A no-break space follows this `:`. Put an ordinary space in its place.';
    return new Unreadable(`This file is not valid YAML. ${fault}`, { start: gap, end: gap + 1 });
  }
  const [, key, value] = NEEDS_QUOTES.exec(text.slice(line.start, line.end)) ?? [];
  if (key !== undefined && value !== undefined && start >= line.start + key.length) {
    const span = { start: line.start + key.length, end: line.end, quoted: inQuotes(value) };
    return new Unreadable(`This file is not valid YAML. ${quotingAdvice(value)}`, span);
  }
  return new Unreadable(`This file is not valid YAML. ${message}.`, { start, end });
}

/** Every scalar is read as text, and nesting is checked while it is still only being scanned. */
export function parseYaml(saved: string, maxDepth: number): Document.Parsed[] {
  // The library does not take a lone CR for a line break, as the standard does.
  const text = saved.replace(/\r(?!\n)/g, '\n');
  const compose = (folded: string) => [
    ...new Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false }).compose(
      tokensOf(text, folded, maxDepth),
    ),
  ];
  let documents = compose(text);
  // The standard wants each line of a quoted value indented. js-yaml and PyYAML do not.
  if (errorIn(documents)?.code === 'MISSING_CHAR') documents = compose(withQuotesFolded(text));
  const error = errorIn(documents);
  if (error) throw unreadable(saved, error);
  return documents;
}

const errorIn = (documents: readonly Document.Parsed[]) =>
  documents.find(({ errors }) => errors.length > 0)?.errors[0];

const withQuotesFolded = (text: string) =>
  text.replace(QUOTED_VALUE, (value) =>
    hasLostQuote(value) ? value : value.replaceAll(/[\r\n]/g, ' '),
  );

/** Then the keys after it are inside the quotes. In prose, only a few lines begin like `Note: `. */
function hasLostQuote(value: string): boolean {
  const lines = value.split(/\s*\n/).slice(1);
  return lines.filter((line) => KEY_LINE.test(line)).length * 2 >= lines.length;
}
