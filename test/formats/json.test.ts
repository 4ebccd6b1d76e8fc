import { describe, expect, it } from 'vitest';
import { pretty } from '../support/workspace.js';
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

describe('reading JSON', () => {
  it('keeps order, numeric keys and __proto__', async () => {
    const catalog = await read(
      'en.json',
      '{"b":"1","2":"2","__proto__":"3","n":{"l":["4",{"x":"5"}]}}',
    );
    expect(pairs(catalog)).toEqual([
      ['b', '1'],
      ['2', '2'],
      ['__proto__', '3'],
      ['n.l.0', '4'],
      ['n.l.1.x', '5'],
    ]);
  });

  it('tells a dotted key from a nested one', async () => {
    const { entries, problems } = await read('en.json', '{"a.b":"1","a":{"b":"2"}}');
    expect(entries[0].id).not.toBe(entries[1].id);
    expect(problems).toEqual([]);
  });

  it.each([
    [
      { a: { defaultMessage: 'A', description: 'note' }, b: 'B' },
      { a: 'A', b: 'B' },
    ],
    [{ a: { message: 'A', description: 'note' } }, { a: 'A' }],
    [{ a: { string: 'A', developer_comment: 'note', character_limit: 9 } }, { a: 'A' }],
    [{ a: { title: 'T', message: 'M' } }, { 'a.title': 'T', 'a.message': 'M' }],
    [
      { a: { message: 'M', description: 'D' }, b: { ok: 'OK' } },
      { 'a.message': 'M', 'a.description': 'D', 'b.ok': 'OK' },
    ],
    [
      { message: 'M', description: 'D' },
      { message: 'M', description: 'D' },
    ],
    [{ $schema: 'x', '@metadata': { authors: ['x'] }, '@home': 'H' }, { '@home': 'H' }],
    [{ en: { a: 'A' } }, { a: 'A' }],
    [{ id: { a: 'A' } }, { 'id.a': 'A' }],
  ])('finds the messages of %j', async (content, values) => {
    expect(await valuesOf('en.json', pretty(content), 'en')).toEqual(values);
  });

  it('takes notes from wrappers and comments, but not from a heading', async () => {
    const text =
      '{\n// Heading\n\n// above\n"a": "A", // beside\n"b": {"defaultMessage": "B", "description": "inside"},\n}';
    const { entries } = await read('en.JSONC', text);
    expect(entries.map(({ notes }) => notes)).toEqual([['above', 'beside'], ['inside']]);
  });

  it.each([
    ['{"a":"1","a":"2"}', 'duplicate-key', '"a"'],
    ['{"a":{"x":"1"},"a":{"x":"2"}}', 'duplicate-key', '"a"'],
    ['{"a":1.50}', 'non-string-value', '1.50'],
    ['{"a":"1",}', 'file-syntax', ','],
    ['{"a":"1" "b":"2"}', 'file-syntax', '"b"'],
    ['{"a":"x \\{ y"}', 'file-syntax', '\\'],
    ['{"a":"1\t2"}', 'file-syntax', '\t'],
    ['{"a":"1"} {}', 'file-syntax', '{'],
    ['"text"', 'file-syntax', '"text"'],
    ['['.repeat(20_000), 'limit-exceeded', '['],
  ])('reports fault %#', async (text, rule, at) => {
    expect(await problemsOf('en.json', text)).toEqual([[rule, at]]);
  });

  it('finds each duplicate, and no other key, among many that look alike', async () => {
    const keys = Array.from({ length: 3000 }, (_, index) => `page.${index}.form.button.label`);
    const members = [...keys, keys[2999], keys[7]].map((key) => `"${key}":"x"`);
    expect(await problemsOf('en.json', `{${members.join(',')}}`)).toEqual([
      ['duplicate-key', `"${keys[2999]}"`],
      ['duplicate-key', `"${keys[7]}"`],
    ]);
  });

  it('locates through escapes, a BOM and emoji', async () => {
    expect(await savedAs('en.json', '\uFEFF{"😀":"\\n😀 {caf\\u00e9} x"}', '{café}')).toBe(
      '{caf\\u00e9}',
    );
  });
});

