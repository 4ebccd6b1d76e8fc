import { accessSync, constants } from 'node:fs';
import { readCatalog } from '../../formats/catalog.js';
import { unifiedDiff } from '../../project/disk/diff.js';
import { causeOf, contentOf, statOf, upwardFrom } from '../../project/disk/disk.js';
import { displayName } from '../../project/paths.js';
import type { CatalogFile, OpenCatalog } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { writeSafely } from '../../project/disk/write.js';
import type { Destination } from './destination.js';

/** Takes the converted files, and writes, prints or diffs them. */
export class Output {
  printed: Uint8Array | undefined;
  diff = '';
  /** How many files have been written. */
  written = 0;
  readonly #destination: Destination;
  readonly #mayReplace: boolean;
  /** Files wait here when something may yet keep all of them from being written. */
  readonly #held: Map<string, Uint8Array> | undefined;

  constructor(
    destination: Destination,
    files: CatalogFile[],
    options: { force: boolean; mayAbort: boolean },
  ) {
    const { mode } = destination;
    this.#destination = destination;
    this.#mayReplace = options.force || mode === 'edit';
    const paths = files.flatMap((file) => [
      destination.pathOf(file),
      destination.pathOf(file, false),
    ]);
    const writes = mode === 'copy' || mode === 'edit';
    if (
      writes &&
      (options.mayAbort || [...new Set(paths)].some((path) => obstacleAt(path, this.#mayReplace)))
    )
      this.#held = new Map();
  }

  async add({ file, catalog, bytes: before }: OpenCatalog, bytes: Uint8Array): Promise<void> {
    const { mode } = this.#destination;
    const path = this.#destination.pathOf(file);
    const isSame = path === file.path && bytes === before;
    if (mode === 'print') this.printed = bytes;
    else if (mode !== 'diff') {
      if (!isSame) this.#save(path, bytes);
    } else if (!isSame) {
      const { text } = await readCatalog(bytes, path, { maxDepth: Infinity });
      const old = path === file.path ? catalog.text : undefined;
      this.diff += await unifiedDiff(displayName(path), old, text);
    }
  }

  /** Copies a file that is not converted, so that a new folder can take the old one's place. */
  passAlong(file: CatalogFile): void {
    const { mode, isFolder } = this.#destination;
    const bytes = mode === 'copy' && isFolder ? contentOf(file.path) : undefined;
    if (bytes) this.#save(this.#destination.pathOf(file, false), bytes);
  }

  /** Writes the files that were held, or throws a `UsageError` before it writes any. */
  commit(): void {
    const changed = [...(this.#held ?? [])].filter(
      ([path, bytes]) => !contentOf(path)?.equals(bytes),
    );
    for (const [path] of changed) {
      const obstacle = obstacleAt(path, this.#mayReplace);
      if (obstacle) throw new UsageError(obstacle);
    }
    for (const [path, bytes] of changed) this.#write(path, bytes);
  }

  #save(path: string, bytes: Uint8Array): void {
    if (this.#held) this.#held.set(path, bytes);
    else this.#write(path, bytes);
  }

  #write(path: string, bytes: Uint8Array): void {
    writeSafely(path, bytes);
    this.written++;
  }
}

/** Why `path` must not be written, if there is a reason. */
function obstacleAt(path: string, mayReplace: boolean): string | undefined {
  const name = displayName(path);
  const nearest = [...upwardFrom(path)].find((candidate) => statOf(candidate)) ?? path;
  const stats = statOf(nearest);
  if (nearest === path && stats?.isDirectory()) return `Cannot write ${name}: it is a folder.`;
  if (nearest !== path && !stats?.isDirectory())
    return `Cannot write ${name}: ${displayName(nearest)} is not a folder.`;
  if (nearest === path && stats?.isFile() && !mayReplace)
    return `${name} already exists. Pass --force to replace it, or --out to write elsewhere.`;
  try {
    accessSync(nearest, constants.W_OK);
    return undefined;
  } catch (error) {
    return `Cannot write ${name}: ${causeOf(error)}.`;
  }
}
