import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { BIN, filesUnder, pretty, PROJECT } from '../support/workspace.js';
import { editor } from './client.js';

const [EN, DE] = ['locales/en.json', 'locales/de.json'];
const SOUND = { [EN]: { hi: 'Hello {$name}' }, [DE]: { hi: 'Hallo {$name}' } };
const FAULTY = { ...SOUND, [DE]: { hi: 'Hallo {$nmae}' } };

const rulesOf = (diagnostics) => diagnostics?.map(({ code }) => code).join();
const untilRules = (client, name, rules) =>
  client.until(() => rulesOf(client.published.get(name)?.diagnostics) === rules);

test('a finding on unsaved text marks its characters, and links to its rule', async () => {
  const client = await editor(SOUND);
  expect(await client.diagnostics(DE)).toEqual([]);
  await client.type(DE, 'Hallo {$name}', '😀 \\u00e4 {$nmae}');
  const [{ range, codeDescription, ...finding }] = await client.diagnostics(DE);
  expect(finding).toMatchObject({ code: 'unknown-variable', severity: 1, source: 'mf2' });
  expect(client.quote({ uri: client.uriOf(DE), range })).toBe(`${DE} $nmae`);
  expect(readFileSync(fileURLToPath(codeDescription.href), 'utf8')).toMatch(
    /^# unknown-variable\n/,
  );
  expect(client.json(DE)).toEqual(SOUND[DE]);
});

test('every rule has a page', () => {
  expect(filesUnder(`${PROJECT}/dist/rules`)).toEqual(RULES.map(({ id }) => `${id}.md`).sort());
});

test('an edit of the source reaches its translations, until it is closed unsaved', async () => {
  const client = await editor(SOUND);
  await client.open(DE);
  await client.open(EN);
  await client.type(EN, '$name', '$who');
  await untilRules(client, DE, 'unknown-variable');
  const textDocument = { uri: client.uriOf(EN) };
  await client.connection.sendNotification('textDocument/didClose', { textDocument });
  await untilRules(client, DE, '');
  expect(client.published.get(EN)).toEqual({ ...textDocument, diagnostics: [] });
});

test('changes on disk take effect in an editor that reports none', async () => {
  const client = await editor(SOUND);
  expect(await client.diagnostics(DE)).toEqual([]);
  client.write(EN, { hi: 'Hello {$who}' });
  await untilRules(client, DE, 'unknown-variable');
  client.write('mf2.config.json', { rules: { 'unknown-variable': 'warn' } });
  await client.until(() => client.published.get(DE).diagnostics[0].severity === 2);
});

test('an editor that can watch files is asked to, and is heard', async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const client = await editor(FAULTY, { capabilities });
  expect(rulesOf(await client.diagnostics(DE))).toBe('unknown-variable');
  const [{ globPattern }] = client.registrations[0].registerOptions.watchers;
  const manifest = readFileSync(`${PROJECT}/editors/vscode/src/extension.ts`, 'utf8');
  for (const text of [manifest, readFileSync(`${PROJECT}/docs/editors.md`, 'utf8')])
    expect(text).toContain(globPattern.slice(3));

  client.write('mf2.config.json', { ignore: DE });
  const changes = [{ uri: client.uriOf('mf2.config.json'), type: 1 }];
  await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  await untilRules(client, DE, '');
});

test('each package of a monorepo goes by its own config', async () => {
  const within = (folder) =>
    Object.entries(FAULTY).map(([name, text]) => [`${folder}/${name}`, text]);
  const client = await editor({
    ...Object.fromEntries([...within('a'), ...within('b')]),
    'b/mf2.config.json': { rules: { 'unknown-variable': 'warn' } },
  });
  expect(await client.diagnostics(`a/${DE}`)).toMatchObject([{ severity: 1 }]);
  expect(await client.diagnostics(`b/${DE}`)).toMatchObject([{ severity: 2 }]);
});

test('a faulty config is named once, and the server goes on when it is mended', async () => {
  const client = await editor({ ...FAULTY, 'mf2.config.json': '{ "rules": ' });
  await client.open(DE);
  await client.until(() => client.shown.length > 0);
  await client.type(DE, 'Hallo', 'Hi');
  expect(await client.ask('hover', DE, 'Hi')).toBeNull();
  rmSync(client.path('mf2.config.json'));
  await untilRules(client, DE, 'unknown-variable');
  expect(client.shown).toEqual([
    expect.stringMatching(/^mf2: mf2\.config\.json:1:\d+: .*not parse/),
  ]);
});

