import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, print, validate } from '../../src/index.js';
import { dialectFlags, ICU1_PROJECTS } from '../support/corpus.js';
import { lacks, shared } from '../support/needs.js';
import { survey } from '../support/survey.js';
import { filesUnder } from '../support/workspace.js';
import { violations } from './constraints.js';
import { extracted, findingsOf, project, target, unitsOf, validateSchema } from './support.js';

/** The data model, with its variants in an order of their own. */
function modelOf(text) {
  const { message } = parse(text);
  return {
    ...message,
    variants: message.variants?.map((variant) => JSON.stringify(variant)).sort(),
  };
}

test.each(['2.0', '1.2'])(
  'any translation of any source comes back from XLIFF %s as it was',
  async (xliffVersion) => {
    const text = fc.constantFrom(
      'a',
      ' ',
      '\n',
      '\r\n',
      '.',
      '\\{',
      '\\\\',
      '<&>',
      '\x07',
      '\uFFFE',
      '😀',
      '|',
    );
    const code = fc.constantFrom(
      '{$n}',
      '{$x :string @a=|\x07|}',
      '{|b|}',
      '{#a}',
      '{/a}',
      '{#b k=$x}',
      '{/b}',
      '{#br/}',
    );
    const pattern = fc
      .array(fc.oneof(text, code), { maxLength: 7 })
      .map((parts) => `{{${parts.join('')}}}`);
    const heads = [
      ['', []],
      ['.input {$n :integer}', []],
      ['.input {$n :number} .match $n', [['0', '1', 'one', 'few', 'other']]],
      ['.input {$x :string} .match $x', [['_', '||', '|a::b|', '|*|', 'é']]],
      [
        '.input {$x :string} .input {$n :number} .match $x $n',
        [
          ['a', 'b', '*'],
          ['1', 'one', 'two', '*'],
        ],
      ],
      [
        '.input {$n :number} .local $m = {$n :offset subtract=1} .match $n $m',
        [
          ['0', '1', '*'],
          ['one', '*'],
        ],
      ],
    ];
    const message = fc.constantFrom(...heads).chain(([head, columns]) => {
      const row = fc
        .tuple(...columns.map((keys) => fc.constantFrom(...keys)))
        .map((keys) => keys.join(' '));
      return fc
        .tuple(fc.array(row, { maxLength: 4 }), fc.array(pattern, { minLength: 5, maxLength: 5 }))
        .map(([rows, patterns]) => {
          const keys = [...new Set([...rows, columns.map(() => '*').join(' ')])];
          return print(
            parse(
              `${String(head)} ${keys.map((key, index) => `${key} ${patterns[index]}`).join(' ')}`,
            ).message,
          );
        });
    });
    const pairs = fc
      .sample(fc.tuple(message, message), { seed: 7, numRuns: 500 })
      .filter(([, translation]) => translation !== '');
    const side = (index) => Object.fromEntries(pairs.map((pair, key) => [`m${key}`, pair[index]]));

    const space = await extracted(side(0), side(1), { xliffVersion });
    expect(findingsOf(space.outcome)).toEqual([]);
    if (xliffVersion === '2.0') expect(violations(space.read('xliff/pl.xlf'))).toEqual([]);
    expect((await space.merge()).counts).toMatchObject({ unchanged: pairs.length });
    rmSync(space.path('locales/pl.json'));
    await space.merge();
    const back = space.json('locales/pl.json');
    for (const [key, translation] of Object.entries(side(1)))
      expect(modelOf(back[key] ?? ''), key).toEqual(modelOf(translation));
  },
);

