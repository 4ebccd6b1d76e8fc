import { relative, sep } from 'node:path';
import { isInside } from '../paths.js';
import { Files } from './files.js';

/** Files with some content laid over them: an editor's unsaved text, or what a run is to write. */
export class Overlay extends Files {
  readonly #below: Files;
  /** By real path. */
  readonly #laid = new Map<string, Uint8Array>();

  constructor(below: Files) {
    super();
    this.#below = below;
  }

  /** Without `bytes`, what lies below shows again. */
  lay(path: string, bytes: Uint8Array | undefined): void {
    if (bytes) this.#laid.set(this.realPath(path), bytes);
    else this.#laid.delete(this.realPath(path));
  }

  /** What this overlay, or one below it, has laid there. */
  laidAt(path: string): Uint8Array | undefined {
    const own = this.#laid.size > 0 ? this.#laid.get(this.realPath(path)) : undefined;
    return own ?? (this.#below instanceof Overlay ? this.#below.laidAt(path) : undefined);
  }

  stat(path: string): ReturnType<Files['stat']> {
    const bytes = this.laidAt(path);
    if (bytes) return { kind: 'file', size: bytes.length };
    const below = this.#below.stat(path);
    return below ?? (this.#laidIn(path).length > 0 ? { kind: 'folder', size: 0 } : undefined);
  }

  list(folder: string): ReturnType<Files['list']> {
    const laid = this.#laidIn(folder);
    if (laid.length === 0) return this.#below.list(folder);
    const all = [...laid, ...(this.#below.exists(folder) ? this.#below.list(folder) : [])];
    return [...new Map(all.map((entry) => [entry.name, entry])).values()];
  }

  read(path: string): Uint8Array {
    return this.laidAt(path) ?? this.#below.read(path);
  }

  realPath(path: string): string {
    return this.#below.realPath(path);
  }

  obstacleAt(path: string): string | undefined {
    return this.#below.obstacleAt(path);
  }

  /** A write stays in the overlay. */
  replace(path: string, bytes: Uint8Array, isAsExpected: () => boolean): boolean {
    if (!isAsExpected()) return false;
    this.lay(path, bytes);
    return true;
  }

  #laidIn(folder: string): ReturnType<Files['list']> {
    if (this.#laid.size === 0) return [];
    const real = this.realPath(folder);
    return [...this.#laid.keys()]
      .filter((path) => path.startsWith(real) && path !== real && isInside(real, path))
      .map((path) => {
        const [name = '', ...deeper] = relative(real, path).split(sep);
        return { name, kind: deeper.length > 0 ? 'folder' : 'file' };
      });
  }
}
