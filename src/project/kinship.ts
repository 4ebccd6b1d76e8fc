import { memoized } from '../util/cache.js';

const likely = memoized((locale) => new Intl.Locale(locale).maximize());

/** `no` is the usual name of files in Bokmål. */
function language(locale: string): string {
  const code = likely(locale).language;
  return code === 'no' ? 'nb' : code;
}

export function scriptOf(locale: string): string {
  return likely(locale).script ?? '';
}

/** One language in one script, so that a reader of the one can read the other. */
export function readAlike(a: string, b: string): boolean {
  return a === b || (language(a) === language(b) && likely(a).script === likely(b).script);
}

/** Two tags that name different things. One that only says less than the other does not. */
export function contradict(a: string, b: string): boolean {
  if (language(a) !== language(b)) return true;
  const [first, second] = [new Intl.Locale(a), new Intl.Locale(b)];
  if (first.region && second.region && first.region !== second.region) return true;
  return a.includes('-') && b.includes('-') && !readAlike(a, b);
}

/** An app looks in `de` for what `de-AT` lacks. */
export function fallsBackTo(locale: string, parent: string): boolean {
  return locale.startsWith(`${parent}-`) && readAlike(locale, parent);
}
