import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, filesUnder, problems, workspace } from '../support/workspace.js';

const CONVERT = 'convert --from icu1 --to mf2 --dialect formatjs';

const many = (count, textOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, textOf(index)]));

/** Gives a target to each unit whose source matches. */
const translated = (xml, source = /.*/) =>
  xml.replace(/<source>(.*)<\/source>(?:\s*<target>.*)?/g, (whole, text) =>
    source.test(text) ? `<source>${text}</source><target>Neu</target>` : whole,
  );

/** Runs a shell line in which `mf2` is the command. */
const shell = ({ root }, line) =>
  spawnSync('sh', ['-c', `mf2() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`], {
    cwd: root,
    encoding: 'utf8',
  });

describe('a catalog that is a link', () => {
  test.for(['--write', '--dry-run', '--out out'])('is converted once with %s', (flags) => {
    const space = workspace({
      'locales/en.json': { a: 'C:\\temp' },
      'locales/zh-CN.json': { a: 'D:\\x' },
    });
    symlinkSync('zh-CN.json', space.path('locales/zh.json'));
    const { diff } = space.report(`${CONVERT} ${flags}`);
    const converted = { a: 'D:\\\\x' };
    if (diff)
      expect(diff.match(/^\+\+\+ .*/gm)).toEqual([
        '+++ b/locales/en.json',
        '+++ b/locales/zh-CN.json',
      ]);
    else
      expect(space.json(flags === '--write' ? 'locales/zh.json' : 'out/zh.json')).toEqual(
        converted,
      );
  });

  test('to the source is not merged into', () => {
    const space = workspace({ 'locales/en.json': { a: 'color' } });
    symlinkSync('en.json', space.path('locales/en-GB.json'));
    space.run('extract --format xliff');
    space.write('xliff/en-GB.xlf', translated(space.read('xliff/en-GB.xlf')));
    expect(problems(space.report('merge xliff'))).toEqual(['merge/not-written undefined']);
    expect(space.json('locales/en.json')).toEqual({ a: 'color' });
  });
});

test('of merges that run at once, each arrives or says that it did not', async () => {
  const space = workspace({
    'locales/en.json': many(400, (n) => `Text ${n}`),
    'locales/de.json': {},
  });
  space.run('extract --format xliff');
  const runs = [0, 1, 2, 3].map((digit) => {
    space.write(`${digit}.xlf`, translated(space.read('xliff/de.xlf'), new RegExp(`${digit}$`)));
    return [BIN, 'merge', `${digit}.xlf`];
  });
  const errors = await Promise.all(
    runs.map(
      (args) => new Promise((done) => execFile(process.execPath, args, { cwd: space.root }, done)),
    ),
  );
  const failed = errors.filter(Boolean);
  for (const error of failed)
    expect(error).toMatchObject({ code: 2, message: expect.stringContaining('changed it') });
  expect(failed.length).toBeLessThan(4);
  expect(Object.keys(space.json('locales/de.json'))).toHaveLength(40 * (4 - failed.length));
  expect(filesUnder(space.path('locales'))).toEqual(['de.json', 'en.json']);
});

test('a read-only file stops a fix before anything is changed', () => {
  const faulty = { a: 'Hi {n}' };
  const space = workspace({
    'locales/en.json': { a: 'Hi {$n}' },
    'locales/de.json': faulty,
    'locales/fr.json': faulty,
  });
  chmodSync(space.path('locales/fr.json'), 0o444);
  // Root may write anything, so it gives its rights up once the command has loaded.
  const NOBODY = 65534;
  const isRoot = process.getuid() === 0;
  if (isRoot)
    for (const name of ['', 'locales', 'locales/de.json'])
      chownSync(space.path(name), NOBODY, NOBODY);
  space.write('drop.cjs', isRoot ? `setImmediate(() => process.setuid(${NOBODY}));` : '');

  const { status, stderr } = space.run('lint --fix', { env: { NODE_OPTIONS: '-r ./drop.cjs' } });
  expect([status, stderr]).toEqual([
    2,
    'mf2: Cannot write locales/fr.json: permission denied. No file was changed.\n',
  ]);
  expect(space.json('locales/de.json')).toEqual(faulty);
});

