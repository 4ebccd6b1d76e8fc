import { describe, expect, test } from 'vitest';
import { problems, workspace } from '../support/workspace.js';
import { needs, po, profiles } from './support.js';

const EN = { a: 'Dock at {$pier}', b: 'Cast off', c: 'Anchor' };
const DE = { a: 'An {$pier} anlegen', b: 'Ablegen', c: 'Anker' };
const TEMPLATE = po(['Oar'], ['Sail']);
const berths = (count, word) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, `${word} ${at}`]));
const GERMAN_APP = {
  'package.json': needs('next-intl'),
  'src/i18n/routing.ts': "export default { defaultLocale: 'de' }",
};

describe('the source', () => {
  test.for([
    ['any name', { 'lang/extracted.json': EN, 'lang/de.json': DE }, 'lang/extracted.json'],
    ['any folder', { 'lang/base/app.json': EN, 'lang/de/app.json': DE }, 'lang/base/app.json'],
    [
      'ahead of its English copy',
      { 'lang/extracted.json': EN, 'lang/en.json': { b: EN.b }, 'lang/de.json': DE },
      'lang/extracted.json',
    ],
    [
      'English, where the other is a translation',
      { 'lang/pirate.json': { a: 'Arr', b: 'Arr', c: 'Arr', d: 'Arr' }, 'lang/en.json': EN },
      'lang/en.json',
    ],
    [
      'far from its translations',
      {
        '.git/HEAD': '',
        'dist/lang/M_de.properties': 'a=Ja\n',
        'dist/lang/M_fr.properties': 'a=Oui\n',
        'src/resources/M.properties': 'a=Yes\n',
      },
      'src/resources/M.properties',
    ],
    [
      'a template, not regional English',
      { 'po/a.pot': TEMPLATE, 'po/en_GB.po': TEMPLATE },
      'po/a.pot',
    ],
    [
      'a template, not stale English',
      { 'po/a.pot': TEMPLATE, 'po/en.po': po(['Oar']) },
      'po/a.pot',
    ],
    [
      'English, where the msgids are keys',
      { 'po/a.pot': po(['boat.oar']), 'po/en_US.po': po(['boat.oar', 'Oar']) },
      'po/en_US.po',
    ],
    ['the only English', { 'lang/en-GB.json': EN, 'lang/de.json': DE }, 'lang/en-GB.json'],
    [
      'the default locale',
      { ...GERMAN_APP, 'lang/de.json': DE, 'lang/fr.json': DE },
      'lang/de.json',
    ],
    [
      'the default locale, through a parameter',
      {
        'composer.json': {},
        'config/services.yaml': 'parameters:\n  locale: de\n',
        'translations/a.de.json': DE,
      },
      'translations/a.de.json',
    ],
    [
      'a template, beside a far smaller one',
      {
        'po/a.pot': TEMPLATE + '#\n'.repeat(900),
        'po/skip.pot': '',
        'po/de.po': po(['Oar', 'Ruder']),
      },
      'po/a.pot',
    ],
    ...['en_GB', 'en@shaw', 'en@quot'].map((name) => [
      `the msgids, not ${name}`,
      { [`po/${name}.po`]: po(['Cast off', 'Cast off!']), 'po/de.po': po(['Cast off', 'Los']) },
      undefined,
    ]),
    ...[
      ['crowdin.yml', 'files:\n  - source: /lang/de.json\n    translation: /lang/%locale%.json\n'],
      ['.tx/config', '[a]\nfile_filter = lang/<lang>.json\nsource_file = lang/de.json\n'],
    ].map(([name, text]) => [
      `as ${name} declares`,
      { [name]: text, 'lang/de.json': DE, 'lang/en.json': EN },
      'lang/de.json',
    ]),
    [
      'as flutter_intl declares',
      {
        'pubspec.yaml': 'flutter_intl:\n  main_locale: de\n',
        'res/a_de.arb': DE,
        'res/a_en.arb': EN,
      },
      'res/a_de.arb',
    ],
    [
      'as Flutter declares',
      {
        'l10n.yaml': 'arb-dir: res\ntemplate-arb-file: a_de.arb\n',
        'res/a_de.arb': DE,
        'res/a_en.arb': EN,
      },
      'res/a_de.arb',
    ],
    [
      'as Lingui declares',
      {
        'lingui.config.ts': "export default { sourceLocale: 'de' }",
        'lang/de.json': DE,
        'lang/en.json': EN,
      },
      'lang/de.json',
    ],
    [
      'as the config declares',
      {
        'mf2.config.json': {
          sourceLocale: 'en',
          catalogs: [{ pattern: 'lang', sourceLocale: 'de' }],
        },
        'lang/de.json': DE,
        'lang/en.json': EN,
      },
      'lang/de.json',
    ],
  ])('%s', async ([, files, source]) => {
    const [set] = await profiles(files);
    expect([set.source, set.guessed]).toEqual([source, []]);
  });

  test.for([
    [
      'two files have the keys',
      { 'lang/first.json': EN, 'lang/second.json': EN, 'lang/de.json': DE },
    ],
    ['it lacks many keys', { 'lang/first.json': { a: EN.a, b: EN.b }, 'lang/de.json': DE }],
    ['regional English lacks keys', { 'lang/en-AU.json': { a: EN.a }, 'lang/de.json': DE }],
    ['two regions have English', { 'lang/en-AU.json': EN, 'lang/en-GB.json': EN }],
    [
      'the one translation is ahead',
      { 'lang/en.json': berths(30, 'Berth'), 'lang/de.json': berths(50, 'Platz') },
    ],
    ['another locale is the default', { ...GERMAN_APP, 'lang/en.json': EN, 'lang/de.json': DE }],
  ])('is a guess where %s', async ([, files]) => {
    expect((await profiles(files))[0].guessed).toEqual(['source']);
  });

  describe('where the English file has fallen far behind', () => {
    const files = {
      '.git/HEAD': '',
      'web/lang/ui.en.json': berths(5, 'Berth'),
      'web/lang/ui.de.json': berths(30, 'Platz'),
    };

    test('is the file elsewhere that has the keys', async () => {
      expect(await profiles({ ...files, 'web/ui.json': berths(30, 'Berth') })).toMatchObject([
        { source: 'web/ui.json', guessed: [] },
      ]);
    });

    test('is so even if a translation is broken', async () => {
      const broken = { 'web/lang/ui.fr.json': `{${' '.repeat(2000)}` };
      const [set] = await profiles({ ...files, ...broken, 'web/ui.json': berths(30, 'Berth') });
      expect(set.source).toBe('web/ui.json');
    });

    test('is the English of another region, if that has the keys', async () => {
      const british = { 'web/lang/ui.en-GB.json': berths(30, 'Mooring') };
      expect(await profiles({ ...files, ...british })).toMatchObject([
        { source: 'web/lang/ui.en-GB.json', guessed: [] },
      ]);
    });

    test('is otherwise a guess', async () => {
      expect(await profiles({ ...files, 'web/ui.json': berths(30, 'Plaats') })).toMatchObject([
        { source: 'web/lang/ui.en.json', guessed: ['source'] },
      ]);
    });
  });

  test('may be named like a language, if it is in English and nothing else is', async () => {
    const english = { a: 'Dock at the pier', b: 'Cast off', c: 'Anchor' };
    const files = { 'lang/one.json': english, 'lang/de.json': DE };
    expect(await profiles(files)).toMatchObject([
      { source: 'lang/one.json', guessed: ['source'], files: 'lang/de.json=de lang/one.json=?' },
    ]);
    expect((await profiles(files, { paths: ['lang/de.json'] }))[0].source).toBe('lang/one.json');
    expect((await profiles({ ...files, 'lang/en.json': english }))[0].source).toBe('lang/en.json');
    const catalogs = [{ pattern: 'lang/{locale}.json', source: 'lang/one.json' }];
    expect(await profiles({ ...files, 'mf2.config.json': { catalogs } })).toMatchObject([
      { guessed: [], files: 'lang/de.json=de lang/one.json=?' },
    ]);
    const foreign = { a: 'Atraca ya', b: 'Suelta', c: 'Ancla' };
    expect((await profiles({ ...files, 'lang/one.json': foreign }))[0].source).toBeUndefined();
  });

  test('of any name sends a new locale to its set', () => {
    const space = workspace({
      'lang/extracted.json': { b: 'Cast off' },
      'lang/de.json': { b: 'Ab' },
    });
    space.run('extract --format xliff --target-locale fr');
    const xliff = space.read('xliff/fr.xlf').replace(/<target\/>|<target><\/target>/, '');
    space.write('xliff/fr.xlf', xliff.replace('</source>', '</source><target>Larguer</target>'));
    space.run('merge xliff');
    expect(space.json('lang/fr.json')).toEqual({ b: 'Larguer' });
  });
});

