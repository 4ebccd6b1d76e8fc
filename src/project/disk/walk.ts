import { join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { causeOf, type Files } from './files.js';
import { gitIgnoreAbove, gitIgnoreIn, type IgnoreList, isIgnored } from './ignore.js';
import { compareText, displayName } from '../paths.js';
import { UsageError } from '../usage-error.js';

/** The files under a folder that have a container's extension, less what git and tools hide. */
export function containerFilesUnder(files: Files, root: string, cwd: string): string[] {
  const found: string[] = [];

  function visit(folder: string, outer: IgnoreList[], ancestors: string[]): void {
    const real = files.realPath(folder);
    // A symbolic link may lead back up.
    if (ancestors.includes(real)) return;
    const lists = [...outer, ...gitIgnoreIn(files, folder)];
    for (const entry of entriesOf(files, folder, cwd)) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      const isFolder = entry.kind === 'link' ? files.isFolder(path) : entry.kind === 'folder';
      if ((!isFolder && !containerOf(entry.name)) || isIgnored(lists, path, isFolder)) continue;
      if (isFolder) visit(path, lists, [...ancestors, real]);
      else found.push(path);
    }
  }

  visit(root, gitIgnoreAbove(files, root, cwd), []);
  return found;
}

function entriesOf(files: Files, folder: string, cwd: string) {
  try {
    return files.list(folder).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    throw new UsageError(`Cannot read the folder ${displayName(folder, cwd)}: ${causeOf(error)}.`);
  }
}
