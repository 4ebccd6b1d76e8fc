import type { Dialect } from '../../icu1/dialects.js';
import { unquote } from '../styles/number-pattern.js';

export interface Place {
  /** A `#` here would be read as the count. */
  inPlural: boolean;
  /** Nothing follows that an apostrophe at the end could quote. */
  endsMessage: boolean;
  startsBranch: boolean;
}

/** Text as ICU1, with no more quoting than it needs. */
export function escapeIcu1(
  text: string,
  { inPlural, endsMessage, startsBranch }: Place,
  dialect: Dialect,
): string {
  if (dialect.backslashes) {
    const escaped = text.replace(inPlural ? /[{}\\#]/g : /[{}\\]|(?<=\\)#/g, '\\$&');
    return startsBranch && dialect.trimsBranches ? escaped.replace(/^[ \t\n\r]/, byCode) : escaped;
  }
  if (dialect.quoting === 'never') return text;
  const syntax = [
    '[{}]',
    ...(inPlural && dialect.count !== 'never' ? ['#'] : []),
    ...(dialect.tags === 'strict' ? ['<(?=[A-Za-z/])'] : []),
  ].join('|');
  const risky = dialect.quoting === 'always' ? "'" : `'(?=['{}<>#]${endsMessage ? '' : '|$'})`;
  return text.replace(new RegExp(`(?:${syntax})(?:${syntax}|')*|${risky}`, 'g'), (run) =>
    run === "'" ? "''" : quoted(run),
  );
}

/** A message as the text of a Java choice, which is parsed again only if it holds a `{`. */
export function escapeChoice(message: string, { quoting }: Dialect): string {
  if (quoting === 'never') {
    // Nothing can quote a `#` here, so the pattern gives way to its name.
    const named = message.replaceAll(',number,#,##0}', ',number,integer}');
    return named.includes('{') ? named.replaceAll("'", "''") : named;
  }
  const text = message.includes('{') ? message : unquote(message);
  const isSafe = !/[#<≤|]/.test(text) && !(text.includes("'") && /[{}]/.test(text));
  return isSafe && !/^[^{]*\}/.test(text) ? text.replaceAll("'", "''") : quoted(text);
}

function byCode(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
