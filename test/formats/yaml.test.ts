import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { flatten } from './outside.js';
import {
  addDollars,
  completed,
  created,
  pairs,
  problemsOf,
  read,
  removed,
  replaced,
  savedAs,
  valuesOf,
} from './support.js';

const set = (values) => (old, key) => values[key] ?? old;

describe('a quoted value whose lines are not indented', () => {
  const text = "a:\n  b: '\n  It''s {n}\n\n  miles.'\n  c: \"far\r\naway\" # note\n  d: end\n";

  it('is read as js-yaml reads it', async () => {
    expect(await valuesOf('en.yaml', text)).toEqual({
      'a.b': " It's {n}\nmiles.",
      'a.c': 'far away',
      'a.d': 'end',
    });
  });

  it('changes only where it must', async () => {
    expect(await replaced('en.yaml', text, addDollars)).toBe(text.replace('{n}', '{$n}'));
  });

  it('may have a line that begins like a key', async () => {
    expect(await valuesOf('en.yaml', 'a: "Moor\nhere.\nNote: it is\ndeep."\n')).toEqual({
      a: 'Moor here. Note: it is deep.',
    });
  });

  it('is no excuse for a lost quote', async () => {
    expect((await read('en.yaml', "a: 'Ahoy\nb: For the sailors'\n")).readable).toBe(false);
  });
});