describe('editing JSON', () => {
  it('changes only what differs', async () => {
    const text = '{"n": 1.50, "a": "\\u00E9 {a} \\/ \\ud83d\\ude00 {b}"}';
    expect(await replaced('en.json', text, addDollars)).toBe(
      text.replace('{a', '{$a').replace('{b', '{$b'),
    );
  });

  it.each(['a","c":"d', 'x\\', '\n\0"}'])('keeps %j within its value', async (value) => {
    const text = await replaced('en.json', '{"a":"1","b":"2"}', (old) =>
      old === '1' ? value : old,
    );
    expect(JSON.parse(text)).toEqual({ a: value, b: '2' });
  });

  it('edits each of two duplicates', async () => {
    expect(await replaced('en.json', '{"a":"{x}","a":"{y}"}', addDollars)).toBe(
      '{"a":"{$x}","a":"{$y}"}',
    );
  });

  it('escapes new text where the file does', async () => {
    expect(await replaced('en.json', '{"a":"\\u00e9"}', () => 'éü')).toBe('{"a":"\\u00e9\\u00fc"}');
  });

  it.each([2, '\t', 0])('removes any choice of keys, with the indent %j', async (indent) => {
    const keys = ['a', 'b', 'c'];
    for (let mask = 1; mask < 7; mask++) {
      const object = (names) =>
        pretty(Object.fromEntries(names.map((name) => [name, name])), indent);
      const going = keys.filter((_, index) => mask & (1 << index));
      const staying = keys.filter((key) => !going.includes(key));
      expect(await removed('en.json', object(keys), ...going)).toBe(object(staying));
      expect((await completed('en.json', object(staying), object(keys))).toLowerCase()).toBe(
        object(keys),
      );
    }
  });

  it('removes a parent with its last key, and never shifts a list', async () => {
    const text = pretty({ p: { q: 'Q' }, list: ['0', '1', '2'] });
    expect(await removed('en.json', text, 'p.q', 'list.0', 'list.2')).toBe(
      pretty({ list: ['', '1'] }),
    );
  });

  it('keeps comments with their keys', async () => {
    const text = '{\r\n  // a\r\n  "a": "A", // a\r\n  "b": "B" // b\r\n}';
    expect(await removed('en.jsonc', text, 'a')).toBe('{\r\n  "b": "B" // b\r\n}');
    expect(await completed('en.jsonc', text, '{"b":"b","c":"c"}')).toBe(
      text.replace('"B" // b', '"B", // b\r\n  "c": "C"'),
    );
  });

  it.each(['', '{}\n'])('fills the empty file %j in the style of the source', async (text) => {
    const source = { A: { B: ['X', { C: 'Y' }] } };
    expect(await completed('de.json', text, pretty(source, 4))).toBe(pretty(source, 4));
  });

  it('adds parents and list items, and takes the place of null', async () => {
    const source = pretty({ a: 'a', p: { q: 'q' }, list: ['x', 'y'], z: 'z' });
    expect(await completed('de.json', pretty({ a: null, list: ['1'], z: '2' }), source)).toBe(
      pretty({ a: 'A', p: { q: 'Q' }, list: ['1', 'Y'], z: '2' }),
    );
  });

  it('refuses a key that has no place, and adds the rest', async () => {
    const [catalog, from] = [
      await read('de.json', '{"a":"A"}'),
      await read('en.json', '{"a":{"b":"B"},"c":"C"}'),
    ];
    const { bytes, refused } = catalog.edit(
      from.entries.map((like) => ({ type: 'add', like, from, value: 'x' })),
    );
    expect(Buffer.from(bytes).toString()).toBe('{"c":"x","a":"A"}');
    expect(refused).toMatchObject([{ reason: expect.stringContaining('`a` has another shape') }]);
  });

  it('creates a file with the wrappers, indent, BOM and line ends of its source', async () => {
    const text = `\uFEFF${pretty({ a: { message: 'A', description: 'note' } }, '\t').replaceAll('\n', '\r\n')}`;
    expect((await created('de.json', 'en.json', text)).text).toBe(text);
  });
});
