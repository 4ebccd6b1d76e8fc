import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { upwardFrom } from '../paths.js';
import { causeOf, Files, type Kind } from './files.js';
import { replaceFile } from './replace.js';

/** As on Linux. A longer chain is a circle. */
const MAX_LINKS = 40;

function kindOf(entry: fs.Stats | fs.Dirent): Kind {
  return entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'other';
}

function unlessItThrows<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

class Disk extends Files {
  stat(path: string) {
    const stats = unlessItThrows(() => fs.statSync(path, { throwIfNoEntry: false }));
    return stats && { kind: kindOf(stats), size: stats.size };
  }

  list(folder: string) {
    return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? ('link' as const) : kindOf(entry),
    }));
  }

  read(path: string): Uint8Array {
    return fs.readFileSync(path);
  }

  realPath(path: string, links = 0): string {
    const real = unlessItThrows(() => fs.realpathSync.native(path));
    if (real !== undefined || dirname(path) === path) return real ?? path;
    const folder = this.realPath(dirname(path), links);
    // A link may lead to a file that is yet to be made. One to a pipe leads to no path at all.
    const mayFollow = links < MAX_LINKS && !this.exists(path);
    const target = mayFollow ? unlessItThrows(() => fs.readlinkSync(path)) : undefined;
    if (target === undefined) return join(folder, basename(path));
    return this.realPath(resolve(folder, target), links + 1);
  }

  obstacleAt(path: string): string | undefined {
    const real = this.realPath(path);
    const kind = this.stat(real)?.kind;
    if (kind === 'folder') return 'it is a folder';
    const folder = [...upwardFrom(dirname(real))].find((above) => this.exists(above)) ?? real;
    if (!this.isFolder(folder)) return `${basename(folder)} is not a folder`;
    try {
      // A rename would succeed on a file that its owner has made read-only.
      if (kind) fs.accessSync(real, fs.constants.W_OK);
      if (kind !== 'other') fs.accessSync(folder, fs.constants.W_OK);
      return undefined;
    } catch (error) {
      return causeOf(error);
    }
  }

  replace(path: string, bytes: Uint8Array, isAsExpected: () => boolean): boolean {
    if (this.stat(path)?.kind !== 'other')
      return replaceFile(this.realPath(path), bytes, isAsExpected);
    // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
    fs.writeFileSync(path, bytes);
    return true;
  }
}

export const disk: Files = new Disk();
