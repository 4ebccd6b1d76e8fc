import { expect, test } from 'vitest';
import { filesUnder, pretty, problems } from '../support/workspace.js';
import { editor } from './client.js';
import { PROJECTS } from './containers.js';

const [EN, DE, FR] = ['en', 'de', 'fr'].map((locale) => `locales/${locale}.json`);
const FILES = {
  [EN]: { cart: { a: '.input {$n :integer} .match $n * {{{$n} of {$name}}}' }, b: 'Has {$n}' },
  [DE]: { cart: { a: '{$name :number minimumIntegerDigits=$n} kostet $n' }, b: 'Hat {$n}' },
  [FR]: { cart: { a: '.local $n = {1} {{{$n} {$name}}}' }, b: 'A {$n}' },
};

const renamed = async (client, name, place, newName) =>
  client.applied(await client.ask('rename', name, place, { newName }));

test('a variable is renamed in that message of every locale, and no file is written', async () => {
  const client = await editor(FILES);
  expect(await client.ask('prepareRename', DE, '=$‸n')).toMatchObject({ placeholder: 'n' });
  expect(await client.ask('prepareRename', DE, 'kos‸tet')).toBeNull();
  const withA = (name, a) => pretty({ ...FILES[name], cart: { a } });
  expect(await renamed(client, DE, '=$‸n', '$count')).toEqual({
    [EN]: withA(EN, '.input {$count :integer} .match $count * {{{$count} of {$name}}}'),
    [DE]: withA(DE, '{$name :number minimumIntegerDigits=$count} kostet $n'),
  });
  expect(Object.keys(await renamed(client, FR, '{$‸n}', 'one'))).toEqual([FR]);
  expect(filesUnder(client.root).map(client.json)).toEqual([DE, EN, FR].map((name) => FILES[name]));
});

test.each(PROJECTS)('a key in $container moves as `mf2 rename` moves it', async (project) => {
  const client = await editor(project.files);
  const texts = await renamed(client, project.translation, 'b‸ye', 'farewell');
  expect(client.run('rename bye farewell').status).toBe(0);
  expect(texts).toEqual(
    Object.fromEntries(Object.keys(project.files).map((name) => [name, client.read(name)])),
  );
});

test.each([
  ['{$na‸me}', 'who'],
  ['"‸a"', 'basket.total'],
])('a rename at %s keeps the lock true', async (place, newName) => {
  const client = await editor({
    ...FILES,
    [DE]: { cart: { a: '{$n} von {$name}' }, b: 'Hat {$n}' },
  });
  client.run('lock');
  client.write(EN, client.read(EN).replace(' of ', ' from '));
  const stale = () => problems(client.report('lint')).filter((found) => found.startsWith('stale'));
  const before = stale();
  for (const [name, text] of Object.entries(await renamed(client, EN, place, newName)))
    client.write(name, text);
  expect(before).not.toEqual([]);
  expect(stale()).toHaveLength(before.length);
});

test('a msgid in MF2 changes with its variable, and one in ICU1 stops the rename', async () => {
  const po = (name) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "Hello {$${name}}"\nmsgstr "Hallo {$${name}}"\n\nmsgid "Bye {guest}"\nmsgstr "Tschüss {$guest}"\n`;
  const client = await editor({ 'po/de.po': po('name') });
  expect(await renamed(client, 'po/de.po', 'Hallo {$‸', 'who')).toEqual({ 'po/de.po': po('who') });
  await expect(renamed(client, 'po/de.po', '{$gu‸est', 'who')).rejects.toThrow(/in the code/);
});

test.each([
  ['two words', {}, /no name of a variable/],
  ['name', {}, /already has a `\$name` in locales\/en.json/],
  ['count', { [FR]: '{' }, /fr.json cannot be read/],
  ['count', { [FR]: { cart: { a: '{$n' } } }, /syntax error in locales\/fr.json/],
])('a rename to `%s` beside %j is refused', async (newName, more, reason) => {
  const client = await editor({ ...FILES, ...more });
  await expect(renamed(client, DE, '=$‸n', newName)).rejects.toThrow(reason);
});

test('a closed file in a legacy encoding is not left for the editor to garble', async () => {
  const [source, latin1] = ['locales/app.properties', 'locales/app_de.properties'];
  const client = await editor({
    [source]: 'a=Hi {$name}\n',
    [latin1]: Buffer.from('a=Grüß {$name}\n', 'latin1'),
  });
  await expect(renamed(client, source, '$n‸ame', 'who')).rejects.toThrow(/saved as Latin-1/);
  await client.open(latin1, 'a=Grüß {$name}\n');
  expect((await renamed(client, source, '$n‸ame', 'who'))[latin1]).toBe('a=Grüß {$who}\n');
});

test('a variable is renamed where ARB declares it too', async () => {
  const [en, de] = ['lib/l10n/app_en.arb', 'lib/l10n/app_de.arb'];
  const about = (name) => ({ placeholders: { [name]: { type: 'int' } } });
  const source = (name) => ({
    a: `Has {$${name}}`,
    '@a': about(name),
    b: '{$n}',
    '@b': about('n'),
  });
  const client = await editor({ [en]: pretty(source('n')), [de]: pretty({ a: 'Hat {$n}' }) });
  expect(await renamed(client, de, '{$‸n}', 'count')).toEqual({
    [en]: pretty(source('count')),
    [de]: pretty({ a: 'Hat {$count}' }),
  });
});
