import { symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { disk } from '../../src/project/disk/disk.js';
import { Layout } from '../../src/project/survey/layout.js';
import { lacks, shared } from '../support/needs.js';
import { survey } from '../support/survey.js';
import { workspace } from '../support/workspace.js';

const withFiles = (names, others = {}) =>
  workspace({ ...Object.fromEntries(names.split(' ').map((name) => [name, ''])), ...others });

/** Each set as `source: file=locale …`. */
async function setsOf({ root }, options = {}) {
  const { sets } = await survey({ paths: ['.'], cwd: root, ...options });
  return sets.map(
    ({ source, files }) =>
      `${source?.name ?? 'none'}: ${files.map(({ name, locale }) => `${name}=${locale ?? '?'}`).join(' ')}`,
  );
}

describe('locales and sets', () => {
  test.for([
    [
      'en.json pt_BR.json zh-hans.JSON',
      ['en.json: en.json=en pt_BR.json=pt-BR zh-hans.JSON=zh-Hans'],
    ],
    ['all.de.json all.en-US.json', ['all.en-US.json: all.de.json=de all.en-US.json=en-US']],
    [
      'M.properties M_en.properties M_pt_BR.properties',
      ['M.properties: M.properties=? M_en.properties=en M_pt_BR.properties=pt-BR'],
    ],
    ['de/de.po en/en.po', ['en/en.po: de/de.po=de en/en.po=en']],
    [
      'app.pot sr@latin/LC_MESSAGES/app.po',
      ['app.pot: app.pot=? sr@latin/LC_MESSAGES/app.po=sr-Latn'],
    ],
    ['de.po fr.po project.pot', ['project.pot: de.po=de fr.po=fr project.pot=?']],
    ['de.json fr.json', ['none: de.json=de fr.json=fr']],
    ['de/nav.json en/nav.json', ['en/nav.json: de/nav.json=de en/nav.json=en']],
    ['de/sms.json en/sms.json', ['en/sms.json: de/sms.json=de en/sms.json=en']],
    ['de/sign_in.json', ['none: de/sign_in.json=de']],
    [
      'de/admin/id.json en/admin/id.json',
      ['en/admin/id.json: de/admin/id.json=de en/admin/id.json=en'],
    ],
    [
      'src/it/M.properties src/it/M_de.properties',
      ['src/it/M.properties: src/it/M.properties=? src/it/M_de.properties=de'],
    ],
    ['de-common.json en-common.json', ['en-common.json: de-common.json=de en-common.json=en']],
    ['de.lproj/a.json en.lproj/a.json', ['en.lproj/a.json: de.lproj/a.json=de en.lproj/a.json=en']],
    ['en.json fil.json tlh.json', ['en.json: en.json=en fil.json=fil tlh.json=tlh']],
    ['new.json', ['new.json: new.json=?']],
    ['de.json default.json', ['default.json: de.json=de default.json=?']],
  ])('%s', async ([names, expected]) => expect(await setsOf(withFiles(names))).toEqual(expected));

  test('--source-locale picks the source, in any spelling', async () => {
    expect(await setsOf(withFiles('en.json pt-BR.json'), { sourceLocale: 'pt_br' })).toEqual([
      'pt-BR.json: en.json=en pt-BR.json=pt-BR',
    ]);
  });

  test('a source that no catalog has is refused, with the nearest', async () => {
    await expect(setsOf(withFiles('en.json de.json'), { sourceLocale: 'es' })).rejects.toThrow(
      'Did you mean `en`?',
    );
    await expect(setsOf(withFiles('en.json'), { sourceLocale: 'english' })).rejects.toThrow(
      'Did you mean `en`?',
    );
  });

  test('one named file still finds its source', async () => {
    expect(await setsOf(withFiles('l/en/a.json l/de/a.json'), { paths: ['l/de/a.json'] })).toEqual([
      'l/en/a.json: l/de/a.json=de',
    ]);
  });

  test('a pattern of the config says where the locale is', async () => {
    const space = withFiles('t/textsde.json t/textsen.json', {
      'mf2.config.json': { catalogs: 't/texts{locale}.json' },
    });
    expect(await setsOf(space, { paths: [] })).toEqual([
      't/textsen.json: t/textsde.json=de t/textsen.json=en',
    ]);
  });

  test.for([
    ['en.json pt_BR.json', 'es_MX.json'],
    ['en.json pt-br.json', 'es-mx.json'],
    ['en/a.json', 'es-MX/a.json'],
    ['en/en.po', 'es_MX/es_MX.po'],
    ['M.properties', 'M_es_MX.properties'],
    ['m.xlf m.de-CH.xlf', 'm.es-MX.xlf'],
    ['a.pot de/LC_MESSAGES/a.po', 'es_MX/LC_MESSAGES/a.po'],
    ['en.json es_mx.json', 'es_mx.json'],
  ])("beside %s, es-MX is in the project's own spelling: %s", ([names, expected]) => {
    const { root, path } = withFiles(names);
    expect(
      relative(root, new Layout(disk, root).pathFor(path(names.split(' ')[0]), 'es-MX').path),
    ).toBe(expected);
  });
});

describe('which files are read', () => {
  const namesOf = async ({ root }, paths) =>
    (await survey({ paths, cwd: root })).sets.flatMap(({ files }) => files.map(({ name }) => name));

  test('with no PATH, the first of the usual folders', async () => {
    expect(await namesOf(withFiles('src/i18n/en.json lang/en.json'), [])).toEqual([
      'src/i18n/en.json',
    ]);
    await expect(namesOf(withFiles('data.json'), [])).rejects.toThrow('No catalog found');
  });

  test('not node_modules, what git or the config ignores, or the files of tools', async () => {
    const space = withFiles(
      'l/en.json l/old/en.json l/fr.json l/it.json l/lang-list.json l/package.json node_modules/x/en.json dist/en.json ci/deploy.yml',
      {
        '.gitignore': 'dist/\nfr.json\nit.json\n',
        'l/.gitignore': '!it.json\n',
        'l/numbers.json': { retries: 3 },
        'mf2.config.json': { ignore: ['old'] },
      },
    );
    expect(await namesOf(space, ['.'])).toEqual(['l/en.json', 'l/it.json']);
    expect(await namesOf(space, ['dist', 'l/lang-list.json'])).toEqual([
      'dist/en.json',
      'l/lang-list.json',
    ]);
  });

  test('a broken file beside the catalogs is not passed over', async () => {
    expect(await namesOf(withFiles('en.json', { 'extra.json': '{' }), ['.'])).toEqual([
      'en.json',
      'extra.json',
    ]);
  });

  test('a glob, a name that looks like one, and each file once', async () => {
    const space = withFiles('a/en.json a/de.json b/en.json [id]/en.json');
    expect(await namesOf(space, ['{a,b}/e*.json', 'a/en.json', '[id]'])).toEqual([
      '[id]/en.json',
      'a/en.json',
      'b/en.json',
    ]);
  });

  test('a link that leads back up is followed once', async () => {
    const space = withFiles('l/en.json');
    symlinkSync(space.path('l'), space.path('l/again'));
    expect(await namesOf(space, ['l'])).toEqual(['l/en.json']);
  });

  test('a mistyped path gets the nearest', async () => {
    await expect(namesOf(withFiles('locales/en.json'), ['locals'])).rejects.toThrow(
      'locals does not exist. Did you mean `locales`?',
    );
  });
});

test.skipIf(lacks('shared')).for([
  ['beszel', 1, 'en/en.po'],
  ['bolt', 3, 'messages.en.xlf'],
  ['cloudscape', 1, 'all.en.json'],
  ['humanize', 1, undefined],
  ['ipfs-webui', 9, 'en/app.json'],
  ['jenkins-2015', 5, 'hudson/Messages.properties'],
  ['lighthouse', 1, 'en-US.json'],
  ['matters-web', 1, 'default.json'],
  ['mojito', 1, 'en.properties'],
  ['nginx-proxy-manager', 1, 'en.json'],
  ['otp-react-redux', 1, 'en-US.yml'],
  ['overseerr', 1, 'en.json'],
  ['sbb-angular', 2, 'xlf/messages.xlf'],
  ['symfony-demo', 2, 'messages+intl-icu.en.xlf'],
  ['zulip-flutter', 1, 'app_en.arb'],
])('the layout of %s needs no config', async ([name, count, source]) => {
  const { sets } = await survey({ paths: ['.'], cwd: shared('corpus', name) });
  expect([sets.length, sets[0].source?.name]).toEqual([count, source]);
  for (const set of sets)
    expect(set.files.filter((file) => !file.locale && file !== set.source)).toEqual([]);
});

test('Android’s folders are read and named as Android spells them', async () => {
  const { root, path } = withFiles(
    'res/values/ui.json res/values-de/ui.json res/values-b+sr+Latn/ui.json',
  );
  const {
    sets,
    workspace: { layout },
  } = await survey({ paths: ['res'], cwd: root });
  expect(sets[0].files.map(({ locale }) => locale)).toEqual(
    expect.arrayContaining(['sr-Latn', 'de']),
  );
  const folders = { 'pt-BR': 'pt-rBR', fr: 'fr', 'zh-Hant': 'b+zh+Hant', 'es-419': 'b+es+419' };
  for (const [locale, folder] of Object.entries(folders))
    expect(layout.pathFor(path('res/values/ui.json'), locale).path).toBe(
      path(`res/values-${folder}/ui.json`),
    );
});
