import { DEFAULT_FUNCTIONS } from '../functions/table.js';
import type {
  AttributeNode,
  ExpressionNode,
  FunctionNode,
  MarkupNode,
  OptionNode,
  PlaceholderNode,
} from '../tree.js';
import { Abandoned, type Scanner } from './scanner.js';

/** A variable as Handlebars, i18next and Angular write it. */
export const DOUBLE_BRACED = /^\{\{\s*\$?([A-Za-z_][\w.-]*)\s*\}\}/;

/** Reads from `{` to `}`. After a fault it gives nothing and moves past the placeholder. */
export function readPlaceholder(scanner: Scanner): PlaceholderNode | undefined {
  const start = scanner.position++;
  const knownErrors = scanner.errors.length;
  try {
    scanner.skipSpace();
    const isMarkup = scanner.next === '#' || scanner.next === '/';
    return isMarkup ? readMarkup(scanner, start) : readExpression(scanner, start);
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
    // What was put up with on the way is part of the fault that ended the reading.
    scanner.errors.splice(knownErrors, scanner.errors.length - knownErrors - 1);
    skipRest(scanner);
    return undefined;
  }
}

function readExpression(scanner: Scanner, start: number): ExpressionNode {
  let arg: ExpressionNode['arg'];
  if (scanner.next === '$') arg = scanner.variable();
  else if (scanner.seesLiteral()) arg = scanner.literal();
  else if (scanner.next !== ':') abandonOpening(scanner, start);

  const operandEnd = scanner.position;
  const spaced = scanner.skipSpace();
  let fn: FunctionNode | undefined;
  // `{key: value}` is text about code, and no call of a function.
  if (scanner.next === ':' && !(arg?.type === 'literal' && scanner.sees(': '))) {
    if (arg && !spaced)
      scanner.report('Put a space between the value and the `:` of its function.');
    fn = readFunction(scanner, start);
  } else {
    scanner.position = operandEnd;
  }
  const attributes = readAttributes(scanner);
  close(scanner, start);
  return { type: 'expression', arg, function: fn, attributes, start, end: scanner.position };
}

function readMarkup(scanner: Scanner, start: number): MarkupNode {
  const sigil = scanner.source.charAt(scanner.position++);
  const name = scanner.identifier(sigil);
  const nameEnd = scanner.position;
  const options = readOptions(scanner, start);
  const attributes = readAttributes(scanner);
  const contentEnd = scanner.position;
  scanner.skipSpace();
  const standalone = sigil === '#' && scanner.take('/}');
  if (!standalone) {
    scanner.position = contentEnd;
    close(scanner, start);
  }
  const kind = standalone ? 'standalone' : sigil === '#' ? 'open' : 'close';
  return { type: 'markup', kind, name, nameEnd, options, attributes, start, end: scanner.position };
}

function readFunction(scanner: Scanner, opening: number): FunctionNode {
  const start = scanner.position++;
  const name = scanner.identifier(':');
  const nameEnd = scanner.position;
  const options = readOptions(scanner, opening);
  return { name, nameEnd, options, start, end: scanner.position };
}

function readOptions(scanner: Scanner, opening: number): OptionNode[] {
  const options: OptionNode[] = [];
  for (;;) {
    const previousEnd = scanner.position;
    if (!scanner.skipSpace() || !scanner.seesName()) {
      scanner.position = previousEnd;
      return options;
    }
    const start = scanner.position;
    const [written, option, meant] = scanner.peek(/^(\w+): ?([\w.-]+)(?= *\}| +\w)/) ?? [];
    if (written) {
      const advice = `An option takes \`=\`, not a colon. Write \`${option}=${meant}\`.`;
      scanner.abandon(advice, scanner.ahead(written.length));
    }
    const name = scanner.identifier(':');
    const nameEnd = scanner.position;
    scanner.skipSpace();
    if (!scanner.take('=')) {
      if (!closesSoon(scanner)) abandonUnclosed(scanner, opening, previousEnd);
      const advice = `The option \`${name}\` has no value. Write \`${name}=value\`.`;
      scanner.abandon(advice, { start, end: nameEnd });
    }
    scanner.skipSpace();
    const value = scanner.next === '$' ? scanner.variable() : readValue(scanner, name);
    options.push({ name, nameEnd, value, start, end: scanner.position });
  }
}

function readAttributes(scanner: Scanner): AttributeNode[] {
  const attributes: AttributeNode[] = [];
  for (;;) {
    const previousEnd = scanner.position;
    const spaced = scanner.skipSpace();
    if (scanner.next !== '@') {
      scanner.position = previousEnd;
      return attributes;
    }
    if (!spaced) scanner.report('Put a space before the `@` of an attribute.');
    const start = scanner.position++;
    const name = scanner.identifier('@');
    const nameEnd = scanner.position;
    scanner.skipSpace();
    let value: AttributeNode['value'];
    if (scanner.take('=')) {
      scanner.skipSpace();
      value = readValue(scanner, `@${name}`);
    } else {
      scanner.position = nameEnd;
    }
    attributes.push({ name, nameEnd, value, start, end: scanner.position });
  }
}

