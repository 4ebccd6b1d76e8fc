import { Refusal } from './findings.js';
import type { Reader } from './reader.js';
import { remedy } from './remedies.js';

const QUOTED = /(?:[^']+|'')*/y;
const PLACEHOLDER = /\{\s*[\p{L}\p{N}_]+\s*[,}]/u;
const ESCAPE = /\\(?:[{}#\\]|u[\da-fA-F]{4})/y;
const TAG = /<\/?\w+>/;
const ENDS_IN_LETTER = /\p{L}$/u;

/**
 * Reads from an apostrophe, and gives the text that it stands for.
 * `local` is the syntax of the enclosing branch: `#` in a plural, `|` in a choice.
 */
export function readApostrophe(reader: Reader, local: string): string {
  const { quoting, quotable } = reader.dialect;
  const start = reader.position++;
  if (quoting === 'never' || reader.take("'")) return "'";
  if (reader.dialect.name === 'flutter') return readFlutterQuote(reader, start);

  const first = reader.next;
  const beforeSyntax = first !== '' && (quotable + local).includes(first);
  // These runtimes take `'#…'` as one token everywhere, and outside a plural print it whole.
  const staysWhole = quoting === 'closed' && first === '#' && !beforeSyntax;
  if (!beforeSyntax && !staysWhole && quoting !== 'always') return "'";

  const quoted = reader.match(QUOTED);
  const isClosed = reader.take("'");
  if (!isClosed && quoting === 'closed') {
    reader.position = start + 1;
    return "'";
  }
  if (staysWhole && quoted.includes('{'))
    throw new Refusal(
      reader.at(start),
      "Outside a plural, `'#` cannot quote a `{`. Double the apostrophe.",
    );
  if (staysWhole) return `'${quoted}'`;
  checkQuoted(reader, start, quoted, isClosed);
  return quoted.replaceAll("''", "'");
}

/** Reads from a backslash, and gives the character that it stands for. */
export function readBackslash(reader: Reader): string {
  const escape = reader.match(ESCAPE);
  if (escape === '')
    throw new Refusal(
      reader.at(),
      'In react-intl 2, a backslash can only escape `{`, `}`, `#` or itself. Double it.',
    );
  // That runtime unescapes twice, so even an escaped backslash escapes a `#`.
  if (escape === '\\\\' && reader.take('#')) return '#';
  return escape[1] === 'u' ? String.fromCharCode(parseInt(escape.slice(2), 16)) : escape.slice(1);
}

/** With `use-escaping`, a quote ends at the next apostrophe, and one right after another prints its first. */
function readFlutterQuote(reader: Reader, start: number): string {
  const quoted = reader.match(/[^']*/y);
  if (!reader.take("'"))
    throw new Refusal(
      reader.at(start),
      'With `use-escaping`, this apostrophe starts a quote that is never closed. Double it.',
    );
  checkQuoted(reader, start, quoted, true);
  return reader.source[start - 1] === "'" ? `'${quoted}` : quoted;
}

/** Reports an apostrophe that was more likely meant to be printed than to quote. */
function checkQuoted(reader: Reader, start: number, quoted: string, isClosed: boolean): void {
  const { source, dialect } = reader;
  const isElision = !isClosed || ENDS_IN_LETTER.test(source.slice(Math.max(0, start - 2), start));
  const tag = isElision && dialect.tags !== 'none' ? TAG.exec(quoted) : null;
  const swallowed =
    PLACEHOLDER.exec(quoted)?.[0].replace(/,$/, ', …}') ??
    tag?.[0] ??
    (isElision && dialect.count !== 'never' && quoted.startsWith('#') ? '#' : undefined);

  if (swallowed !== undefined) {
    reader.suspect(
      reader.at(start),
      `This apostrophe starts quoted text, so readers see \`${swallowed}\` as it is written, and still will. If it was meant to be filled in, ${remedy('swallowed')}`,
    );
  } else if (dialect.quoting === 'always' && !/[{}]/.test(quoted)) {
    reader.suspect(
      reader.at(start),
      `The ${dialect.name} dialect does not print this apostrophe, so the conversion leaves it out. If readers should see it, ${remedy('apostrophe')}`,
    );
  }
}
