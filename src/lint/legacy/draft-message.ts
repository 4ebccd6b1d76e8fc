import { applySplices, type Splice } from '../../formats/splice.js';
import { type Draft, groupEnd, readStatements } from './draft-statements.js';
import { findTypedArgument } from '../../icu1/typed-argument.js';

/** Openings that no one writes as text. */
const SURE_OPENING =
  /^\s*(?:\{\{\s*)?(?:\.?let\s+\$[^\s=]+\s*=\s*\{|\.?match\s*(?:\{[^{}]*\}\s*)+\.?when\s|\.match\s*\{)/;
const POSSIBLE_OPENING = /^\s*(?:\{\{\s*)?\.?(?:let|local|input|match)[\s{]/;
/** Text and then a placeholder, or a placeholder and then text, after one opening brace. */
const BRACED_PATTERN = /^\s*\{(?:[^{}$:#/|][^{}]*\{[$+]|\{[$+][^{}]*\}[^}])/;
const MARKUP = /\\.|\{\{?\s*[+-](?=[\p{L}_][\p{L}\d_:.-]*(?:\s*\}|\s+[^\s{}=]+\s*=))/gsu;

/** `parses` says that the text is also well-formed by today's syntax. */
export function findDraft(text: string, parses: boolean): Draft | undefined {
  if (parses) {
    // "match {$a} when ready {$b}" is a sentence, and a draft's `match` has a fallback.
    const isDraft = SURE_OPENING.test(text) && /^\W*let\s|when\s+(?:\*|other\s*\{)/.test(text);
    return (
      (isDraft || hasWhenFallback(text) ? readStatements(text) : undefined) ?? findMarkup(text)
    );
  }
  const draft = POSSIBLE_OPENING.test(text) ? readStatements(text) : undefined;
  if (draft) return draft;
  return SURE_OPENING.test(text) ? unreadable(text) : (findBracedPattern(text) ?? findMarkup(text));
}

/** `.match $n when one {{…}} when * {{…}}` parses, with `when` as one key too many. */
function hasWhenFallback(text: string): boolean {
  if (!text.includes('when')) return false;
  const [, selectors = ''] = /\.match((?:\s+\$\S+)+)\s+when\s/.exec(text) ?? [];
  const count = selectors.split('$').length - 1;
  return (
    count > 0 &&
    new RegExp(String.raw`\swhen(?:\s+\*){${count}}\s*\{\{`).test(text.replaceAll('}}', '}} '))
  );
}

function unreadable(text: string): Draft {
  const { index = 0, 0: word = '' } = /\.?(?:let|match)/.exec(text) ?? {};
  const kind = word === '.match' ? 'selector' : word === 'match' ? 'when' : 'let';
  return { span: { start: index, end: index + word.length }, kind, rewritten: undefined };
}

/** `{Hello, {$name}!}`: the first drafts put all text in single braces. */
function findBracedPattern(text: string): Draft | undefined {
  if (!BRACED_PATTERN.test(text) || findTypedArgument(text)) return undefined;
  const start = text.indexOf('{');
  const end = text.trimEnd().length;
  if (groupEnd(text, start) !== end) return undefined;
  const rewritten = text.slice(start + 1, end - 1);
  return { span: { start, end: start + 1 }, kind: 'braces', rewritten };
}

/** `{+b}` and `{-b}`. */
function findMarkup(text: string): Draft | undefined {
  if (!/\{\s*[+-]/.test(text)) return undefined;
  const edits: Splice[] = [];
  for (const { 0: opening, index } of text.matchAll(MARKUP)) {
    // In `{{-ish}}` both braces open a pattern.
    const opensPattern = opening.startsWith('{{') && text[index - 1] !== '{';
    if (opening.startsWith('\\') || opensPattern) continue;
    const end = index + opening.length;
    edits.push({ start: end - 1, end, text: opening.endsWith('+') ? '#' : '/' });
  }
  const [first] = edits;
  if (!first) return undefined;
  const start = text.lastIndexOf('{', first.start);
  const span = { start, end: groupEnd(text, start) ?? first.end };
  // With nothing to close, `{-v}` may as well be meant to print "-v".
  const opens = edits.some((edit) => edit.text === '#') || text.includes('{#');
  return { span, kind: 'markup', rewritten: opens ? applySplices(text, edits) : undefined };
}
