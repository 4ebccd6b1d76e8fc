import { basename, dirname, join, resolve } from 'node:path';
import { didYouMean } from '../../util/nearest.js';
import { containerOf } from '../../formats/catalog.js';
import { namesIn, statOf } from '../disk/disk.js';
import { displayName } from '../paths.js';
import type { Config, Input } from '../types.js';
import { UsageError } from '../usage-error.js';

export interface Found {
  path: string;
  input: Input;
}

const USUAL_FOLDERS = ['locales', 'locale', 'translations', 'i18n', 'lang', 'messages'];
const CONTAINERS = 'JSON, ARB, YAML, .properties, PO or XLIFF';

/** The files that the PATHs name; with none, those of the config or of the usual folders. */
export async function findFiles(
  paths: readonly string[],
  config: Config,
  cwd: string,
  stdinName: string,
): Promise<Found[]> {
  const [given, from] = paths.length > 0 ? [paths, cwd] : [config.catalogs, config.root];
  const found = new Map<string, Found>();
  for (const path of given.length > 0 ? given : [usualFolder(cwd)]) {
    const input: Input = { kind: 'stdin', path: resolve(cwd, stdinName) };
    const files = path === '-' ? [named(input, cwd)] : await filesOf(path, from, cwd);
    for (const file of files) if (!found.has(file.path)) found.set(file.path, file);
  }
  if (config.ignore.length === 0) return [...found.values()];
  const { ignoreList, isIgnored } = await import('../disk/ignore.js');
  const lists = [
    ignoreList(
      config.root,
      config.ignore.map((pattern) => pattern.replace(/^\.\//, '/')),
    ),
  ];
  return [...found.values()].filter(({ path }) => !isIgnored(lists, path, false));
}

function usualFolder(cwd: string): string {
  const folders = USUAL_FOLDERS.flatMap((name) =>
    ['', 'src', 'public'].map((parent) => join(cwd, parent, name)),
  );
  const folder = folders.find((candidate) => statOf(candidate)?.isDirectory());
  if (folder) return folder;
  throw new UsageError(
    `No catalog found: there is no folder named ${USUAL_FOLDERS.join(', ')} here or in src/ or public/. Give a PATH, or set \`catalogs\` in mf2.config.json.`,
  );
}

async function filesOf(written: string, from: string, cwd: string): Promise<Found[]> {
  const path = resolve(from, written);
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) return [named({ kind: 'file', path }, cwd)];
  if (!stats && !/[*?[{(]/.test(written)) {
    throw new UsageError(
      `${written} does not exist.${didYouMean(basename(path), namesIn(dirname(path)))}`,
    );
  }
  const { containerFilesUnder } = await import('../disk/walk.js');
  const { folder, matches } = stats
    ? { folder: path, matches: () => true }
    : (await import('./patterns.js')).compilePattern(written, from);
  const files = statOf(folder)?.isDirectory()
    ? containerFilesUnder(folder, cwd).filter(matches)
    : [];
  if (files.length === 0) {
    throw new UsageError(
      `No catalog found: no ${CONTAINERS} file ${stats ? `is in ${displayName(path, cwd)}/` : `matches ${written}`}.`,
    );
  }
  const input: Input = { kind: 'folder', path: folder };
  return files.map((file) => ({ path: file, input }));
}

function named(input: Input, cwd: string): Found {
  if (containerOf(input.path)) return { path: input.path, input };
  throw new UsageError(
    `${displayName(input.path, cwd)} is not a catalog: its extension is not that of ${CONTAINERS}.`,
  );
}
