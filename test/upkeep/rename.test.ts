import { describe, expect, test } from 'vitest';
import { openWorkspace } from '../../src/project/workspace.js';
import { renameKey } from '../../src/upkeep/rename.js';
import { po, project, xliff12 } from '../exchange/support.js';

describe('a key moves with its notes', () => {
  const arb = (key, text) => ({ [key]: text, [`@${key}`]: { description: 'A button' }, z: 'Z' });

  test.each([
    ['app_%.arb', arb],
    ['%.yml', (key, text) => `# A button\n${key}: ${text}\nz: Z\n`],
    ['m_%.properties', (key, text) => `# A button\n${key}=${text}\nz=Z\n`],
    ['%.po', (key, text) => po(`#. A button\nmsgid "${key}"\nmsgstr "${text}"\n`)],
    ['m.%.xlf', (key, text) => xliff12({ [key]: ['Save', text] })],
  ])('in %s', async (pattern, content) => {
    const files = (key) => ({
      [`locales/${pattern.replace('%', 'en')}`]: content(key, 'Save'),
      [`locales/${pattern.replace('%', 'de')}`]: content(key, 'Sichern'),
    });
    const expected = project(files('new_key')).contents();
    const space = project(files('old_key'));
    await space.rename('old_key', 'new_key');
    expect(space.contents()).toEqual(expected);
  });
});

test.each([
  [{ 'a.b': 'x', c: 'y' }, 'c', 'a.c', { 'a.b': 'x', 'a.c': 'y' }],
  [{ a: { b: 'x' }, c: 'y' }, 'c', 'a.c', { a: { b: 'x', c: 'y' } }],
  [{ a: { b: 'x' }, c: 'y' }, 'c', 'd.e', { a: { b: 'x' }, d: { e: 'y' } }],
  [{ a: { 'b.c': 'x' } }, 'a.b.c', 'd.e.f', { d: { 'e.f': 'x' } }],
  [{ a: { b: 'x', c: 'y' }, ab: 'z' }, 'a', 'd', { d: { b: 'x', c: 'y' }, ab: 'z' }],
  [{ a_one: 'x', a_other: 'y', a_b: 'z' }, 'a', 'd', { d_one: 'x', d_other: 'y', a_b: 'z' }],
])('in %j, %s becomes %s', async (before, from, to, after) => {
  const space = project({ 'locales/en.json': before, 'locales/de.json': before });
  await space.rename(from, to);
  expect([space.json('locales/en.json'), space.json('locales/de.json')]).toEqual([after, after]);
});

test('one file as the PATH stands for its whole set, and tells two sets apart', async () => {
  const space = project(
    Object.fromEntries(
      ['en/a', 'de/a', 'en/b', 'de/b'].map((name) => [`locales/${name}.json`, { title: name }]),
    ),
  );
  await expect(space.rename('title', 'heading')).rejects.toThrow('2 sets of catalogs have the key');
  expect(space.run('rename title heading locales/de/b.json').status).toBe(0);
  expect(['en/b', 'de/b', 'de/a'].map((name) => space.json(`locales/${name}.json`))).toEqual([
    { heading: 'en/b' },
    { heading: 'de/b' },
    { title: 'de/a' },
  ]);
});

test('translations follow a source that was renamed by hand', async () => {
  const space = project({ 'locales/en.json': { g: { b: 'B' } }, 'locales/de.json': { a: 'Be' } });
  await space.rename('a', 'g.b');
  expect(space.json('locales/de.json')).toEqual({ g: { b: 'Be' } });
});

test('a msgid in two contexts takes --context', async () => {
  const entries = (menu) =>
    po(`msgctxt "menu"\nmsgid "${menu}"\nmsgstr "Öffnen"\n\nmsgid "Open"\nmsgstr "Offen"\n`);
  const space = project({ 'locales/de.po': entries('Open') });
  await expect(space.rename('Open', 'Open…')).rejects.toThrow("--context: 'menu', ''");
  await space.rename('Open', 'Open…', { context: 'menu' });
  expect(space.read('locales/de.po')).toBe(entries('Open…'));
});

test.each([
  ['the new key exists', { a: 'x', b: 'y' }, 'b', 'already has the key `b`'],
  ['only a leftover has it', { b: 'y' }, 'b', 'locales/fr.json already has the key `b`'],
  ['it is a group', { a: 'x', b: { c: 'y' } }, 'b', 'cannot become `b` in locales/fr.json'],
  ['a file does not parse', '{"a": ', 'b', 'locales/fr.json:1:'],
  ['the new key is empty', {}, '', 'must not be empty'],
])('nothing changes when %s', async (_, fr, to, error) => {
  const space = project({
    'locales/en.json': { a: 'A' },
    'locales/de.json': { a: 'Ah' },
    'locales/fr.json': fr,
  });
  await space.lock({ paths: ['locales/de.json'] });
  const before = space.contents();
  await expect(space.rename('a', to)).rejects.toThrow(error);
  expect(space.contents()).toEqual(before);
});

