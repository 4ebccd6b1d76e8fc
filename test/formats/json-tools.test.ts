import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { formatter } from '@lingui/format-json';
import { describe, expect, it } from 'vitest';
import { pretty, PROJECT, workspace } from '../support/workspace.js';
import {
  completed,
  created,
  edited,
  entryOf,
  pairs,
  problemsOf,
  read,
  removed,
  replaced,
  valuesOf,
} from './support.js';

describe('what the FormatJS CLI writes', () => {
  const CODE = `intl.formatMessage({ id: 'a.b', defaultMessage: 'Hi {n}', description: 'A greeting' });
    intl.formatMessage({ id: 'c', defaultMessage: 'Bye' });`;
  const formatjs = (cwd, ...args) =>
    execFileSync(
      process.execPath,
      [join(PROJECT, 'node_modules/@formatjs/cli/bin/formatjs'), ...args],
      { cwd, encoding: 'utf8' },
    );

  it.each(['default', 'simple', 'crowdin', 'lokalise', 'smartling', 'transifex'])(
    'as %s is read, and a translation of it compiles',
    async (format) => {
      const space = workspace({ 'app.js': CODE });
      const flags = format === 'default' ? ['--extract-source-location'] : ['--format', format];
      const text = formatjs(space.root, 'extract', 'app.js', ...flags);
      const catalog = await read('en.json', text);
      expect(pairs(catalog)).toEqual([
        ['a.b', 'Hi {n}'],
        ['c', 'Bye'],
      ]);
      expect(catalog.problems).toEqual([]);
      expect(catalog.entries[0].notes).toEqual(format === 'simple' ? undefined : ['A greeting']);

      space.write('de.json', (await created('de.json', 'en.json', text)).text);
      const compiled = formatjs(
        space.root,
        'compile',
        'de.json',
        ...(format === 'default' ? [] : flags),
      );
      expect(JSON.parse(compiled)).toEqual({ 'a.b': 'Hi {n}', c: 'Bye' });
    },
  );

  it('as an AST has no messages', async () => {
    const { root } = workspace({ 'en.json': { a: { defaultMessage: 'Hi {n}' } } });
    const { entries, problems } = await read(
      'en.json',
      formatjs(root, 'compile', 'en.json', '--ast'),
    );
    expect(entries).toEqual([]);
    expect(problems).toMatchObject([{ key: 'a', message: expect.stringContaining('compiled') }]);
  });
});

describe('what Lingui writes', () => {
  const CATALOG = {
    x1: {
      translation: 'Hallo {0}',
      message: 'Hi {0}',
      placeholders: { 0: ['user.name'] },
      comments: ['A greeting'],
      context: 'mail',
      origin: [['src/Mail.js', 3]],
    },
    old: { translation: 'Alt', obsolete: true, origin: [] },
  };

  it.each([{ style: 'minimal' }, { style: 'lingui' }, { origins: false }, { lineNumbers: false }])(
    'with %j is read and edited',
    async (options) => {
      const format = formatter(options);
      const text = format.serialize(CATALOG, { existing: null });
      expect(await valuesOf('de.json', text)).toEqual({ x1: 'Hallo {0}', old: 'Alt' });
      expect(await problemsOf('de.json', text)).toEqual([]);
      expect(await replaced('de.json', text, (value) => value.replace('Hallo', 'Tag'))).toBe(
        text.replace('Hallo', 'Tag'),
      );
      const made = format.parse((await created('fr.json', 'de.json', text)).text);
      expect(made.x1.translation).toBe('Hallo {0}');
    },
  );

  it('has notes, and an obsolete message is no work', async () => {
    const { entries } = await read('de.json', pretty(CATALOG));
    expect(entries).toMatchObject([{ notes: ['A greeting', 'mail'] }, { locked: true }]);
  });

  it('is not mistaken for a key named translation', async () => {
    const text = pretty({
      title: 'T',
      menu: { translation: 'Translation' },
      en: { translation: { a: 'A' } },
    });
    expect(Object.keys(await valuesOf('en.json', text))).toEqual([
      'title',
      'menu.translation',
      'en.translation.a',
    ]);
  });
});

