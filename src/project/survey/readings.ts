import { basename, dirname, extname } from 'node:path';
import { upwardFrom } from '../paths.js';
import { parseLocale, plausibility } from '../locale.js';
import { isInside } from '../paths.js';
import type { LocalizedPath } from './template.js';

/** One way to read a locale out of a path. */
export interface Reading extends LocalizedPath {
  /** It holds only when a sibling in another locale bears it out. */
  isWeak: boolean;
}

/** Words that end file names more often than their languages do: `sign_in`, `how-to`, `user_id`. */
export const COMMON_WORDS = new Set('an as be id in io my or os so to ts'.split(' '));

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
      readings.push(reading(path, cut + 1, end, isWord && !path.endsWith('.properties')));
    }
    for (const cut of cuts.reverse()) readings.push(reading(path, start, cut, true));
  }
  return readings.filter((option) => option !== undefined);
}

/** From the nearest folder upward. */
export function folderReadings(path: string, cwd: string): Reading[] {
  return [...upwardFrom(dirname(path))].flatMap((folder, height) => {
    // The folders that hold the whole project are not its own, unless they are very near.
    const holdsProject = isInside(folder, cwd);
    if (holdsProject && height > 1) return [];
    const start = folder.length - basename(folder).length;
    const end = folder.length - (folder.endsWith('.lproj') ? '.lproj'.length : 0);
    const isDoubtful =
      (holdsProject && height > 0) || (height > 1 && COMMON_WORDS.has(basename(folder)));
    return reading(path, start, end, isDoubtful) ?? [];
  });
}