test('an unknown key exits with 2, and a dry run writes nothing', () => {
  const space = project({ 'locales/en.json': { total: 'A' }, 'locales/de.json': { total: 'B' } });
  const before = space.contents();
  expect(space.run('rename totl sum')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean `total`'),
  });
  expect(space.run('rename total sum --dry-run').stdout).toContain('+  "sum": "B"');
  expect(space.contents()).toEqual(before);
});

test('an editor gets the changes, the lock among them, and nothing is written', async () => {
  const space = project({ 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: 'B' } });
  await space.lock();
  const before = space.contents();
  const workspace = await openWorkspace();
  await renameKey(
    await workspace.setOf(space.path('locales/de.json')),
    { from: 'a', to: 'b' },
    workspace,
  );
  expect(workspace.changes.pending).toEqual([
    'locales/en.json',
    'locales/de.json',
    'mf2.lock.json',
  ]);
  expect(space.contents()).toEqual(before);
});

test('a translation goes stale when its key is its source text', async () => {
  const space = project({ 'locales/de.po': po('msgid "Free for 30 days"\nmsgstr "30 Tage"\n') });
  await space.lock();
  await space.rename('Free for 30 days', 'Free for 7 days');
  expect((await space.status()).sets[0].locales).toMatchObject([{ stale: 1 }]);
  await space.lock({ keys: ['Free for 7 days'] });
  expect((await space.status()).sets[0].locales).toMatchObject([{ done: 1 }]);
});

describe('a value that is no text', () => {
  const flat = { a: 'A', b: 'B' };
  const nested = { g: { a: 'A', b: 'B' }, z: 'Z' };
  const item = (id, translation) => ({ id, translation });

  test.each([
    [flat, { a: null, b: 'Be' }, 'a', 'c', { c: null, b: 'Be' }],
    [flat, { a: 5, b: 'Be' }, 'a', 'c', { c: 5, b: 'Be' }],
    [nested, { g: { a: null, b: null } }, 'g.a', 'h.a', { g: { b: null }, h: { a: null } }],
    [nested, { g: { a: 'Ah', b: null } }, 'g', 'h', { h: { a: 'Ah', b: null } }],
    [nested, { g: null, z: 'Zett' }, 'g', 'h', { h: null, z: 'Zett' }],
    [flat, [item('a', null), item('b', 'Be')], 'a', 'c', [item('c', null), item('b', 'Be')]],
    [{ c: 'A' }, { a: null }, 'a', 'c', { c: null }],
    [{ c: 'A' }, { a: 'Ah', c: null }, 'a', 'c', { c: 'Ah' }],
    [{ c: 'A' }, { a: null, c: 'Ah' }, 'a', 'c', { c: 'Ah' }],
    [{ a: null, c: 'A' }, { a: 'Ah' }, 'a', 'c', { c: 'Ah' }],
    [flat, { a: null, c: null }, 'a', 'c', { c: null }],
    [flat, { b: 'Be', c: null }, 'a', 'c', { b: 'Be', c: null }],
  ])('beside %j, in %j, from %s to %s', async (en, de, from, to, expected) => {
    const space = project({ 'locales/en.json': en, 'locales/de.json': de });
    await space.rename(from, to);
    expect(space.json('locales/de.json')).toEqual(expected);
  });

  test('moves with its metadata in ARB', async () => {
    const space = project({ 'locales/en.arb': flat, 'locales/de.arb': { a: null, '@a': {} } });
    await space.rename('a', 'c');
    expect(space.json('locales/de.arb')).toEqual({ c: null, '@c': {} });
  });
});

test('the forms of an i18next plural go with its key', async () => {
  const space = project({
    'locales/en.json': { oar: '{{count}} oar', oar_plural: '{{count}} oars', oar_lock: 'Lock' },
    'locales/pl.json': { oar_0: 'wiosło', oar_1: 'wiosła' },
  });
  await space.rename('oar', 'paddle');
  expect(
    ['en', 'pl'].flatMap((locale) => Object.keys(space.json(`locales/${locale}.json`))),
  ).toEqual(['paddle', 'paddle_plural', 'oar_lock', 'paddle_0', 'paddle_1']);
});
