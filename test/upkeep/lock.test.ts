import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FILES, findingsOf, po, project, xliff12 } from '../exchange/support.js';
import { PROJECT } from '../support/workspace.js';

const LOCK = 'mf2.lock.json';

/** A locked project with English and German. */
async function locked(en, de) {
  const space = project({ 'locales/en.json': en, 'locales/de.json': de });
  await space.lock();
  return space;
}

const staleIn = async (space) =>
  (await space.lint()).diagnostics.flatMap(({ rule, key }) =>
    rule === 'stale-message' ? key : [],
  );

test('the format is the one that the manual shows', async () => {
  const space = await locked(
    { trial: 'Free for 30 days', cart: { total: 'Total' } },
    { trial: '30 Tage gratis', cart: { total: 'Summe' } },
  );
  const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
  expect(space.read(LOCK)).toBe(read(`fixtures/lock-version-1/${LOCK}`));
  expect(read('docs/xliff.md')).toContain(space.read(LOCK));
});

describe('a translation is stale', () => {
  test('from when its source changes until it does', async () => {
    const space = await locked({ a: 'Keep 30', b: 'Stop' }, { a: '30 behalten', b: 'Halt' });
    space.write('locales/en.json', { a: 'Keep 7', b: 'Stop' });
    expect(space.report('lint').diagnostics).toMatchObject([
      {
        rule: 'stale-message',
        severity: 'warning',
        line: 2,
        message: expect.stringContaining('`Keep 30`'),
      },
    ]);
    space.write('locales/de.json', { a: '7 behalten', b: 'Halt' });
    expect(await staleIn(space)).toEqual([]);
  });

  test('whatever happens to the layout of either', async () => {
    const space = await locked({ a: FILES, b: 'Hi {$x}' }, { a: FILES, b: 'Hej {$x}' });
    space.write('locales/en.json', { a: FILES.replaceAll('\n', '  '), b: 'Bye {$x}' });
    space.write('locales/de.json', { a: FILES, b: 'Hej { $x }' });
    expect(await staleIn(space)).toEqual(['b']);
  });

  test('with all its forms, where they are keys', async () => {
    const en = { n_one: 'file', n_other: 'files' };
    const space = project({
      'locales/en.json': en,
      'locales/pl.json': { n_one: 'plik', n_few: 'pliki', n_other: 'plików' },
    });
    await space.lock();
    space.write('locales/en.json', { ...en, n_other: 'folders' });
    expect(await staleIn(space)).toEqual(['n_one', 'n_few', 'n_other']);
    expect((await space.status()).sets[0].locales).toMatchObject([{ stale: 1, wordsLeft: 2 }]);
  });

  test.each([
    ['%.yml', (a, b) => `k: ${a}\n---\nk: ${b}\n`],
    ['%.po', (a, b) => po(`msgid "k"\nmsgstr "${a}"\n\nmsgctxt "c"\nmsgid "k"\nmsgstr "${b}"\n`)],
  ])('apart from another of the same key in %s', async (pattern, content) => {
    const [en, de] = ['en', 'de'].map((locale) => `locales/${pattern.replace('%', locale)}`);
    const space = project({ [en]: content('One', 'Two'), [de]: content('Eins', 'Zwei') });
    await space.lock();
    space.write(en, content('One', 'Three'));
    expect((await space.lint()).diagnostics).toMatchObject([
      { message: expect.stringContaining('`Two`') },
    ]);
  });

  test('by the source that XLIFF holds, with no lock, until `lock` accepts it', async () => {
    const de = xliff12({
      a: ['Keep 30', '30'],
      b: ['Two\n  lines', 'Zwei'],
      c: ['Hi {n}', 'Hej {$n}'],
    });
    const space = project({
      'locales/m.xlf': xliff12({ a: ['Keep 7'], b: ['Two lines'], c: ['Hi {$n}'] }),
      'locales/m.de.xlf': de,
    });
    expect(await staleIn(space)).toEqual(['a']);
    await space.lock({ keys: ['a'] });
    expect([await staleIn(space), space.read('locales/m.de.xlf')]).toEqual([[], de]);
  });

  test('also from a folder below, with no config', async () => {
    const space = await locked({ a: 'Old' }, { a: 'Alt' });
    space.write('locales/en.json', { a: 'New' });
    expect(findingsOf(space.report('lint .', { cwd: space.path('locales') }))).toEqual([
      'warning stale-message a',
    ]);
  });
});

