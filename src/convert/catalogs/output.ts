import { displayName } from '../../project/paths.js';
import type { CatalogFile, OpenCatalog, Survey, Workspace } from '../../project/types.js';
import { UsageError } from '../../project/usage-error.js';
import { groupBy } from '../../util/group.js';
import type { Destination } from './destination.js';

/** Takes the converted files to their destination. */
export class Output {
  printed: Uint8Array | undefined;
  /** Further names of a file, which its conversion under the first serves too. */
  readonly aliases: ReadonlySet<CatalogFile>;
  readonly #workspace: Workspace;
  readonly #destination: Destination;
  readonly #mayReplace: boolean;

  constructor({ workspace, sets }: Survey, destination: Destination, force: boolean) {
    this.#workspace = workspace;
    this.#destination = destination;
    this.#mayReplace = force || destination.mode !== 'copy';

    const realPath = (path: string) => workspace.files.realPath(path);
    const isLink = ({ path }: CatalogFile) => Number(realPath(path) !== path);
    const byPlace = groupBy(
      sets.flatMap(({ files }) => files),
      (file) => realPath(destination.pathOf(file)),
    );
    this.aliases = new Set(
      [...byPlace.values()].flatMap((same) => same.sort((a, b) => isLink(a) - isLink(b)).slice(1)),
    );
  }

  add({ file, bytes: before }: OpenCatalog, bytes: Uint8Array): void {
    const path = this.#destination.pathOf(file);
    if (this.#destination.mode === 'print') this.printed = bytes;
    else if (
      path !== file.path ||
      (file.input?.kind === 'stdin' && this.#destination.mode === 'copy')
    )
      this.#copy(path, bytes);
    else if (bytes !== before) {
      this.#checkFree(path, bytes);
      this.#workspace.changes.save(path, bytes, before);
    }
  }

  /** Copies a file that is not converted, so that a new folder can take the old one's place. */
  passAlong(file: CatalogFile): void {
    const { mode, isFolder } = this.#destination;
    const bytes =
      mode === 'copy' && isFolder && file.input && this.#workspace.files.contentOf(file.path);
    if (bytes) this.#copy(this.#destination.pathOf(file, false), bytes);
  }

  #copy(path: string, bytes: Uint8Array): void {
    this.#checkFree(path, bytes);
    this.#workspace.changes.overwrite(path, bytes);
  }

  #checkFree(path: string, bytes: Uint8Array): void {
    if (this.#mayReplace || !this.#workspace.changes.wouldReplace(path, bytes)) return;
    throw new UsageError(
      `${displayName(path)} already exists. Pass --force to replace it, or --out to write elsewhere.`,
    );
  }
}
