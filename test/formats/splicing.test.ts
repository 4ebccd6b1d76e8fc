import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { lacks } from '../support/needs.js';
import { flatten, readWithJava, readWithMsgfmt } from './outside.js';
import { created, entryOf, pairs, read } from './support.js';

const TRICKY = [
  ...'\\"\'{}[]$#!:=,-|>&*%@`~? \t\n\r\f\x7F\x85\xA0\u2028\uFEFFéÃ©😀a1',
  '  ',
  '\n\n',
  ': ',
  ' #',
  'no',
  '010',
  '\\u',
  '---',
];
const text = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(fc.constantFrom(...TRICKY), { maxLength: 6 })
      .map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

/** A wholly new value, or the old one with two parts replaced. */
const change = fc.oneof(
  text.map((value) => () => value),
  fc
    .array(fc.tuple(fc.nat(40), fc.nat(4), text), { minLength: 1, maxLength: 2 })
    .map((edits) => (old) => {
      const letters = [...old];
      for (const [at, count, added] of edits)
        letters.splice(at % (letters.length + 1), count, added);
      return letters.join('');
    }),
);

/** Changes the entry `k` of each sample, and checks that the bytes around it stay. */
async function spliced(
  name,
  [before, after],
  samples,
  numRuns,
  { encoding = 'utf8', fit = (value) => value } = {},
) {
  const cases = fc.sample(
    fc.tuple(fc.constantFrom(...samples), fc.constantFrom('\n', '\r\n'), change),
    { seed: 4, numRuns },
  );
  const results = [];
  for (const [sample, lineEnd, next] of cases) {
    const [head, saved, tail] = [before, sample, after].map((part) =>
      Buffer.from(part.replaceAll('\n', lineEnd), encoding),
    );
    const catalog = await read(name, Buffer.concat([head, saved, tail]));
    const entry = entryOf(catalog, 'k');
    const value = fit(next(entry.value));
    const edit = catalog.edit([{ type: 'replace', entry, value }]);
    const bytes = Buffer.from(edit.bytes);
    const label = JSON.stringify({ sample, value, result: bytes.toString() });
    expect(edit.refused, label).toEqual([]);
    expect([bytes.subarray(0, head.length), bytes.subarray(-tail.length)], label).toEqual([
      head,
      tail,
    ]);
    if (lineEnd === '\r\n') expect(bytes.toString(), label).not.toMatch(/(?<!\r)\n/);
    results.push({ bytes, value, label });
  }
  return results;
}

