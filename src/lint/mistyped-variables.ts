import { type Span, variableNodes } from '../engine/tree.js';
import { icu1ArgumentName } from '../icu1/numbered.js';
import { groupBy } from '../util/group.js';
import type { Analysis } from './analysis.js';
import { proseOf, spanIn } from './prose.js';
import { type Suggestion, writing } from './suggestion.js';
import { code, excerpt, LOST_APOSTROPHE } from './wording.js';

export interface MistypedVariable {
  span: Span;
  message: string;
  suggestion: Suggestion;
}

interface Spelling {
  /** Its group, if it has one, is the name. */
  pattern: RegExp;
  cause: string;
  advice?: string;
}

const NAME = String.raw`[\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*`;
/** As in "Datei(en)". */
const ENDING = String.raw`(?<=\p{L})\(\p{L}{1,2}\)`;
const compile = (source: string) => new RegExp(source, 'gu');

/** The longest come first. */
const SPELLINGS: readonly Spelling[] = [
  {
    pattern: compile(String.raw`\\\{ *\$?(${NAME}) *\\\}`),
    cause: 'is escaped',
    advice: LOST_APOSTROPHE,
  },
  { pattern: compile(String.raw`%\((${NAME})\)[sd]`), cause: 'is no placeholder in MF2' },
  {
    pattern: compile(
      String.raw`(?!${ENDING})\$?(?:\[\[?|[(（｛]|\\\{) *(${NAME}) *(?:\]\]?|[)）｝]|\\\})`,
    ),
    cause: 'is not in a pair of braces',
  },
  { pattern: compile(String.raw`｛\$(${NAME})｝`), cause: 'has full-width braces' },
  { pattern: compile(String.raw`\$(${NAME})`), cause: 'has no braces' },
  // A word may go on after the name, as in "$name-Konto" and "$nameさん".
  { pattern: /\$(\w+)(?![\p{Script=Latin}\d_])/gu, cause: 'has no braces' },
];
const PRINTF: Spelling = {
  pattern: /(?<![\w%])(?:%(?:\d\$)?[sd@]|\d\$[sd])(?![A-Za-z\d])/g,
  cause: 'is no placeholder in MF2',
};

/** For each of the variables that a translation has lost, the text that was meant as it. */
export function mistypedVariables(names: string[], message: Analysis, source: Analysis) {
  const own = groupBy(piecesOf(message, SPELLINGS), ({ name }) => name);
  const printf = piecesOf(message, [PRINTF]);
  const isText = new Set(piecesOf(source, [...SPELLINGS, PRINTF]).map(({ written }) => written));

  const found = new Map<string, MistypedVariable>();
  for (const name of names) {
    const candidates = [
      ...(own.get(name) ?? own.get(icu1ArgumentName(name)) ?? []),
      // It has no name, so it must be the only one, and for the only loss.
      ...(names.length === 1 && printf.length === 1 ? printf : []),
    ];
    const piece = candidates.find(({ written }) => !isText.has(written));
    if (!piece) continue;
    const { span, written, spelling } = piece;
    const wanted = placeholderOf(name, source);
    found.set(name, {
      span,
      message: `${excerpt(written)} ${spelling.cause}, so it is printed as it stands. Write ${code(wanted)}.${spelling.advice ?? ''}`,
      suggestion: writing(wanted, span),
    });
  }
  return found;
}

function piecesOf(message: Analysis, spellings: readonly Spelling[]) {
  const texts = message.branches.map((branch) => proseOf(branch, message));
  return spellings.flatMap((spelling) =>
    texts.flatMap((prose) =>
      Array.from(prose.text.matchAll(spelling.pattern), ({ 0: written, 1: name, index }) => ({
        span: spanIn(prose, index, written.length),
        written,
        name,
        spelling,
      })),
    ),
  );
}

/** With the function that the source formats it by, unless that reads a local of the source. */
export function placeholderOf(name: string, { calls, text, inputs }: Analysis): string {
  const call = calls.find(({ arg }) => arg?.type === 'variable' && arg.name === name);
  return call && variableNodes(call).every((read) => inputs.has(read.name))
    ? text.slice(call.start, call.end)
    : `{$${name}}`;
}
