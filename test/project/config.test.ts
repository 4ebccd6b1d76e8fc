import { expect, test } from 'vitest';
import schema from '../../config.schema.json';
import { DEFAULT_LIMITS, loadConfig } from '../../src/project/config.js';
import { disk } from '../../src/project/disk/disk.js';
import { workspace } from '../support/workspace.js';

test.for([
  ['mf2.config.json', '{ "sourceLocale": "de", /* why */ }'],
  ['mf2.config.json', '\uFEFF{ "sourceLocale": "de" }'],
  ['mf2.config.json', Buffer.from('\uFEFF{ "sourceLocale": "de" }', 'utf16le')],
  ['mf2.config.yaml', 'sourceLocale: de\r\nrules:\r\n  missing-message: off\r\n'],
  ['package.json', { name: 'app', mf2: { sourceLocale: 'de' } }],
])(
  '%s is found from a folder below, past a manifest without the field',
  async ([name, content]) => {
    const { root, path } = workspace({ [name]: content, 'a/package.json': { bin: { mf2: 'x' } } });
    expect(await loadConfig(disk, path('a'))).toMatchObject({ root, sourceLocale: 'de' });
  },
);

test('shorthands are expanded and limits keep their defaults', async () => {
  const { root } = workspace({
    'mf2.config.json': {
      catalogs: 'l',
      overrides: [{ keys: 'a.*', rules: {} }],
      functions: { ':app:f': { options: ['case'] } },
      limits: { variants: 5 },
    },
  });
  expect(await loadConfig(disk, root)).toMatchObject({
    catalogs: [{ pattern: 'l' }],
    overrides: [{ keys: ['a.*'] }],
    functions: { 'app:f': { options: { case: true } } },
    limits: { ...DEFAULT_LIMITS, variants: 5 },
  });
});

test.for([
  [{ sourcelocal: 'de' }, 'the config has no field `sourcelocal`. Did you mean `sourceLocale`?'],
  [
    { overrides: [{ rules: {}, file: 'a' }] },
    '`overrides[0]` has no field `file`. Did you mean `files`?',
  ],
  [
    { rules: { 'missing-message': 'eror' } },
    '`rules.missing-message` must be one of off, warn, error, not `eror`. Did you mean `error`?',
  ],
  [{ catalogs: 3 }, '`catalogs` must be of type array or string.'],
  [{ overrides: [{}] }, '`overrides[0]` needs the field `rules`.'],
  [{ limits: { variants: 0 } }, '`limits.variants` cannot be `0`.'],
  ['{\n  "rules" {}', 'mf2.config.json:2:11: the config does not parse: colon expected.'],
])('a bad config is refused with its place: %j', async ([content, message]) => {
  await expect(loadConfig(disk, workspace({ 'mf2.config.json': content }).root)).rejects.toThrow(
    message,
  );
});

test('the schema states the default limits', () => {
  const stated = Object.entries(schema.properties.limits.properties).map(([name, limit]) => [
    name,
    limit.default,
  ]);
  expect(Object.fromEntries(stated)).toEqual(DEFAULT_LIMITS);
});
