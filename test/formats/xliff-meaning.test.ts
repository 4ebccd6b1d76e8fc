import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { readCatalog } from '../../src/formats/catalog.js';
import { lacks, SYMFONY_LOADER } from '../support/needs.js';
import { workspace } from '../support/workspace.js';
import { created, edited, pairs, problemsOf, read, xliff1, xliff2 } from './support.js';

const only = async (text, locale = 'de') => (await read('de.xlf', text, locale)).entries[0];

describe('the state of a unit', () => {
  it.each([
    ['new', 'untranslated'],
    ['needs-translation', 'untranslated'],
    ['needs-review-translation', 'draft'],
    ['needs-review-l10n', 'draft'],
    ['needs-adaptation', 'draft'],
    ['needs-l10n', 'draft'],
    ['signed-off', undefined],
    ['x-checked', undefined],
  ])('in XLIFF 1.2, %s is %s', async (state, expected) => {
    const unit = `<trans-unit id="a"><source>S</source><target state="${state}">T</target></trans-unit>`;
    expect((await only(xliff1(unit))).state).toBe(expected);
  });

  const segment = (state, target) =>
    `<segment${state && ` state="${state}"`}><source>S</source>${target && `<target>${target}</target>`}</segment>`;
  it.each([
    [segment('initial', 'S'), 'untranslated'],
    [segment('initial', 'T'), 'draft'],
    [segment('', 'S'), undefined],
    [segment('final', 'T') + segment('initial', 'S'), 'draft'],
    [segment('final', 'T') + segment('', ''), 'draft'],
    [`${segment('final', 'T')}<ignorable><source> </source></ignorable>`, undefined],
  ])('in XLIFF 2, %s is %s', async (segments, expected) => {
    expect((await only(xliff2(`<unit id="a">${segments}</unit>`))).state).toBe(expected);
  });

  it('is locked by the nearest `translate`', async () => {
    const unit = (id, own = '') => `<unit id="${id}"${own}>${segment('', '')}</unit>`;
    const text = xliff2(
      `${unit('a')}<group id="g" translate="yes">${unit('b') + unit('c', ' translate="no"')}</group><group id="h">${unit('d')}</group>`,
    ).replace('id="f"', '$& translate="no"');
    const { entries } = await read('de.xlf', text);
    expect(entries.filter(({ locked }) => locked).map(({ key }) => key)).toEqual(['a', 'c', 'd']);
  });
});

describe("Symfony's files", () => {
  const unit = (attributes, source) =>
    `<trans-unit ${attributes}><source>${source}</source><target>T ${source}</target></trans-unit>`;
  const readAsSymfony = (text) =>
    readCatalog(Buffer.from(text), 'de.xlf', { maxDepth: 9, symfony: true });

  function loaded(text) {
    const program = `require '${SYMFONY_LOADER}';
      $loader = new Symfony\\Component\\Translation\\Loader\\XliffFileLoader();
      echo json_encode($loader->load($argv[1], 'de')->all('messages'));`;
    const path = workspace({ 'de.xlf': text }).path('de.xlf');
    return JSON.parse(execFileSync('php', ['-r', program, path], { stdio: 'pipe' }).toString());
  }

  it
    .skipIf(lacks('symfony'))
    .each([
      xliff1(
        unit('id="1"', 'nav.home') + unit('id="shop"', 'Shop') + unit('id="3" resname="r"', 'R'),
      ),
      xliff2(
        '<unit id="x"><segment><source>nav.home</source><target>Start</target></segment></unit>',
      ),
    ])('have the keys that its loader gives them, also after a rename (%#)', async (text) => {
    const catalog = await readAsSymfony(text);
    expect(Object.fromEntries(pairs(catalog))).toEqual(loaded(text));
    const renames = catalog.entries.map((entry) => ({
      type: 'rename',
      entry,
      to: [`new.${entry.key}`],
    }));
    expect(Object.entries(loaded(edited(catalog, renames)))).toEqual(
      pairs(catalog).map(([key, value]) => [`new.${key}`, value]),
    );
  });

  it.skipIf(lacks('symfony'))('are refused for a repeated id', async () => {
    const text = xliff1(unit('id="1" resname="a"', 'a') + unit('id="1" resname="b"', 'b'));
    expect(() => loaded(text)).toThrow('Duplicate key-sequence');
    expect(await problemsOf('de.xlf', text)).toEqual([['duplicate-id', '1']]);
  });

  it('a repeated id that is the key too is one finding', async () => {
    const text = xliff1(unit('id="a"', 'A') + unit('id="a"', 'B'));
    expect(await problemsOf('de.xlf', text)).toEqual([['duplicate-key', 'a']]);
  });

  it("do not include Angular's", async () => {
    const { entries } = await readAsSymfony(xliff1(unit('id="42"', 'Hi'), 'de', 'ng2.template'));
    expect(entries[0].key).toBe('42');
  });
});

