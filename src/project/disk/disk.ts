import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { isInside } from '../paths.js';

/** Follows symbolic links. Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The names in a folder, sorted; none when it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The folder, then each one above it. */
export function* upwardFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* upwardFrom(dirname(folder));
}

/** Why a file operation failed, in words and without the path: "permission denied". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const errno = 'errno' in error && typeof error.errno === 'number' ? error.errno : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

/** The content of a regular file that can be read. */
export function contentOf(path: string): Buffer | undefined {
  try {
    return statOf(path)?.isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string | undefined {
  const [first] = folders;
  if (first === undefined) return undefined;
  return [...upwardFrom(first)].find((above) => folders.every((folder) => isInside(above, folder)));
}
