import type { PatternNode } from '../tree.js';
import { readPlaceholder } from './placeholder.js';
import type { Scanner } from './scanner.js';

const PLAIN_TEXT = /[^\\{}\0]*/y;

/** Each recovery looks ahead to the end of the message, so hopeless input must not go on. */
const MAX_ERRORS = 20;

export function readSimplePattern(scanner: Scanner): PatternNode {
  return { parts: readParts(scanner), start: 0, end: scanner.source.length };
}

export function readQuotedPattern(scanner: Scanner): PatternNode {
  const start = scanner.position;
  const knownErrors = scanner.errors.length;
  scanner.position += 2;
  scanner.inQuotedPattern = true;
  const parts = readParts(scanner);
  scanner.inQuotedPattern = false;
  // A fault inside the pattern may have swallowed its end, and is then the only one.
  if (!scanner.take('}}') && scanner.errors.length === knownErrors) {
    scanner.report('This pattern is never closed. Add `}}` at its end.', { start, end: start + 2 });
  }
  return { parts, start, end: scanner.position };
}

function readParts(scanner: Scanner): PatternNode['parts'] {
  const parts: PatternNode['parts'] = [];
  while (!scanner.done && !(scanner.inQuotedPattern && scanner.sees('}}'))) {
    if (scanner.errors.length >= MAX_ERRORS) {
      scanner.position = scanner.source.length;
    } else if (scanner.next === '{') {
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

/** Returns true when the brace was meant to end the quoted pattern: no `}}` comes in time to. */
function skipStrayBrace(scanner: Scanner): boolean {
  const { source, position } = scanner;
  const closing = source.indexOf('}}', position);
  const opening = source.indexOf('{{', position);
  const endsPattern =
    scanner.inQuotedPattern && (closing < 0 || (opening >= 0 && opening < closing));
  const width = scanner.sees('}}') ? 2 : 1;
  scanner.report(
    endsPattern
      ? 'A pattern ends with two braces. Add another `}`.'
      : 'This `}` closes nothing. Write `\\}` to print it, or add the missing `{`.',
    { start: position, end: position + width },
  );
  scanner.position += width;
  return endsPattern;
}
