/**
 * Most messages are plain: words, perhaps with a bare `{$name}` or a `{#b}…{/b}`. They can be seen
 * to be clean without a parse. A test holds this against the rules themselves.
 */

import type { FirstLook } from './rule.js';

export const BIDI_CONTROLS = String.raw`\u202A-\u202E\u2066-\u2069`;
const WORDS = String.raw`[^\\{}\0${BIDI_CONTROLS}]*`;
const LEADING_DOT = String.raw`[\s\u061C\u200E\u200F]*\.`;
const ONLY_WORDS = new RegExp(`^(?!${LEADING_DOT})${WORDS}$`);
const NAME = String.raw`[A-Za-z_]\w*`;
const VARIABLE = String.raw`\{\$${NAME}\}`;
const MARKED = String.raw`\{#(${NAME})\}${WORDS}(?:${VARIABLE}${WORDS}){0,9}\{/\1\}`;
/** A draft of MF2 has keywords without a dot. */
const WITH_PLACEHOLDERS = new RegExp(
  String.raw`^(?!${LEADING_DOT}|\s*(?:let|match)\b)${WORDS}(?:(?:${VARIABLE}|${MARKED})${WORDS}){1,20}$`,
);
const OPENING = /\{[$#]\w+\}/g;

/**
 * The placeholders of a plain message, as one string to compare; undefined for any other. If a
 * message and its source have the same, only a rule that reads the words can find anything.
 */
function plainPlaceholders(text: string): string | undefined {
  if (ONLY_WORDS.test(text)) return '';
  return WITH_PLACEHOLDERS.test(text) ? text.match(OPENING)?.sort().join('') : undefined;
}

export function passes(look: FirstLook, text: string, source: string | undefined): boolean {
  if ('atMessage' in look) return look.atMessage(text, source);
  return source !== undefined && look.atSource(source);
}

/** A source message, on which a sieve keeps what it has made of it for the next locale. */
export interface SiftedSource {
  readonly text: string;
  sieve?: Sieve;
  /** The placeholders that a translation must have. Undefined if each needs a parse. */
  placeholders?: string | undefined;
}

/** Tells the messages in which none of the rules with these first looks can find anything. */
export class Sieve {
  readonly #atSource;
  readonly #atMessage;

  constructor(looks: readonly FirstLook[]) {
    this.#atSource = looks.flatMap((look) => ('atSource' in look ? [look.atSource] : []));
    this.#atMessage = looks.flatMap((look) => ('atMessage' in look ? [look.atMessage] : []));
  }

  isClean(text: string, source: SiftedSource | undefined): boolean {
    if (source && source.sieve !== this) {
      source.sieve = this;
      source.placeholders = this.#atSource.some((look) => look(source.text))
        ? undefined
        : plainPlaceholders(source.text);
    }
    if (source && source.placeholders === undefined) return false;
    const placeholders = plainPlaceholders(text);
    if (source ? placeholders !== source.placeholders : placeholders === undefined) return false;
    for (const look of this.#atMessage) if (look(text, source?.text)) return false;
    return true;
  }
}
