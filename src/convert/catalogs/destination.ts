import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { extensionOf } from '../../formats/containers.js';
import type { ContainerName } from '../../formats/types.js';
import type { Files } from '../../project/disk/files.js';
import { commonFolder } from '../../project/paths.js';
import { displayName, isInside } from '../../project/paths.js';
import type { CatalogFile, Input, Survey } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import type { Language } from '../../icu1/language.js';

export interface DestinationOptions {
  to: Language;
  format?: ContainerName | undefined;
  out?: string | undefined;
  write?: boolean | undefined;
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
}

export interface Destination {
  /** `copy` writes new files, and `edit` changes the given ones. */
  mode: 'print' | 'diff' | 'edit' | 'copy';
  /** The files or folders that a copy goes to, for people. */
  places: string[];
  isFolder?: boolean;
  /** Of a dry run: the folders that the run itself would write to, and whether it could edit. */
  otherwise?: { places: string[]; canEdit: boolean };
  /** Where a file goes. A file that is only passed along keeps its extension. */
  pathOf(file: CatalogFile, isConverted?: boolean): string;
}

/** Works out where each catalog goes. Throws a `UsageError` where the flags make no sense. */
export function planDestination(survey: Survey, options: DestinationOptions): Destination {
  const destination = destinationOf(survey, options);
  const realPath = (path: string) => survey.workspace.files.realPath(path);
  const taken = new Map<string, CatalogFile>();
  for (const file of survey.sets.flatMap(({ files }) => files)) {
    const path = destination.pathOf(file);
    const other = taken.get(realPath(path));
    if (other && realPath(other.path) !== realPath(file.path))
      throw new UsageError(
        `${other.name} and ${file.name} would both become ${displayName(path)}. Convert them apart.`,
      );
    if (destination.mode === 'edit' && path !== file.path)
      throw new UsageError(
        `--write edits ${file.name} in place, so it cannot change its container. Use --out.`,
      );
    taken.set(realPath(path), file);
  }
  return destination;
}

/** Whether the results take the place of the originals: by `--write`, or by an `--out` that names them. */
export function replacesOriginals({ sets }: Survey, destination: Destination): boolean {
  if (destination.mode !== 'copy') return destination.mode === 'edit';
  const isReplaced = (file: CatalogFile) =>
    file.input?.kind !== 'stdin' && destination.pathOf(file) === file.path;
  return sets.some(({ files }) => files.some(isReplaced));
}

function destinationOf(survey: Survey, options: DestinationOptions): Destination {
  const { inputs, sets, workspace } = survey;
  const { format, out, write, dryRun } = options;
  const renamed = (path: string, isConverted = true) =>
    format && isConverted && containerOf(path) !== format
      ? path.slice(0, -extname(path).length) + extensionOf(format)
      : path;
  const inPlace = (mode: Destination['mode']): Destination => ({
    mode,
    places: [],
    pathOf: ({ path }, isConverted) => renamed(path, isConverted),
  });

  const isOneFile = inputs.length === 1 && inputs[0]?.kind !== 'folder';
  if (inputs.some(({ kind }) => kind === 'stdin') && (write || !isOneFile))
    throw new UsageError('Standard input is converted on its own, and not with --write.');
  if (dryRun) {
    const { places } = destinationOf(survey, { ...options, dryRun: false });
    const canEdit = sets
      .flatMap(({ files }) => files)
      .every(({ path, input }) => input?.kind !== 'stdin' && renamed(path) === path);
    return { ...inPlace('diff'), otherwise: { places, canEdit } };
  }
  if (write) return inPlace('edit');
  if (out === '-' && !isOneFile)
    throw new UsageError('Only one file can be printed. Give --out a folder.');
  if (isOneFile && (out === undefined || out === '-')) return inPlace('print');

  if (out !== undefined && isOneFile && namesFile(out, workspace.files)) {
    if (format && (containerOf(out) ?? format) !== format)
      throw new UsageError(
        `--format is ${format}, but ${out} has another extension. Change one of them.`,
      );
    return { mode: 'copy', places: [out], pathOf: () => resolve(out) };
  }

  return inFolders(inputs, options, renamed);
}

/** Keeps the layout: under `out`, or else in a new folder beside each of the given ones. */
function inFolders(
  inputs: Input[],
  { to, out }: DestinationOptions,
  renamed: (path: string, isConverted?: boolean) => string,
): Destination {
  const folderOf = ({ kind, path }: Input) => (kind === 'folder' ? path : dirname(path));
  const folders = inputs.map(folderOf);
  const common = commonFolder(folders);
  // A folder inside another one is written as a part of that.
  const outermost = (path: string) =>
    folders.filter((folder) => isInside(folder, path)).sort((a, b) => a.length - b.length)[0] ??
    path;
  const rootOf = (path: string) => (out === undefined ? outermost(path) : (common ?? path));
  const targetOf = (root: string) =>
    out === undefined ? join(dirname(root), `${basename(root)}-${to}`) : resolve(out);
  return {
    mode: 'copy',
    isFolder: true,
    places: [...new Set(folders.map((folder) => `${displayName(targetOf(rootOf(folder)))}/`))],
    pathOf: ({ path }, isConverted) =>
      renamed(join(targetOf(rootOf(path)), relative(rootOf(path), path)), isConverted),
  };
}

function namesFile(path: string, files: Files): boolean {
  const kind = files.stat(resolve(path))?.kind;
  return kind ? kind !== 'folder' : extname(path) !== '' && !/[/\\]$/.test(path);
}
