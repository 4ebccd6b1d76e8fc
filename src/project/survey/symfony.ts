import { dirname, join } from 'node:path';
import type { Files } from '../disk/files.js';
import { upwardFrom } from '../paths.js';

const ROOT_SIGNS = ['composer.json', 'package.json', '.git'];
const SYMFONY = /"symfony\/(?:translation|framework-bundle|symfony)"\s*:/;

/** Whether a catalog has Symfony's mark in its name, or the package that it lies in needs Symfony. */
export function isLoadedBySymfony(files: Files, path: string): boolean {
  if (path.includes('+intl-icu.')) return true;
  const root = [...upwardFrom(dirname(path))].find((folder) =>
    ROOT_SIGNS.some((name) => files.exists(join(folder, name))),
  );
  return root !== undefined && SYMFONY.test(files.textOf(join(root, 'composer.json')));
}
