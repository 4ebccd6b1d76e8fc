import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PROJECT, workspace } from './support/workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'mf2-install-'));
const clone = join(scratch, 'clone');

// Without the settings that `npm test` passes down, as in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_(?:local_)?prefix|package_|lifecycle_|command)/.test(name),
  ),
);
const sh = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const install = (cwd, ...args) =>
  sh(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);

let packed;

/** A fresh repository of the working tree, so that packing cannot rebuild the dist/ in use. */
beforeAll(() => {
  const files = sh(
    PROJECT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(PROJECT, name)))) {
    mkdirSync(dirname(join(clone, file)), { recursive: true });
    copyFileSync(join(PROJECT, file), join(clone, file));
  }
  sh(clone, 'git', 'init', '--quiet');
  sh(clone, 'git', 'add', '.');
  sh(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  [packed] = Object.values(
    JSON.parse(sh(clone, 'npm', 'pack', '--json', '--pack-destination', scratch)),
  );
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function emptyProject() {
  const space = workspace({ 'package.json': { name: 'app', private: true, type: 'module' } });
  space.copy(join(PROJECT, 'fixtures/locales'), 'locales');
  return space;
}

function expectMainJob({ root, read, write }, mf2) {
  const run = (words) => spawnSync(mf2, words.split(' '), { cwd: root, encoding: 'utf8' });
  // One file of each container, since their libraries load only on demand.
  write('locales/a_en.properties', 'a=Hi {name}\n');
  write('locales/b.en.yaml', 'a: Hi {name}\n');
  write('locales/c.en.po', 'msgid "a"\nmsgstr "Hi {name}"\n');
  expect(run('convert --from icu1 --to mf2 --dialect formatjs --write').status).toBe(0);
  expect(run('lint locales/')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('$carpeta'),
    stderr: '',
  });
  expect(run('extract --format xliff').status).toBe(0);
  expect(read('xliff/pl.xlf')).toContain('cart.items::few');
  expect(run('merge xliff/pl.xlf')).toMatchObject({ status: 0, stderr: '' });
}

test('the package holds only what runs, and passes publint', () => {
  const extra = packed.files
    .map(({ path }) => path)
    .filter(
      (path) =>
        !/^(?:bin\/(?:run|load)\.js|dist\/.*\.(?:c?js|d\.ts|cache|LICENSES\.txt)|dist\/rules\/.*\.md)$/.test(
          path,
        ),
    );
  expect(extra.sort()).toEqual([
    'LICENSE',
    'README.md',
    'bin/package.json',
    'config.schema.json',
    'package.json',
  ]);
  expect(
    sh(PROJECT, 'npx', 'publint', 'run', '--strict', join(scratch, packed.filename)),
  ).toContain('All good');
});

test('the tarball installs the command, and the library with its types', () => {
  const space = emptyProject();
  install(space.root, '--save-dev', join(scratch, packed.filename));
  expectMainJob(space, space.path('node_modules/.bin/mf2'));

  space.write(
    'use.ts',
    "import { format } from 'mf2-toolkit';\nconst text: string = format('{$n}', { n: 1000 }).text;\nconsole.log(text);\n",
  );
  sh(
    space.root,
    join(PROJECT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.ts',
  );
  expect(sh(space.root, process.execPath, 'use.js')).toBe('1,000\n');
});

test('from the tarball, each entry point for apps has types and bundles for a browser', () => {
  const { root, path, write } = emptyProject();
  install(root, join(scratch, packed.filename));
  // The frameworks are peers that the package must not bring along.
  expect(existsSync(path('node_modules/react'))).toBe(false);
  for (const peer of ['react', 'react-intl', 'use-intl', '@types/react']) {
    mkdirSync(dirname(path('node_modules', peer)), { recursive: true });
    symlinkSync(join(PROJECT, 'node_modules', peer), path('node_modules', peer));
  }

  const entries = {
    runtime: 'compile, createTranslator',
    'react-intl': 'createIntl, IntlProvider',
    'use-intl': 'default',
  };
  for (const [entry, names] of Object.entries(entries)) {
    write(`${entry}.ts`, `export { ${names} } from 'mf2-toolkit/${entry}';\n`);
    const { outputFiles, metafile, warnings } = buildSync({
      absWorkingDir: root,
      entryPoints: [`${entry}.ts`],
      platform: 'browser',
      external: ['react', 'react-intl', 'use-intl'],
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
    });
    const foreign = Object.keys(metafile.inputs).filter(
      (input) => !input.includes('mf2-toolkit/dist/'),
    );
    expect([foreign, warnings]).toEqual([[`${entry}.ts`], []]);
    expect(outputFiles[0].text).not.toMatch(/\b(?:eval|Function|require)\(|\bprocess\./);
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(14_000);
  }

  write(
    'use.ts',
    `import { FunctionError as thrown } from 'mf2-toolkit';
    import { FunctionError } from 'mf2-toolkit/runtime';
    import { createIntl } from 'mf2-toolkit/react-intl';
    const intl = createIntl({ locale: 'en', messages: { a: '{$year}' } });
    console.log(intl.formatMessage({ id: 'a' }, { year: 2024 }), thrown === FunctionError);`,
  );
  const files = [...Object.keys(entries), 'use'].map((name) => `${name}.ts`);
  sh(root, join(PROJECT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...files);
  expect(sh(root, process.execPath, 'use.js')).toBe('2024 true\n');
});

test('the documented global install from a git URL works', () => {
  const space = emptyProject();
  install(
    space.root,
    '--global',
    '--prefix',
    space.path('global'),
    '--install-links',
    `git+${pathToFileURL(clone)}`,
  );
  expectMainJob(space, space.path('global/bin/mf2'));
});

test('a git URL installs the command', () => {
  const space = emptyProject();
  install(space.root, '--save-dev', `git+${pathToFileURL(clone)}`);
  expectMainJob(space, space.path('node_modules/.bin/mf2'));
});
