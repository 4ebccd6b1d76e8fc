import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { lacks } from '../support/needs.js';
import { readWithJava } from './outside.js';
import {
  addDollars,
  completed,
  created,
  problemsOf,
  read,
  removed,
  replaced,
  replacements,
  savedAs,
} from './support.js';

const NAME = 'Messages.properties';

describe('.properties', () => {
  it.skipIf(lacks('java'))('reads and locates any mix of signs as Java does', async () => {
    const parts = fc.constantFrom(...'ab=: \t\f#!\\\n\ré', '\\\n', '\\\r\n', '\\u00e9', '\\n');
    const texts = fc
      .sample(fc.array(parts, { maxLength: 14, size: 'max' }), { seed: 4, numRuns: 2000 })
      .map((all) => all.join(''))
      .flatMap((text) => [text, `${text}\nz=z`]);
    const expected = readWithJava(texts);
    for (const [index, text] of texts.entries()) {
      const catalog = await read(NAME, text);
      const values = Object.fromEntries(catalog.entries.map(({ key, value }) => [key, value]));
      // At the very end, Java makes an empty key of a lone backslash.
      const ignored = /(?:^|[\r\n])[ \t\f]*\\(?:\r\n?|\n)?$/.test(text) ? { '': '' } : {};
      expect({ ...values, ...ignored }, JSON.stringify(text)).toEqual({
        ...expected[index],
        ...ignored,
      });
      expect(
        catalog.edit(replacements(catalog, (value) => `<${value}>`)).refused,
        JSON.stringify(text),
      ).toEqual([]);
    }
  });

  it('takes the comments right above a key for its note', async () => {
    const { entries } = await read(NAME, '# MIT License\na=A\n# far\n\n# one\n! caf\\u00e9\nb=B');
    expect(entries.map(({ notes }) => notes)).toEqual([undefined, ['one\ncafé']]);
  });

  it('reports a malformed escape and a duplicate', async () => {
    expect(await problemsOf(NAME, '# \\user\na=C:\\users')).toEqual([['file-syntax', '\\u']]);
    expect(await problemsOf(NAME, 'constructor=1\nconstructor=2')).toEqual([
      ['duplicate-key', 'constructor'],
    ]);
  });

  it.each([
    ['partly UTF-8', Buffer.concat([Buffer.from('a=café\n'), Buffer.from('b=é', 'latin1')]), 1],
    ['in a code page', iconv.encode(`a=${'Привет, мир! '.repeat(5)}`, 'cp1251'), 1],
    ['Latin-1', Buffer.from('a=ÄÖÜäöüß é\xA0»', 'latin1'), 0],
  ])('tells whether a file that is %s would be garbled', async (_, bytes, problems) => {
    expect((await read(NAME, bytes)).problems).toHaveLength(problems);
  });

  it.each([
    ['ru', 'Windows-1251', 'Да, {name}: support@example.com'],
    ['uk', 'Windows-1251', '{a} та {b}'],
    [undefined, 'Windows-1251', 'Файл {name} at example.com'],
    ['ja', 'Shift-JIS', '{name} 保存'],
    [undefined, 'Shift-JIS', 'Save ファイル'],
    ['ko', 'EUC-KR', '예'],
    ['zh', 'GBK', '{name} 不'],
    ['de', 'Windows-1252', 'Nur 5 €'],
    ['pl', 'Windows-1250', 'Błąd'],
    ['tr', 'Windows-1254', 'Hayır'],
  ])('names the encoding of a short file for %s in %s', async (locale, encoding, text) => {
    const { problems } = await read(NAME, iconv.encode(`ok=OK\na=${text}`, encoding), locale);
    expect(problems).toMatchObject([{ key: 'a', message: expect.stringContaining(encoding) }]);
  });

  it.each([
    ['ru', '\\u0414\\u0430 «{name}» © Français'],
    ['cs', '\\u010cesky: crème'],
    ['fi', 'Hääyö à la carte'],
    ['is', 'Óþýð þýðing'],
  ])('takes the Latin-1 in a file for %s as meant', async (locale, text) => {
    expect((await read(NAME, Buffer.from(`a=${text}`, 'latin1'), locale)).problems).toEqual([]);
  });

  it('moves no garbled text to another container', async () => {
    const bytes = iconv.encode('a=Сохранить\nb=OK', 'cp1251');
    const { text, refused } = await created('ru.json', NAME, bytes);
    expect([JSON.parse(text), refused.map(({ entry }) => entry.key)]).toEqual([{ b: 'OK' }, ['a']]);
  });

  it('locates and splices through continuation lines', async () => {
    const text = 'a\\ b = \\u00E9 {x} \\\r\n    {y\\\n  z}\\: end';
    expect(await savedAs(NAME, text, '{yz}')).toBe('{y\\\n  z}');
    expect(await replaced(NAME, text, addDollars)).toBe(addDollars(text));
  });

  it.each([
    ['a=\\u00E9', 'utf8', 'a=\\u00E9\\u00FC\\u20AC'],
    ['a=é', 'utf8', 'a=éü€'],
    ['a=é', 'latin1', 'a=éü\\u20ac'],
  ])('writes new text as %j in %s does', async (text, encoding, expected) => {
    const catalog = await read(NAME, Buffer.from(text, encoding));
    const { bytes } = catalog.edit(replacements(catalog, (value) => `${value}ü€`));
    expect(Buffer.from(bytes).toString(encoding)).toBe(expected);
  });

  it('removes a key with its lines and its comment', async () => {
    expect(await removed(NAME, 'a=A\n# b\nb=B\\\n  B\nc=C\n', 'b')).toBe('a=A\nc=C\n');
  });

  it.each([
    ['# b\r\nb = x\r\n', 'a = A\r\n# b\r\nb = x\r\nc\\ d = C\r\n'],
    ['b:x\\', 'a:A\nb:x\\\n\nc\\ d:C'],
    ['# empty', '# empty\na=A\nb=B\nc\\ d=C\n'],
  ])('adds to %j', async (text, expected) => {
    expect(await completed(NAME, text, 'a=a\nb=b\nc\\ d=c')).toBe(expected);
  });

  it('creates a file in the style of its source', async () => {
    const text = '# note\r\na = \\u00E9\r\n';
    expect((await created(NAME, NAME, text)).text).toBe(text);
  });
});
