import { containerOf, decodeCatalog } from '../../formats/catalog.js';
import { fewOf } from '../../util/words.js';
import { displayName } from '../paths.js';
import { UsageError } from '../usage-error.js';
import { unifiedDiff } from './diff.js';
import { causeOf, type Files } from './files.js';
import { Overlay } from './overlay.js';

interface Pending {
  path: string;
  bytes: Uint8Array;
  /** What the file held when the run read it. Undefined where there was none. */
  before: Uint8Array | undefined;
}

/**
 * The one place that writes. A command saves its files here, and reads them back from `files` as
 * if they were written. Then it commits them, or in a dry run shows their diff.
 */
export class Changes {
  readonly files: Overlay;
  /** The names of the files that have been written. */
  readonly written: string[] = [];
  readonly #store: Files;
  readonly #cwd: string;
  /** By real path. */
  readonly #pending = new Map<string, Pending>();

  constructor(store: Files, cwd: string) {
    this.files = new Overlay(store);
    this.#store = store;
    this.#cwd = cwd;
  }

  /** The names of the files that a commit would change. */
  get pending(): string[] {
    return Array.from(this.#pending.values(), ({ path }) => displayName(path, this.#cwd));
  }

  /** What a file held before the change that is pending for it, if it was there and one is. */
  originalOf(path: string): Uint8Array | undefined {
    return this.#pending.get(this.#store.realPath(path))?.before;
  }

  /** `before` is the content that `bytes` were made from, or undefined for a file that was not there. */
  save(path: string, bytes: Uint8Array, before: Uint8Array | undefined): void {
    const real = this.#store.realPath(path);
    const first = this.#pending.get(real) ?? { path, before };
    const isChange = !isSame(first.before, bytes);
    if (isChange) this.#pending.set(real, { ...first, bytes });
    else this.#pending.delete(real);
    this.files.lay(path, isChange ? bytes : undefined);
  }

  /** Saves a file that owes nothing to what is there now. */
  overwrite(path: string, bytes: Uint8Array): void {
    this.save(path, bytes, this.#store.contentOf(path));
  }

  /** Whether a file is there, with other content than this. */
  wouldReplace(path: string, bytes: Uint8Array): boolean {
    return this.#store.isFile(path) && !isSame(this.#store.contentOf(path), bytes);
  }

  /** Throws unless each of these can be written. For a command that commits them one by one. */
  check(paths: readonly string[]): void {
    for (const path of paths) {
      const obstacle = this.#store.obstacleAt(path);
      if (obstacle) throw this.#failure(path, `${obstacle}.`);
    }
  }

  /** Writes all of the files or, if one is seen to fail, none. Its error names those written. */
  commit(): void {
    const pending = [...this.#pending.values()];
    const isAsRead = ({ path, before }: Pending) => isSame(this.#store.contentOf(path), before);
    this.check(pending.map(({ path }) => path));
    const overtaken = pending.length > 1 && pending.find((file) => !isAsRead(file));
    if (overtaken) throw this.#failure(overtaken.path, OVERTAKEN);

    for (const file of pending) {
      let isWritten;
      try {
        isWritten = this.#store.replace(file.path, file.bytes, () => isAsRead(file));
      } catch (error) {
        throw this.#failure(file.path, `${causeOf(error)}.`);
      }
      if (!isWritten) throw this.#failure(file.path, OVERTAKEN);
      this.written.push(displayName(file.path, this.#cwd));
      this.files.lay(file.path, undefined);
    }
    this.#pending.clear();
  }

  /** What a commit would change, as a unified diff. */
  async diff(): Promise<string> {
    let diff = '';
    for (const { path, bytes, before } of this.#pending.values()) {
      const textOf = async (content: Uint8Array) =>
        containerOf(path)
          ? (await decodeCatalog(content, path)).text
          : new TextDecoder().decode(content);
      const name = displayName(path, this.#cwd);
      diff += await unifiedDiff(name, before && (await textOf(before)), await textOf(bytes));
    }
    return diff;
  }

  /** For the end of an error: how far the run got. */
  describeWritten(): string {
    return this.written.length > 0
      ? `Already written: ${fewOf(this.written, MAX_NAMED)}.`
      : 'No file was changed.';
  }

  #failure(path: string, cause: string): UsageError {
    const name = displayName(path, this.#cwd);
    return new UsageError(`Cannot write ${name}: ${cause} ${this.describeWritten()}`);
  }
}

const MAX_NAMED = 50;
const OVERTAKEN =
  'something else changed it after it was read, and that change was kept. Run the command again.';

function isSame(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}
