import { existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  extracted,
  FILES,
  findingsOf,
  PLIKI,
  plural,
  po,
  project,
  stripMetadata,
  target,
  xliff12,
} from './support.js';

/** Gives a function that merges the file as it was extracted, with these edits. */
function deliveries(space, name = 'xliff/pl.xlf') {
  const sent = space.read(name);
  return async (...steps) => {
    space.write(name, sent);
    space.edit(name, ...steps);
    return findingsOf(await space.merge({ paths: [name] }));
  };
}

const polish = (space) => space.json('locales/pl.json');

test('a dry run, and a merge that changes nothing, write no lock', async () => {
  const space = await extracted({ a: 'A', b: 'B' }, { a: 'Ą' });
  await space.merge();
  space.translate(target('b', 'Be'));
  expect((await space.merge({ dryRun: true })).diff).not.toContain('lock');
  expect(existsSync(space.path('mf2.lock.json'))).toBe(false);
  await space.merge();
  expect(Object.keys(space.json('mf2.lock.json').catalogs['locales/pl.json'])).toEqual(['b']);
});

describe.each([[undefined], [{ m: 'stare' }]])('a second delivery, over %j', (before) => {
  async function once() {
    const space = await extracted({ m: 'Hi' }, before);
    const deliver = deliveries(space);
    await deliver(target('m', 'Czesc'));
    return { space, deliver };
  }

  test('corrects the first, which then cannot undo it', async () => {
    const { space, deliver } = await once();
    expect(await deliver(target('m', 'Cześć'))).toEqual([]);
    expect(await deliver(target('m', 'Czesc'))).toEqual(['warning merge/translation-changed m']);
    expect(await deliver(target('m', 'Cześć!'))).toEqual([]);
    expect(polish(space).m).toBe('Cześć!');
  });

  test('does not replace an edit by hand, even once that is locked', async () => {
    const { space, deliver } = await once();
    space.write('locales/pl.json', { m: 'ręczne' });
    await space.lock();
    expect(await deliver(target('m', 'Cześć'))).toEqual(['error merge/translation-changed m']);
  });

  test('does not replace the work on a later extract', async () => {
    const { space, deliver } = await once();
    await space.extract({ out: 'next' });
    await deliveries(space, 'next/pl.xlf')(target('m', 'Witaj'));
    expect(await deliver(target('m', 'Cześć'))).toEqual(['error merge/translation-changed m']);
  });
});

test('a later delivery adds variants, and takes none away', async () => {
  const space = await extracted({ m: FILES });
  const deliver = deliveries(space);
  await deliver(target('m::one', '#1 plik'), target('m::_', '#1 pliku'));
  expect(await deliver(target('m::few', '#1 pliki'), target('m::many', '#1 plików'))).toEqual([]);
  expect(polish(space).m).toBe(PLIKI);
});

