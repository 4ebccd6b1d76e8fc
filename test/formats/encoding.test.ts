import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { addDollars, completed, pairs, read, replacements } from './support.js';

const FILES = {
  'de.JSON': '{\n"a": "ü😀 {x}"\n}\n',
  'de.Arb': '{\n"a": "ü😀 {x}"\n}\n',
  'de.YML': 'a: >-\n  ü😀\n  {x}\n',
  'de.PROPERTIES': 'a=ü😀 \\\n  {x}\n',
  'de.PO': 'msgid "a"\nmsgstr "ü😀 "\n"{x}"\n',
};

describe.each(Object.entries(FILES))('%s', (name, text) => {
  it.each(['utf8', 'utf16le', 'utf16be', 'utf32le'])(
    'stays in %s, with its BOM and line ends',
    async (encoding) => {
      for (const addBOM of [true, false]) {
        for (const lineEnd of ['\n', '\r\n', '\r']) {
          const save = (content) =>
            iconv.encode(content.replaceAll('\n', lineEnd), encoding, { addBOM });
          const catalog = await read(name, save(text));
          expect(pairs(catalog)).toEqual([['a', 'ü😀 {x}']]);
          expect(catalog.edit(replacements(catalog, addDollars)).bytes).toEqual(
            save(addDollars(text)),
          );
        }
      }
    },
  );

  it.each(['', ' \r\n', '\uFEFF'])('may be empty: %j', async (empty) => {
    expect(await read(name, empty)).toMatchObject({ readable: true, entries: [], problems: [] });
    expect(pairs(await read(name, await completed(name, empty, text)))).toEqual([['a', 'Ü😀 {X}']]);
  });
});

it.each(['utf16le', 'utf16be'])(
  'tells %s without a BOM by more than the first character',
  async (encoding) => {
    expect(pairs(await read('ja.properties', iconv.encode('題名=本', encoding)))).toEqual([
      ['題名', '本'],
    ]);
  },
);

describe('bytes that are not in the encoding', () => {
  it('are reported at their place, and the file is left alone', async () => {
    const bytes = Buffer.concat([Buffer.from('{"é": "caf'), Buffer.from('é"}', 'latin1')]);
    const catalog = await read('de.json', bytes);
    expect(catalog.problems).toMatchObject([
      { rule: 'file-syntax', start: 10, message: expect.stringContaining('not UTF-8') },
    ]);
    expect(catalog.edit([]).bytes).toEqual(bytes);
  });

  it.each([
    ['ISO-8859-1', 'saved as UTF-8'],
    ['KLINGON', 'is unknown'],
  ])('include UTF-8 declared as %s', async (charset, words) => {
    const { problems } = await read(
      'de.po',
      `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "a"\nmsgstr "ü"`,
    );
    expect(problems[0].message).toContain(words);
  });
});

it('gives a new line the line end of its neighbour', async () => {
  expect(await completed('de.properties', 'a=1\nc=3\r\n', 'a=a\nb=b\nc=c\nd=d')).toBe(
    'a=1\nb=B\nc=3\r\nd=D\r\n',
  );
});
