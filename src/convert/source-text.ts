import { printMessage } from '../engine/print.js';
import type { Entry } from '../formats/types.js';
import { isPlain, judge, languageIn, readLanguage } from '../icu1/language.js';
import type { Source } from '../project/sources.js';
import { textKeysOf } from '../project/survey/text-keys.js';
import { convertWith, defaultContext } from './message.js';
import { hasFailed } from './types.js';

export interface SourceText {
  /** As MF2. Empty where the catalog has none. */
  text: string;
  /** False for a msgid such as `home.title` or `{0:.2f}`, which a translation need not resemble. */
  isMessage: boolean;
}

/** `home.title`, or `fileTooLarge` but not "iPhone". */
const KEY_LIKE = /^(?:[\w-]+(?:[.:/_][\w-]+)+|[a-z]{2,}(?:[A-Z][a-z\d]+)+)$/;
const PLURALIZED_ON = /\bpluralize_on=[^&\s]+/;
const ONE_WORD = /^[\w-]+$/;

/** The source text of each entry of a source: its value, else its default text, msgid, `<source>` or key. */
export function writtenTexts({ from, isLent }: Source): (entry: Entry) => string {
  const isTextKey = textKeysOf(from.catalog, isLent);
  return (entry) =>
    (!isLent && entry.value) ||
    (entry.defaultText ?? entry.source ?? (isTextKey(entry) ? entry.key : ''));
}

/** The same as MF2. */
export function sourceTexts({ from, isLent, locale }: Source): (entry: Entry) => SourceText {
  let lean: number | undefined;
  const writtenOf = writtenTexts({ from, isLent, locale });
  return (entry) => {
    if (!isLent && entry.value !== '') return { text: entry.value, isMessage: !isStub(entry) };
    const source = writtenOf(entry);
    if (source === '') return { text: '', isMessage: false };
    const text = msgidAsMessage(source, locale, countOf(entry));
    // Braces that were taken for text are placeholders of another syntax.
    const isForeign = text.includes('\\{') && !/['\\]\{/.test(source);
    if (entry.defaultText) return { text, isMessage: !isForeign };
    if (isForeign || KEY_LIKE.test(source)) return { text, isMessage: false };
    if (!ONE_WORD.test(source)) return { text, isMessage: true };
    // "Save" and `greeting` could be either, so a single word follows the rest of its file.
    lean ??= leanToText(from.catalog.entries);
    return { text, isMessage: lean > 0 || (lean === 0 && /^[A-Z][a-z]+$/.test(source)) };
  };
}

/** Symfony's extractor writes `__key` until someone words the text. */
const isStub = ({ key, value }: Entry) => value.startsWith('__') && value.slice(2) === key;

function leanToText(entries: readonly Entry[]): number {
  let lean = 0;
  for (const { source } of entries)
    if (source && !ONE_WORD.test(source)) lean += KEY_LIKE.test(source) ? -1 : 1;
  return lean;
}

/** Lingui splits a plural into gettext's forms, and notes the argument that `#` stands for in them. */
export function countOf({ pluralForm, notes }: Entry): string | undefined {
  const noted = pluralForm === undefined ? null : PLURALIZED_ON.exec(notes?.join('\n') ?? '');
  return (noted && new URLSearchParams(noted[0]).get('pluralize_on')) ?? undefined;
}

/**
 * A msgid as MF2: unchanged if it is MF2 already, converted as Lingui reads it if it is still
 * ICU1, and else as plain text.
 */
export function msgidAsMessage(text: string, locale: string, count?: string): string {
  const context = defaultContext({ dialect: 'lingui', locale });
  context.count = count;
  if (isPlain(text, context)) return text;
  const reading = readLanguage(text, context);
  if (languageIn(judge([reading], 'icu1'), reading) === 'mf2') return text;
  const conversion = convertWith(text, 'mf2', context, reading.icu1);
  if (!hasFailed(conversion)) return conversion.text;
  return printMessage({ type: 'message', declarations: [], pattern: [text.replaceAll('\0', '')] });
}
