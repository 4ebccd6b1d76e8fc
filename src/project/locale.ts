import registry from 'language-subtag-registry/data/json/language.json' with { type: 'json' };
import { memoized } from '../util/cache.js';

const TAG =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]r?([a-z]{2}|\d{3}))?(?:[-_]([a-z]{5,8}|\d{4}|x(?:[-_][a-z\d]{1,8})+))?$/i;
/** Any other variant is the project's own, as in `de_CH_scout`, and may as well be a namespace. */
const KNOWN_VARIANT = /^(?:valencia|posix|formal|informal|tarask|pinyin|\d{4}|x[-_].*)$/i;
/** Java's locales whose variant is no subtag. */
const JAVA_NAMES = new Map([
  ['no_NO_NY', 'nn-NO'],
  ['ja_JP_JP', 'ja-JP-x-jp'],
  ['th_TH_TH', 'th-TH-x-th'],
]);
const POSIX_SUFFIX = /(?:\.(?:utf|iso)[\d-]+)?(?:@([a-z]+))?$/i;
const POSIX_SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['shaw', 'Shaw'],
]);

/** ISO 15924 codes that are mixes or styles of scripts, and so have no Unicode property. */
const COMPOUND_SCRIPTS = new Set(['Hans', 'Hant', 'Jpan', 'Kore', 'Aran']);

/**
 * `pt_br` as `pt-BR`, and `sr@latin` as `sr-Latn`; undefined for what is not shaped like a locale.
 * Old codes such as `tl` and `iw` stay, because they are the project's own names for its files.
 */
export function parseLocale(spelling: string): string | undefined {
  if (JAVA_NAMES.has(spelling)) return JAVA_NAMES.get(spelling);
  if (spelling.startsWith('b+')) return parseLocale(spelling.slice(2).replaceAll('+', '-'));
  const [suffix = '', modifier = ''] = POSIX_SUFFIX.exec(spelling) ?? [];
  const [, language, writtenScript, region, variant] =
    TAG.exec(spelling.slice(0, spelling.length - suffix.length)) ?? [];
  if (!language || (variant && !region && !KNOWN_VARIANT.test(variant))) return undefined;
  // Android writes `pt-rBR`. In any other case, `de-raw` has no region.
  if (/[-_]r[a-z]{2}(?:$|[-_])/.test(spelling)) return undefined;
  const script = writtenScript
    ? writtenScript.charAt(0).toUpperCase() + writtenScript.slice(1).toLowerCase()
    : POSIX_SCRIPTS.get(modifier);
  if (script && !isScript(script)) return undefined;
  // `@euro` names a currency. Any other sets its texts apart, as `en@quot` does.
  const isVariant =
    !POSIX_SCRIPTS.has(modifier) && modifier !== 'euro' && /^[a-z]{1,8}$/.test(modifier);
  const modifierVariant = isVariant ? `${modifier.length < 5 ? 'x-' : ''}${modifier}` : undefined;
  const rest = (variant ?? modifierVariant)?.toLowerCase().replaceAll('_', '-');
  return [language.toLowerCase(), script, region?.toUpperCase(), rest].filter(Boolean).join('-');
}

const isScript = memoized((code) => {
  try {
    return COMPOUND_SCRIPTS.has(code) || new RegExp(`\\p{Script=${code}}`, 'u').unicode;
  } catch {
    return false;
  }
});

/** The language of a well-formed tag, with old codes replaced: `he` for `iw-IL`. */
export function languageOf(locale: string): string {
  return new Intl.Locale(locale).language;
}

/** `zh-CN` for `cn`. Undefined for English, which is also what `Intl` makes of a code of no country. */
export function localeOfCountry(code: string): string | undefined {
  if (!/^[a-z]{2}$/i.test(code)) return undefined;
  const { language, region } = new Intl.Locale('und', { region: code }).maximize();
  return language === 'en' || language === 'und' ? undefined : `${language}-${region}`;
}

/**
 * `rare` codes are languages, but more often words: `new`, `bin`, `nav`. `registered` ones are in
 * the IANA registry, as are nearly half of all three letters, and Node knows nothing of them.
 */
export type Plausibility = 'common' | 'rare' | 'registered' | 'unknown';

let languageNames: Intl.DisplayNames | undefined;
const judged = memoized(judge);

export function plausibility(locale: string): Plausibility {
  const [code = ''] = locale.split('-', 1);
  const known = judged(code);
  if (code === locale) return known;
  const variant = /-[A-Z]{2}-([a-z]{5,8})$/.exec(locale)?.[1];
  if (known === 'common' && variant && !KNOWN_VARIANT.test(variant)) return 'rare';
  return known === 'rare' && /-[A-Z]/.test(locale) && code.length === 3 ? 'common' : known;
}

function judge(code: string): Plausibility {
  if (code === 'und') return 'unknown';
  // Two-letter codes come first because the other tests load the list of all locales, which is slow.
  if (code.length === 2) return new Intl.Locale(code).maximize().script ? 'common' : 'unknown';
  if (languageOf(code) === code && Intl.PluralRules.supportedLocalesOf(code).length > 0)
    return 'common';
  // `src` is an old code of Sardinian, but as a folder it never means that.
  if (code === 'src') return 'unknown';
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  if (languageNames.of(code)) return 'rare';
  return code in registry ? 'registered' : 'unknown';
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

/** `locale` as Android's resource folders name it: `pt`, `pt-rBR`, or else `b+sr+Latn`. */
export function spellForAndroid(locale: string): string {
  return /^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(locale)
    ? locale.replace('-', '-r')
    : `b+${locale.replaceAll('-', '+')}`;
}
