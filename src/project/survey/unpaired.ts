import { basename, dirname } from 'node:path';
import type { CatalogFile, Workspace } from '../types.js';
import { chooseSource, entriesAt, KINDRED, shareIn } from './source.js';
import type { Template } from './template.js';

const MAX_TEMPLATES = 8;

/**
 * For a file with no locale, such as `pirate.json`: the source of the files around it, if it has
 * the keys of that and other words, as a translation would.
 */
export async function resembledSource(
  { path }: CatalogFile,
  workspace: Workspace,
): Promise<CatalogFile | undefined> {
  for (const template of templatesAround(path, workspace).slice(0, MAX_TEMPLATES)) {
    const source = (await chooseSource(template, [], workspace)).path;
    if (source === undefined || source === path) continue;
    const entries = await entriesAt(path, workspace);
    const originals = await entriesAt(source, workspace);
    const texts = new Set(originals.map(({ value }) => value));
    const isReworded = entries.some(({ value }) => value !== '' && !texts.has(value));
    if (isReworded && shareIn(entries, originals) > KINDRED) return workspace.fileAt(source);
  }
  return undefined;
}

/** The templates that the path would fit, if a part of its name, or its folder, were a locale. */
export function templatesAround(path: string, { layout }: Workspace): Template[] {
  const name = basename(path);
  const start = path.length - name.length;
  const end = start + name.lastIndexOf('.');
  const cuts = [...name.matchAll(/^|(?<=[._-])/g)].map(({ index }) => start + index);
  const folder = dirname(path).replace(/[/\\]LC_MESSAGES$/, '');
  const templates: Template[] = [
    ...cuts.filter((cut) => cut < end).map((cut) => [path.slice(0, cut), path.slice(end)]),
    [folder.slice(0, folder.length - basename(folder).length), path.slice(folder.length)],
  ];
  return templates.filter((template) => layout.filesOf(template).length > 0);
}