describe('the command', () => {
  async function twoStale() {
    const space = await locked({ a: 'A', b: 'B' }, { a: 'Ah', b: 'Be' });
    space.write('locales/en.json', { a: 'A!', b: 'B!', c: 'C' });
    space.write('locales/de.json', { a: 'Ah', b: 'Be', c: 'Ce' });
    return space;
  }

  test.each([
    [{}, [], 3],
    [{ keys: ['a'] }, ['b'], 1],
    [{ keys: ['a'], paths: ['locales/en.json'] }, ['b'], 1],
    [{ keepStale: true }, ['a', 'b'], 1],
  ])('with %j leaves %j stale', async (options, stale, recorded) => {
    const space = await twoStale();
    expect((await space.lock(options)).counts).toMatchObject({ recorded });
    expect(await staleIn(space)).toEqual(stale);
  });

  test('refuses a key that is not there', async () => {
    await expect((await twoStale()).lock({ keys: ['x'] })).rejects.toThrow('a message `x`');
  });

  test('keeps the line ends, any key, and the records of a file that does not parse', async () => {
    const catalog = (text) => `{"__proto__": "${text}", "1": "${text}"}`;
    const space = await locked(catalog('A'), catalog('Ah'));
    const before = space.read(LOCK).replaceAll('\n', '\r\n');
    space.write(LOCK, before);
    space.write('locales/de.json', '{');
    space.write('locales/fr.json', catalog('Ah'));
    expect(findingsOf(await space.lock())).toEqual(['error file-syntax']);
    expect(space.read(LOCK)).toContain(before.slice(0, before.lastIndexOf('    }')));
    space.write('locales/en.json', catalog('B'));
    expect(await staleIn(space)).toEqual(['__proto__', '1']);
  });

  test('neither the lock nor an extract is taken for a catalog', async () => {
    const space = project({ 'en.json': { a: 'A' }, 'de.json': { a: 'Ah' } });
    const here = { paths: ['.'] };
    await space.extract(here);
    await space.lock(here);
    await space.pseudo(here);
    await space.extract({ ...here, out: 'next' });
    expect(space.read('next/de.xlf')).toBe(space.read('xliff/de.xlf'));
    expect(Object.keys(space.json(LOCK).catalogs)).toEqual(['de.json']);
    expect(existsSync(space.path('xliff/en-XA.xlf'))).toBe(false);
    expect(space.run('lint .').stdout).not.toContain(LOCK);
    expect(space.report(`lint ${LOCK} de.json`).summary.files).toBe(1);
  });

  test('reads any layout, and names a fault inside a catalog that it has cut out', async () => {
    const space = await locked({ a: 'A', b: 'B' }, { a: 'Ah', b: 'Be' });
    space.write('locales/en.json', { a: 'A!', b: 'B' });
    const text = space.read(LOCK);
    for (const other of [
      JSON.stringify(JSON.parse(text)),
      `\uFEFF${text}`,
      text.replace('},', '}'),
    ]) {
      space.write(LOCK, other);
      expect(await staleIn(space)).toEqual(['a']);
    }
    space.write(LOCK, text.replace('"B"', 'B'));
    await expect(space.lint()).rejects.toThrow('not valid JSON at line 7');
  });

  test('writes no file for nothing', async () => {
    expect(existsSync((await locked({ a: 'A' }, {})).path(LOCK))).toBe(false);
  });
});

