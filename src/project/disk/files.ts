import { getSystemErrorMap } from 'node:util';

export type Kind = 'file' | 'folder' | 'other';

/** All the file access of a workspace: the disk, or an overlay on it. Paths are absolute. */
export abstract class Files {
  /** Follows symbolic links. Undefined for whatever cannot be reached. */
  abstract stat(path: string): { kind: Kind; size: number } | undefined;

  /** In no order. Throws when the folder cannot be listed. */
  abstract list(folder: string): { name: string; kind: Kind | 'link' }[];

  /** Throws when the file cannot be read. */
  abstract read(path: string): Uint8Array;

  /** The one name of a file, whatever links lead to it. It need not exist. */
  abstract realPath(path: string): string;

  /** Why a file cannot be written there, as words such as "permission denied". */
  abstract obstacleAt(path: string): string | undefined;

  /**
   * Leaves the file wholly old or wholly new. `isAsExpected` is asked last of all, while no other
   * run can write, and with its no the file stays as it is. Throws when it cannot be written.
   */
  abstract replace(path: string, bytes: Uint8Array, isAsExpected: () => boolean): boolean;

  exists(path: string): boolean {
    return this.stat(path) !== undefined;
  }

  isFile(path: string): boolean {
    return this.stat(path)?.kind === 'file';
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.kind === 'folder';
  }

  /** Sorted; none when the folder cannot be listed. */
  namesIn(folder: string): string[] {
    try {
      return this.list(folder)
        .map(({ name }) => name)
        .sort();
    } catch {
      return [];
    }
  }

  /** The content of a regular file that can be read. */
  contentOf(path: string): Uint8Array | undefined {
    try {
      return this.isFile(path) ? this.read(path) : undefined;
    } catch {
      return undefined;
    }
  }

  /** As UTF-8 without a byte-order mark; empty for a file that cannot be read. */
  textOf(path: string): string {
    return new TextDecoder().decode(this.contentOf(path));
  }
}

/** Why a file operation failed, in words and without the path: "permission denied". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const errno = 'errno' in error && typeof error.errno === 'number' ? error.errno : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}
