import { describe, expect, test } from 'vitest';
import { openWorkspace } from '../../src/project/workspace.js';
import { problems, workspace } from '../support/workspace.js';
import { needs, patterns, po, profiles } from './support.js';

const EN = { moor: 'Moor the boat', cast: 'Cast off' };
const OTHER = { moor: 'Festmachen', cast: 'Ablegen' };
const OWN = { 'package.json': needs('react-intl'), 'web/text/en.json': EN };

describe('catalogs that are not the project’s own', () => {
  test.for([
    'test/lang',
    'api/src/test/resources/i18n',
    'cli/__fixtures__/shop/locales',
    'vendor/acme/picker/lang',
    'static/js/libs/picker/locales',
  ])('are left out: %s', async (folder) => {
    const files = { ...OWN, [`${folder}/en.json`]: EN };
    expect(await patterns(files)).toEqual(['web/text/{locale}.json']);
    expect(await patterns(files, { paths: ['.'] })).toEqual(['web/text/{locale}.json']);
    expect(await patterns(files, { paths: [folder] })).toEqual([`${folder}/{locale}.json`]);
  });

  test.for([
    'web/i18n/test',
    'api/src/main/resources/org/test/i18n',
    'vendor/locales',
    'libs/ui/i18n',
  ])('are not in %s', async (folder) =>
    expect(await patterns({ ...OWN, [`${folder}/en.json`]: EN })).toHaveLength(2),
  );

  test('are read where there are no others, or the config lists them', async () => {
    const fixture = { 'test/lang/en.json': EN };
    expect(await patterns(fixture)).toHaveLength(1);
    const listed = { ...OWN, ...fixture, 'mf2.config.json': { catalogs: ['.'] } };
    expect(await patterns(listed)).toHaveLength(2);
  });

  test('are named in the report, stay as they are, and can be opened', async () => {
    const space = workspace({ ...OWN, 'test/lang/en.json': { a: 'Hi {name}' } });
    const { stdout } = space.run('convert . --from icu1 --to mf2 --write');
    expect(stdout).toMatch(/Left out, as fixtures.*test\/lang\/\{locale\}\.json/);
    expect(space.json('test/lang/en.json')).toEqual({ a: 'Hi {name}' });
    const opened = await openWorkspace({ cwd: space.root });
    expect(await opened.setOf(space.path('test/lang/en.json'))).toBeDefined();
  });

  test('include what extract wrote', () => {
    const space = workspace({ 'lang/en.json': EN, 'lang/de.json': {} });
    space.run('extract --format xliff');
    expect(space.report('status').sets).toMatchObject([{ pattern: 'lang/{locale}.json' }]);
    expect(space.run('lint').stdout).not.toContain('other set');
  });
});

test('lint names the sets outside the usual folder that it read', () => {
  const space = workspace({ ...OWN, 'locales/en.json': EN });
  expect(space.run('lint').stdout).toMatch(/Only locales\/ was read.*web\/text\/\{locale\}\.json/);
  expect(space.run('lint .').stdout).not.toContain('was read');
});

