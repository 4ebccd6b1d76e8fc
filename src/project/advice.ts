import { dirname, resolve } from 'node:path';
import { containerOf } from '../formats/catalog.js';
import { commonFolder, displayName } from './paths.js';
import type { Workspace } from './types.js';

export const EXTRACT_FOLDER = 'xliff';

const MAX_PATHS = 4;

/** A command in backquotes, with each word as a shell needs it. */
function commandLine(...words: readonly string[]): string {
  const quoted = words.map((word) =>
    /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`,
  );
  return `\`mf2 ${quoted.join(' ')}\``;
}

/** A command that names its own files, with the flags that this run was told to read them by. */
export function advisedOn({ typed }: Workspace, ...words: readonly string[]): string {
  return commandLine(...words, ...typed.flags);
}

/** The same for the catalogs of this run. A hook may name dozens, which their folder stands for. */
export function advised(
  workspace: Workspace,
  command: string,
  ...flags: readonly string[]
): string {
  const { typed, cwd } = workspace;
  const paths = typed.paths.filter((path) => path !== '-');
  const folder =
    paths.length > MAX_PATHS && commonFolder(paths.map((path) => dirname(resolve(cwd, path))));
  return advisedOn(workspace, command, ...(folder ? [displayName(folder, cwd)] : paths), ...flags);
}

/** The first of `xliff`, `xliff-2` and so on that holds no XLIFF file, so that `extract` replaces none. */
export function freeFolder({ files, cwd }: Workspace): string {
  for (let count = 1; ; count++) {
    const name = count === 1 ? EXTRACT_FOLDER : `${EXTRACT_FOLDER}-${count}`;
    const path = resolve(cwd, name);
    const isTaken = files.namesIn(path).some((file) => containerOf(file) === 'xliff');
    if (!isTaken && !files.isFile(path)) return name;
  }
}

/** The command that sends out all the work. */
export function adviseExtract(workspace: Workspace): string {
  const folder = freeFolder(workspace);
  const out = folder === EXTRACT_FOLDER ? [] : ['--out', folder];
  return advised(workspace, 'extract', '--format', 'xliff', '--only-missing', ...out);
}

/** The command that takes in these files of `extract`. Their folders stand for many. */
export function adviseMerge(workspace: Workspace, paths: readonly string[]): string {
  const places = paths.length > MAX_PATHS ? new Set(paths.map((path) => dirname(path))) : paths;
  return advisedOn(
    workspace,
    'merge',
    ...Array.from(places, (path) => displayName(path, workspace.cwd)),
  );
}

export const adviseConvert = (workspace: Workspace) =>
  advised(workspace, 'convert', '--from', 'icu1', '--to', 'mf2');
