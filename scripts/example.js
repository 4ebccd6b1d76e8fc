// Runs the main job on a copy of fixtures/locales, in the folder given or else in example/.
import { spawnSync } from 'node:child_process';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const project = join(import.meta.dirname, '..');
const cwd = process.argv[2] ?? join(project, 'example');

function mf2(words) {
  console.log(`\n$ mf2 ${words}`);
  const { status } = spawnSync(
    process.execPath,
    [join(project, 'bin/run.js'), ...words.split(' ')],
    { cwd, stdio: 'inherit' },
  );
  // The fixtures have faults on purpose, so status 1 is expected.
  if (status !== 0 && status !== 1) process.exit(2);
}

for (const made of ['locales', 'locales-mf2', 'xliff'])
  rmSync(join(cwd, made), { recursive: true, force: true });
cpSync(join(project, 'fixtures/locales'), join(cwd, 'locales'), { recursive: true });

mf2('convert --from icu1 --to mf2 --dialect formatjs');
console.log('\n$ rm -r locales && mv locales-mf2 locales');
rmSync(join(cwd, 'locales'), { recursive: true });
renameSync(join(cwd, 'locales-mf2'), join(cwd, 'locales'));
mf2('lint locales/');
mf2('extract --format xliff');
