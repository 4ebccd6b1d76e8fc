import { compareText } from './paths.js';
import { translationsOf } from './survey/samples.js';
import type { CatalogFile, CatalogSet, Workspace } from './types.js';

/** Every translation of a set, by name, whether or not it was asked for. */
export function translationsInSet(set: CatalogSet, workspace: Workspace): CatalogFile[] {
  const files = [...translationsOf(set, workspace), ...set.files];
  return [...new Map(files.map((file) => [file.path, file])).values()]
    .filter(({ path }) => path !== set.source?.path)
    .sort((a, b) => compareText(a.path, b.path));
}
