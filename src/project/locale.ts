import { memoized } from '../util/cache.js';

const TAG =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:[-_](valencia|posix|formal|informal|tarask|pinyin|\d{4}|x(?:[-_][a-z\d]{1,8})+))?$/i;
const POSIX_SUFFIX = /(?:\.(?:utf|iso)[\d-]+)?(?:@([a-z]+))?$/i;
const POSIX_SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

/** ISO 15924 codes that are mixes or styles of scripts, and so have no Unicode property. */
const COMPOUND_SCRIPTS = new Set(['Hans', 'Hant', 'Jpan', 'Kore', 'Aran']);

/**
 * `pt_br` as `pt-BR`, and `sr@latin` as `sr-Latn`; undefined for what is not shaped like a locale.
 * Old codes such as `tl` and `iw` stay, because they are the project's own names for its files.
 */
export function parseLocale(spelling: string): string | undefined {
  const [suffix = '', modifier = ''] = POSIX_SUFFIX.exec(spelling) ?? [];
  const [, language, writtenScript, region, variant] =
    TAG.exec(spelling.slice(0, spelling.length - suffix.length)) ?? [];
  if (!language) return undefined;
  const script = writtenScript
    ? writtenScript.charAt(0).toUpperCase() + writtenScript.slice(1).toLowerCase()
    : POSIX_SCRIPTS.get(modifier);
  if (script && !isScript(script)) return undefined;
  const modifierVariant =
    !POSIX_SCRIPTS.has(modifier) && /^[a-z]{5,8}$/.test(modifier) ? modifier : undefined;
  const rest = (variant ?? modifierVariant)?.toLowerCase().replaceAll('_', '-');
  return [language.toLowerCase(), script, region?.toUpperCase(), rest].filter(Boolean).join('-');
}

function isScript(code: string): boolean {
  try {
    return COMPOUND_SCRIPTS.has(code) || new RegExp(`\\p{Script=${code}}`, 'u').unicode;
  } catch {
    return false;
  }
}

/** The language of a well-formed tag, with old codes replaced: `he` for `iw-IL`. */
export function languageOf(locale: string): string {
  return new Intl.Locale(locale).language;
}

/** `rare` codes are languages, but more often words: `new`, `bin`, `nav`. */
export type Plausibility = 'common' | 'rare' | 'unknown';

const judged = memoized(judge);

export function plausibility(locale: string): Plausibility {
  const [code = ''] = locale.split('-');
  const known = judged(code);
  return known === 'rare' && /-[A-Z]/.test(locale) && code.length === 3 ? 'common' : known;
}

function judge(code: string): Plausibility {
  if (code === 'und') return 'unknown';
  // Two-letter codes come first because the other tests load the list of all locales, which is slow.
  if (code.length === 2) return new Intl.Locale(code).maximize().script ? 'common' : 'unknown';
  if (languageOf(code) === code && Intl.PluralRules.supportedLocalesOf(code).length > 0)
    return 'common';
  // `src` is an old code of Sardinian, but as a folder it never means that.
  const isNamed =
    code !== 'src' && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code);
  return isNamed ? 'rare' : 'unknown';
}

/** `locale` in the way that the `examples` are spelled: `pt_BR`, `pt-BR` or `pt-br`. */
export function spellLike(
  locale: string,
  examples: readonly string[],
  defaultSeparator: '-' | '_',
): string {
  const example = examples.find((spelling) => /[-_][a-z]/i.test(spelling));
  const spelled = locale.replaceAll(
    '-',
    example ? (example.includes('_') ? '_' : '-') : defaultSeparator,
  );
  return example && example === example.toLowerCase() ? spelled.toLowerCase() : spelled;
}
