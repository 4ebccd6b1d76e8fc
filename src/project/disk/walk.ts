import { join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { causeOf, type Files } from './files.js';
import { gitIgnoreAbove, gitIgnoreIn, type IgnoreList, isIgnored } from './ignore.js';
import { compareText, displayName } from '../paths.js';
import { UsageError } from '../usage-error.js';

/** The files under a folder that have a container's extension, less what git and tools hide. */
export function containerFilesUnder(files: Files, root: string, cwd: string): string[] {
  const found: string[] = [];

  /** `reals` are the real paths of the folder and of those that led to it, its own first. */
  function visit(folder: string, outer: IgnoreList[], reals: string[]): void {
    const entries = entriesOf(files, folder, cwd);
    const mayIgnore = entries.some(({ name }) => name === '.gitignore' || name === '.git');
    const lists = mayIgnore ? [...outer, ...gitIgnoreIn(files, folder)] : outer;
    for (const { name, kind } of entries) {
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (kind === 'file' && !containerOf(name)) continue;
      const path = join(folder, name);
      const isFolder = kind === 'link' ? files.isFolder(path) : kind === 'folder';
      if ((!isFolder && !containerOf(name)) || isIgnored(lists, path, isFolder)) continue;
      if (!isFolder) found.push(path);
      else {
        const real = kind === 'link' ? files.realPath(path) : join(reals[0] ?? '', name);
        // A symbolic link may lead back up.
        if (!reals.includes(real)) visit(path, lists, [real, ...reals]);
      }
    }
  }

  visit(root, gitIgnoreAbove(files, root, cwd), [files.realPath(root)]);
  return found;
}

function entriesOf(files: Files, folder: string, cwd: string) {
  try {
    return files.list(folder).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    throw new UsageError(`Cannot read the folder ${displayName(folder, cwd)}: ${causeOf(error)}.`);
  }
}