describe('a code that a project made up', () => {
  test.for([
    ['cn', 'cn'],
    ['ua-UK', 'ua-UK'],
    ['de-swiss', 'de-x-swiss'],
    ['kab-KAB', 'kab-x-kab'],
    ['pseudo-LOCALE', 'en-x-pseudo'],
  ])('joins the set whose keys it has: %s', async ([name, locale]) => {
    const files = { 'lang/en.json': EN, [`lang/${name}.json`]: OTHER };
    for (const paths of [[], [`lang/${name}.json`]]) {
      const found = await profiles(files, { paths });
      expect(found).toMatchObject([{ pattern: 'lang/{locale}.json', source: 'lang/en.json' }]);
      expect(found[0].files).toContain(`${name}.json=${locale}`);
    }
  });

  test('may name a folder, and is never the source', async () => {
    expect(await patterns({ 'lang/en/a.json': EN, 'lang/jp/a.json': OTHER })).toHaveLength(1);
    expect(await profiles({ 'lang/cn.json': OTHER, 'lang/de.json': OTHER })).toMatchObject([
      { source: undefined, files: 'lang/cn.json=cn lang/de.json=de' },
    ]);
  });

  test('is no file with other keys, and no copy', async () => {
    const files = { 'lang/ui.json': { title: 'The harbour' }, 'lang/de-backup.json': OTHER };
    expect(await patterns({ 'lang/en.json': EN, ...files })).toHaveLength(3);
  });

  test('is compared, with a note on the code', () => {
    const report = workspace({ 'lang/en.json': EN, 'lang/cn.json': { moor: '停泊' } }).report(
      'lint',
    );
    expect(problems(report)).toContain('missing-message cast');
    expect(report.diagnostics.find(({ severity }) => severity === 'info').message).toContain(
      '`zh-CN`',
    );
  });

  test.for(['cn', 'de-swiss'])('goes through extract and merge: %s', (name) => {
    const space = workspace({ 'lang/en.json': EN, [`lang/${name}.json`]: OTHER });
    space.run('extract --format xliff');
    const file = `xliff/${name.replace('-', '-x-')}.xlf`;
    space.write(file, space.read(file).replace('Ablegen', 'Los'));
    space.run('merge xliff');
    expect(space.json(`lang/${name}.json`).cast).toBe('Los');
  });
});

test.for([
  ['a tool’s report', 'i18n/_missing_translations_%.json', { moor: 'Moor the boat' }],
  ['compiled messages', 'i18n/compiled/%.json', { moor: [{ type: 0, value: 'Moor the boat' }] }],
  ['options for dates', 'i18n/dates/%.json', { brief: { month: 'short', day: 'numeric' } }],
])('%s in each locale is no catalog', async ([, pattern, content]) => {
  const files = ['en', 'de', 'fr'].map((locale) => [pattern.replace('%', locale), content]);
  expect(await patterns({ ...OWN, ...Object.fromEntries(files) })).toHaveLength(1);
});

describe('where the source is compiled and a translation is not', () => {
  const compiled = { moor: [{ type: 0, value: 'Moor the boat' }] };
  const FILES = {
    'web/i18n/en.json': compiled,
    'web/i18n/de.json': compiled,
    'web/i18n/fr.json': { moor: 'Amarrer' },
  };

  test('the error names the files', () => {
    expect(workspace(FILES).run('status').stderr).toMatch(/web\/i18n\/\w+\.json and its like/);
  });

  test('what it was compiled from is the catalog', async () => {
    const lang = { moor: { defaultMessage: 'Moor' } };
    expect(await patterns({ ...FILES, 'web/lang.json': lang })).toEqual(['web/lang.json']);
  });
});

test('notes on each language are no catalog', async () => {
  const files = ['de', 'fr', 'pl'].flatMap((locale) => [
    [`locales/${locale}/about.json`, { name: 'A language', isReviewed: true }],
    [`locales/${locale}/app.po`, po(['Cast off', 'Los'])],
  ]);
  expect(await patterns(Object.fromEntries(files))).toEqual(['locales/{locale}/app.po']);
});

describe('JSON with all under `messages`', () => {
  const LINGUI = { 'package.json': { dependencies: { '@lingui/core': '5' } } };
  const PO = { 'locales/en.po': 'msgid "Moor"\nmsgstr "Moor"\n' };
  const TOKENS = ['Moor at ', ['dock']];

  test.for([
    ['has Lingui and its tokens', LINGUI, TOKENS, false],
    ['has Lingui and a PO file', { ...LINGUI, ...PO }, 'Moor', false],
    ['has only Lingui', LINGUI, 'Moor', true],
    ['has no Lingui', PO, TOKENS, true],
  ])('in a project that %s', ([, more, value, isRead]) => {
    const catalog = { messages: { a: 'Moor the boat', b: value } };
    const { sets } = workspace({
      'locales/en.json': catalog,
      'locales/de.json': catalog,
      'locales/app.en.yml': 'a: Moor the boat',
      ...more,
    }).report('status locales');
    expect(sets.some(({ pattern }) => pattern === 'locales/{locale}.json')).toBe(isRead);
  });
});
