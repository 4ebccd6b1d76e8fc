import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { protect, restore } from '../../src/exchange/foreign.js';
import { PROJECT } from '../support/workspace.js';
import { extracted, findingsOf, po, project, target, unitsOf } from './support.js';

const I18NEXT = { a: 'Ahoy {{name}}', b: 'By {{ boat }}', c: '{{count}}', d: 'To {{port}}' };
const translateAll = (xml) =>
  xml
    .replaceAll(/<source>(.*)<\/source>(?!\s*<target)/g, '$&<target>...$1 \\</target>')
    .replaceAll('state="initial"', 'state="translated"');

test('any text comes back from its protection as it was', () => {
  const pieces = [
    '',
    '{',
    '}',
    '{{',
    '}}',
    '\\',
    '.',
    ' ',
    '|',
    '$a',
    '%',
    'b',
    '#',
    '\n',
    ':f',
    '\u200F',
  ];
  for (const a of pieces)
    for (const b of pieces)
      for (const c of pieces)
        for (const text of [a + b + c, `{${a}${b}}${c}`]) expect(restore(protect(text))).toBe(text);
});

describe('a catalog in another syntax', () => {
  test('goes out whole, with its placeholders as codes, and a note that says so', async () => {
    const space = await extracted({ ...I18NEXT, e: '{{PLURAL:$1|oar|oars}}' }, { a: '.{{name}}' });
    expect(findingsOf(space.outcome)).toEqual(['info unchecked-catalog a']);
    const xml = space.read('xliff/pl.xlf');
    expect(xml).toContain('disp="{{count}}"');
    expect(unitsOf(xml).e.source).toBe('{{PLURAL:$1|oar|oars}}');
    expect(space.outcome.counts).toMatchObject({ translated: 1, untranslated: 4 });
  });

  test('does not change when nothing was edited', async () => {
    const space = await extracted(I18NEXT, { a: '...{{name}} {', b: '{{boat}}', c: '{{count}}' });
    const before = space.contents();
    expect([findingsOf(await space.merge()), space.contents()]).toEqual([[], before]);
  });

  test('gets the characters that the translator typed', async () => {
    const space = await extracted(I18NEXT);
    space.translate(target('a', '...#1 {x} C:\\'), target('b', 'Na {{boat}}'), target('c', '#1.'));
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.json('locales/pl.json')).toEqual({
      a: '...{{name}} {x} C:\\',
      b: 'Na {{boat}}',
      c: '{{count}}.',
    });
  });

  test('takes no translation that lacks a placeholder', async () => {
    const space = await extracted(I18NEXT, { a: 'Hej {{name}}' });
    space.translate(target('a', 'Hej'));
    const { diagnostics } = await space.merge();
    expect(diagnostics).toMatchObject([{ rule: 'merge/lost-placeholder', severity: 'error' }]);
    expect(diagnostics[0].message).toContain('lacks `{{name}}`');
    expect(space.json('locales/pl.json')).toEqual({ a: 'Hej {{name}}' });
  });

  test.for([
    ['Hi %{name}', 'Hej {name}'],
    ['{} of {} done', '{} gotowe'],
  ])('misses a part of %s in %s', async ([a, text]) => {
    const space = await extracted({ ...I18NEXT, a });
    space.translate(target('a', text));
    expect(findingsOf(await space.merge())).toEqual(['error merge/lost-placeholder a']);
  });

  test('is not assumed for a file that went out as MF2, where the syntax is a guess', async () => {
    const space = await extracted({ a: '{{...and more}}' });
    space.write('locales/en.json', { a: '{{...and more}}', b: 'Only $1 a month' });
    space.translate(target('a', '...i więcej'));
    await space.merge();
    expect(space.json('locales/pl.json')).toEqual({ a: '{{...i więcej}}' });
  });

  test('stays fuzzy if it lacks a placeholder, even when it is confirmed', async () => {
    const entry = '#, fuzzy, python-brace-format\nmsgid "To {port}"\nmsgstr "Nach Hause"\n';
    const template = po(entry.replace('Nach Hause', ''));
    const space = project({ 'po/app.pot': template, 'po/de.po': po(entry) });
    await space.extract();
    space.edit('xliff/de.xlf', (xml) => xml.replace('"initial"', '"translated"'));
    expect(findingsOf(await space.merge())).toEqual(['error merge/lost-placeholder To {port}']);
    expect(space.read('po/de.po')).toBe(po(entry));
  });

  test('lets a form for one number spell it out', async () => {
    const space = await extracted({
      ...I18NEXT,
      n_one: '{{count}} oar',
      n_other: '{{count}} oars',
    });
    space.translate(target('n_one', 'Wiosło'), target('n_few', 'Wiosła'));
    expect(findingsOf(await space.merge())).toEqual(['error merge/lost-placeholder n_few']);
  });

  test('takes a second delivery as a correction, and goes stale with its source', async () => {
    const space = await extracted(I18NEXT);
    for (const word of ['Hej', 'Ahoj']) {
      space.translate(target('a', `${word} #1`));
      expect(findingsOf(await space.merge())).toEqual([]);
    }
    expect(space.json('locales/pl.json')).toEqual({ a: 'Ahoj {{name}}' });
    const stale = async () => (await space.status()).sets[0].locales[0].stale;
    expect(await stale()).toBe(0);
    space.write('locales/en.json', { ...I18NEXT, a: 'Farewell {{name}}' });
    expect(await stale()).toBe(1);

    await space.extract({ onlyMissing: true, force: true });
    space.translate(target('a', 'Ahoj #1'));
    expect([findingsOf(await space.merge()), await stale()]).toEqual([[], 0]);
    expect(space.json('locales/pl.json')).toEqual({ a: 'Ahoj {{name}}' });
  });

  test('keeps the placeholders of its msgids, in each plural form', async () => {
    const entry = '#, python-brace-format\nmsgid "{n} oar"\nmsgid_plural "{n:d} oars"\n';
    const space = project({ 'po/de.po': po(`${entry}msgstr[0] ""\nmsgstr[1] ""\n`) });
    await space.extract();
    space.edit('xliff/de.xlf', translateAll);
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read('po/de.po')).toContain(
      'msgstr[0] "...{n} oar \\\\"\nmsgstr[1] "...{n:d} oars \\\\"',
    );
  });

  test('is so too where only its library shows it', async () => {
    const space = project({
      'package.json': { dependencies: { i18next: '24' } },
      'locales/en.json': { a: 'Loading' },
    });
    await space.extract({ targetLocales: ['pl'] });
    space.edit('xliff/pl.xlf', target('a', '...ładuję'));
    await space.merge();
    expect(space.json('locales/pl.json')).toEqual({ a: '...ładuję' });
  });

  test('gets its own syntax back from what version 0.1 extracted as MF2', async () => {
    const space = project();
    space.copy(join(PROJECT, 'fixtures/extracted-by-0.1/python'), '.');
    const before = space.contents();
    const merge = async () => findingsOf(await space.merge({ paths: ['de.xlf'] }));
    expect([await merge(), space.contents()]).toEqual([[], before]);

    space.edit('de.xlf', translateAll);
    expect(await merge()).toEqual([]);
    expect(space.read('locales/de.po').match(/(?<=^msgstr ").+(?=")/gm)).toEqual([
      '...Ahoy, <b>{name}</b> \\\\',
      '...Berth {0} is {width:.1f} m wide \\\\',
      '...Pier {0} \\\\',
      'Crew der {boat}',
      '...Depth: {} \\\\',
    ]);
  });
});

describe('a set that is still ICU1', () => {
  const entries = (text) =>
    po(`msgid "Hi {name}"\nmsgstr ""\n\nmsgid "By {boat}"\nmsgstr "${text}"\n`);

  test.for([
    ['Von {boat}', ['error merge/not-written Hi {name}']],
    ['Von {$boat}', []],
    ['', []],
  ])('is told by its translations, not by its msgids: %s', async ([text, warnings]) => {
    const space = project({ 'po/app.pot': entries(''), 'po/de.po': entries(text) });
    const { closing } = await space.extract();
    expect(closing.filter((line) => line.includes('still in ICU1'))).toHaveLength(warnings.length);
    expect(findingsOf(await space.merge())).toEqual([]);
    space.edit('xliff/de.xlf', translateAll);
    expect(findingsOf(await space.merge())).toEqual(warnings);
  });
});
