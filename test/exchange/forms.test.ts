import { describe, expect, test } from 'vitest';
import { extracted, findingsOf, plural, po, project, target, unitsOf } from './support.js';

const EN = { a: 'A', item_one: '{$count} item', item_other: '{$count} items', z: 'Z' };
const FORMS = ['item_one', 'item_few', 'item_many', 'item_other'];
const all = (words) => FORMS.map((id) => target(id, `#1 ${words} ${id.slice(5)}`));
const polish = async (space) =>
  (await space.status()).sets[0].locales.find(({ locale }) => locale === 'pl');

describe('a plural whose forms are keys', () => {
  test('goes out with the forms of its language, and counts as one message', async () => {
    const space = await extracted(EN, { a: 'Ą', z: 'Ż' }, { onlyMissing: true });
    const units = unitsOf(space.read('xliff/pl.xlf'));
    expect(Object.keys(units)).toEqual(FORMS);
    expect(units.item_few.notes).toEqual(['count = 2-4, 22-24']);
    expect(space.outcome.messages).toBe(1);
    expect(await space.merge()).toMatchObject({ messages: 1, counts: { untranslated: 1 } });

    space.translate(...all('x'));
    expect(await space.merge()).toMatchObject({ messages: 1, counts: { added: 1 } });
    expect(Object.keys(space.json('locales/pl.json'))).toEqual(['a', ...FORMS, 'z']);
    expect(await polish(space)).toMatchObject({ done: 3 });
  });

  test.each([
    ['%.yml', 'en:\n  item:\n    one: "{$count} a"\n    other: "{$count} b"\n', '.'],
    ['m_%.properties', 'item.one={$count} a\nitem.other={$count} b\n', '.'],
    ['%.json', { item_one: { message: '{$count} a' }, item_other: { message: '{$count} b' } }, '_'],
  ])('starts a new catalog like %s', async (pattern, content, mark) => {
    const space = project({ [`locales/${pattern.replace('%', 'en')}`]: content });
    await space.extract({ targetLocales: ['pl'] });
    const ids = FORMS.map((id) => id.replace('_', mark));
    space.edit('xliff/pl.xlf', ...ids.map((id, index) => target(id, `#1 x${index}`)));
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read(`locales/${pattern.replace('%', 'pl')}`)).toMatch(
      /one\W[^]*x0[^]*few\W[^]*x1[^]*many\W[^]*x2[^]*other\W[^]*x3/,
    );
    expect(await polish(space)).toMatchObject({ done: 1 });
  });

  test('is renewed in every form when it is stale', async () => {
    const pl = Object.fromEntries([...FORMS, 'item_zero'].map((key) => [key, '{$count} old']));
    const space = project({ 'locales/en.json': EN, 'locales/pl.json': pl });
    await space.lock();
    space.write('locales/en.json', { ...EN, item_other: '{$count} things' });
    await space.extract();
    space.edit('xliff/pl.xlf', ...all('new'), target('item_zero', '#1 new'));
    await space.merge();
    expect(space.read('locales/pl.json')).not.toContain('old');
    expect(await polish(space)).toMatchObject({ done: 1, stale: 0 });
  });

  test.each(['item', 'item_other'])(
    'is taken for current as a whole by the key %s',
    async (key) => {
      const pl = Object.fromEntries(FORMS.map((form) => [form, '{$count} x']));
      const space = project({ 'locales/en.json': EN, 'locales/pl.json': { ...pl, a: 'Ą' } });
      await space.lock();
      space.write('locales/en.json', { ...EN, a: 'B', item_other: '{$count} Items' });
      await space.lock({ keys: [key] });
      expect(await polish(space)).toMatchObject({ done: 1, stale: 1 });
    },
  );

  test('stays work while it lacks a form that everyday counts take', async () => {
    const space = await extracted(EN, { a: 'Ą', z: 'Ż' });
    const [one, few, , other] = all('x');
    space.translate(one, other);
    await space.merge();
    expect(await polish(space)).toMatchObject({ done: 2, missing: 1 });
    expect((await space.lint()).diagnostics).toMatchObject([
      { rule: 'missing-message', message: expect.stringContaining('Add `item_few`.') },
    ]);
    space.translate(few);
    await space.merge();
    expect(await polish(space)).toMatchObject({ done: 3 });
    expect((await space.lint()).diagnostics).toEqual([]);
  });

  test('is found again after a rename', async () => {
    const space = await extracted(EN, { a: 'Ą' });
    await space.rename('item', 'thing');
    space.translate(...all('x'));
    await space.merge();
    expect(space.json('locales/pl.json')).toMatchObject({
      thing_few: '{$count} x few',
      thing_other: '{$count} x other',
    });
  });

  test('may spell out the count in a form that has only one', async () => {
    const space = await extracted(EN);
    space.translate(target('item_one', 'jedna'), target('item_few', 'kilka'));
    expect(findingsOf(await space.merge())).toEqual(['error merge/lost-placeholder item_few']);
    expect(space.json('locales/pl.json')).toEqual({ item_one: 'jedna' });
  });
});

test('a gettext plural has example counts, is one message, and keeps its place', async () => {
  const space = project({
    'locales/en.po': po(
      'msgid "cat"\nmsgid_plural "cats"\nmsgstr[0] "{$n} cat"\nmsgstr[1] "{$n} cats"\n\nmsgid "z"\nmsgstr "Z"\n',
    ),
  });
  expect((await space.extract({ targetLocales: ['pl'] })).messages).toBe(2);
  const units = unitsOf(space.read('xliff/pl.xlf'));
  const [one, few, many] = Object.keys(units);
  expect(units[few].notes).toEqual(['gettext plural form 1: count = 2-4, 22-24']);
  const edits = [target(one, 'kot'), target(few, '#1 koty'), target(many, '#1 kotów')];
  space.edit('xliff/pl.xlf', ...edits, target('z', 'Ż'));
  expect(await space.merge()).toMatchObject({ messages: 2, counts: { added: 2 }, diagnostics: [] });
  expect(space.read('locales/pl.po')).toMatch(/"kot"[^]*koty[^]*kotów[^]*Ż/);
});

test('merge says so where a translation that has every code will count as faulty', async () => {
  const space = project({ 'locales/en.json': { a: plural({ one: '{$name}', '*': '{$n} x' }) } });
  await space.extract({ targetLocales: ['ja'] });
  space.edit('xliff/ja.xlf', target('a::_', '#1 個'));
  const { diagnostics } = await space.merge();
  expect(diagnostics).toHaveLength((await space.status()).sets[0].locales[0].faulty);
});

test.each([
  ['en.json', { n_one: 'One cat', n_other: '{$n} cats' }],
  ['m.pot', po('msgid "One cat"\nmsgid_plural "{$n} cats"\nmsgstr[0] ""\nmsgstr[1] ""\n')],
])('a form of %s may use a placeholder that only another form has', async (name, content) => {
  const space = project({ [`locales/${name}`]: content });
  await space.extract({ targetLocales: ['ru'] });
  const [[id, { notes }]] = Object.entries(unitsOf(space.read('xliff/ru.xlf')));
  expect(notes.join()).toContain('count = 1, 21 (you may type {$n})');
  space.edit('xliff/ru.xlf', target(id, '{$n} кот'));
  expect(findingsOf(await space.merge())).toEqual([]);
  const [{ file }] = (await space.status()).sets[0].locales;
  expect(space.read(file)).toContain('"{$n} кот"');
});
