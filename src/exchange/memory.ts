import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_FILE_BYTES = 2_000_000;

/**
 * Frees what is left of an XLIFF file of this size. V8 would let the remains of three or four pile
 * up first, which saves a fifth of the time but doubles the memory.
 */
export function clearUpAfter(fileBytes: number): void {
  if (fileBytes < LARGE_FILE_BYTES) return;
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}
