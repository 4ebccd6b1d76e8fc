/** What may be typed at a place in a message. `start` is that of the word so far, with its sigil. */
export type Slot = { start: number } & (
  | { kind: 'placeholder' | 'keyword' | 'selector' | 'function' }
  /** Right after a `{`. In a pattern, markup may follow too. `sigil` is empty until one is typed. */
  | { kind: 'operand'; inPattern: boolean; sigil: string }
  | { kind: 'option'; function: string; given: string[] }
  | { kind: 'value'; function: string; option: string }
  | { kind: 'key'; column: number }
);

const WORD = /[^\s{}=|]*$/;
const QUOTED = /\|(?:\\[^]|[^\\|])*\|/g;

/**
 * The slot at the end of `typed`, the start of a message. The parser drops a placeholder that is
 * unfinished, and that is the very one that matters here, so this only follows braces and bars.
 */
export function slotAfter(typed: string): Slot | undefined {
  const { opening, inPattern, isQuoted, boundary } = scan(typed);
  if (isQuoted) return undefined;
  const start = typed.length - (WORD.exec(typed.slice(boundary))?.[0].length ?? 0);
  const word = typed.slice(start);
  const since = (offset: number) => typed.slice(offset, start).replace(QUOTED, '_');
  if (opening !== undefined) return inPlaceholder(since(opening + 1), word, start, inPattern);
  const isBetweenWords = word === '' && !/\\[{}|]$/.test(typed);
  if (inPattern) return isBetweenWords ? { kind: 'placeholder', start } : undefined;

  const words = since(boundary).match(/\S+/g) ?? [];
  const isAfterVariant = typed.endsWith('}}', boundary);
  if (isAfterVariant) return { kind: 'key', column: words.length, start };
  if (words.length === 0) return { kind: 'keyword', start };
  if (words[0] !== '.match') return undefined;
  const keys = words.slice(1).filter((each) => !each.startsWith('$'));
  const isSelector = keys.length === 0 && (words.length === 1 || word.startsWith('$'));
  return isSelector ? { kind: 'selector', start } : { kind: 'key', column: keys.length, start };
}

function inPlaceholder(
  before: string,
  word: string,
  start: number,
  inPattern: boolean,
): Slot | undefined {
  if (before.trim() === '') {
    return word.startsWith(':')
      ? { kind: 'function', start }
      : { kind: 'operand', inPattern, sigil: /^[$#/]/.exec(word)?.[0] ?? '', start };
  }
  const fn = /(?:^|\s):(\S+)/.exec(before)?.[1];
  const option = /([^\s=]+)\s*=\s*$/.exec(before)?.[1];
  if (option) return { kind: 'value', function: fn ?? '', option, start };
  if (!/\s$/.test(before) || word.startsWith('@')) return undefined;
  if (fn) {
    const given = before.match(/[^\s=]+(?=\s*=)/g) ?? [];
    return { kind: 'option', function: fn, given, start };
  }
  return /^\s*[#/]/.test(before) ? undefined : { kind: 'function', start };
}

function scan(typed: string) {
  const isComplex = /^\s*(?:\.|\{\{)/.test(typed);
  let inPattern = !isComplex;
  let isQuoted = false;
  /** The `{` of the placeholder that is open. */
  let opening: number | undefined;
  /** The end of the last brace. */
  let boundary = 0;
  for (let at = 0; at < typed.length; at++) {
    const character = typed.charAt(at);
    const isDouble = isComplex && opening === undefined && typed[at + 1] === character;
    if (character === '\\') at++;
    else if (character === '|' && (opening !== undefined || !inPattern)) isQuoted = !isQuoted;
    else if (!isQuoted && (character === '{' || character === '}')) {
      if (isDouble && inPattern === (character === '}')) [inPattern, at] = [!inPattern, at + 1];
      else opening = character === '{' ? at : undefined;
      boundary = at + 1;
    }
  }
  return { opening, inPattern, isQuoted, boundary };
}