describe('the cases of XLIFF 2.2', () => {
  const COUNT = '<ph id="1" disp="n"/>';
  const segment = (words, source, target?) =>
    `<segment p:case="${words}"><source>${source}</source>${target === undefined ? '' : `<target>${target}</target>`}</segment>`;
  const file = (segments, selectors = 'plural:n', target = 'pl') =>
    `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.2" xmlns:p="urn:oasis:names:tc:xliff:pgs:1.0" version="2.2" srcLang="en" trgLang="${target}"><file id="f"><unit id="a" p:switch="${selectors}">${segments.join('')}</unit></file></xliff>`;
  const [ONE, OTHER] = ['A day', `${COUNT} days`];
  const ENGLISH = [segment('one', ONE), segment('other', OTHER)];
  const HEAD = '.input {$n :number}\n.match $n\n';
  const SOURCE = `${HEAD}one {{A day}}\n* {{{$n} days}}`;
  const POLISH = [
    segment('one', ONE, 'Dzień'),
    segment('few', OTHER, `${COUNT} dni`).replaceAll('id="1', '$&-few'),
    segment('other', OTHER, `${COUNT} dnia`),
  ];

  async function replace(text, change) {
    const catalog = await read('pl.xlf', text, 'pl');
    return edited(catalog, [{ type: 'replace', entry: catalog.entries[0], ...change }]);
  }

  it('are the variants of one message', async () => {
    expect(await only(file(POLISH), 'pl')).toMatchObject({
      value: `${HEAD}one {{Dzień}}\nfew {{{$n} dni}}\n* {{{$n} dnia}}`,
      source: SOURCE,
    });
    expect((await only(file(ENGLISH), 'pl')).value).toBe('');
  });

  it('may select on several things', async () => {
    const text = file(
      [segment('feminine 1', 'a'), segment('other other', 'b')],
      'gender:g ordinal:n',
      'en',
    );
    expect((await only(text, 'en')).value).toBe(
      '.input {$g :string}\n.input {$n :number select=ordinal}\n.match $g $n\nfeminine 1 {{a}}\n* * {{b}}',
    );
  });

  it('take a translation in any layout, with a case for each new form', async () => {
    const value = '.input {$n :number} .match $n few {{{$n} dni}} one {{Dzień}} * {{{$n} dnia}}';
    expect(await replace(file(ENGLISH), { value })).toBe(file(POLISH));
  });

  it('keep the source of a form that the translation does without', async () => {
    expect(await replace(file(POLISH), { value: '{$n} d.' })).toBe(
      file([
        ENGLISH[0],
        segment('few', OTHER.replace('id="1', '$&-few')),
        segment('other', OTHER, `${COUNT} d.`),
      ]),
    );
  });

  it('take a new source text in each case', async () => {
    const { value } = await only(file(POLISH), 'pl');
    const text = await replace(file(POLISH), { value, source: SOURCE.replace('days', 'nights') });
    expect(text).toBe(file(POLISH).replaceAll('days', 'nights'));
  });

  it('refuse a message that selects on something else', async () => {
    const catalog = await read('pl.xlf', file(POLISH), 'pl');
    const value = '.input {$g :string} .match $g * {{x}}';
    const { refused } = catalog.edit([{ type: 'replace', entry: catalog.entries[0], value }]);
    expect(refused[0].reason).toContain('.input {$n :number} .match $n');
  });

  it('are cases in a new file too', async () => {
    const { text, refused } = await created('de.xlf', 'en.xlf', file(ENGLISH, 'plural:n', 'en'));
    expect(refused).toEqual([]);
    expect(text).toContain('<segment p:case="one">');
    expect(await only(text)).toMatchObject({ value: SOURCE, source: SOURCE });
  });
});
