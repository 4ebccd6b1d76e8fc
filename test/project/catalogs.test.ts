import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { disk } from '../../src/project/disk/disk.js';
import { Overlay } from '../../src/project/disk/overlay.js';
import { profileOf } from '../../src/project/survey/profile.js';
import { openWorkspace } from '../../src/project/workspace.js';
import { survey } from '../support/survey.js';
import { filesUnder, workspace } from '../support/workspace.js';
import { needs, patterns, po, pom, profiles } from './support.js';

const EN = { hi: 'Hello {$name}', bye: 'See you' };
const DE = { hi: 'Hallo {$name}', bye: 'Bis bald' };
const DEPLOYMENT = 'apiVersion: apps/v1\nkind: Deployment\nmetadata:\n  note: The main queue\n';

const NO_CATALOGS = {
  'package.json': needs('left-pad'),
  'ops/de.yaml': DEPLOYMENT,
  'ops/queue.yaml': DEPLOYMENT,
  'ops/queue_ha.yaml': DEPLOYMENT,
  'chart/values-de.yaml': 'replicas: 2\nhost: de.example.org\n',
  'chart/values-fr.yaml': 'replicas: 3\nhost: fr.example.org\n',
  'data/units_en.json': [{ name: 'Metre', factor: 1 }],
  'zones/pl.json': { all: [{ name: 'Lower Silesia' }] },
  'config/translation.yaml': 'default_path: "%project%/translations"\n',
  'fixtures/progress-labels.yml': 'first: In planning\n',
  'src/main/resources/build.properties': 'version=${project.version}\n',
  'src/main/resources/sql.properties': 'find=SELECT a FROM b WHERE c IN ({0})\n',
  'dist/launcher.properties': 'title=Launcher with a console\n',
};

describe('with no PATH and no usual folder', () => {
  test('the project is searched, and settings are left out', async () => {
    expect(
      await patterns({
        ...NO_CATALOGS,
        'apps/web/copy/en.json': EN,
        'apps/web/copy/de.json': DE,
        'apps/mail/i18n/main.yml': 'hi: Hello\n',
        'lib/l10n/app_en.arb': EN,
        'priv/gettext/de/LC_MESSAGES/default.po': po(['Save', 'Sichern']),
        'src/main/resources/org/shop/Cart.properties': 'total=You have {0} items\n',
      }),
    ).toEqual([
      'apps/mail/i18n/main.yml',
      'apps/web/copy/{locale}.json',
      'lib/l10n/app_{locale}.arb',
      'priv/gettext/{locale}/LC_MESSAGES/default.po',
      'src/main/resources/org/shop/Cart.properties',
    ]);
  });

  test.for([[[]], [['.']], [['ops']]])('settings alone are no catalogs, with PATHs %j', ([paths]) =>
    expect(patterns(NO_CATALOGS, { paths })).rejects.toThrow('No catalog found'),
  );

  test('neither a broken source nor a schema hides a set', async () => {
    const withSchema = { $schema: 'https://example.org/m', ...EN };
    const files = {
      'a/ui_en.json': '{',
      'a/ui_de.json': DE,
      'b/en.json': withSchema,
      'b/de.json': DE,
    };
    expect(await patterns(files)).toEqual(['a/ui_{locale}.json', 'b/{locale}.json']);
  });

  test('a usual folder that holds only code does not end the search', async () => {
    expect(await patterns({ 'src/i18n/index.ts': '', 'web/text/en.json': EN })).toEqual([
      'web/text/{locale}.json',
    ]);
  });

  test('a folder that packages share through links is one set', async () => {
    const { root, path } = workspace({ 'common/text/en.json': EN, 'web/index.js': '' });
    symlinkSync(path('common'), path('web/common'));
    const { sets } = await survey({ paths: [], cwd: root });
    expect(sets.map(({ source }) => source.name)).toEqual(['common/text/en.json']);
  });

  test('convert writes beside each folder that was found', () => {
    const space = workspace({
      'package.json': needs('react-intl'),
      'a/b/text/en.json': { k: '{n}' },
    });
    space.run('convert --from icu1 --to mf2');
    expect(space.json('a/b/text-mf2/en.json')).toEqual({ k: '{$n}' });
  });
});

test('a file with no locale in a catalog folder is a guess, and data there is none', async () => {
  const found = await profiles({
    'i18n/en.yml': 'hi: Hello\n',
    'i18n/emails.yml': 'subject: Your order\n',
    'i18n/exceptions.json': { groups: { 'hi.*': 'Short' } },
    'i18n/extracted.json': [{ descriptors: [{ defaultMessage: 'Hello there, {name}' }] }],
  });
  expect(found).toMatchObject([
    { pattern: 'i18n/emails.yml', guessed: ['source'] },
    { pattern: 'i18n/{locale}.yml', guessed: [] },
  ]);
});

test('a lone file of messages is read where the user names its project, or a glob', async () => {
  const files = { ...NO_CATALOGS, 'ui/cart.intl.json': { pay: 'Pay' }, 'ui/home.json': EN };
  expect(await patterns(files, { paths: ['**/*.intl.json'] })).toEqual(['ui/cart.intl.json']);
  const untranslated = {
    'package.json': needs('react'),
    'app.json': { name: 'Shop' },
    'ui.json': EN,
  };
  expect(await patterns(untranslated, { paths: ['.'] })).toEqual(['ui.json']);
});

