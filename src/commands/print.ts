import { fstatSync, writeSync } from 'node:fs';
import { causeOf } from '../project/disk/files.js';
import { UsageError } from '../project/usage-error.js';
import { clearProgress } from './terminal.js';

type Stream = NodeJS.WriteStream & { fd: number };

const PIECES_PER_CHUNK = 128;
/** Most chunks are ASCII, which needs copying and no encoding. */
const NON_ASCII = /[^\0-\x7F]/;

/** Writes in large chunks, and waits for a slow reader so that they do not pile up in memory. */
export async function print(stream: Stream, pieces: Iterable<string | Uint8Array>): Promise<void> {
  clearProgress();
  try {
    const stats = fstatSync(stream.fd);
    const isFile = stats.isFile() || (stats.isCharacterDevice() && !stream.isTTY);
    for (const chunk of chunksOf(pieces)) {
      // Node's stream for a file would not notice that a full disk has cut a write short.
      if (isFile) for (let at = 0; at < chunk.length;) at += writeSync(stream.fd, chunk, at);
      else
        await new Promise<void>((done, fail) =>
          stream.write(chunk, (error) => (error ? fail(error) : done())),
        );
    }
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
    if ('code' in error && error.code === 'EPIPE') return;
    throw new UsageError(`Cannot write the output: ${causeOf(error)}.`);
  }
}

function* chunksOf(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  const texts: string[] = [];
  function take(): Uint8Array {
    const text = texts.splice(0).join('');
    return Buffer.from(text, NON_ASCII.test(text) ? 'utf8' : 'latin1');
  }
  for (const piece of pieces) {
    if (typeof piece !== 'string') yield* [take(), piece];
    else if (texts.push(piece) === PIECES_PER_CHUNK) yield take();
  }
  yield take();
}
