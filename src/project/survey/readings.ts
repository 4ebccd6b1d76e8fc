import { basename, dirname, extname } from 'node:path';
import { parseLocale, plausibility } from '../locale.js';
import { upwardFrom } from '../paths.js';
import type { LocalizedPath } from './template.js';

/** One way to read a locale out of a path. */
export interface Reading extends LocalizedPath {
  /** It holds only when a sibling in another locale bears it out. */
  isWeak: boolean;
}

/** Words that end file names more often than their languages do: `sign_in`, `how-to`, `user_id`. */
export const COMMON_WORDS = new Set('an as be id in io my or os so to ts'.split(' '));

/** Registered languages whose codes nearly always name something else in a project. */
const FILE_WORDS = new Set(
  'all api app bak def dev doc key lib max min mod msg old raw ref tmp web www'.split(' '),
);

/** In `cz-CZ` or `ua-UK`, the language is a slip, and the end is a region rather than a language. */
const WITH_REGION = /^[a-z]{2}[-_][A-Z]{2}$/;

/** `log-214` is no language of a region. These three are the numeric regions in use. */
const NUMBERED = /[-_](?!001|150|419)\d{3}$/;

/** The locale that a part of a path names, if it names a known language. */
export function knownLocale(spelling: string): string | undefined {
  if (!/^(?:b\+)?[a-z]{2,3}(?![a-z])/i.test(spelling)) return undefined;
  const locale =
    FILE_WORDS.has(spelling) || NUMBERED.test(spelling) ? undefined : parseLocale(spelling);
  return locale && plausibility(locale) !== 'unknown' ? locale : undefined;
}

/** What ends the name of a file that is kept beside a catalog, and is none of the app's. */
const COPY = /^(?:backup|copy|new|orig(?:inal)?|template|source|base|default)$/;

/**
 * A tag for a code that a project made up, where that is what a name looks like. A country's code
 * such as `cn` stays as it is, and `de-swiss` is `de-x-swiss`. Only a file's keys can bear it out.
 */
export function improvisedLocale(spelling: string): string | undefined {
  const [code = '', ...rest] = spelling.toLowerCase().split(/[-_@]/);
  if (code === 'pseudo') return 'en-x-pseudo';
  if (!/^[a-z]{2}$/.test(code) && !(rest.length > 0 && knownLocale(code))) return undefined;
  if (rest.some((part) => !/^[a-z\d]{1,8}$/.test(part) || FILE_WORDS.has(part) || COPY.test(part)))
    return undefined;
  return parseLocale(spelling) ?? (knownLocale(code) && [code, 'x', ...rest].join('-'));
}

export function reading(
  path: string,
  start: number,
  end: number,
  isWeak = false,
): Reading | undefined {
  const spelling = path.slice(start, end);
  const locale = parseLocale(spelling);
  return locale
    ? { path, locale, spelling, template: [path.slice(0, start), path.slice(end)], isWeak }
    : undefined;
}

/** The locale may be a whole part of the name (`all.de.json`), or end or start one (`app_de`). */
export function nameReadings(path: string): Reading[] {
  const nameStart = path.length - basename(path).length;
  const stem = basename(path, extname(path));
  const readings: (Reading | undefined)[] = [];
  for (const { index, 0: part } of [...stem.matchAll(/[^.]+/g)].reverse()) {
    const [start, end] = [nameStart + index, nameStart + index + part.length];
    const whole = reading(path, start, end);
    readings.push(whole);
    if (whole && plausibility(whole.locale) === 'common') continue;
    const cuts = [...part.matchAll(/[-_]/g)].map((separator) => start + separator.index);
    for (const cut of cuts) {
      const isWord = COMMON_WORDS.has(path.slice(cut + 1, end).replace(/[-_][a-z]{2}$/, ''));
      const isWeak = (isWord && !path.endsWith('.properties')) || WITH_REGION.test(part);
      readings.push(reading(path, cut + 1, end, isWeak));
    }
    for (const cut of cuts.reverse()) readings.push(reading(path, start, cut, true));
  }
  return readings.filter((option) => option !== undefined);
}

/** From the nearest folder upward, to the first that `isOutside` the project. */
export function folderReadings(path: string, isOutside: (folder: string) => boolean): Reading[] {
  const folders = [...upwardFrom(dirname(path))].filter(
    (folder) => !folder.endsWith('LC_MESSAGES'),
  );
  return folders.flatMap((folder, height) => {
    const name = basename(folder);
    const [, prefix = '', spelling = ''] = /^(values-)?(.*?)(?:\.lproj)?$/s.exec(name) ?? [];
    const locale = knownLocale(spelling);
    if (!locale || (height > 0 && plausibility(locale) === 'registered')) return [];
    if (folders.slice(0, height + 1).some(isOutside)) return [];
    const start = folder.length - name.length + prefix.length;
    const isDoubtful = height > 1 && COMMON_WORDS.has(name);
    return reading(path, start, start + spelling.length, isDoubtful) ?? [];
  });
}
