import { basename, dirname, join, resolve } from 'node:path';
import { didYouMean } from '../../util/nearest.js';
import { containerOf } from '../../formats/catalog.js';
import { ignoreList, isIgnored } from '../disk/ignore.js';
import { containerFilesUnder } from '../disk/walk.js';
import { LOCK_NAME } from '../lock/format.js';
import { displayName, isInside } from '../paths.js';
import type { CatalogEntry, Config, Found, Input, Workspace } from '../types.js';
import { UsageError } from '../usage-error.js';
import { compilePattern, isGlob } from './patterns.js';

type Place = Pick<Workspace, 'files' | 'config' | 'cwd'>;

const USUAL_FOLDERS = ['locales', 'locale', 'translations', 'i18n', 'lang', 'messages'];
export const CONTAINERS = 'JSON, ARB, YAML, .properties, PO or XLIFF';

/** The files that the PATHs name; with none, those of the config, a usual folder or a search. */
export function findFiles(paths: readonly string[], place: Place, stdinName = ''): Found[] {
  const { config, cwd } = place;
  const stdin: Input = { kind: 'stdin', path: resolve(cwd, stdinName) };
  const all =
    paths.length > 0
      ? paths.flatMap((path) => (path === '-' ? named(stdin, cwd) : filesOf(path, cwd, place)))
      : config.catalogs.flatMap((entry) => filesOfEntry(entry, place));
  const found = new Map<string, Found>();
  for (const file of all) if (!found.has(file.path)) found.set(file.path, file);
  if (found.size > 0) return [...found.values()];
  const usual = usualFolder(place);
  return usual === undefined ? search(cwd, place) : filesOf(usual, cwd, place);
}

/** Every file under a folder that might be a catalog. */
export function search(folder: string, { files, cwd }: Place): Found[] {
  const input: Input = { kind: 'folder', path: folder };
  return containerFilesUnder(files, folder, cwd).map((path) => ({ path, input, isSearched: true }));
}

function filesOfEntry({ pattern, source }: CatalogEntry, place: Place): Found[] {
  const { root } = place.config;
  const found = filesOf(pattern, root, place);
  if (source === undefined) return found;
  const path = resolve(root, source);
  const input = found[0]?.input;
  // The source is written where its translations are, unless it lies elsewhere.
  const isAmong = input && isInside(input.path, path) && place.files.isFile(path);
  return [...found, ...(isAmong ? [{ path, input }] : filesOf(source, root, place))];
}

export function isIgnoredBy({ root, ignore }: Config): (path: string) => boolean {
  if (ignore.length === 0) return () => false;
  const patterns = ignore.map((pattern) => pattern.replace(/^\.\//, '/'));
  const lists = [ignoreList(root, patterns)];
  return (path) => isIgnored(lists, path, false);
}

export function withoutIgnored(found: readonly Found[], config: Config): Found[] {
  const isLeftOut = isIgnoredBy(config);
  return found.filter(({ path }) => !isLeftOut(path) && basename(path) !== LOCK_NAME);
}

export function usualFolder({ files, cwd }: Place): string | undefined {
  return USUAL_FOLDERS.flatMap((name) =>
    ['', 'src', 'public'].map((parent) => join(cwd, parent, name)),
  ).find((folder) => files.isFolder(folder) && containerFilesUnder(files, folder, cwd).length > 0);
}

function filesOf(written: string, from: string, { files, cwd }: Place): Found[] {
  const path = resolve(from, written);
  const kind = files.stat(path)?.kind;
  if (kind && kind !== 'folder') return [named({ kind: 'file', path }, cwd)];
  if (!kind && !isGlob(written)) {
    throw new UsageError(
      `${written} does not exist.${didYouMean(basename(path), files.namesIn(dirname(path)))}`,
    );
  }
  const { folder, matches } = kind
    ? { folder: path, matches: () => true }
    : compilePattern(written, from);
  const paths = files.isFolder(folder)
    ? containerFilesUnder(files, folder, cwd).filter(matches)
    : [];
  if (paths.length === 0) {
    throw new UsageError(
      `No catalog found: no ${CONTAINERS} file ${kind ? `is in ${displayName(path, cwd)}/` : `matches ${written}`}.`,
    );
  }
  const input: Input = { kind: 'folder', path: folder, isGlob: !kind };
  return paths.map((file) => ({ path: file, input }));
}

function named(input: Input, cwd: string): Found {
  if (containerOf(input.path)) return { path: input.path, input };
  throw new UsageError(
    `${displayName(input.path, cwd)} is not a catalog: its extension is not that of ${CONTAINERS}.`,
  );
}
