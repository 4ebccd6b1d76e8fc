// Usage: npm run bench [-- speed | growth | search | runtime | editor]. It needs the corpus in ../shared.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { editor } from './editor.js';
import { growth } from './growth.js';
import { runtime } from './runtime.js';
import { search } from './search.js';
import { speed } from './speed.js';

const chosen = process.argv.slice(2);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
for (const [name, benchmark] of Object.entries({ speed, growth, search, runtime, editor })) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const folder = mkdtempSync(join(tmpdir(), 'mf2-bench-'));
  await benchmark(folder);
  rmSync(folder, { recursive: true });
}