describe('the record stays true through', () => {
  const plural = (noun) => `{n, plural, one {# ${noun}} other {# ${noun}s}}`;

  test.each([
    ['convert --from icu1 --to mf2 --write', plural],
    ['convert locales/en.json --from icu1 --to mf2 --write', plural],
    ['convert locales/de.json --from icu1 --to mf2 --write', plural],
    ['lint --fix', (noun) => `.input {$n :number} .match {$n} * {{{$n} ${noun}}}`],
    ['rename g h', String],
  ])('mf2 %s', async (command, message) => {
    const catalog = (a, b) => ({ g: { fresh: message(a), stale: message(b) } });
    const space = await locked(catalog('cat', 'dog'), catalog('Katze', 'Hund'));
    space.write('locales/en.json', catalog('cat', 'fox'));
    const before = space.read(LOCK);
    expect(space.run(command).status).toBe(0);
    expect(space.read(LOCK)).not.toBe(before);
    const names = async () => (await staleIn(space)).map((key) => key.slice(2));
    expect(await names()).toEqual(['stale']);
    space.edit('locales/en.json', (text) => text.replaceAll('cat', 'owl'));
    expect(await names()).toEqual(['fresh', 'stale']);
  });
});

test.each([
  ['', 'not valid JSON at line 1'],
  ['{\n"version": 1,\n"catalogs": {"a', 'not valid JSON at line 3'],
  ['[]', 'its content must be an object'],
  ['{"catalogs": {}}', 'its `version` must be 1'],
  ['{"version": 2}', 'Upgrade mf2-toolkit'],
  [
    '{"version": 1, "catalogs": {"de.json": {"a": {"source": 1}}}}',
    '`a` of `de.json` is no record',
  ],
])('the damaged file %j stops each command, and stays', async (text, cause) => {
  const space = project({ 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: 'Ah', b: 'Be' } });
  await space.extract();
  space.write(LOCK, text);
  const before = space.contents();
  const { lint, status, lock, merge, prune, extract, rename } = space;
  for (const run of [lint, status, lock, merge, prune, extract, () => rename('a', 'c')])
    await expect(
      run({ paths: [run === merge ? 'xliff' : 'locales'], write: true, force: true }),
    ).rejects.toThrow(cause);
  expect(space.contents()).toEqual(before);
});

describe('in git', () => {
  /** Makes two changes to one project, and merges their lock files. Gives the number of conflicts. */
  async function mergeBranches(space, ours, theirs) {
    const base = space.contents();
    const lockAfter = async (change, name) => {
      for (const [file, text] of Object.entries(base)) space.write(file, text);
      await change();
      space.write(name, space.read(LOCK));
    };
    await lockAfter(theirs, 'theirs');
    await lockAfter(ours, LOCK);
    space.write('base', base[LOCK]);
    return spawnSync('git', ['merge-file', '--diff3', LOCK, 'base', 'theirs'], { cwd: space.root })
      .status;
  }

  const changing = (space, en, de) => () => {
    space.write('locales/en.json', en);
    space.write('locales/de.json', de);
    return space.lock();
  };

  test('changes to neighbouring keys merge', async () => {
    const space = await locked({ a: 'A', b: 'B' }, { a: 'a', b: 'b' });
    const conflicts = await mergeBranches(
      space,
      changing(space, { a: 'A2', b: 'B' }, { a: 'a2', b: 'b' }),
      changing(space, { a: 'A', b: 'B2' }, { a: 'a', b: 'b2' }),
    );
    const { catalogs } = space.json(LOCK);
    expect([conflicts, catalogs['locales/de.json']]).toMatchObject([
      0,
      { a: { source: 'A2' }, b: { source: 'B2' } },
    ]);
  });

  test('--resolve keeps the records of both sides that fit the catalogs', async () => {
    const space = await locked({ a: 'A' }, { a: 'a' });
    const conflicts = await mergeBranches(
      space,
      changing(space, { a: 'A2', b: 'B' }, { a: 'a2', b: 'b' }),
      changing(space, { a: 'A3', c: 'C' }, { a: 'a3', c: 'c' }),
    );
    expect(conflicts).toBe(1);
    space.write('locales/en.json', { a: 'A2', b: 'B', c: 'C2' });
    space.write('locales/de.json', { a: 'a3', b: 'b', c: 'c' });
    expect(space.run('lint').stderr).toMatch(
      /lock.json:5 has a merge conflict.*`mf2 lock --resolve`/,
    );
    expect(space.run('lock --resolve').status).toBe(0);
    expect(await staleIn(space)).toEqual(['a', 'c']);
  });
});
