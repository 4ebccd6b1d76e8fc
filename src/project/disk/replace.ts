import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

const TEMPORARY = /^\.mf2-(\d+)-\w+\.tmp$/;

/** No write takes this long, so the process id in an older file's name has gone to another. */
const ABANDONED_AFTER_MS = 10_000;
const MAX_PAUSE_MS = 30;

/**
 * Writes beside the file, then renames. The temporary file is also this run's turn in its folder:
 * while another run has one there, it steps back, so no two compare and rename at once.
 */
export function replaceFile(path: string, bytes: Uint8Array, isAsExpected: () => boolean): boolean {
  deferSignals();
  const folder = dirname(path);
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (!existing) fs.mkdirSync(folder, { recursive: true });
  const temporary = join(folder, `.mf2-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    while (!takeTurn(temporary, existing?.mode))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * MAX_PAUSE_MS);
    // Opened for update, so that it fails if a run that took it for abandoned has removed it.
    fs.writeFileSync(temporary, bytes, { flag: 'r+' });
    if (existing) copyOwnership(existing, temporary);
    if (!isAsExpected()) return false;
    fs.renameSync(temporary, path);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function takeTurn(temporary: string, mode: number | undefined): boolean {
  fs.writeFileSync(temporary, '', { flag: 'wx', mode: mode === undefined ? 0o666 : 0o600 });
  const folder = dirname(temporary);
  const isAlone = fs.readdirSync(folder).every((name) => {
    const pid = TEMPORARY.exec(name)?.[1];
    const other = pid && join(folder, name);
    return !other || other === temporary || clearIfAbandoned(other, Number(pid));
  });
  if (!isAlone) fs.rmSync(temporary);
  return isAlone;
}

/** `kill -9` and a loss of power leave such files. */
function clearIfAbandoned(path: string, pid: number): boolean {
  const age = Date.now() - (fs.lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (pid !== process.pid && isRunning(pid) && Math.abs(age) < ABANDONED_AFTER_MS) return false;
  succeeds(() => fs.rmSync(path));
  return true;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}

/** Only root can give a file away, but any member of its group can keep it in that. */
function copyOwnership({ uid, gid, mode }: fs.Stats, path: string): void {
  if (!succeeds(() => fs.chownSync(path, uid, gid))) succeeds(() => fs.chownSync(path, -1, gid));
  fs.chmodSync(path, mode);
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

let signalsDeferred = false;

/** A handler runs only between synchronous steps, so no signal can strand a temporary file. */
function deferSignals(): void {
  if (signalsDeferred) return;
  signalsDeferred = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.kill(process.pid, signal));
}
