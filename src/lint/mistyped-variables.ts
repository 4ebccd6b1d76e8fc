import type { Span } from '../engine/tree.js';
import { icu1ArgumentName } from '../icu1/numbered.js';
import type { Analysis } from './analysis.js';
import { proseOf, spanIn } from './prose.js';
import { excerpt } from './wording.js';

export interface MistypedVariable {
  span: Span;
  /** What is wrong with it, and what to write. */
  message: string;
}

/** A word in other brackets than braces, such as the full-width ones of Chinese keyboards. */
const BRACKETED = /(?:[[(（｛]|\\\{)\s*(\w+)\s*(?:[\])）｝]|\\\})/g;
const PRINTF = /(?<![\w%])(?:%(?:\d\$)?[sd@]|\d\$[sd])(?![A-Za-z\d])/g;

/** The text that was meant as the variable `name`. With `isOnlyLoss`, it need not have that name. */
export function mistypedVariable(
  name: string,
  message: Analysis,
  source: Analysis,
  isOnlyLoss: boolean,
): MistypedVariable | undefined {
  const argument = icu1ArgumentName(name);
  const found = (span: Span, cause: string, more = '') => ({
    span,
    message: `${cause}, so it is printed as it stands. Write \`{$${name}}\`.${more}`,
  });
  const isNew = ({ written }: Piece) => !source.text.includes(written);

  const unbraced = piecesOf(message, /\$\w+/g).find(({ written }) => written === `$${name}`);
  if (unbraced) return found(unbraced, `$${name} has no braces`);

  const bracketed = piecesOf(message, BRACKETED)
    .filter(isNew)
    .find(({ word }) => word === argument);
  if (bracketed?.written === `\\{${argument}\\}`) {
    const more = ' If an apostrophe quoted it in ICU1, put that back too.';
    return found(bracketed, `${excerpt(bracketed.written)} is escaped`, more);
  }
  if (bracketed)
    return found(bracketed, `${excerpt(bracketed.written)} is not in a pair of braces`);

  const printf = isOnlyLoss ? piecesOf(message, PRINTF).find(isNew) : undefined;
  return printf && found(printf, `${excerpt(printf.written)} is no placeholder in MF2`);
}

interface Piece extends Span {
  written: string;
  word: string | undefined;
}

function piecesOf(message: Analysis, pattern: RegExp): Piece[] {
  return message.branches.flatMap((branch) => {
    const prose = proseOf(branch, message);
    return Array.from(prose.text.matchAll(pattern), ({ 0: written, 1: word, index }) => ({
      ...spanIn(prose, index, written.length),
      written,
      word,
    }));
  });
}