function readValue(scanner: Scanner, owner: string) {
  if (scanner.seesLiteral()) return scanner.literal();
  const [quoted, , text] = scanner.peek(/^(["'])([^{}]*?)\1/) ?? [];
  if (quoted) {
    const advice = `MF2 quotes a value with bars. Write \`${owner}=|${text}|\`.`;
    scanner.abandon(advice, scanner.ahead(quoted.length));
  }
  scanner.abandon(
    `Expected a value for \`${owner}\`, but found ${scanner.found()}. Quote text with bars: \`${owner}=|some text|\`.`,
  );
}

function close(scanner: Scanner, start: number): void {
  const contentEnd = scanner.position;
  scanner.skipSpace();
  if (scanner.take('}')) return;
  if (!closesSoon(scanner)) abandonUnclosed(scanner, start, contentEnd);
  const content = scanner.text({ start: start + 1, end: contentEnd }).trim();
  const word = scanner.peek(/^[\p{L}\w]+/u)?.[0];
  scanner.abandon(
    `Expected \`}\` to end the placeholder, but found ${word ? `\`${word}\`` : scanner.found()}. ${closingAdvice(content, word ?? scanner.next)}`,
    word ? scanner.ahead(word.length) : scanner.here(),
  );
}

/** The likely intent behind `next`, which follows a placeholder's well-formed `content`. */
function closingAdvice(content: string, next: string): string {
  if (DEFAULT_FUNCTIONS.has(next)) return `A function starts with a colon. Write \`:${next}\`.`;
  if (content.includes('=')) {
    return next === ','
      ? 'Only a space goes between two options.'
      : 'Quote a value that holds it with bars: `name=|some text|`.';
  }
  if (content.startsWith('#')) return 'Markup ends in `}`, or in `/}` when it stands alone.';
  if (content.startsWith('/')) return 'Closing markup holds only its name, as in `{/b}`.';
  if (content.includes(':')) return 'An option is written `name=value`, after a space.';
  if (content.startsWith('$')) return 'A name is one word, as in `{$firstName}`.';
  return 'A variable is one word after `$`, as in `{$name}`. To print braces, write `\\{` and `\\}`.';
}

function abandonOpening(scanner: Scanner, start: number): never {
  if (scanner.next === '}') {
    scanner.abandon(
      'This placeholder is empty. Name a variable, as in `{$name}`, or write `\\{\\}` to print braces.',
      { start, end: scanner.position + 1 },
    );
  }
  if (scanner.next === '{') {
    scanner.position = start;
    const [written, name] = scanner.peek(DOUBLE_BRACED) ?? [];
    const span = scanner.ahead(written?.length ?? 2);
    scanner.position++;
    scanner.abandon(doubleBraceAdvice(scanner, start, name), span);
  }
  if (!closesSoon(scanner)) {
    scanner.abandon('This `{` opens no placeholder. Write `\\{` to print it.', {
      start,
      end: start + 1,
    });
  }
  scanner.abandon(
    `A placeholder cannot start with ${scanner.found()}. Write \`{$name}\` for a variable, or \`\\{\` and \`\\}\` to print braces.`,
  );
}

function doubleBraceAdvice(
  { source, inQuotedPattern }: Scanner,
  start: number,
  name = 'name',
): string {
  return !inQuotedPattern && /\.(?:input|local|match)\s*[{$]/.test(source.slice(0, start))
    ? 'Text cannot come before `.input`, `.local` or `.match`. Move it into the pattern.'
    : singleBraceAdvice(name);
}

export function singleBraceAdvice(name: string): string {
  return `A placeholder takes single braces and a \`$\`. Write \`{$${name}}\`, or \`\\{\` to print a brace.`;
}

function abandonUnclosed(scanner: Scanner, start: number, end: number): never {
  scanner.position = end;
  const opening = scanner.text({ start, end });
  scanner.abandon(`This placeholder is never closed. Add \`}\` after \`${opening}\`.`, {
    start,
    end,
  });
}

function closesSoon(scanner: Scanner): boolean {
  return closingBrace(scanner) !== undefined;
}

/** The open placeholder's own `}`, if it has one: a bare `}}` ends the quoted pattern instead. */
function closingBrace({ source, position, inQuotedPattern }: Scanner): number | undefined {
  let depth = 0;
  for (let at = position; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === '{') depth++;
    else if (source[at] === '}' && depth-- === 0) {
      return inQuotedPattern && source[at + 1] === '}' && source[at + 2] !== '}' ? undefined : at;
    }
  }
  return undefined;
}

function skipRest(scanner: Scanner): void {
  const brace = closingBrace(scanner);
  if (brace !== undefined) scanner.position = brace + 1;
  else if (scanner.next === '{') scanner.position++;
}
