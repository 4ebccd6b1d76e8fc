import { resolve } from 'node:path';
import picomatch from 'picomatch';
import type { LocaleSlot } from './layout.js';
import { displayName, isInside, toPosix } from '../paths.js';

/** A word that no glob holds, to stand for `{locale}` while the rest becomes a regex. */
const MARK = 'LOCALE0SLOT';

export const isGlob = (text: string) => /[*?[{(]/.test(text);

/** The folder that a glob or a catalog pattern starts in, and a test for the paths below it. */
export function compilePattern(
  pattern: string,
  cwd: string,
): { folder: string; matches: (path: string) => boolean } {
  const { folder, glob } = split(pattern, cwd);
  const own = glob.replaceAll('{locale}', '*').replace(/\/$/, '');
  // A glob that ends in an extension is after files. Any other may match folders too.
  const isMatch = picomatch(/\.[\w{},]+$/.test(own) ? own : [own, `${own}/**`]);
  return { folder, matches: (path) => isMatch(displayName(path, folder)) };
}

/** Finds the locale in a path by the first of the patterns that has `{locale}` and matches. */
export function localeSlot(patterns: readonly string[], cwd: string): LocaleSlot {
  const compiled = patterns
    .filter((pattern) => pattern.split('{locale}').length === 2)
    .map((pattern) => {
      const { folder, glob } = split(pattern, cwd);
      const { source } = picomatch.makeRe(glob.replace('{locale}', MARK));
      return {
        folder,
        regex: new RegExp(
          source.replace(MARK, '(?<locale>[A-Za-z]{2,3}(?:[-_@][A-Za-z\\d]+)*)'),
          'd',
        ),
      };
    });
  return (path) => {
    for (const { folder, regex } of compiled) {
      const below = displayName(path, folder);
      const [start, end] = regex.exec(below)?.indices?.groups?.locale ?? [];
      const offset = path.length - below.length;
      if (start !== undefined && end !== undefined)
        return { start: offset + start, end: offset + end };
    }
    return undefined;
  };
}

/** A slot other than `{locale}`, such as `{name}`, matches any part of one name. */
function split(pattern: string, cwd: string): { folder: string; glob: string } {
  const segments = toPosix(pattern)
    .replaceAll(/\{(?!locale\})\w+\}/g, '*')
    .split('/');
  const first = Math.max(0, segments.findIndex(isGlob));
  return {
    folder: resolve(
      cwd,
      segments
        .slice(0, first)
        .map((segment) => `${segment}/`)
        .join(''),
    ),
    glob: segments.slice(first).join('/'),
  };
}

/** Whether a PATH or a pattern leads to a file: by its name, or by that of a folder above it. */
export function leadsTo(pattern: string, cwd: string): (path: string) => boolean {
  const literal = resolve(cwd, pattern);
  const glob = isGlob(pattern) ? compilePattern(pattern, cwd) : undefined;
  return (path) =>
    isInside(literal, path) || (!!glob && isInside(glob.folder, path) && glob.matches(path));
}
