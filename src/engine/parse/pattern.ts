import type { PatternNode } from '../tree.js';
import { readPlaceholder } from './placeholder.js';
import type { Scanner } from './scanner.js';

const PLAIN_TEXT = /[^\\{}\0]*/y;

/** Each recovery looks ahead to the end of the message, so hopeless input must not go on. */
const MAX_ERRORS = 20;

export function readSimplePattern(scanner: Scanner): PatternNode {
  return { parts: readParts(scanner, 0), start: 0, end: scanner.source.length };
}

export function readQuotedPattern(scanner: Scanner): PatternNode {
  const start = scanner.position;
  const knownErrors = scanner.errors.length;
  scanner.position += 2;
  scanner.inQuotedPattern = true;
  const parts = readParts(scanner, start);
  scanner.inQuotedPattern = false;
  // A fault inside the pattern may have swallowed its end, and is then the only one.
  if (!scanner.take('}}') && scanner.errors.length === knownErrors) {
    scanner.report('This pattern is never closed. Add `}}` at its end.', { start, end: start + 2 });
  }
  return { parts, start, end: scanner.position };
}

function readParts(scanner: Scanner, patternStart: number): PatternNode['parts'] {
  const parts: PatternNode['parts'] = [];
  while (!scanner.done && !(scanner.inQuotedPattern && scanner.sees('}}'))) {
    if (scanner.errors.length >= MAX_ERRORS) {
      scanner.position = scanner.source.length;
    } else if (scanner.next === '{') {
      if (startsNextVariant(scanner)) {
        scanner.abandon('This pattern is never closed. Add `}}` before the next key.', {
          start: patternStart,
          end: patternStart + 2,
        });
      }
      const placeholder = readPlaceholder(scanner);
      if (placeholder) parts.push(placeholder);
    } else if (scanner.next === '}') {
      if (skipStrayBrace(scanner)) break;
    } else {
      const start = scanner.position;
      const value = readText(scanner);
      parts.push({ type: 'text', value, start, end: scanner.position });
    }
  }
  return parts;
}

function readText(scanner: Scanner): string {
  let value = '';
  for (;;) {
    PLAIN_TEXT.lastIndex = scanner.position;
    PLAIN_TEXT.test(scanner.source);
    value += scanner.source.slice(scanner.position, PLAIN_TEXT.lastIndex);
    scanner.position = PLAIN_TEXT.lastIndex;
    if (scanner.next !== '\\' && scanner.next !== '\0') return value;
    value += scanner.special();
  }
}

/** `one {{a file * {{files}}`: the second `{{` has a key before it, and closes the last pattern. */
function startsNextVariant(scanner: Scanner): boolean {
  const { source, position, inQuotedPattern } = scanner;
  if (!inQuotedPattern || !scanner.sees('{{')) return false;
  const before = source.slice(Math.max(0, position - 20), position);
  return /\s(?:\*|zero|one|two|few|many|other)\s*$/.test(before) && source.includes('.match');
}

/** Returns true when the brace was meant to end the quoted pattern: no `}}` comes in time to. */
function skipStrayBrace(scanner: Scanner): boolean {
  const { source, position, inQuotedPattern } = scanner;
  const closing = source.indexOf('}}', position);
  const opening = source.indexOf('{{', position);
  const endsPattern = inQuotedPattern && (closing < 0 || (opening >= 0 && opening < closing));
  const span = scanner.ahead(scanner.sees('}}') ? 2 : 1);
  scanner.report(
    endsPattern ? 'A pattern ends with two braces. Add another `}`.' : strayBraceAdvice(scanner),
    span,
  );
  scanner.position = span.end;
  return endsPattern;
}

function strayBraceAdvice({ source, position }: Scanner): string {
  const before = source.slice(Math.max(0, position - 100), position);
  const [, braces, variable] = /(\{\{)?(\$[A-Za-z_][\w.-]*(?: :[^{}]+)?)$/.exec(before) ?? [];
  if (!variable) return 'This `}` closes nothing. Write `\\}` to print it, or add the missing `{`.';
  return braces
    ? `This \`}\` closes nothing. A placeholder at the start of a pattern makes three braces: \`{{{${variable}}\`.`
    : `This \`}\` closes nothing. Add \`{\` before \`${variable}\`.`;
}
