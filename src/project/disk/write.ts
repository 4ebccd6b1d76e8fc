import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, statOf } from './disk.js';
import { displayName } from '../paths.js';
import { UsageError } from '../usage-error.js';

/**
 * Leaves the file wholly old or wholly new: it writes beside it, then renames. The file keeps its
 * mode, a symbolic link is followed, and missing folders are made. Failure is a `UsageError`.
 */
export function writeSafely(path: string, content: Uint8Array | string): void {
  deferSignals();
  try {
    const existing = statOf(path);
    // A device or a pipe, such as /dev/stdout, must not be replaced by a file.
    if (existing && !existing.isFile()) writeFileSync(path, content);
    else replace(followLinks(path), content, existing);
  } catch (error) {
    throw new UsageError(`Cannot write ${displayName(path)}: ${causeOf(error)}.`);
  }
}

function replace(path: string, content: Uint8Array | string, existing: Stats | undefined): void {
  // A rename would succeed on a file that its owner has made read-only.
  if (existing) accessSync(path, constants.W_OK);
  else mkdirSync(dirname(path), { recursive: true });
  const temporary = join(
    dirname(path),
    `.mf2-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    writeFileSync(temporary, content, { flag: 'wx', mode: existing?.mode ?? 0o666 });
    if (existing) copyOwnership(existing, temporary);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnership({ uid, gid, mode }: Stats, path: string): void {
  if (process.getuid?.() === 0) chownSync(path, uid, gid);
  chmodSync(path, mode);
}

/** The real file behind a path, also where the link's target does not exist yet. */
function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'ENOENT')) throw error;
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
  }
}

let signalsDeferred = false;

/** A handler runs only between synchronous steps, so no signal can strand a temporary file. */
function deferSignals(): void {
  if (signalsDeferred) return;
  signalsDeferred = true;
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => process.kill(process.pid, signal));
}
