import { memoized } from '../util/cache.js';

const MAX_EXCERPT = 60;

/** ICU1 reads `l'{name}` and `l'<b>` as quoted text, and prints no apostrophe. */
export const LOST_APOSTROPHE = ' If an apostrophe quoted it in ICU1, put that back too.';

export function code(text: string): string {
  return `\`${text}\``;
}

/** A piece of the user's text, cut short where it would swamp the sentence. */
export function excerpt(text: string): string {
  if (text.length <= MAX_EXCERPT) return code(text);
  return code(`${text.slice(0, MAX_EXCERPT).replace(/[\uD800-\uDBFF]$/, '')}…`);
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly (string | number)[], conjunction = 'and'): string {
  const last = String(items.at(-1) ?? '');
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${last}` : last;
}

let displayNames: Intl.DisplayNames | undefined;

/** "Polish" for `pl`, and "Portuguese (Brazil)" for `pt-BR`. */
export const languageName = memoized((locale) => {
  displayNames ??= new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  return displayNames.of(new Intl.Locale(locale).baseName) ?? locale;
});
