import { expect, test } from 'vitest';
import { findingsOf, po, project } from '../exchange/support.js';

test('it shows first, and deletes with --write, from the lock too', async () => {
  const space = project({
    'locales/en.json': { a: 'A', g: { b: 'B' } },
    'locales/de.json': { a: 'Ah', g: { b: 'Be' } },
  });
  await space.lock();
  space.write('locales/en.json', { a: 'A' });
  const before = space.contents();
  expect(space.report('prune')).toMatchObject({
    status: 0,
    summary: { extra: 1, deleted: 0 },
    diagnostics: [{ rule: 'extra-message', file: 'locales/de.json', key: 'g.b', line: 4 }],
  });
  expect(space.contents()).toEqual(before);

  expect(space.report('prune --write').summary).toMatchObject({ deleted: 1 });
  expect(space.json('locales/de.json')).toEqual({ a: 'Ah' });
  expect(Object.keys(space.json('mf2.lock.json').catalogs['locales/de.json'])).toEqual(['a']);
});

test('a gettext plural goes with all its forms', async () => {
  const kept = 'msgid "Yes"\nmsgstr "Ja"\n';
  const space = project({
    'locales/app.pot': po('msgid "Yes"\nmsgstr ""\n'),
    'locales/de.po': po(
      `${kept}\nmsgid "cat"\nmsgid_plural "cats"\nmsgstr[0] "a"\nmsgstr[1] "b"\n`,
    ),
  });
  await space.prune({ write: true });
  expect(space.read('locales/de.po').trimEnd()).toBe(po(kept).trimEnd());
});

test('it keeps what only looks extra', async () => {
  const pl = { n_one: 'a', n_few: 'b', n_other: 'c', 'g.h': 'd', size: 'e', legal: 'f' };
  const space = project({
    'mf2.config.json': { overrides: [{ keys: ['legal'], rules: { 'extra-message': 'off' } }] },
    'locales/en.json': { n_one: 'A', n_other: 'B', g: { h: 'C' }, size: 3 },
    'locales/pl.json': { ...pl, gone: 'g' },
  });
  expect(findingsOf(await space.prune({ write: true }))).toEqual(['info extra-message gone']);
  expect(space.json('locales/pl.json')).toEqual(pl);
});

test.each([
  ['does not parse', { 'locales/en.json': '{"a": ' }, 'cannot be read'],
  ['is empty', { 'locales/en.json': {} }, 'has no messages'],
  ['is a guess', { 'locales/en-AU.json': { a: 'A' } }, 'is a guess'],
])('nothing is deleted when the source %s', async (_, source, reason) => {
  const space = project({ ...source, 'locales/de.json': { a: 'Ah', b: 'Be' } });
  const before = space.contents();
  expect((await space.prune()).closing.join()).toContain(reason);
  await expect(space.prune({ write: true })).rejects.toThrow(reason);
  expect(space.contents()).toEqual(before);
});

test('a key that looks renamed comes with the command that keeps it', async () => {
  const space = project({ 'locales/en.json': { totals: 'A' }, 'locales/de.json': { total: 'B' } });
  const [{ message }] = (await space.prune()).diagnostics;
  space.run(/`mf2 (rename .*?)`/.exec(message)[1]);
  expect(space.json('locales/de.json')).toEqual({ totals: 'B' });
});

test('it keeps the plural forms that the language of the source has no need of', async () => {
  const pl = { n_one: 'a', n_few: 'b', n_other: 'c', old_0: 'd', old_2: 'e' };
  const space = project({
    'mf2.config.json': { sourceLocale: 'ja' },
    'locales/ja.json': { n_other: 'A', old: 'B', old_plural: 'C' },
    'locales/pl.json': { ...pl, n_two: 'f', gone_one: 'g', gone_0: 'h' },
  });
  await space.prune({ write: true });
  expect(space.json('locales/pl.json')).toEqual(pl);
});

test('a null goes with its key, unless it stands for a group of the source', () => {
  const kept = { a: null, b: 'Be', g: null, rtl: false };
  const space = project({
    'locales/en.json': { a: 'A', b: 'B', g: { c: 'C' } },
    'locales/de.json': { ...kept, gone: null, old: { d: null, e: 'Eh' } },
  });
  expect(space.report('prune').diagnostics.map(({ key }) => key)).toEqual([
    'gone',
    'old.d',
    'old.e',
  ]);
  expect(space.report('prune --write').summary).toMatchObject({ deleted: 3 });
  expect(space.json('locales/de.json')).toEqual(kept);
});

test('it keeps what i18next may look up, of which lint says nothing either', async () => {
  const kept = {
    cat_few: 'koty',
    pal: '$t(brand_gen)',
    pal_female: 'a',
    pal_male_one: 'b',
    brand_gen: 'c',
  };
  const space = project({
    'package.json': { dependencies: { i18next: '24' } },
    'locales/en.json': { cat: 'Cats: {{count}}', pal: 'A pal' },
    'locales/pl.json': { ...kept, dog_one: 'pies' },
  });
  const extras = findingsOf(await space.lint()).filter((found) => found.includes('extra'));
  expect(extras).toEqual(['warning extra-message dog_one']);
  await space.prune({ write: true });
  expect(space.json('locales/pl.json')).toEqual(kept);
});
