import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import schema from '../config.schema.json';
import { COMMANDS } from '../src/commands/index.js';
import { DEFAULT_FUNCTIONS } from '../src/engine/functions/table.js';
import * as library from '../src/index.js';
import { BIN, PROJECT, workspace } from './support/workspace.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const blocks = (name, language) =>
  [...read(name).matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

test('the README shows what the example prints', () => {
  const env = { ...process.env, NO_COLOR: '1' };
  const printed = execFileSync(
    process.execPath,
    [join(PROJECT, 'scripts/example.js'), workspace().root],
    { encoding: 'utf8', env },
  );
  expect(blocks('README.md', 'console').join('\n')).toBe(printed.trimStart());
});

test("the library's examples give what they say", () => {
  const [imports, ...examples] = blocks('docs/library.md', 'js');
  expect(/\{ (.*) \}/.exec(imports)[1].split(', ').sort()).toEqual(Object.keys(library).sort());
  const program = examples.join('').replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  expect.assertions(1 + examples.join('').match(/\/\/ →/g).length);
  // oxlint-disable-next-line typescript/no-implied-eval -- the page's own code is what is under test
  new Function('expect', ...Object.keys(library), program)(expect, ...Object.values(library));
});

test('the page lists the default functions as the table has them', () => {
  const rows = [...DEFAULT_FUNCTIONS].map(([name, { summary, selects, draft, options }]) => {
    const listed = [...options].map(
      ([option, { literalOnly }]) => `\`${option}\`${literalOnly ? '†' : ''}`,
    );
    return `| \`:${name}\`${draft ? ' (draft)' : ''} | ${summary} | ${selects ? 'yes' : 'no'} | ${listed.join(', ') || 'none'} |`;
  });
  const values = [...DEFAULT_FUNCTIONS.values()].flatMap(({ options }) =>
    [...options].map(([option, { expected }]) => `| \`${option}\` | ${expected} |`),
  );
  const lines = read('docs/library.md').replace(/ +/g, ' ').split('\n');
  expect([...rows, ...values].filter((row) => !lines.includes(row))).toEqual([]);
});

test('the commands page names every flag and config field, and its config is valid', () => {
  const page = read('docs/commands.md');
  const flags = Object.values(COMMANDS).flatMap(({ flags: own = {} }) =>
    Object.keys(own).map((flag) => `--${flag}`),
  );
  const fields = [schema, schema.properties.limits].flatMap(({ properties }) =>
    Object.keys(properties),
  );
  expect([...flags, ...fields].filter((word) => !page.includes(word))).toEqual([]);
  const config = blocks('docs/commands.md', 'json').find((block) => block.includes('$schema'));
  expect(
    workspace({ 'mf2.config.json': config, 'locales/en/app.json': { a: 'Hi' } }).run('lint'),
  ).toMatchObject({ status: 0, stderr: '' });
});

test('every link between pages leads to a file', () => {
  const pages = ['README.md', ...readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`)];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([\w./-]+\.\w+)/g)].map(([, link]) =>
      join(dirname(page), link),
    ),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !existsSync(join(PROJECT, link)))).toEqual([]);
});

/** A project that has mf2 installed, and a Spanish catalog with one error. */
function installed() {
  const space = workspace({
    'package.json': {},
    'locales/en.json': { a: '{$folder}' },
    'locales/es.json': { a: '{$carpeta}' },
  });
  mkdirSync(space.path('node_modules/.bin'), { recursive: true });
  symlinkSync(BIN, space.path('node_modules/.bin/mf2'));
  return {
    ...space,
    sh: (command) => spawnSync('sh', ['-c', command], { cwd: space.root, encoding: 'utf8' }),
  };
}

test('the commands of the CI recipes give their reports', () => {
  const { sh, read: written } = installed();
  const [github, gitlab] = blocks('docs/ci.md', 'yaml').map((block) => parseYaml(block));
  const commands = [
    ...github.jobs.lint.steps.map(({ run }) => run),
    ...gitlab.translations.script,
  ].filter((command) => command?.includes('mf2'));
  const results = commands.map(sh);
  expect(results.map(({ status }) => status)).toEqual([1, 0, 1]);
  expect(results[0].stdout).toMatch(/^::error file=locales\/es.json/);
  expect(JSON.parse(written('mf2.sarif')).runs[0].results).toHaveLength(1);
  expect(written('mf2.xml')).toContain('<failure');
});

test('the hook stops a commit of one bad translation, and lets others pass', () => {
  const { sh, write, path } = installed();
  sh('git init');
  write(
    '.git/hooks/pre-commit',
    blocks('docs/ci.md', 'sh').find((block) => block.startsWith('#!')),
  );
  chmodSync(path('.git/hooks/pre-commit'), 0o755);
  const commit = (file) =>
    sh(
      `git add ${file} && git -c user.name=test -c user.email=test@example.invalid commit --no-gpg-sign -m Add`,
    );
  expect(commit('package.json').status).toBe(0);
  expect(commit('locales/es.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('unknown-variable'),
  });
});
