import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { lacks } from '../support/needs.js';
import { filesUnder, PROJECT, workspace } from '../support/workspace.js';

const EXAMPLE = join(PROJECT, 'examples/react-app');
const guide = readFileSync(join(PROJECT, 'docs/migration.md'), 'utf8');
const [, oldImport, newImport] = /^```diff\n-(.*)\n\+(.*)$/m.exec(guide);

const commandsUnder = (heading) =>
  guide
    .split(/^#+ /m)
    .find((section) => section.startsWith(heading))
    .match(/(?<=^mf2 ).*/gm);

const contents = (folder) =>
  Object.fromEntries(
    filesUnder(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

/** The example as it was before its migration. */
function icu1App() {
  const app = workspace({ 'index.html': readFileSync(join(EXAMPLE, 'index.html')) });
  app.copy(join(EXAMPLE, 'src'), 'src');
  app.copy(join(EXAMPLE, 'icu1'), 'src/lang');
  app.write('src/main.jsx', app.read('src/main.jsx').replace(newImport, oldImport));
  return app;
}

function followGuide(app) {
  for (const command of commandsUnder('From react-intl'))
    expect(app.run(command).status, command).toBe(0);
  app.write('src/main.jsx', app.read('src/main.jsx').replace(oldImport, newImport));
  return app;
}

/** Builds the app and serves it on loopback. */
async function serve(app) {
  symlinkSync(join(PROJECT, 'node_modules'), app.path('node_modules'));
  const { outputFiles } = buildSync({
    entryPoints: [app.path('src/main.jsx')],
    alias: { 'mf2-toolkit/react-intl': join(PROJECT, 'dist/react-intl.js') },
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  const server = createServer(({ url }, response) =>
    url === '/'
      ? response.setHeader('Content-Type', 'text/html').end(app.read('index.html'))
      : response.setHeader('Content-Type', 'text/javascript').end(outputFiles[0].text),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** What the page shows after each step of a visit, and the errors on its console. */
async function visit(browser, url) {
  const page = await browser.newPage({ timezoneId: 'UTC' });
  const errors = new Set();
  page.on(
    'console',
    (entry) => entry.type() === 'error' && errors.add(entry.text().split('\n')[0]),
  );
  page.on('pageerror', ({ message }) => errors.add(message));
  const add = () => page.click('button');
  const screens = [];
  for (const step of [() => page.goto(url), add, add, () => page.selectOption('select', 'pl')]) {
    await step();
    screens.push(await page.innerHTML('main'));
  }
  return { screens, errors: [...errors] };
}

test('following the guide gives the example', () => {
  const app = icu1App();
  expect(app.read('src/main.jsx')).not.toContain('mf2-toolkit');
  expect(contents(followGuide(app).path('src'))).toEqual(contents(join(EXAMPLE, 'src')));
});

test('converting after an extraction restores the source catalog exactly', () => {
  const app = followGuide(icu1App());
  const converted = contents(app.path('src/lang'));
  const [convert] = commandsUnder('If the English is in');
  const extracted = readFileSync(join(EXAMPLE, 'icu1/en.json'), 'utf8');
  app.write('src/lang/en.json', extracted);
  expect(app.run(convert).status).toBe(0);
  expect(contents(app.path('src/lang'))).toEqual(converted);

  app.write('src/lang/en.json', extracted.replace('Add a book', 'Add {title}'));
  app.run(convert);
  expect(app.read('src/lang/en.json')).toBe(
    converted['en.json'].replace('Add a book', 'Add {$title}'),
  );
});

test.skipIf(lacks('chromium'))(
  'in a browser that forbids `eval`, it shows what it showed before',
  async () => {
    const browser = await chromium.launch({
      executablePath: execFileSync('sh', ['-c', 'command -v chromium'], {
        encoding: 'utf8',
      }).trim(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    onTestFinished(() => browser.close());
    const before = await visit(browser, await serve(icu1App()));
    const after = await visit(browser, await serve(followGuide(icu1App())));

    expect(after).toEqual(before);
    expect(after.screens[0]).toContain("for 2024</h1><p>It's empty.</p><p>Due on March 10, 2024.");
    expect(after.screens[3]).toMatch(/2024<sup>★<\/sup>.*<b>2<\/b> książki.*costs €0.50/);
    expect(after.errors).toEqual([expect.stringContaining('Missing message: "fee"')]);
  },
);

const PO_HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n';

test.for([
  [
    'lingui',
    'locales/de.po',
    `${PO_HEADER}msgid "a"\nmsgstr "Hallo {$name}"\n`,
    'build/locales/de.po',
    'Hallo {name}',
  ],
  ['flutter', 'l10n/app_en.arb', '{ "a": "Hi {$name}" }', 'lib/l10n/app_en.arb', 'Hi {name}'],
  [
    'java',
    'i18n/app_en.properties',
    "a=It's {$arg0}\n",
    'build/i18n/app_en.properties',
    "It''s {0}",
  ],
])('the recipe for %s builds ICU1, each time', ([dialect, source, mf2, built, icu1]) => {
  const { run, read } = workspace({ [source]: mf2 });
  const [, command] = new RegExp(`\`mf2 (convert .* --dialect ${dialect} --out .*?)\``).exec(guide);
  expect([run(command).status, run(command).status]).toEqual([0, 0]);
  expect([read(source), read(built)]).toEqual([mf2, expect.stringContaining(icu1)]);
});
