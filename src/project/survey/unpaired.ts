import { basename, dirname } from 'node:path';
import { localeOfCountry } from '../locale.js';
import type { CatalogFile, Workspace } from '../types.js';
import { improvisedLocale } from './readings.js';
import { largestOf } from './samples.js';
import { entriesAt, KINDRED, shareIn } from './shares.js';
import { chooseSource } from './source.js';
import type { LocalizedPath, Template } from './template.js';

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

/** `cn.json` or `de-swiss.json` belongs to the set around it, if it has the keys and is not the source. */
export async function improvisedMember(
  path: string,
  workspace: Workspace,
): Promise<LocalizedPath | undefined> {
  for (const template of templatesAround(path, workspace, improvisedLocale)) {
    const spelling = spellingIn(template, path);
    const locale = improvisedLocale(spelling);
    const source = (await chooseSource(template, [], workspace)).path;
    const model = source ?? largestOf(template, undefined, workspace)[0]?.path;
    if (!locale || model === undefined || model === path) continue;
    const entries = await entriesAt(path, workspace);
    const share = shareIn(entries, await entriesAt(model, workspace));
    // A translation that no one has begun has no keys to show.
    if (entries.length > 0 ? share <= KINDRED : !localeOfCountry(spelling)) continue;
    const member = { path, locale, spelling, template };
    workspace.layout.adoptTranslation(member);
    return member;
  }
  return undefined;
}

const spellingIn = ([head = '', tail = '']: Template, path: string) =>
  path.slice(head.length, path.length - tail.length);

/** The templates that the path would fit, if a part of its name, or its folder, were a locale. */
function templatesAround(
  path: string,
  { layout }: Workspace,
  fits: (spelling: string) => unknown = () => true,
): Template[] {
  const name = basename(path);
  const start = path.length - name.length;
  const end = start + name.lastIndexOf('.');
  const cuts = [...name.matchAll(/^|(?<=[._-])/g)].map(({ index }) => start + index);
  const folder = dirname(path).replace(/[/\\]LC_MESSAGES$/, '');
  const templates: Template[] = [
    ...cuts.filter((cut) => cut < end).map((cut) => [path.slice(0, cut), path.slice(end)]),
    [folder.slice(0, folder.length - basename(folder).length), path.slice(folder.length)],
  ];
  return templates.filter(
    (template) =>
      fits(spellingIn(template, path)) &&
      layout.filesOf(template).some((file) => file.path !== path),
  );
}
