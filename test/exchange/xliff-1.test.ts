import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks, toolkitPython } from '../support/needs.js';
import { extracted, FILES, findingsOf, PLIKI, plural, project, validateSchema } from './support.js';

const OPTIONS = { xliffVersion: '1.2' };

const EN = {
  'cart/total': { defaultMessage: 'Pay {$sum :number} & <go>', description: 'A button' },
  nested: { defaultMessage: '{#b}Read {#a href=|/x|}this{/a}{/b}{#br/} \\{now\\}' },
  crossed: { defaultMessage: '{#a}one {#b}two{/a} three{/b} {/c}' },
  files: { defaultMessage: FILES },
  done: { defaultMessage: 'Hi {$x}' },
};

/** Gives each unit without a target one, made from its source. */
const filled =
  (make, attributes = '') =>
  (xml) =>
    xml.replaceAll(
      /<source>(.*?)<\/source>(?!\s*<target)/g,
      (all, source) => `${all}<target${attributes}>${make(source)}</target>`,
    );

const textsOf = (space) =>
  Object.fromEntries(
    Object.entries(space.json('locales/pl.json')).map(([key, { defaultMessage }]) => [
      key,
      defaultMessage,
    ]),
  );

const EXPECTED = {
  'cart/total': 'PL Pay {$sum :number} & <go>',
  nested: `PL ${EN.nested.defaultMessage}`,
  crossed: `PL ${EN.crossed.defaultMessage}`,
  files: plural({
    one: 'PL {$n} file',
    few: 'PL {$n} files',
    many: 'PL {$n} files',
    '*': 'PL {$n} files',
  }),
  done: 'Hej {$x}',
};

const sent = () => extracted(EN, { done: { defaultMessage: 'Hej {$x}' } }, OPTIONS);
const errorsOf = (outcome) => findingsOf(outcome).filter((found) => found.startsWith('error'));

test.each([
  ['as it is', (xml) => `${xml} `],
  ['without its metadata', (xml) => xml.replaceAll(/<context-group.*?<\/context-group>/gs, '')],
  ['without its groups', (xml) => xml.replaceAll(/<\/?group[^>]*>/g, '')],
  [
    'with empty codes',
    (xml) =>
      xml.replaceAll(
        /<(ph|it|bpt|ept) (id="\d+")[^>]*>.*?<\/\1>/g,
        (_, name, id) => `<${{ bpt: 'bx', ept: 'ex' }[name] ?? 'x'} ${id}/>`,
      ),
  ],
])('a file comes back %s', async (_, step) => {
  const space = await sent();
  space.translate(
    filled((source) => `PL ${source}`),
    step,
  );
  expect(errorsOf(await space.merge())).toEqual([]);
  expect(textsOf(space)).toEqual(EXPECTED);
});

test('it has the notes and the checks of 2.0, and lints as whole messages', async () => {
  const space = await sent();
  expect(space.read('xliff/pl.xlf')).toMatch(/>A button<\/note>[^]*>n = 2-4, 22-24<\/note>/);
  space.translate((xml) => xml.replace(/Hej <ph.*?<\/ph>/, 'Cześć'));
  expect(findingsOf(await space.merge())).toEqual(['error merge/lost-placeholder done']);
  expect(findingsOf(await space.lint({ paths: ['xliff'] }))).toContain(
    'warning dropped-variable done',
  );
});

test.each([
  ['', 'translated', true],
  [' state="needs-review-translation"', 'translated', false],
  [' state="translated"', 'reviewed', false],
  [' state="signed-off"', 'reviewed', true],
  [' state="signed-off"', 'final', false],
])('<target%s> meets --min-state %s: %s', async (attributes, minState, isTaken) => {
  const space = await extracted({ m: 'Hi' }, {}, OPTIONS);
  space.translate(filled(() => 'Hej', attributes));
  expect((await space.merge({ minState })).counts.added).toBe(Number(isTaken));
});

test.each([
  ['<target state="new">One. Two.</target>', []],
  [
    '<target><mrk mtype="seg" mid="1">Raz.</mrk> <mrk mtype="seg" mid="2"/></target>',
    ['warning merge/missing-target m'],
  ],
])('%s is no translation', async (element, findings) => {
  const space = await extracted({ m: 'One. Two.' }, {}, OPTIONS);
  space.translate((xml) => xml.replace('</source>', `$&${element}`));
  expect([findingsOf(await space.merge()), space.json('locales/pl.json')]).toEqual([findings, {}]);
});

test("a service's own file merges, with a language for each <file>", async () => {
  const file = (locale, text) =>
    `<file original="locales/en.json" source-language="en" target-language="${locale}" datatype="plaintext"><body><trans-unit id="cart/hi"><source>Hi {$x}</source><target>${text} {$x}</target></trans-unit></body></file>`;
  const space = project({
    'locales/en.json': { 'cart/hi': 'Hi {$x}' },
    'xliff/all.xlf': `<xliff version="1.2">${file('de', 'Hallo')}${file('pl', 'Hej')}</xliff>`,
  });
  expect(findingsOf(await space.merge())).toEqual([]);
  expect([space.json('locales/de.json'), space.json('locales/pl.json')]).toEqual([
    { 'cart/hi': 'Hallo {$x}' },
    { 'cart/hi': 'Hej {$x}' },
  ]);
});

test.skipIf(lacks('shared', 'xmllint'))(
  'it passes the schema, and carries what XML forbids',
  async () => {
    const bell = { defaultMessage: 'Ring \x07 {|\x07|}' };
    const space = await extracted(
      { ...EN, bell },
      { files: { defaultMessage: PLIKI }, done: { defaultMessage: 'Hej' } },
      OPTIONS,
    );
    validateSchema([space.path('xliff/pl.xlf')], '1.2');
    space.translate(filled((source) => `PL ${source}`));
    await space.merge();
    expect(textsOf(space).bell).toBe(`PL ${bell.defaultMessage}`);
  },
);

describe.skipIf(lacks('toolkit'))('through the Translate Toolkit', () => {
  const resave = (space, prefix) =>
    execFileSync(toolkitPython(), [
      join(import.meta.dirname, 'resave.py'),
      space.path('xliff/pl.xlf'),
      prefix,
    ]);

  test('a file that was only saved says nothing', async () => {
    const space = await sent();
    resave(space, '');
    expect(await space.merge()).toMatchObject({
      diagnostics: [],
      counts: { added: 0, changed: 0 },
    });
  });

  test('its translations merge, though it makes text of every code', async () => {
    const space = await sent();
    resave(space, 'PL ');
    expect(errorsOf(await space.merge())).toEqual([]);
    expect(textsOf(space)).toEqual(EXPECTED);
  });

  test('it takes a stale translation for work', async () => {
    const space = project({
      'locales/en.json': { a: 'Old', b: 'Same' },
      'locales/pl.json': { a: 'Stare', b: 'Samo' },
    });
    await space.lock();
    space.write('locales/en.json', { a: 'New', b: 'Same' });
    await space.extract(OPTIONS);
    resave(space, 'PL ');
    await space.merge({ minState: 'translated' });
    expect([space.json('locales/pl.json'), findingsOf(await space.lint())]).toEqual([
      { a: 'PL New', b: 'Samo' },
      [],
    ]);
  });
});
