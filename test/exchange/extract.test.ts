import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lacks, shared } from '../support/needs.js';
import { filesUnder } from '../support/workspace.js';
import { violations } from './constraints.js';
import {
  extracted,
  FILES,
  findingsOf,
  PLIKI,
  plural,
  project,
  unitsOf,
  validateSchema,
} from './support.js';

async function unitsFor(locale, source, translation?) {
  const space = project({
    'locales/en.json': { m: source },
    ...(translation && { [`locales/${locale}.json`]: { m: translation } }),
  });
  await space.extract({ targetLocales: [locale] });
  return unitsOf(space.read(`xliff/${locale}.xlf`));
}

const keysFor = async (...args) =>
  Object.keys(await unitsFor(...args)).map((id) => id.slice(3).replaceAll('::', ' '));

describe('the variants of the target language', () => {
  test.each([
    ['pl', FILES, ['one', 'few', 'many', '_']],
    ['ja', FILES, ['_']],
    ['ar', FILES, ['zero', 'one', 'two', 'few', 'many', '_']],
    ['pl', plural({ '*': '{$n}' }), ['one', 'few', 'many', '_']],
    ['ja', plural({ 0: 'none', one: 'a', '*': '{$n}' }), ['0', '_']],
    ['pl', plural({ 1: 'a', '*': '{$n}' }), ['1', 'few', 'many', '_']],
    ['ru', plural({ 1: 'a', '*': '{$n}' }), ['1', 'one', 'few', 'many', '_']],
    ['cs', plural({ one: 'a', '*': '{$n}' }, ':integer'), ['one', 'few', '_']],
    [
      'sv',
      plural({ one: 'st', two: 'nd', few: 'rd', '*': 'th' }, ':number select=ordinal'),
      ['one', '_'],
    ],
    ['pl', plural({ 1: 'a', '*': 'b' }, ':number select=exact'), ['1', '_']],
    [
      'pl',
      plural({ one: 'a', _: 'b', '|a b|': 'c', '*': 'd' }, ':string'),
      ['one', ':5F', 'a:20b', '_'],
    ],
  ])('%s, case %#', async (locale, source, keys) => {
    expect(await keysFor(locale, source)).toEqual(keys);
  });

  test('only the branches that count get plural forms', async () => {
    const source =
      '.input {$g :string} .input {$n :number} .match $g $n none * {{-}} she one {{a}} she * {{{$n} b}} * * {{{$n} c}}';
    expect(await keysFor('de', source)).toEqual(['none _', 'she one', 'she _', '_ one', '_ _']);
  });

  test('with an offset, the plural forms go to the last selector on the count', async () => {
    const source =
      '.input {$n :integer} .local $m = {$n :offset subtract=1} .match $n $m 0 * {{a}} * * {{{$m} b}}';
    expect(await keysFor('de', source)).toEqual(['0 _', '_ one', '_ _']);
  });

  test('each has the nearest source text and example numbers', async () => {
    const source = plural({ 0: 'No files', one: 'One file', '*': '{$n} files' });
    expect(await unitsFor('pl', source)).toMatchObject({
      'm::0': { source: 'No files', notes: ['n = 0'] },
      'm::one': { source: 'One file', notes: ['n = 1'] },
      'm::many': { source: '[n] files', notes: ['n = 5-21, 25'] },
    });
  });

  test('a form that also stands for 21 gets a source that shows the number', async () => {
    const units = await unitsFor('ru', plural({ one: 'One file', '*': '{$n} files' }));
    expect(units['m::one']).toMatchObject({ source: '[n] files', notes: ['n = 1, 21'] });
  });

  test('a form that the translation leaves to the fallback has no target', async () => {
    const units = await unitsFor('pl', FILES, '{$n} pl.');
    expect(Object.values(units).map(({ target }) => target)).toEqual([
      undefined,
      undefined,
      undefined,
      '[n] pl.',
    ]);
  });

  test("a translation's own selectors and variants are kept", async () => {
    const fault = expect.stringContaining('$g is not in the source');
    expect(
      await unitsFor('de', 'Hi', '.input {$g :string} .match $g f {{Liebe}} * {{Hallo}}'),
    ).toEqual({
      'm::f': { source: 'Hi', target: 'Liebe', notes: [fault, 'g = f'] },
      'm::_': { source: 'Hi', target: 'Hallo', notes: [fault, 'fallback: any other case'] },
    });
    expect(await keysFor('ja', FILES, plural({ 2: 'a', one: 'b', '*': 'c' }))).toEqual([
      '2',
      'one',
      '_',
    ]);
  });

  test('a message with too many is reported and left out', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `$n${index}`);
    const wide = `${names.map((name) => `.input {${name} :number}`).join('')} .match ${names.join(' ')} ${'* '.repeat(30)}{{a}}`;
    const { outcome, read } = await extracted({ wide, ok: 'OK' });
    expect(findingsOf(outcome)).toEqual(['error limit-exceeded wide']);
    expect(Object.keys(unitsOf(read('xliff/pl.xlf')))).toEqual(['ok']);
  });
});