describe('what a tool has dropped', () => {
  const noData = (xml) => xml.replaceAll(/<originalData>.*?<\/originalData>/gs, '');
  const noLabels = (xml) => xml.replaceAll(/ (?:disp\w*|equiv|dataRef\w*)="[^"]*"/g, '');

  test.each([[[noData]], [[noData, noLabels]], [[noData, noLabels, stripMetadata]]])(
    'the data of codes is worked out (%#)',
    async (steps) => {
      const own = plural({ one: 'jeden {$n :integer}', '*': '{$n} pl.' });
      const space = await extracted({ a: '{$x} of {#b}{$y :number}{/b}', own: FILES }, { own });
      const swapped = '<pc id="2"><ph id="3"/></pc> z #1';
      expect(
        await deliveries(space)(target('a', swapped), target('own::few', '#1 pliki'), ...steps),
      ).not.toContainEqual(expect.stringMatching(/^error/));
      expect(polish(space)).toEqual({
        a: '{#b}{$y :number}{/b} z {$x}',
        own: own.replace('* {{', 'few {{{$n} pliki}}\n* {{'),
      });
    },
  );

  test('so is the indentation that it has put around them', async () => {
    const space = await extracted({ m: 'Hi {$x}, bye\n{$y}', n: '{$x} a' }, { n: '{$x} b' });
    const indented = (xml) =>
      xml.replaceAll(/<ph |<\/(?:source|target)>/g, (tag) => `\n        ${tag}`);
    const steps = [target('m', 'Hej #1, pa\n#2'), noData, stripMetadata, indented];
    expect(await deliveries(space)(...steps)).toEqual([]);
    expect(polish(space)).toEqual({ m: 'Hej {$x}, pa\n{$y}', n: '{$x} b' });
  });

  test('but a code that was never sent is not', async () => {
    const space = await extracted({ m: 'Hi {$x}' });
    expect(await deliveries(space)(target('m', '#1 <ph id="7"/>'), noData)).toEqual([
      'error merge/unknown-code m',
    ]);
  });

  const noOriginal = (xml) => xml.replaceAll(/ original="[^"]*"/g, '');

  test('`original` is found by the keys, and then by the id of the file', async () => {
    const files = { a: { k: 'A' }, b: { k: 'B' }, c: { other: 'C' } };
    const space = project(
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [`locales/en/${name}.json`, content]),
      ),
    );
    await space.extract({ targetLocales: ['pl'] });
    const copies = (xml) => xml.replaceAll(/<source>(.)<\/source>/g, '$&<target>$1!</target>');
    const deliver = deliveries(space);
    const noIds = (xml) => xml.replaceAll(/<file id="\w"/g, '<file id="f"');
    expect(await deliver(copies, noOriginal, noIds)).toEqual([
      'error merge/bad-path',
      'error merge/bad-path',
    ]);
    expect(await deliver(copies, noOriginal)).toEqual([]);
    expect(['a', 'b', 'c'].map((name) => space.json(`locales/pl/${name}.json`))).toEqual([
      { k: 'A!' },
      { k: 'B!' },
      { other: 'C!' },
    ]);
  });

  test('variants find each other without their group', async () => {
    const space = await extracted({ m: FILES }, { m: PLIKI });
    const ungrouped = (xml) => xml.replaceAll(/<\/?group[^>]*>/g, '');
    expect(await deliveries(space)(target('m::few', '#1 akta'), stripMetadata, ungrouped)).toEqual(
      [],
    );
    expect(polish(space).m).toBe(PLIKI.replace('pliki', 'akta'));
  });
});

test.each([
  ['Hi {$x}', 'Hej {$x} i { $x }', 'Hej {$x} i {$x}'],
  ['{#b}{$n :integer}{/b}', 'x {#b}{$n :integer}{/b}', 'x {#b}{$n :integer}{/b}'],
  ['Hi {$x}', '#1 {$x} {$y}', '{$x} \\{$x\\} \\{$y\\}'],
  ['Hi {$x}', 'Hej {x}', undefined],
  ['Type \\{$x\\} for {$x}', 'Wpisz {$x}', undefined],
])('for %s, the typed %s gives %s', async (source, typed, expected) => {
  const space = await extracted({ m: source }, {});
  await deliveries(space)(target('m', typed));
  expect(polish(space).m).toBe(expected);
});

