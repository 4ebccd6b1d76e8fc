import { basename, dirname, join, resolve } from 'node:path';
import { didYouMean } from '../../util/nearest.js';
import { containerOf } from '../../formats/catalog.js';
import { ignoreList, isIgnored } from '../disk/ignore.js';
import { containerFilesUnder } from '../disk/walk.js';
import { displayName } from '../paths.js';
import type { Config, Found, Input, Workspace } from '../types.js';
import { UsageError } from '../usage-error.js';
import { compilePattern, isGlob } from './patterns.js';

type Place = Pick<Workspace, 'files' | 'config' | 'cwd'>;

const USUAL_FOLDERS = ['locales', 'locale', 'translations', 'i18n', 'lang', 'messages'];
const CONTAINERS = 'JSON, ARB, YAML, .properties, PO or XLIFF';

/** The files that the PATHs name; with none, those of the config or of the usual folders. */
export function findFiles(paths: readonly string[], place: Place, stdinName = ''): Found[] {
  const { config, cwd } = place;
  const [given, from] = paths.length > 0 ? [paths, cwd] : [config.catalogs, config.root];
  const found = new Map<string, Found>();
  for (const path of given.length > 0 ? given : [usualFolder(place) ?? noUsualFolder()]) {
    const input: Input = { kind: 'stdin', path: resolve(cwd, stdinName) };
    const files = path === '-' ? [named(input, cwd)] : filesOf(path, from, place);
    for (const file of files) if (!found.has(file.path)) found.set(file.path, file);
  }
  return [...found.values()];
}

export function isIgnoredBy({ root, ignore }: Config): (path: string) => boolean {
  if (ignore.length === 0) return () => false;
  const patterns = ignore.map((pattern) => pattern.replace(/^\.\//, '/'));
  const lists = [ignoreList(root, patterns)];
  return (path) => isIgnored(lists, path, false);
}

export function withoutIgnored(found: readonly Found[], config: Config): Found[] {
  const isLeftOut = isIgnoredBy(config);
  return found.filter(({ path }) => !isLeftOut(path));
}

export function usualFolder({ files, cwd }: Place): string | undefined {
  return USUAL_FOLDERS.flatMap((name) =>
    ['', 'src', 'public'].map((parent) => join(cwd, parent, name)),
  ).find((candidate) => files.isFolder(candidate));
}

function noUsualFolder(): never {
  throw new UsageError(
    `No catalog found: there is no folder named ${USUAL_FOLDERS.join(', ')} here or in src/ or public/. Give a PATH, or set \`catalogs\` in mf2.config.json.`,
  );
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
  const input: Input = { kind: 'folder', path: folder };
  return paths.map((file) => ({ path: file, input }));
}

function named(input: Input, cwd: string): Found {
  if (containerOf(input.path)) return { path: input.path, input };
  throw new UsageError(
    `${displayName(input.path, cwd)} is not a catalog: its extension is not that of ${CONTAINERS}.`,
  );
}
