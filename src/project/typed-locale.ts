import { nearest } from '../util/nearest.js';
import { parseLocale, plausibility } from './locale.js';
import { UsageError } from './usage-error.js';

/** The tag for a locale that a user typed. `what` names the flag, to start the error with. */
export function checkLocale(
  spelling: string,
  what: string,
  known: () => string[] = () => [],
): string {
  const locale = parseLocale(spelling) ?? wellFormed(spelling);
  if (
    locale &&
    (locale === 'und' || plausibility(locale) !== 'unknown' || /^(?:q[a-t][a-z])\b/.test(locale))
  )
    return locale;
  const guesses = [spelling.slice(0, 2), [...spelling].reverse().join('')].map((guess) =>
    guess.toLowerCase(),
  );
  const guess =
    nearest(spelling, known()) ??
    guesses.find((code) => /^[a-z]{2}$/.test(code) && plausibility(code) === 'common');
  const hint = guess ? ` Did you mean \`${guess}\`?` : '';
  throw new UsageError(
    `${what} needs a locale such as \`en\` or \`pt-BR\`, and \`${spelling}\` is none.${hint}`,
  );
}

/** A tag with extensions, such as `ar-u-nu-latn`, which no file name has. */
function wellFormed(spelling: string): string | undefined {
  try {
    return /^[a-z]{2,3}[-_]/i.test(spelling)
      ? Intl.getCanonicalLocales(spelling.replaceAll('_', '-'))[0]
      : undefined;
  } catch {
    return undefined;
  }
}
