import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { lacks } from '../support/needs.js';
import { addDollars, completed, created, edited, problemsOf, read, replaced } from './support.js';

/** Each value as Ruby shows it, so that `false` and `"false"` differ. */
const readWithRuby = (input) =>
  execFileSync(
    'ruby',
    ['-ryaml', '-e', 'YAML.unsafe_load(STDIN.read).each_value { |value| p value }'],
    { input, encoding: 'utf8' },
  );

describe('a YAML value that is no text', () => {
  const TYPED = 'digits: 2\nrate: 0.5\ntrim: false\nstrip: no\norder: :day\nnone: null\n';
  const TEXTS = 'year: "2024"\nword: \'false\'\ntagged: !!str 7\n';

  it.skipIf(lacks('ruby'))('is to Ruby what it was in the source', async () => {
    const { text } = await created('de.yml', 'en.yml', TYPED + TEXTS);
    expect(readWithRuby(text)).toBe(readWithRuby(TYPED + TEXTS));
  });

  it.each([
    ['2', '3', '3'],
    ['2', '2.5', '2.5'],
    ['false', 'true', 'true'],
    ['2', 'true', '"true"'],
    ['"2"', '3', '"3"'],
    ['Two', '2', '"2"'],
    ['Never', 'No', '"No"'],
  ])('keeps its type: %s becomes %s as %s', async (old, value, saved) => {
    expect(await replaced('de.yml', `a: ${old} # why\n`, () => value)).toBe(`a: ${saved} # why\n`);
  });

  it("takes its source's type where it was empty", async () => {
    const [[like], catalog] = [
      (await read('en.yml', 'a: 2')).entries,
      await read('de.yml', 'a:\n'),
    ];
    expect(
      edited(catalog, [{ type: 'replace', entry: catalog.entries[0], value: '3', like }]),
    ).toBe('a: 3\n');
  });

  it('keeps it where an alias is written out', async () => {
    const text = await replaced('de.yml', 'a: &x 2\nb: *x\n', (value, key) =>
      key === 'a' ? '3' : value,
    );
    expect(text).toBe('a: &x 3\nb: 2\n');
  });
});

it.skipIf(lacks('ruby'))(
  'a text that starts with `-` or `?` gets quotes only where it needs them',
  async () => {
    const text = await replaced('de.yml', 'a: -{pct}%\nb: ?page={n}\n', addDollars);
    expect(text).toBe('a: -{$pct}%\nb: ?page={$n}\n');
    expect(readWithRuby(text)).toBe('"-{$pct}%"\n"?page={$n}"\n');
    for (const value of ['- a', '-', '? a', '-1', '-.inf', '--- a'])
      expect(await replaced('de.yml', 'a: A', () => value)).toBe(`a: "${value}"`);
  },
);

it('a no-break space after a key is named', async () => {
  expect(await problemsOf('de.yml', 'a:\xA0A\nb: B')).toEqual([['file-syntax', '\xA0']]);
});

describe('several YAML documents', () => {
  const SOURCE = 'a: one\n---\na: two\nb: b\n---\nc: c\n';
  const documents = (text) => parseAllDocuments(text).map((document) => document.toJS());

  it.each(['', 'a: ONE', 'a: ONE\n---\nb: B\n'])(
    'each get their own keys, from %j',
    async (text) => {
      expect(documents(await completed('de.yml', text, SOURCE))).toEqual([
        { a: 'ONE' },
        { a: 'TWO', b: 'B' },
        { c: 'C' },
      ]);
    },
  );

  it('each get the locale as their root', async () => {
    const { text } = await created('de.yml', 'en.yml', '---\nen:\n  a: one\n---\nen:\n  a: two\n');
    expect(text).toBe('---\nde:\n  a: one\n---\nde:\n  a: two\n');
  });

  it.each([
    [1, [{ a: '' }, { a: 'X' }]],
    [3, [{}, {}, { c: 'X' }]],
  ])('keep their places where only message %i is translated', async (index, expected) => {
    const from = await read('en.yml', SOURCE);
    const like = from.entries[index];
    const text = edited(await read('de.yml', ''), [{ type: 'add', like, from, value: 'X' }]);
    expect(documents(text)).toEqual(expected);
    expect((await read('de.yml', text)).entries.at(-1).id).toBe(like.id);
  });
});