describe('a translation that was not compared', () => {
  test('gets a note where its set has no source', () => {
    const { diagnostics } = workspace({ 'lang/de.json': DE, 'lang/fr.json': DE }).report('lint');
    expect(diagnostics.map(({ file, rule, severity }) => `${file} ${rule} ${severity}`)).toEqual([
      'lang/de.json unchecked-catalog info',
      'lang/fr.json unchecked-catalog info',
    ]);
  });

  test('makes status suggest the fullest locale as the source', () => {
    const space = workspace({ 'lang/de.json': DE, 'lang/fr.json': { b: 'Larguer' } });
    expect(space.run('status').stdout).toContain('pass `--source-locale de`');
    expect(space.run('status --source-locale de').stdout).not.toContain('for want of a source');
    space.write('lang/gettext/de.po', po(['Cast off', 'Ablegen']));
    expect(space.run('status').stdout).toContain('`sourceLocale` of their entries');
  });

  test('gets a warning where its name is no locale', () => {
    const { diagnostics } = workspace({ 'lang/en.json': EN, 'lang/german.json': DE }).report(
      'lint',
    );
    expect(diagnostics).toMatchObject([
      { file: 'lang/german.json', rule: 'unchecked-catalog', severity: 'warning' },
    ]);
  });
});

describe('where the key is the text', () => {
  test('of JSON with empty values, translations are compared with the keys', () => {
    const space = workspace({
      'package.json': needs('@lingui/core'),
      'lang/en.json': { 'Dock at {pier}': '', Anchor: '' },
      'lang/de.json': { 'Dock at {pier}': 'An {$kai}', Anchor: '', 'Not extracted yet': 'Neu' },
    });
    expect(problems(space.report('lint'))).toEqual([
      'unknown-variable Dock at {pier}',
      'missing-message Anchor',
    ]);
  });

  test('with no source file, a finished translation is compared with its keys', () => {
    const texts = Object.fromEntries(
      Array.from({ length: 9 }, (_, n) => [`Pier ${n}`, `Kai ${n}`]),
    );
    const space = workspace({
      'lang/de.json': { ...texts, OK: 'OK', 'Dock at {pier}': 'An {$kai}' },
    });
    expect(problems(space.report('lint'))).toEqual(['unknown-variable Dock at {pier}']);
  });

  test('of .properties, a sentence is never extra, and a name still is', () => {
    const space = workspace({
      'lang/v.properties': 'intro=Welcome\n',
      'lang/v_de.properties': 'intro=Hallo\nCast\\ off=Ablegen\nAnchor=Anker\nold.key=Alt\n',
    });
    expect(problems(space.report('lint'))).toEqual(['extra-message old.key']);
  });
});

test('an old template beside the English source is no translation', () => {
  const space = workspace({
    '.tx/config': '[app]\nsource_file = po/en.po\nfile_filter = po/<lang>.po\n',
    'po/app.pot': po(['Cast off'], ['Old words']),
    'po/en.po': po(['Cast off', 'Cast off'], ['Row on', 'Row on']),
    'po/de.po': po(['Cast off', 'Los'], ['Row on', 'Weiter']),
  });
  expect(problems(space.report('lint'))).toEqual([]);
  expect(space.report('status').sets).toMatchObject([
    { source: 'po/en.po', locales: [{ locale: 'de' }] },
  ]);
});

test('the two halves of a Symfony domain lend each other their keys', () => {
  const space = workspace({
    'translations/shop+intl-icu.en.yaml': 'a: "Hi {$who}"\nc: Pay\n',
    'translations/shop.en.yaml': 'b: Save\n',
    'translations/shop+intl-icu.de.yaml': 'a: "Hallo {$who}"\nb: Sichern\nd: Alt\n',
    'translations/shop.de.yaml': 'c: Zahlen\n',
  });
  expect(problems(space.report('lint'))).toEqual(['extra-message d']);
});
