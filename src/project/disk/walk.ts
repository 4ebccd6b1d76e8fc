import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { causeOf, statOf } from './disk.js';
import { gitIgnoreAbove, gitIgnoreIn, type IgnoreList, isIgnored } from './ignore.js';
import { displayName } from '../paths.js';
import { UsageError } from '../usage-error.js';

/** The files under a folder that have a container's extension, less what git and tools hide. */
export function containerFilesUnder(root: string, cwd: string): string[] {
  const files: string[] = [];

  function visit(folder: string, outer: IgnoreList[], ancestors: string[]): void {
    const real = realpathSync(folder);
    // A symbolic link may lead back up.
    if (ancestors.includes(real)) return;
    const lists = [...outer, ...gitIgnoreIn(folder)];
    for (const entry of entriesOf(folder, cwd)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      const isFolder = entry.isSymbolicLink()
        ? statOf(path)?.isDirectory() === true
        : entry.isDirectory();
      if ((!isFolder && !containerOf(entry.name)) || isIgnored(lists, path, isFolder)) continue;
      if (isFolder) visit(path, lists, [...ancestors, real]);
      else files.push(path);
    }
  }

  visit(root, gitIgnoreAbove(root, cwd), []);
  return files;
}

function entriesOf(folder: string, cwd: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new UsageError(`Cannot read the folder ${displayName(folder, cwd)}: ${causeOf(error)}.`);
  }
}