test('a search names what has locales and still is no catalog', () => {
  const rates = { vat: 19, reduced: 7, currency: 'EUR' };
  const files = { 'tax/en.json': rates, 'tax/de.json': rates, 'tax/fr.json': rates };
  const space = workspace({ ...files, 'web/text/en.json': { a: '{n}' } });
  expect(space.run('convert --from icu1 --to mf2').stdout).toContain('no catalog: tax/de.json');
  expect(filesUnder(space.root).filter((name) => name.includes('-mf2'))).toEqual([
    'web/text-mf2/en.json',
  ]);
});

test('a glob that matches folders reads them', async () => {
  const files = { 'p/a/text/en.json': EN, 'p/b/text/en.json': EN, 'p/b/other/en.json': EN };
  expect(await patterns(files, { paths: ['p/*/text'] })).toEqual([
    'p/a/text/{locale}.json',
    'p/b/text/{locale}.json',
  ]);
});

describe('locales', () => {
  const filesOf = async (names, options) => {
    const files = Object.fromEntries(names.split(' ').map((name) => [name, '']));
    return (await profiles(files, { paths: ['.'], ...options })).map((set) => set.files);
  };

  test.for([
    [
      'uk/de.json uk/en.json it/en.json hr/en.json',
      ['hr/en.json=en', 'it/en.json=en', 'uk/de.json=de uk/en.json=en'],
    ],
    [
      'de/hr.json de/it.json en/hr.json en/it.json',
      ['de/hr.json=de en/hr.json=en', 'de/it.json=de en/it.json=en'],
    ],
    ['en.json skr.json tsz.json', ['en.json=en skr.json=skr tsz.json=tsz']],
    ['de.yaml en.yml', ['de.yaml=de en.yml=en']],
    [
      'values/s.json values-de/s.json values-pt-rBR/s.json',
      ['values-de/s.json=de values-pt-rBR/s.json=pt-BR values/s.json=?'],
    ],
    ['M.properties M_no_NO_NY.properties', ['M.properties=? M_no_NO_NY.properties=nn-NO']],
    ['de-CH-scout.json en.json', ['de-CH-scout.json=de-CH-scout en.json=en']],
    ['de-DE-common.json en-US-common.json', ['de-DE-common.json=de-DE en-US-common.json=en-US']],
  ])('%s', async ([names, expected]) => expect(await filesOf(names)).toEqual(expected));

  test('the folders around a project are not its locales', async () => {
    const { path } = workspace({ 'uk/text/messages.json': EN, 'it/text/messages.json': EN });
    const { sets } = await survey({ paths: ['text'], cwd: path('uk') });
    expect(sets[0].files).toMatchObject([{ locale: undefined }]);
  });

  test('a word that is a language too needs the keys of its neighbours', async () => {
    const files = { 'lang/en.json': EN, 'lang/nav.json': { home: 'Home' }, 'lang/tsz.json': DE };
    expect((await profiles(files)).map((set) => set.files)).toEqual([
      'lang/en.json=en lang/tsz.json=tsz',
      'lang/nav.json=?',
    ]);
  });

  test('lint says which checks a language without data does not get', () => {
    const { diagnostics } = workspace({ 'lang/en.json': EN, 'lang/skr.json': DE }).report('lint');
    expect(diagnostics).toMatchObject([{ file: 'lang/skr.json', severity: 'info' }]);
    expect(diagnostics[0].message).toContain('plural');
  });

  test('merge writes to de.yaml for en.yml', () => {
    const space = workspace({ 'lang/en.yml': 'a: Save\n', 'lang/de.yaml': 'a: Sichern\n' });
    space.run('extract --format xliff');
    space.write('xliff/de.xlf', space.read('xliff/de.xlf').replace('Sichern', 'Speichern'));
    space.run('merge xliff');
    expect(space.read('lang/de.yaml')).toBe('a: Speichern\n');
  });
});

describe('one opened file', () => {
  const PROJECT = {
    ...NO_CATALOGS,
    '.git/HEAD': '',
    'pom.xml': pom('spring-webmvc'),
    'web/package.json': needs('react-intl'),
    'web/copy/extracted.json': { hi: 'Hello {name}' },
    'web/copy/de.json': { hi: 'Hallo {name}' },
    'web/copy/fr.json': { hi: 'Salut {name}' },
    'bot/i18n/en.json': { hi: 'Hello {{.Name}}' },
    'bot/i18n/de.json': { hi: 'Hallo' },
    'src/main/resources/M.properties': "a=It''s {0}\n",
    'src/main/resources/M_fr.properties': "b=L''heure\n",
  };

  test('gets the answers of the whole project, or none', async () => {
    const { root, path } = workspace(PROJECT);
    const whole = await survey({ paths: [], cwd: root });
    expect(whole.sets).toHaveLength(3);
    for (const name of Object.keys(PROJECT)) {
      const own = await openWorkspace({ cwd: root });
      const set = await own.setOf(path(name));
      const expected = whole.sets.find(({ files }) => files.some((file) => file.name === name));
      expect([name, set && (await profileOf(set, own))]).toEqual([
        name,
        expected && (await profileOf(expected, whole.workspace)),
      ]);
    }
  });

  test('need not be saved yet', async () => {
    const { root, path } = workspace(PROJECT);
    const files = new Overlay(disk);
    files.lay(path('web/copy/pl.json'), Buffer.from('{"hi": "Cześć"}'));
    const set = await (await openWorkspace({ cwd: root, files })).setOf(path('web/copy/pl.json'));
    expect(set).toMatchObject({
      source: { name: 'web/copy/extracted.json' },
      files: [{ locale: 'pl' }],
    });
  });
});
