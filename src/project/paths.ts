import { dirname, isAbsolute, relative, sep } from 'node:path';

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** A path as reports show it: from the working folder, with `/`. */
export function displayName(path: string, from = process.cwd()): string {
  return toPosix(relative(from, path)) || '.';
}

/** True also for the folder itself. Symbolic links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The folder, then each one above it. */
export function* upwardFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* upwardFrom(dirname(folder));
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string | undefined {
  const [first] = folders;
  if (first === undefined) return undefined;
  return [...upwardFrom(first)].find((above) => folders.every((folder) => isInside(above, folder)));
}

/** By UTF-16 units, so that the order is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