test.for([
  [`ulimit -f 8; mf2 ${CONVERT} locales/en.json > out.json`, 'file too large.'],
  ['mf2 lint > /dev/full', 'no space left on device.'],
  ['mf2 rules > /dev/full', 'no space left on device.'],
  ['mf2 --help > /dev/full', 'no space left on device.'],
  [
    `mf2 ${CONVERT} --write > /dev/full`,
    'no space left on device. Already written: locales/en.json.',
  ],
])('output that is lost is status 2 and one line: %s', ([line, cause]) => {
  const { status, stderr } = shell(
    workspace({ 'locales/en.json': many(1000, () => 'Hi {n}') }),
    line,
  );
  expect([status, stderr]).toEqual([2, `mf2: Cannot write the output: ${cause}\n`]);
});

test('a named pipe is reported, and not waited for', () => {
  const space = workspace({ 'locales/en.json': { a: 'Hi' } });
  execFileSync('mkfifo', [space.path('locales/de.json')]);
  expect(space.report('lint', { timeout: 60_000 }).diagnostics).toMatchObject([
    { rule: 'file-syntax', file: 'locales/de.json', message: expect.stringContaining('pipe') },
  ]);
});

test.for(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s waits for the writes and their report', (signal) => {
  const space = workspace({
    'locales/en.json': { a: 'Hi {n}' },
    'locales/de.json': { a: 'Ho {n}' },
  });
  space.write(
    'interrupt.cjs',
    `const fs = require('fs'), { renameSync } = fs;
    fs.renameSync = (...args) => (process.kill(process.pid, '${signal}'), renameSync(...args));`,
  );
  const result = space.run(`${CONVERT} --write`, { env: { NODE_OPTIONS: '-r ./interrupt.cjs' } });
  expect(result).toMatchObject({ signal, stdout: expect.stringContaining('Changed 2 files') });
  expect(filesUnder(space.path('locales'))).toEqual(['de.json', 'en.json']);
  expect(space.json('locales/de.json')).toEqual({ a: 'Ho {$n}' });
});

describe('a file from outside', () => {
  const others = {
    'it/compose.yaml': 'a: db\n',
    'package.json': { a: 'Hi' },
    'other/en.json': { a: 'Hi' },
  };

  test.for([
    ['en/compose.yaml', {}],
    ['package.json', {}],
    ['other/en.json', { catalogs: 'locales/{locale}.json' }],
    ['other/en.json', { catalogs: 'locales' }],
    ['other/en.json', { ignore: 'other' }],
    ['locales/en.json', { ignore: 'locales/it.json' }],
  ])('cannot reach beside %s with the config %j', ([original, config]) => {
    const space = workspace({
      ...others,
      'locales/en.json': { a: 'Hi' },
      'mf2.config.json': config,
    });
    space.run('extract --format xliff --target-locale it');
    space.write(
      'xliff/it.xlf',
      translated(space.read('xliff/it.xlf')).replace('locales/en.json', original),
    );
    const before = filesUnder(space.root).map((name) => [name, space.read(name)]);
    expect(problems(space.report('merge xliff'))).toEqual(['merge/bad-path undefined']);
    expect(filesUnder(space.root).map((name) => [name, space.read(name)])).toEqual(before);
  });

  test.for(['locales/{locale}.json', 'locales', 'locales/*.json'])(
    'restores a catalog within %s',
    (catalogs) => {
      const space = workspace({
        'locales/en.json': { a: 'Hi' },
        'locales/it.json': { a: 'Ciao' },
        'mf2.config.json': { catalogs },
      });
      space.run('extract --format xliff');
      shell(space, 'rm -r locales; mf2 merge xliff');
      expect(space.json('locales/it.json')).toEqual({ a: 'Ciao' });
    },
  );
});