describe('every container', () => {
  const po = (entries) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n${entries}`;
  const xlf = (attributes, units) =>
    `<xliff version="1.2"><file source-language="en"${attributes}><body>${units}</body></file></xliff>`;
  const unit = (id, source, translation?) =>
    `<trans-unit id="${id}"><source>${source}</source>${translation ? `<target>${translation}</target>` : ''}</trans-unit>`;

  test.each([
    [
      'en.json',
      '{"a": "A {$x}", "b": "B"}',
      'pl.json',
      '{"a": "stare {$x}"}',
      '{"a": "nowe {$x}", "b": "drugie"}',
    ],
    [
      'en.yml',
      'en:\n  a: A {$x}\n  b: B\n',
      'pl.yml',
      "pl:\n  a: 'stare {$x}' # c\n",
      "pl:\n  a: 'nowe {$x}' # c\n  b: drugie\n",
    ],
    [
      'm.properties',
      'a=A {$x}\nb=B\n',
      'm_pl.properties',
      'a = stare \\\n  {$x}\n',
      /^a = nowe \\\n {2}{\$x}\nb ?= ?drugie\n$/,
    ],
    [
      'en.po',
      po('msgid "a"\nmsgstr "A {$x}"\n\nmsgid "b"\nmsgstr "B"\n'),
      'pl.po',
      po('msgid "a"\nmsgstr "stare {$x}"\n'),
      po('msgid "a"\nmsgstr "nowe {$x}"\n\nmsgid "b"\nmsgstr "drugie"\n'),
    ],
    [
      'm.xlf',
      xlf('', unit('a', 'A <x id="PH"/>') + unit('b', 'B')),
      'm.pl.xlf',
      xlf(' target-language="pl"', unit('a', 'A <x id="PH"/>', 'stare <x id="PH" />')),
      xlf(
        ' target-language="pl"',
        unit('a', 'A <x id="PH"/>', 'nowe <x id="PH" />') + unit('b', 'B', 'drugie'),
      ),
    ],
  ])('%s takes a change and an addition', async (sourceName, source, name, before, after) => {
    const space = project({ [`locales/${sourceName}`]: source, [`locales/${name}`]: before });
    await space.extract();
    await space.merge();
    expect(space.read(`locales/${name}`)).toBe(before);
    space.edit('xliff/pl.xlf', target('a', 'nowe #1'), target('b', 'drugie'));
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read(`locales/${name}`)).toEqual(
      typeof after === 'string' ? after : expect.stringMatching(after),
    );
  });

  test("a template's msgids are the source, with the contexts and the target's plural forms", async () => {
    const forms = (...texts) =>
      `msgid "%d file"\nmsgid_plural "%d files"\n${texts.map((text, index) => `msgstr[${index}] "${text}"\n`).join('')}`;
    const open = (context, text) =>
      `msgctxt "${context}"\nmsgid "Open {name}"\nmsgstr "${text}"\n\n`;
    const polish = po(
      open('verb', 'Otwórz {$name}') + open('state', 'Otwarty {$name}') + forms('a', 'b', 'c'),
    );
    const space = project({
      'locales/app.pot': po(open('verb', '') + open('state', '') + forms('', '')),
      'locales/pl.po': polish,
    });
    await space.extract();
    expect(
      Object.values(unitsOf(space.read('xliff/pl.xlf'))).map(
        ({ source, target }) => `${source} = ${target}`,
      ),
    ).toEqual([
      'Open [name] = Otwórz [name]',
      'Open [name] = Otwarty [name]',
      '%d file = a',
      '%d files = b',
      '%d files = c',
    ]);
    space.edit('xliff/pl.xlf', (xml) => xml.replace('Otwarty', 'Czynny').replace('>c<', '>d<'));
    await space.merge();
    expect(space.read('locales/pl.po')).toBe(
      polish.replace('Otwarty', 'Czynny').replace('"c"', '"d"'),
    );
  });

  const dogs = (...texts) =>
    `msgctxt "pets"\nmsgid "a dog"\nmsgid_plural "%d dogs"\n${texts.map((text, index) => `msgstr[${index}] "${text}"\n`).join('')}`;
  const threeForms = 'msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=n%3;\\n"\n';

  test.each([
    ['pl', { 'app.pot': po(dogs('', '')) }, ['a dog', '%d dogs', '%d dogs']],
    ['ja', { 'app.pot': po(dogs('', '')) }, ['%d dogs']],
    ['pl', { 'en.po': po(dogs('a pup', '%d pups')) }, ['a pup', '%d pups', '%d pups']],
    ['pl', { 'ja.po': po(dogs('犬')) }, ['a dog', '%d dogs', '%d dogs']],
    ['de', { 'app.pot': po(dogs('', '')), 'de.po': threeForms }, ['a dog', '%d dogs', '%d dogs']],
  ])('a gettext plural that is new to %s gets its forms (%#)', async (locale, files, sources) => {
    const space = project();
    for (const [name, text] of Object.entries(files)) space.write(`locales/${name}`, text);
    await space.extract({ targetLocales: [locale] });
    const units = Object.entries(unitsOf(space.read(`xliff/${locale}.xlf`)));
    expect(units.map(([, { source }]) => source)).toEqual(sources);
    space.edit(`xliff/${locale}.xlf`, ...units.map(([id], index) => target(id, `form ${index}`)));
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read(`locales/${locale}.po`)).toContain(
      dogs(...sources.map((_, index) => `form ${index}`)),
    );
  });

  test.each([
    ['plural=n>1;', 'nplurals=2; plural=n>1;'],
    ['plural=run();', 'nplurals=1;'],
  ])('a catalog is made again with its own rule, if that is arithmetic: %s', async (own, rule) => {
    const space = project({
      'locales/app.pot': po(`${dogs('', '')}\nmsgid "a"\nmsgstr ""\n`),
      'locales/zh.po': `msgid ""\nmsgstr "Plural-Forms: nplurals=2; ${own}\\n"\n\n${dogs('x', 'y')}\nmsgid "a"\nmsgstr "A"\n`,
    });
    await space.extract();
    rmSync(space.path('locales/zh.po'));
    await space.merge();
    expect(space.read('locales/zh.po')).toContain(`Plural-Forms: ${rule}`);
    expect(space.read('locales/zh.po').includes(dogs('x', 'y'))).toBe(rule.includes(own));
  });

  const nested = '{\n  "a": {\n    "b.c": "B",\n    "d": [\n      "D",\n      "E"\n    ]\n  }\n}\n';
  const wrapped = '{\n  "a": {\n    "message": "A",\n    "description": "Note"\n  }\n}\n';

  test.each([
    ['en.json', 'pl.json', nested],
    ['en.json', 'pl.json', wrapped],
    ['en.yml', 'pl.yml', 'a:\n  b: B\n'],
    ['m.properties', 'm_pl.properties', 'a.b=B\n'],
    ['de.po', 'pl.po', `msgctxt ""\nmsgid "a\\"\\\\"\nmsgstr "A"\n\n${dogs('x', 'y', 'z')}`],
    ['de/app.po', 'tlh/app.po', 'msgid "a"\nmsgstr "A"\n'],
  ])('the file alone is enough to make a catalog again (%#)', async (source, name, text) => {
    const space = project({ [`locales/${name}`]: text });
    space.write(`locales/${source}`, text);
    await space.extract({ targetLocales: [/pl|tlh/.exec(name)[0]] });
    rmSync(space.path('locales'), { recursive: true });
    expect(findingsOf(await space.merge())).toEqual(['warning merge/no-source']);
    expect(space.read(`locales/${name}`)).toContain(text);
  });
});