test('missing messages are one finding', async () => {
  const client = await editor({
    [EN]: { a: 'A', b: 'B', c: 'C', d: 'D', e: 'E' },
    [DE]: { a: 'Ä', b: '' },
  });
  expect(await client.diagnostics(DE)).toMatchObject([
    {
      message: '4 messages of the source have no translation here: `b`, `c`, `d` and 1 more.',
      range: { start: { line: 2 } },
    },
  ]);
});

test('a stale translation is found as the source is typed', async () => {
  const client = await editor(SOUND);
  expect(client.run('lock').status).toBe(0);
  await client.open(DE);
  await client.open(EN);
  await client.type(EN, 'Hello', 'Goodbye');
  await untilRules(client, DE, 'stale-message');
});

test('a catalog in ICU1 gets one note and no colours, but a slip beside MF2 is an error', async () => {
  const icu1 = { a: 'Hi {name}', b: '{n, plural, one {# file} other {# files}}', c: 'Bye {name}' };
  const client = await editor({
    'old/en.json': icu1,
    'old/de.json': icu1,
    ...SOUND,
    [DE]: { hi: 'Hallo {name}' },
  });
  for (const name of ['old/en.json', 'old/de.json']) {
    expect(await client.diagnostics(name)).toMatchObject([{ severity: 3, code: 'icu1-leftover' }]);
    expect(await client.ask('semanticTokens/full', name)).toEqual({ data: [] });
  }
  expect(await client.diagnostics(DE)).toMatchObject([{ severity: 1, code: 'icu1-leftover' }]);
});

test('files that are no catalogs get nothing', async () => {
  const others = {
    'package.json': { name: 'app', description: 'Says {hello' },
    'tsconfig.json': { compilerOptions: { outDir: '{$dist' } },
    '.github/workflows/ci.yml': 'name: CI\nenv:\n  A: ${{ github.sha }}\n',
    'config/application.properties': 'server.port=${PORT}\n',
    'notes.txt': '{$',
  };
  const client = await editor({ ...SOUND, ...others });
  for (const name of Object.keys(others))
    for (const method of ['completion', 'hover', 'semanticTokens/full', 'codeAction'])
      expect(await client.ask(method, name), name).toBeNull();
  const textDocument = { uri: 'untitled:en.json', languageId: 'json', version: 1, text: '{' };
  await client.connection.sendNotification('textDocument/didOpen', { textDocument });
  await client.diagnostics(DE);
  expect([[...client.published.keys()], client.shown]).toEqual([[DE], []]);
});

test('a file that is not saved yet is a catalog too', async () => {
  const client = await editor(SOUND);
  await client.open('locales/fr.json', pretty({ hi: 'Salut {$nom}' }));
  expect(rulesOf(await client.diagnostics('locales/fr.json'))).toBe('unknown-variable');
});

test('unsaved text keeps the encoding that its file declares', async () => {
  const po = (text) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "Hello {$name}"\nmsgstr "${text}"\n`;
  const client = await editor({ 'po/de.po': Buffer.from(po('Grüß {$name}'), 'latin1') });
  await client.open('po/de.po', po('Grüße {$nmae}'));
  expect(await client.diagnostics('po/de.po')).toMatchObject([
    { code: 'unknown-variable', range: { start: { line: 4, character: 15 } } },
  ]);
});

test('a BOM that the editor counts moves the first line', async () => {
  const client = await editor({ ...SOUND, [DE]: '\uFEFF{"hi": "Hallo {name}"}' });
  const [{ range }] = await client.diagnostics(DE);
  expect(client.quote({ uri: client.uriOf(DE), range })).toBe(`${DE} {name}`);
  const [{ edit }] = await client.ask('codeAction', DE, '{name}');
  expect(client.applied(edit)).toEqual({ [DE]: '\uFEFF{"hi": "Hallo {$name}"}' });
});

test("it takes the flags of VS Code's client, and ends when it is told to", async () => {
  const command = [BIN, 'lsp', '--stdio', `--clientProcessId=${process.pid}`];
  const { connection, server, about } = await editor(SOUND, { command });
  expect(about.serverInfo.name).toBe('mf2');
  await connection.sendRequest('shutdown');
  void connection.sendNotification('exit');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('the other commands load nothing of the server', () => {
  const loads = (name) =>
    readFileSync(`${PROJECT}/dist/${name}`, 'utf8').includes('vscode-language');
  expect([loads('cli.cjs'), loads('lsp.cjs')]).toEqual([false, true]);
});