describe('files', () => {
  test('there is one for each locale, with a <file> for each source catalog', async () => {
    const space = project({
      'locales/en/a.json': { x: 'X' },
      'locales/en/b.yaml': '# On the button.\ny: Y\n',
      'locales/pt_BR/a.json': { x: 'Xis' },
      'locales/de/b.yaml': 'y: Ypsilon\n',
    });
    await space.extract();
    expect(filesUnder(space.path('xliff'))).toEqual(['de.xlf', 'pt-BR.xlf']);
    const xml = space.read('xliff/pt-BR.xlf');
    expect(xml.match(/<file .*>/g).sort()).toEqual([
      '<file id="a" original="locales/en/a.json">',
      '<file id="b" original="locales/en/b.yaml">',
    ]);
    expect(unitsOf(xml)).toEqual({
      x: { source: 'X', target: 'Xis', notes: [] },
      y: { source: 'Y', notes: ['On the button.'] },
    });
    await space.extract({ force: true });
    expect(space.read('xliff/pt-BR.xlf')).toBe(xml);
  });

  test('with no target, the file is source-only', async () => {
    const space = project({ 'locales/en.json': { files: FILES } });
    await space.extract();
    expect(space.read('xliff/en.xlf')).not.toContain('trgLang');
    expect(Object.keys(unitsOf(space.read('xliff/en.xlf')))).toEqual(['files::one', 'files::_']);
    expect(await space.merge()).toMatchObject({ diagnostics: [], counts: { untranslated: 1 } });
  });

  test('a named locale brings its catalog along, though no PATH leads to it', async () => {
    const { read } = await extracted({ a: 'A' }, { a: 'Ą' }, { paths: ['locales/en.json'] });
    expect(unitsOf(read('xliff/pl.xlf')).a.target).toBe('Ą');
  });

  test('--only-missing leaves out what is translated', async () => {
    const { read } = await extracted(
      { a: 'A', b: 'B', c: 'C' },
      { a: 'Ą', b: '' },
      { onlyMissing: true },
    );
    expect(Object.keys(unitsOf(read('xliff/pl.xlf')))).toEqual(['b', 'c']);
  });

  const ONE = { one: '{$n} a', '*': '{$n} b' };

  test.each([
    ['pl', FILES, plural(ONE), false],
    ['pl', FILES, '{$n} pl.', true],
    ['pl', FILES, PLIKI, true],
    ['pl', FILES, plural({ few: '{$n} c', ...ONE }), true],
    ['fr', FILES, plural(ONE), true],
    ['ja', FILES, '{$n}件', true],
  ])('a form that lint asks for is work, and no other (%#)', async (locale, en, own, isDone) => {
    const space = project({ 'locales/en.json': { m: en }, [`locales/${locale}.json`]: { m: own } });
    expect((await space.extract({ onlyMissing: true })).counts).toMatchObject({
      translated: Number(isDone),
      untranslated: Number(!isDone),
    });
    expect(filesUnder(space.root).includes(`xliff/${locale}.xlf`)).toBe(!isDone);
  });

  test('--out may name the one file', async () => {
    const space = await extracted({ a: 'A' }, undefined, { out: 'out/polish.xlf' });
    expect(filesUnder(space.path('out'))).toEqual(['polish.xlf']);
    await expect(space.extract({ out: 'two.xlf', targetLocales: ['de', 'fr'] })).rejects.toThrow(
      'is one file',
    );
  });

  test('messages that do not parse are reported once, and the files are still written', async () => {
    const space = project({
      'locales/en.json': { bad: 'a {', b: 'B' },
      'locales/de.json': { b: 'x }' },
      'locales/fr.json': { b: 'Bé' },
    });
    expect((await space.extract()).diagnostics).toMatchObject([
      { rule: 'syntax-error', file: 'locales/en.json', key: 'bad', line: 2 },
      { rule: 'syntax-error', file: 'locales/de.json', key: 'b', line: 2, column: 11 },
    ]);
    expect(unitsOf(space.read('xliff/de.xlf'))).toEqual({ b: { source: 'B', notes: ['x }'] } });
  });

  test.each([
    ['{n, number}', true],
    ['{$n}', false],
  ])(
    'with the source %s, a broken translation calls for convert: %s',
    async (source, isAdvised) => {
      const { outcome } = await extracted({ a: source }, { a: '{n, number}' });
      expect(outcome.closing.join('').includes('mf2 convert')).toBe(isAdvised);
    },
  );

  test('a file lints as a catalog of whole messages', async () => {
    const { report } = await extracted(
      { a: 'A \\{x\\}', m: FILES, n: FILES },
      { a: 'Ą \\{x\\}', m: PLIKI, n: plural(ONE) },
    );
    expect(new Set(findingsOf(report('lint xliff/pl.xlf')))).toEqual(
      new Set(['warning missing-plural-category n']),
    );
  });

  test('nothing is written while one of the files exists, except with --force', () => {
    const space = project({
      'locales/en.json': { a: 'A' },
      'locales/de.json': { a: 'Ä' },
      'locales/fr.json': { a: 'À' },
      'xliff/fr.xlf': 'work',
    });
    expect(space.run('extract --format xliff')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect([existsSync(space.path('xliff/de.xlf')), space.read('xliff/fr.xlf')]).toEqual([
      false,
      'work',
    ]);
    expect(space.report('extract --format xliff --force')).toMatchObject({
      status: 0,
      summary: { files: 2, translated: 2 },
    });
  });

  test.each([
    [{ targetLocales: ['en'] }, 'is the source locale'],
    [{ targetLocales: ['../x'] }, 'needs a locale'],
    [{ paths: ['other'] }, 'No catalog in the source locale'],
  ])('%j is refused', async (options, message) => {
    const space = project({ 'locales/en.json': { a: 'A' }, 'other/de.json': { a: 'Ä' } });
    await expect(space.extract(options)).rejects.toThrow(message);
  });
});

describe.skipIf(lacks('shared', 'xmllint'))('beside OASIS and the cases', () => {
  test.each(['1-simple', '2-plural', '3-offset'])('%s has the shape of the case', async (name) => {
    const path = shared(`cases/xliff/${name}.2.0.xlf`);
    const wanted = readFileSync(path, 'utf8');
    const messages = wanted.matchAll(
      / name="([^"[]*)"[^<]*<mda.*?type="source">(.*?)<\/mda:meta>(.*?)<segment/gs,
    );
    const en = Array.from(messages, ([, key, json, rest]) => [
      key,
      { defaultMessage: JSON.parse(json), description: /"description">(.*?)</.exec(rest)?.[1] },
    ]);
    const space = project({ 'locales/en/messages.json': Object.fromEntries(en) });
    await space.merge({ paths: [path] });
    await space.extract();

    const bare = (xml) => xml.replaceAll(/\n\s*(?=<)/g, '');
    const additions =
      /<mda:metadata><[^>]*><mda:meta type="version">.*?<\/mda:metadata>|<mda:meta type="(?:base|wrapper)">.*?<\/mda:meta>/g;
    expect(bare(space.read('xliff/pl.xlf')).replaceAll(additions, '')).toBe(bare(wanted));
  });

  test('ids are valid and unique, whatever the keys hold', async () => {
    const keys = [
      '',
      ' ',
      'a b',
      'a:20b',
      'a.b',
      'é',
      'e\u0301',
      '😀',
      '\ud800',
      '\ud801',
      '\x07',
      '__proto__',
      'm::one',
      '<"&>',
    ];
    const en = {
      ...Object.fromEntries(keys.map((key, index) => [key, `Text ${index}`])),
      a: { b: 'Nested' },
      m: FILES,
    };
    const space = await extracted(en, en);
    validateSchema([space.path('xliff/pl.xlf')]);
    expect(violations(space.read('xliff/pl.xlf'))).toEqual([]);
    space.write('locales/pl.json', {});
    await space.merge();
    expect(space.json('locales/pl.json')).toEqual(en);
  });

  test('a file with nothing to translate is still valid', async () => {
    const space = await extracted({ m: '' }, {});
    validateSchema([space.path('xliff/pl.xlf')]);
    expect(await space.merge()).toMatchObject({ messages: 0, diagnostics: [] });
  });

  test("the check of ids, references and pairs tells OASIS's valid files from its invalid ones", () => {
    const check = (...path) =>
      violations(readFileSync(shared('conformance/xliff', ...path), 'utf8'));
    for (const name of filesUnder(shared('conformance/xliff/valid')))
      expect(check('valid', name), name).toEqual([]);
    const matching = filesUnder(shared('conformance/xliff/invalid')).filter((name) =>
      /NotUnique|DataRef|Isolated|E[cm]BeforeS|Lone[ES]m|CopyOfWith(?:Bad|Orig)|NoTrgLang/.test(
        name,
      ),
    );
    expect(matching.length).toBeGreaterThan(25);
    expect(matching.filter((name) => check('invalid', name).length === 0)).toEqual([]);
  });
});