describe.skipIf(lacks('shared', 'xmllint'))('the corpus', () => {
  /** Each valid translation of a key that its source has, by file and key. */
  async function translations(locales) {
    const opened = await survey({ paths: [] });
    const entriesOf = async (file) => (await opened.workspace.open(file)).catalog.entries;
    const found = [];
    for (const { files, source } of opened.sets) {
      const ids = source && new Set((await entriesOf(source)).map(({ id }) => id));
      for (const file of files.filter(
        ({ path, locale }) => path !== source?.path && locales.includes(locale),
      )) {
        const entries = new Map((await entriesOf(file)).map((entry) => [entry.id, entry]));
        for (const { id, key, value } of entries.values())
          if (value !== '' && (!ids || ids.has(id))) found.push({ file, source, id, key, value });
      }
    }
    return found;
  }

  test.each([
    ...ICU1_PROJECTS.map((each) => [each.name, dialectFlags(each)]),
    ...['humanize', 'bolt', 'sbb-angular'].map((name) => [name, undefined]),
  ])('%s goes out and comes back', async (name, flags) => {
    const space = project();
    space.copy(shared('corpus', name), 'locales');
    if (flags) space.report(`convert --from icu1 --to mf2 --write ${flags}`);
    const bytes = () =>
      filesUnder(space.path('locales')).map((file) => [
        file,
        readFileSync(space.path('locales', file), 'latin1'),
      ]);
    const saved = bytes();

    const out = await space.extract();
    const files = filesUnder(space.path('xliff')).map((file) => space.path('xliff', file));
    validateSchema(files);
    for (const file of files) expect(violations(readFileSync(file, 'utf8')), file).toEqual([]);

    // Merging is the slow part, so it takes every locale only in CI.
    const paths = files.filter((_, index) => process.env.CI === 'true' || index % 8 === 0);
    const locales = paths.map((path) => basename(path, '.xlf'));
    const before = await translations(locales);
    expect(before.length).toBeGreaterThan(20);
    expect(await space.merge({ paths })).toMatchObject({
      diagnostics: [],
      counts: { added: 0, changed: 0, skipped: 0 },
    });
    expect(bytes()).toEqual(saved);

    for (const path of new Set(before.map(({ file }) => file.path))) rmSync(path);
    const back = await space.merge({ paths });
    const nameOf = ({ file, source, id }) => JSON.stringify([source?.name, file.locale, id]);
    const after = new Map(
      (await translations(locales)).map((found) => [nameOf(found), found.value]),
    );
    const reported = new Set([...out.diagnostics, ...back.diagnostics].map(({ key }) => key));
    const lost = before.filter((found) => !after.has(nameOf(found)));
    for (const found of before) {
      const value = after.get(nameOf(found));
      if (value !== undefined && value !== found.value)
        expect(modelOf(value), nameOf(found)).toEqual(modelOf(found.value));
    }
    expect(lost.filter(({ key }) => !reported.has(key)).map(nameOf)).toEqual([]);
    expect(lost.filter(({ value }) => validate(value).length === 0).map(nameOf)).toEqual([]);
  });
});
