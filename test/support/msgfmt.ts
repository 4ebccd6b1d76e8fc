import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacks } from './needs.js';

const check = (input) => spawnSync('msgfmt', ['-c', '-o', '-', '-'], { input, maxBuffer: 2 ** 29 });

export const passesMsgfmt = (input) => check(input).status === 0;

/**
 * Throws if a command has written a PO file under `root` that `msgfmt -c` refuses. `given` has the
 * files that the test wrote itself, by path. One that was refused from the start is not held against it.
 */
export function checkWrittenPo(root, given) {
  for (const entry of readdirSync(root, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !entry.name.endsWith('.po')) continue;
    const path = join(entry.parentPath, entry.name);
    const [before, after] = [given.get(path), readFileSync(path)];
    if (before?.equals(after) || lacks('gettext')) continue;
    const { status, stderr } = check(after);
    if (status !== 0 && (!before || passesMsgfmt(before)))
      throw new Error(`msgfmt -c refuses ${path}:\n${stderr.toString()}`);
  }
}