test('a new locale is told from one of the same language that exists', () => {
  const space = project({ 'locales/en.json': { m: 'Oar' }, 'locales/de-DE.json': { m: 'Ruder' } });
  expect(space.run('extract --target-locale de').stdout).toMatch(/no catalog for de,.*: de-DE\./);
  expect(space.run('extract --target-locale de-DE,fr').stdout).not.toContain('no catalog');
});

test('a source that cannot be read replaces no file with an empty one', async () => {
  const space = project({
    'locales/en.json': '{"a": ',
    'locales/pl.json': { a: 'Ą' },
    'xliff/pl.xlf': 'work',
  });
  expect((await space.extract({ force: true })).diagnostics).toMatchObject([
    { rule: 'file-syntax' },
  ]);
  expect(space.read('xliff/pl.xlf')).toBe('work');
});

test('a catalog for an in-context editor goes out only if it is named', async () => {
  const space = project({
    'locales/en.json': { a: 'A' },
    'locales/de.json': {},
    'locales/cr.json': { a: 'crwdns12:0crwdne12:0' },
  });
  expect((await space.extract()).files).toBe(1);
  expect((await space.extract({ targetLocales: ['cr'] })).files).toBe(1);
});

test('work that a broken source holds back is counted, so that the sum is that of status', async () => {
  const { outcome, status } = await extracted({ a: 'A', b: '{$b', c: '{$c' }, { c: 'C' });
  expect((await status()).sets[0].locales).toMatchObject([{ missing: 2 }]);
  expect(outcome.counts.missing).toBe(1);
  expect(outcome.closing).toContain(
    'Not sent, for the errors in the source: 1 message to translate.',
  );
});

test('a key that is repeated with the same text is a note, as in lint', async () => {
  const { outcome } = await extracted('{ "a": "A", "a": "A" }');
  expect(outcome.diagnostics).toMatchObject([{ rule: 'duplicate-key', severity: 'info' }]);
});
