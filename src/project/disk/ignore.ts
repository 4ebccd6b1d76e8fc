import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { upwardFrom } from '../paths.js';
import { displayName, isInside } from '../paths.js';
import type { Files } from './files.js';

/** Patterns in the syntax of `.gitignore`, which count from their own folder. */
export interface IgnoreList {
  folder: string;
  patterns: Ignore;
}

export function ignoreList(folder: string, patterns: string | string[]): IgnoreList {
  return {
    folder,
    patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
  };
}

/** `lists` go from the outermost folder inward, and the innermost that speaks decides. */
export function isIgnored(lists: readonly IgnoreList[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of lists.toReversed()) {
    if (path === folder || !isInside(folder, path)) continue;
    const { ignored, unignored } = patterns.test(displayName(path, folder) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

export function gitIgnoreIn(files: Files, folder: string): IgnoreList[] {
  return [join(folder, '.git/info/exclude'), join(folder, '.gitignore')]
    .filter((file) => files.isFile(file))
    .map((file) => ignoreList(folder, files.textOf(file)));
}

/** What git ignores in a folder because of the folders above it, up to the repository's root. */
export function gitIgnoreAbove(files: Files, folder: string, cwd: string): IgnoreList[] {
  const upward = [...upwardFrom(folder)];
  const repository = upward.find((candidate) => files.exists(join(candidate, '.git'))) ?? cwd;
  const lists = upward
    .slice(1)
    .filter((above) => isInside(repository, above))
    .reverse()
    .flatMap((above) => gitIgnoreIn(files, above));
  // Whoever names an ignored folder, such as one of build output, means it to be read.
  return isIgnored(lists, folder, true) ? [] : lists;
}
