import { basename, dirname, join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import type { Files } from '../disk/files.js';
import { upwardFrom } from '../paths.js';
import type { CatalogFile, Workspace } from '../types.js';
import { SYMFONY } from './libraries.js';

const ROOT_SIGNS = ['composer.json', 'package.json', '.git'];

/** Whether a catalog has Symfony's mark in its name, or the package that it lies in needs Symfony. */
export function isLoadedBySymfony(files: Files, path: string): boolean {
  if (ICU_DOMAIN.test(path)) return true;
  const root = [...upwardFrom(dirname(path))].find((folder) =>
    ROOT_SIGNS.some((name) => files.exists(join(folder, name))),
  );
  return root !== undefined && SYMFONY.name.test(files.textOf(join(root, 'composer.json')));
}

/** Symfony formats the files that have this in their names with PHP's `MessageFormatter`. */
export const ICU_DOMAIN = /\+intl-icu\.[^/\\]+$/;

/**
 * `messages` and `messages+intl-icu` are one domain, in two syntaxes. These are the keys that the
 * other half has in a file's locale.
 */
export async function keysOfOtherHalf(
  { path }: CatalogFile,
  workspace: Workspace,
): Promise<string[]> {
  const [, domain, mark, locale] =
    /^([^.+]+)(\+intl-icu)?(\.[^.]+\.)\w+$/.exec(basename(path)) ?? [];
  if (!domain) return [];
  const start = `${domain}${mark ? '' : '+intl-icu'}${locale}`;
  const name = workspace.layout.listings
    .namesIn(dirname(path))
    .find((other) => other.startsWith(start) && containerOf(other));
  if (name === undefined) return [];
  const { catalog } = await workspace.open(workspace.fileAt(join(dirname(path), name)));
  return catalog.entries.map(({ key }) => key);
}
