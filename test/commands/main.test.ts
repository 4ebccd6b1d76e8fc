import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/commands/index.js';
import { lacks } from '../support/needs.js';
import { BIN, workspace } from '../support/workspace.js';

const faulty = () => workspace({ 'locales/en.json': { a: 'Hi {$name' } });
const messages = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, value]));

test('the help lists each command once, under its task', () => {
  const { stdout } = workspace().run('--help');
  expect(stdout).toMatch(/Work with translators\n +extract .*\n +merge /);
  expect(stdout.match(/(?<=^ {4})[a-z]+(?= )/gm)).toEqual(Object.keys(COMMANDS));
});

test.for(['', '-h', '--help', 'help', 'lint -h', 'help lint'])(
  '`mf2 %s` shows help with examples',
  (words) => {
    expect(faulty().run(words)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\$ mf2 lint locales\//),
      stderr: '',
    });
  },
);

test.for([
  ['lnit', 'Did you mean `lint`?'],
  ['lint --reprter json', 'Did you mean `--reporter`?'],
  ['lint --reporter jsn', 'Did you mean `json`?'],
  ['lint --rule syntax-eror=off', 'Did you mean `syntax-error`?'],
  ['lint --source-locale ne-', 'needs a locale'],
  ['lint --source-locale em', 'Did you mean `en`?'],
  ['lint --max-warnings many', 'many'],
  ['lint --config', '--config expects a value'],
  ['lint nowhere', 'nowhere does not exist'],
  ['convert --from icu1', 'to'],
])('`mf2 %s` ends in one line and exit status 2', ([words, message]) => {
  const { status, stdout, stderr } = faulty().run(words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^mf2: .+\n$/);
  expect(stderr).toContain(message);
});

test.for([
  [{ FORCE_COLOR: undefined, NO_COLOR: undefined, CI: 'true' }, false],
  [{ FORCE_COLOR: '1', NO_COLOR: undefined }, true],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('with %j, colour in a pipe is %s', ([env, colored]) => {
  expect(faulty().run('lint', { env }).stdout.includes('\x1B[')).toBe(colored);
});

test.skipIf(lacks('script')).for([
  ['lint', 1, '\x1B[31merror'],
  ['--help', 0, 'COMMANDS'],
])('`mf2 %s` works on a terminal', ([words, status, shown]) => {
  // oclif takes other paths on a terminal, and outside CI.
  const env = { PATH: process.env.PATH, TERM: 'xterm' };
  const command = `'${process.execPath}' '${BIN}' ${words}`;
  const result = spawnSync('script', ['-qec', command, '/dev/null'], {
    cwd: faulty().root,
    env,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status, stdout: expect.stringContaining(shown) });
});

test('piped input is read only for `-`', () => {
  const space = faulty();
  expect(space.report('lint', { input: '{}' }).diagnostics[0].file).toBe('locales/en.json');
  const { diagnostics } = space.report('lint - --stdin-filename locales/de.json', {
    input: '{"a": "}"}',
  });
  expect(diagnostics).toMatchObject([
    { rule: 'syntax-error', file: 'locales/de.json', locale: 'de' },
  ]);
});

test('a file past the size limit is refused, and the others are still read', () => {
  const space = workspace({
    'mf2.config.json': { limits: { fileBytes: 100 } },
    'locales/de.json': messages(50, 'a'),
    'locales/en.json': { a: '}' },
  });
  const { status, diagnostics } = space.report('lint');
  expect([status, ...diagnostics.map(({ rule }) => rule)]).toEqual([
    1,
    'limit-exceeded',
    'syntax-error',
  ]);
});

test('a closed pipe ends quietly', async () => {
  const { root } = workspace({ 'locales/en.json': messages(5000, '}') });
  const child = spawn(process.execPath, [BIN, 'lint'], { cwd: root });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 1 });
});