describe('any text that is spliced in', () => {
  const strings = ['""', '"Hello {who}"', '"caf\\u00E9 \\/ \\ud83d\\ude00\\n😀"'];

  it.each(['en.json', 'en.arb'])('comes back from JSON.parse in %s', async (name) => {
    for (const { bytes, value, label } of await spliced(
      name,
      ['{\n"a": "A",\n"k": ', ',\n"z": "Z"}'],
      strings,
      500,
    )) {
      expect(JSON.parse(bytes.toString()), label).toEqual({ a: 'A', k: value, z: 'Z' });
    }
  });

  it('comes back from JSONC', async () => {
    for (const { bytes, value } of await spliced(
      'en.jsonc',
      ['{ // c\n"k": ', ', /* d */ }'],
      strings,
      200,
    )) {
      expect(parseJsonc(bytes.toString())).toEqual({ k: value });
    }
  });

  it('comes back from YAML 1.1 and 1.2', async () => {
    const samples = [
      '',
      ' ~',
      ' Hello who',
      ' Hello # comment',
      ' one\n  two\n\n  three',
      '\n  below',
      " 'it''s\n  folded'",
      ' "caf\\xE9 \\\n  joined\\ \n  folded\\n"',
      ' |\n  one\n    two\n\n  three',
      ' |- # comment\n    deep',
      ' |+\n  kept\n',
      ' >\n  one\n  two\n\n  three\n    four',
      ' >2-\n   leading\n  blank',
      ' &x !!str tagged',
    ];
    const inBlock = await spliced('en.yml', ['a: A\nk:', '\n# about z\nz: Z\n'], samples, 3000);
    const inFlow = await spliced(
      'en.yml',
      ['{ a: A, k: ', ', z: Z }\n'],
      ['plain', "'single'", '"double"'],
      500,
    );
    for (const { bytes, value, label } of [...inBlock, ...inFlow]) {
      for (const version of ['1.1', '1.2']) {
        const found = parseYaml(bytes.toString(), { version });
        expect({ ...found, k: found.k ?? '' }, label).toEqual({ a: 'A', k: value, z: 'Z' });
      }
    }
  });

  it.skipIf(lacks('java'))('comes back from java.util.Properties', async () => {
    const samples = [
      '',
      '=',
      ' spaced',
      ' : caf\\u00E9 \\:',
      '=one \\\n    two\\\n\t\\ three',
      '=\\\n  below',
      '=é raw',
      '=\\u00\\\n  e9',
    ];
    const around = ['a=A\nk', '\n! about z\nz=Z'];
    const results = [
      ...(await spliced('en.properties', around, samples, 800)),
      ...(await spliced('en.properties', around, ['=é raw'], 300, { encoding: 'latin1' })),
    ];
    const found = readWithJava(results.map(({ bytes }) => bytes));
    results.forEach(({ value, label }, index) =>
      expect(found[index], label).toEqual({ a: 'A', k: value, z: 'Z' }),
    );
  });

  it.skipIf(lacks('gettext'))('comes back from msgfmt', async () => {
    const before =
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "k"\nmsgstr ';
    const samples = ['""', '"Hello \\"who\\""', '""\n"one\\n"\n"two "\n"caf\\303\\251 \\a"'];
    // gettext itself has no room for these.
    const fit = (value) => value.replace(/[\0\x04]/g, '').replace(/^\n+|\n+$/g, '');
    const results = await spliced('de.po', [before, '\n\nmsgid "z"\nmsgstr "Z"\n'], samples, 200, {
      fit,
    });
    for (const { bytes, value, label } of results) {
      const rows = readWithMsgfmt(bytes).map(([, key, found]) => [key, found]);
      expect({ k: '', ...Object.fromEntries(rows) }, label).toEqual({ k: value, z: 'Z' });
    }
  });
});

describe('any keys and texts in a new file', () => {
  const tree = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      text,
      tie('map'),
      fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    ),
    map: fc.dictionary(text, tie('value'), { minKeys: 1, maxKeys: 4 }),
  })).map;
  const sources = fc.sample(tree, { seed: 4, numRuns: 300 });

  it.each(['de.json', 'de.yaml', 'de.properties'])('come back from %s', async (name) => {
    for (const source of sources.map((value) => ({ a: value, b: 'B' }))) {
      const {
        bytes,
        refused,
        text: saved,
      } = await created(name, 'en.jsonc', JSON.stringify(source));
      expect(refused, JSON.stringify(source)).toEqual([]);
      expect(pairs(await read(name, bytes)), saved).toEqual(flatten(source));
    }
  });

  it.each(['de.json', 'de.yaml'])('can be removed from %s and added again', async (name) => {
    for (const [index, source] of sources.entries()) {
      const from = await read(
        name,
        (await created(name, 'en.json', JSON.stringify({ a: source, b: 'B' }))).bytes,
      );
      const going = from.entries.filter(
        ({ path }, at) => (at * 7 + index) % 3 > 0 && !path?.some(Number.isInteger),
      );
      const cut = from.edit(going.map((entry) => ({ type: 'remove', entry })));
      const whole = (await read(name, cut.bytes)).edit(
        going.map((like) => ({ type: 'add', like, from, value: like.value })),
      );
      expect([...cut.refused, ...whole.refused], from.text).toEqual([]);
      expect(pairs(await read(name, whole.bytes)), from.text).toEqual(pairs(from));
    }
  });
});