describe('a translation with marks beside it', () => {
  const marked = (translation) => ({
    moor: { translation, defaultMessage: 'Moor', missing: false, obsolete: false, seen: true },
  });

  it('is one message, which knows the key that 0.1 gave it', async () => {
    const { entries, problems } = await read('de.json', pretty(marked('Anlegen')));
    expect(entries).toMatchObject([
      { key: 'moor', value: 'Anlegen', formerKey: 'moor.translation' },
    ]);
    expect(problems).toEqual([]);
  });

  it('is a group where such a field holds text', async () => {
    const text = pretty({ status: { translation: 'Translation', missing: 'Missing' } });
    expect(Object.keys(await valuesOf('en.json', text))).toEqual([
      'status.translation',
      'status.missing',
    ]);
  });
});

describe('a list of messages with ids', () => {
  const list = (messages, field = 'translation') =>
    Object.entries(messages).map(([id, text]) => ({ id, [field]: text }));
  const SOURCE = { a: 'a', days: { one: 'day', other: 'days' }, z: 'z' };

  it('is keyed by id, with plural forms below it', async () => {
    expect(await valuesOf('en.json', pretty(list(SOURCE)))).toEqual({
      a: 'a',
      'days.one': 'day',
      'days.other': 'days',
      z: 'z',
    });
    const nested = pretty({ messages: list({ a: 'A' }, 'defaultMessage') });
    expect(await valuesOf('en.json', nested)).toEqual({ 'messages.a': 'A' });
  });

  it('points at a repeated id', async () => {
    const { problems } = await read('en.json', pretty([...list({ a: '1' }), ...list({ a: '2' })]));
    expect(problems).toMatchObject([{ rule: 'duplicate-key', key: 'a' }]);
    expect(
      await problemsOf(
        'en.json',
        '[{"id": "a", "translation": ""}, {"id": "a", "translation": ""}]',
      ),
    ).toEqual([['duplicate-key', '"a"']]);
  });

  it('stays a list by position where it may be content', async () => {
    const text = pretty({ title: 'T', tips: [{ id: 'x', title: 'A', translation: 'B' }] });
    expect(await valuesOf('en.json', text)).toHaveProperty(['tips.0.title'], 'A');
  });

  it.each(['', '[]\n', pretty(list({ z: 'Z' })), pretty(list({ days: { other: 'DAYS' } }))])(
    'gains items in the order of its source, from %j',
    async (text) => {
      expect(await completed('de.json', text, pretty(list(SOURCE)))).toBe(
        pretty(list({ a: 'A', days: { one: 'DAY', other: 'DAYS' }, z: 'Z' })),
      );
    },
  );

  it.each([list(SOURCE), { messages: list({ a: 'A' }, 'defaultMessage') }])(
    'is made anew as a list (%#)',
    async (...data) => {
      const text = pretty(data.length > 1 ? data : data[0]);
      expect((await created('de.json', 'en.json', text)).text).toBe(text);
    },
  );

  it('loses whole items, and renames by id', async () => {
    const text = pretty(list(SOURCE));
    expect(await removed('en.json', text, 'a', 'days.one', 'days.other')).toBe(
      pretty(list({ z: 'z' })),
    );
    const catalog = await read('en.json', text);
    const changes = [
      { type: 'rename', entry: entryOf(catalog, 'a'), to: ['b.c'] },
      { type: 'rename', entry: entryOf(catalog, 'days.one'), to: ['nights', 'one'] },
      { type: 'rename', entry: entryOf(catalog, 'days.other'), to: ['nights', 'other'] },
    ];
    expect(edited(catalog, changes)).toBe(
      pretty(list({ 'b.c': 'a', nights: SOURCE.days, z: 'z' })),
    );
  });
});
