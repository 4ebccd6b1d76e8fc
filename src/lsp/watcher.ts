import { type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { containerOf } from '../formats/catalog.js';
import { isInside, upwardFrom } from '../project/paths.js';

/** For editors that report no changes on disk: watches the few folders that open catalogs rest on. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: (path: string) => void;

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  /** Adds the folder of a file, and each above it that lies in one of `roots`. */
  follow(path: string, roots: readonly string[]): void {
    for (const folder of upwardFrom(dirname(path)))
      if (roots.some((root) => isInside(root, folder))) this.#add(folder);
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.#drop(folder);
  }

  #add(folder: string): void {
    if (this.#watchers.has(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        const path = join(folder, name ?? '');
        // A folder that a checkout has made anew needs a new watcher.
        const wasWatched = this.#drop(path);
        if (wasWatched || containerOf(path)) this.#onChange(path);
      });
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#drop(folder)),
      );
    } catch {
      // The folder is gone, or the system has no watcher left. Saving a file still reloads.
    }
  }

  #drop(folder: string): boolean {
    this.#watchers.get(folder)?.close();
    return this.#watchers.delete(folder);
  }
}