describe('states', () => {
  test.each([
    ['locales/pl.po', po('msgid "Save"\nmsgstr ""\n'), 'Save', /#, fuzzy/],
    ['locales/m.pl.xlf', xliff12({ m: ['Save'] }, ' target-language="pl"'), 'm', /needs-review/],
  ])('a draft stays one in %s, until it is confirmed', async (name, content, id, mark) => {
    const space = project({ [name]: content });
    await space.extract();
    const deliver = deliveries(space);
    await deliver(target(id, 'Zapisz', 'initial'));
    expect(space.read(name)).toMatch(mark);
    expect(await deliver(target(id, 'Zapisz', 'translated'))).toEqual([]);
    expect(space.read(name)).toContain('Zapisz');
    expect(space.read(name)).not.toMatch(mark);
  });

  test('a fuzzy plural stays so until each of its forms is seen to', async () => {
    const space = project({
      'locales/de.po': po(
        '#, fuzzy\nmsgid "a cat"\nmsgid_plural "cats"\nmsgstr[0] "Hund"\nmsgstr[1] "Hunde"\n',
      ),
    });
    await space.extract();
    const [one, other] = Array.from(
      space.read('xliff/de.xlf').matchAll(/<unit id="(.*?)"/g),
      ([, id]) => id,
    );
    const deliver = deliveries(space, 'xliff/de.xlf');
    await deliver(target(one, 'Katze'));
    expect(space.read('locales/de.po')).toMatch(/fuzzy[^]*Katze/);
    expect((await space.merge()).counts).toMatchObject({ changed: 0, unchanged: 1 });
    await deliver(target(one, 'Katze'), target(other, 'Katzen'));
    expect(space.read('locales/de.po')).not.toContain('fuzzy');
  });

  const STATES = ['initial', 'translated', 'reviewed', 'final'];

  test.each(STATES.slice(1))('--min-state %s leaves out what is less', async (least) => {
    const space = await extracted(
      { ...Object.fromEntries(STATES.map((state) => [state, 'x'])), old: 'x' },
      { old: 'y' },
    );
    space.translate(...STATES.map((state) => target(state, 'y', state)));
    const { status, summary } = space.report(`merge xliff --min-state ${least}`);
    expect([status, summary.skipped]).toEqual([0, STATES.indexOf(least)]);
    expect(Object.keys(polish(space))).toEqual([...STATES.slice(STATES.indexOf(least)), 'old']);
  });
});

describe('a key that was renamed while the file was out', () => {
  test.each([[[]], [[stripMetadata]]])('is found by its text (%#)', async (steps) => {
    const space = await extracted(
      { a: 'Save', b: 'Quit', twin: 'Save' },
      { b: 'Wyjdź', twin: 'Inne' },
      {},
    );
    await space.rename('a', 'c');
    await space.rename('b', 'd');
    const deliver = deliveries(space);
    expect(await deliver(target('a', 'Zapis'), ...steps)).toContain('warning merge/renamed-key a');
    if (steps.length === 0)
      expect(await deliver(target('a', 'Zapisz'))).toEqual(['warning merge/renamed-key a']);
    expect(polish(space)).toEqual({ c: expect.stringMatching(/^Zapis/), d: 'Wyjdź', twin: 'Inne' });
  });

  test.each([
    [{ b: 'Save', c: 'Save' }, {}, '`b` and `c`'],
    [{ b: 'Save' }, { b: 'Inne' }, '`b`'],
  ])('is not guessed among %j with %j, and the advice works', async (en, pl, named) => {
    const space = await extracted({ a: 'Save' }, {});
    space.translate(target('a', 'Zapisz'));
    space.write('locales/en.json', en);
    space.write('locales/pl.json', pl);
    expect((await space.merge({ force: true })).diagnostics).toMatchObject([
      { rule: 'merge/unknown-key', severity: 'error', message: expect.stringContaining(named) },
    ]);
    expect(polish(space)).toEqual(pl);
    space.translate((xml) => xml.replace('name="a"', 'name="b"'));
    await space.merge({ force: true });
    expect(polish(space)).toEqual({ b: 'Zapisz' });
  });

  test('a deleted one is an error only if it comes back with new work', async () => {
    const space = await extracted({ a: 'A', b: 'B', c: 'C' }, { a: 'Ą', b: 'Be' });
    space.write('locales/en.json', { c: 'C', likeA: 'A' });
    expect(await deliveries(space)(target('b', 'Nowe'))).toEqual(['error merge/unknown-key b']);
  });
});

test('a file that was extracted in a subfolder finds its catalogs from the root', async () => {
  const space = project({ 'locales/en/shop.json': { a: 'A' }, 'locales/pl/shop.json': {} });
  process.chdir(space.path('locales'));
  await space.extract({ paths: ['.'], out: '../xliff' });
  process.chdir(space.root);
  space.edit('xliff/pl.xlf', target('a', 'Ą'));
  expect(findingsOf(await space.merge())).toEqual([]);
  expect(space.json('locales/pl/shop.json')).toEqual({ a: 'Ą' });
});

test.each(['pl (1).xlf', 'pl2.xlf'])(
  '%s is not weighed against pl.xlf by its name',
  async (name) => {
    const space = await extracted({ a: 'A', b: 'B' });
    const sent = target('b', 'Be')(space.read('xliff/pl.xlf'));
    space.write('xliff/pl.xlf', target('a', 'Stare')(sent));
    space.write(`xliff/${name}`, target('a', 'Nowe')(sent));
    expect(findingsOf(await space.merge())).toEqual(['error merge/translation-changed a']);
    rmSync(space.path('xliff/pl.xlf'));
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(polish(space)).toEqual({ a: 'Nowe', b: 'Be' });
  },
);