describe('reading YAML', () => {
  it.each([
    [
      'a: no\nb: 010\nc: null\nd: ~\ne:\nno: yes',
      { a: 'no', b: '010', c: 'null', d: '', e: '', no: 'yes' },
    ],
    ['a:\n- x\n- b: y\nc: [z, {d: w}]', { 'a.0': 'x', 'a.1.b': 'y', 'c.0': 'z', 'c.1.d': 'w' }],
    ['a: x\n---\n---\nb: y\n...\n', { a: 'x', b: 'y' }],
    ['a: x\rb: >\r  y\r  z\r', { a: 'x', b: 'y z\n' }],
    ['en:\n  a: x\n---\nen:\n  b: y', { a: 'x', b: 'y' }],
    ['nav:\n  a: x', { 'nav.a': 'x' }],
    [
      'a: &m {x: X, y: Y}\nb:\n  y: own\n  <<: [*m, {x: late, z: Z}]',
      { 'a.x': 'X', 'a.y': 'Y', 'b.x': 'X', 'b.y': 'own', 'b.z': 'Z' },
    ],
    ['# only a comment\n', {}],
    ['en:\n', {}],
  ])('reads %j', async (text, values) => {
    expect(await problemsOf('en.yml', text)).toEqual([]);
    expect(await valuesOf('en.yml', text, 'en')).toEqual(values);
  });

  it('gives a locale root that disagrees with the path', async () => {
    expect((await read('de.yml', 'pt-BR:\n  a: x', 'de')).declaredLocale).toEqual({
      tag: 'pt-BR',
      start: 0,
      end: 5,
    });
  });

  it('takes comments for notes, but no text that looks like one', async () => {
    const { entries } = await read(
      'en.yml',
      '# Copyright\na: |\n  # text\n# one\n# two\nb: B # beside\nc:\n  # inner\n  d: D',
    );
    expect(entries.map(({ notes }) => notes)).toEqual([
      undefined,
      ['one\ntwo', 'beside'],
      ['inner'],
    ]);
  });

  it.each([
    ['a: {$n}', 'non-string-value', '{$n}'],
    ['a: {$n :number}', 'non-string-value', '{$n :number}'],
    ['a: {{Hello}}', 'non-string-value', '{{Hello}}'],
    ['a: {$n} files\nb: B', 'file-syntax', '{$n} files'],
    ['a: Error: {$n}', 'file-syntax', 'Error: {$n}'],
  ])('says to quote %j', async (text, rule, at) => {
    expect(await problemsOf('en.yml', text)).toEqual([[rule, at]]);
    expect((await read('en.yml', text)).problems[0].message).toContain('Quote it');
  });

  const bomb = Array.from(
    { length: 30 },
    (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
  );
  it.each([
    ['a: x\na: y', 'duplicate-key'],
    ['a: &a\n  b: *a', 'file-syntax'],
    ['just text', 'file-syntax'],
    [`a: ${'['.repeat(5000)}`, 'limit-exceeded'],
    [`${'- '.repeat(5000)}x`, 'limit-exceeded'],
    [Array.from({ length: 5000 }, (_, n) => `${' '.repeat(n)}a:`).join('\n'), 'limit-exceeded'],
    [['a0: &a0 x', ...bomb].join('\n'), 'limit-exceeded'],
  ])('reports fault %#', async (text, rule) => {
    expect((await read('en.yml', text)).problems).toMatchObject([{ rule }]);
  });

  it.each([
    ['a: >-\r\n  😀 one\r\n  two {x\r\n  y} end', '{x y}', '{x\r\n  y}'],
    ["a: 'it''s {x}'", '{x}', '{x}'],
    ['a: "\\U0001F600\\\n  \\x7Bx}"', '{x}', '\\x7Bx}'],
  ])('locates a part of %j', async (text, part, saved) => {
    expect(await savedAs('en.yml', text, part)).toBe(saved);
  });
});

describe('editing YAML', () => {
  it('changes only what differs, in every style', async () => {
    const text =
      "a: Hi {a}\n  and {b} # c\nb: >\n  {a} one\n  two {b}\n\nc: \"\\xE9 {a}\\\n  {b}\"\nd: |+\n  {a}\n\ne: '{a}''s'\n";
    expect(await replaced('en.yml', text, addDollars)).toBe(addDollars(text));
  });

  it.each([
    ['a: x # c', 'no', 'a: "no" # c'],
    ['a: x', '1:30', 'a: "1:30"'],
    ['a: x', '{$n} x', 'a: "{$n} x"'],
    ['a: x # c\n', 'one\ntwo', 'a: |- # c\n  one\n  two\n'],
    ['a: >\n    x\n', 'one\ntwo', 'a: >-\n    one\n\n    two\n'],
    ['a: # c', 'x', 'a: x # c'],
  ])('writes into %j the text %j', async (text, value, expected) => {
    expect(await replaced('en.yml', text, () => value)).toBe(expected);
  });

  const SHARED = 's: &s Hi {a}\nt: *s\nm: &m\n  x: X {a}\n  y: *s\nn: *m\no:\n  <<: *m\n  z: Z\n';

  it('keeps aliases whose keys all get the same value', async () => {
    expect(await replaced('en.yml', SHARED, addDollars)).toBe(addDollars(SHARED));
  });

  it('overrides an inherited key and keeps the merge', async () => {
    expect(await replaced('en.yml', SHARED, set({ 'o.x': 'new' }))).toBe(
      SHARED.replace('<<: *m\n', '$&  x: new\n'),
    );
  });

  it('never changes another key through an anchor', async () => {
    const before = Object.fromEntries(pairs(await read('en.yml', SHARED)));
    const outside = (text) => Object.fromEntries(flatten(parse(text, { merge: true })));
    const keys = Object.keys(before);
    for (let mask = 1; mask < 2 ** keys.length - 1; mask++) {
      const chosen = keys.filter((_, index) => mask & (1 << index));
      const values = Object.fromEntries(chosen.map((key) => [key, 'new']));
      expect(outside(await replaced('en.yml', SHARED, set(values)))).toEqual({
        ...before,
        ...values,
      });
      const rest = Object.entries(before).filter(([key]) => !chosen.includes(key));
      expect(outside(await removed('en.yml', SHARED, ...chosen))).toEqual(Object.fromEntries(rest));
    }
    for (const parent of ['m', 'n', 'o']) {
      expect(outside(await completed('en.yml', SHARED, `${parent}:\n  q: q\nr: r`))).toEqual({
        ...before,
        [`${parent}.q`]: 'Q',
        r: 'R',
      });
    }
  });

  it.each([
    ['a: A\n# about b\nb: |\n  B\nc: C\n', ['b'], 'a: A\nc: C\n'],
    ['p:\n  a: A\nq: Q\n', ['p.a'], 'q: Q\n'],
    ['l:\n- a: A\n  b: B\n- x\n- y\n', ['l.0.a', 'l.1'], 'l:\n- b: B\n- ""\n- y\n'],
    ['p: { a: A, b: B, c: C }', ['p.a', 'p.c'], 'p: { b: B }'],
  ])('removes from %j', async (text, keys, expected) => {
    expect(await removed('en.yml', text, ...keys)).toBe(expected);
  });

  it.each([
    ['', "a: 'a'\np:\n    l:\n        - x", "a: 'A'\np:\n    l:\n        - X\n"],
    ['de:\r\n', 'en:\n  a: a', 'de:\r\n  a: A\r\n'],
    ['de: {}\n', 'en:\n  a: a', 'de:\n  a: A\n'],
    ['{}\n', 'a: a', 'a: A\n'],
    ['l: [{}]', 'l:\n- a: a', 'l: [{ a: A }]'],
    [
      '# b\nb: x # c\np:\n  q: x',
      'a: a\nb: b\nc: c\np:\n  q: q\n  r: r\nz: z',
      'a: A\n# b\nb: x # c\nc: C\np:\n  q: x\n  r: R\nz: Z',
    ],
    ['p:\nl: [x]\n', 'p:\n  a: a\nl: [a, b]', 'p:\n  a: A\nl: [x, B]\n'],
    ['l:\n- x\n', 'l: [a, b]\nm: m', 'l:\n- x\n- B\nm: M\n'],
  ])('adds to %j', async (text, source, expected) => {
    expect(await completed('de.yml', text, source, 'de')).toBe(expected);
  });

  it('creates a file under its own locale root', async () => {
    const { text } = await created(
      'no.yml',
      'en.yml',
      '---\nen:\n    # note\n    a: >\n        A\n',
      'no',
    );
    expect(text).toBe('---\n"no":\n    # note\n    a: >\n        A\n');
  });
});
