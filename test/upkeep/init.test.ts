import { rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { needs, po } from '../project/support.js';
import { workspace } from '../support/workspace.js';

const PROJECT = {
  'web/package.json': needs('ember-intl'),
  'web/text/en.yml': 'a: Hi {name}\nb: Bye\n',
  'web/text/de.yaml': 'a: Hallo {name}\n',
  'app/[id]/lang/en.json': { a: 'Hi {$name}' },
  'api/po/api.pot': po(['%s left', '', 'c-format']),
  'api/po/de.po': po(['%s left', 'Noch %s', 'c-format']),
  'bot/lang/extracted.json': { a: '{n, plural, other {# left}}' },
  'bot/lang/de.json': { a: '{n, plural, other {Noch #}}' },
};

const bundles = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      [`src/p${index}/M.properties`, "a=It''s {0}\nb=It''s late\n"],
      [`src/p${index}/M_de.properties`, 'a=Es ist {0}\n'],
    ]).flat(),
  );

const answers = (space) =>
  space.report('status').sets.map((set) => ({ ...set, guessed: undefined, reasons: undefined }));

test('status gives each answer, its reason, and the counts of each locale', () => {
  const { status, sets } = workspace(PROJECT).report('status');
  expect(status).toBe(0);
  expect(sets.map(({ syntax, dialect, guessed }) => [syntax, dialect, guessed])).toEqual([
    ['other', null, []],
    ['mf2', null, []],
    ['icu1', 'formatjs', ['dialect']],
    ['icu1', 'formatjs', []],
  ]);
  expect(sets[3]).toMatchObject({
    pattern: 'web/text/{locale}.{yaml,yml}',
    source: 'web/text/en.yml',
    reasons: expect.arrayContaining(['web/package.json names `ember-intl`']),
    locales: [{ locale: 'de', file: 'web/text/de.yaml', missing: 1 }],
  });
});

test('status passes with a broken file, and shows the catalogs outside the usual folder', () => {
  const space = workspace({ ...PROJECT, 'locales/en.json': '{' });
  const { status, stdout } = space.run('status');
  expect(status).toBe(0);
  expect(stdout).toMatch(/api\/po\/\{locale\}\.po[^]*file-syntax[^]*read only locales\//);
  expect(stdout).toContain('`mf2 convert . --from');
});

test('a link to the usual folder is no second set', () => {
  const space = workspace({ 'locales/en.json': { a: 'Hi' }, 'web/index.js': '' });
  symlinkSync(space.path('locales'), space.path('web/locales'));
  expect(answers(space).map(({ pattern }) => pattern)).toEqual(['locales/{locale}.json']);
});

test('init keeps the catalogs outside the usual folder', () => {
  const space = workspace({ ...PROJECT, 'locales/en.json': { a: 'Hi {$name}' } });
  const before = answers(space);
  space.run('init');
  expect(before).toHaveLength(5);
  expect(answers(space)).toEqual(expect.arrayContaining(before));
});

test('init names no folder that would let in a file that the search left out', () => {
  const space = workspace({ ...bundles(6), 'src/tool.properties': 'owner=Harbour\n' });
  const before = answers(space);
  space.run('init');
  expect(before).toHaveLength(6);
  expect(answers(space)).toEqual(before);
});

test('status shows many sets by kind, with a guess first', () => {
  const { stdout } = workspace({ ...bundles(200), ...PROJECT }).run('status');
  expect(stdout).toMatch(/^bot\/lang\/\{locale\}\.json\n[^]*a guess: [^]*200 sets: src\/p0/);
  expect(stdout.split('\n').length).toBeLessThan(50);
});

test('init keeps every answer when the evidence is gone, and leaves no guess', () => {
  const space = workspace(PROJECT);
  const before = answers(space);
  expect(space.run('init').stdout).toContain('Check the guesses');
  rmSync(space.path('web/package.json'));
  expect(answers(space)).toEqual(before);
  expect(space.report('status').sets.flatMap(({ guessed }) => guessed)).toEqual([]);
});

test('a conversion does not outdate the config', () => {
  const space = workspace(PROJECT);
  space.run('init');
  space.run('convert --from icu1 --to mf2 --write');
  expect(space.json('bot/lang/extracted.json').a).toContain('{$n');
  expect(answers(space).map(({ syntax }) => syntax)).toEqual(['other', 'mf2', 'mf2', 'mf2']);
});

test('init gives many sets of one kind one entry, after the exceptions', () => {
  const space = workspace({ ...bundles(12), 'src/p3/i18n/en.json': { a: '%s, %d' } });
  const before = answers(space);
  space.run('init');
  expect(space.json('mf2.config.json').catalogs).toEqual([
    { pattern: 'src/p3/i18n/{locale}.json', source: 'src/p3/i18n/en.json', syntax: 'other' },
    { pattern: 'src', syntax: 'icu1', dialect: 'java' },
  ]);
  expect(answers(space)).toEqual(before);
});

test('init replaces a config only with --force, and keeps its other fields', () => {
  const rules = { 'missing-message': 'off' };
  const space = workspace({ 'mf2.config.json': { rules }, 'lang/en.json': { a: '{$a}' } });
  expect(space.run('init')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  });
  space.run('init --force');
  expect(space.json('mf2.config.json')).toEqual({
    rules,
    catalogs: [{ pattern: 'lang/{locale}.json', source: 'lang/en.json', syntax: 'mf2' }],
  });
});
