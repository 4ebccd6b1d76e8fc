import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAndValidate } from '../../src/engine/validate.js';
import { createCatalog } from '../../src/formats/create.js';
import { lacks, shared } from '../support/needs.js';
import { filesUnder, workspace } from '../support/workspace.js';
import {
  addDollars,
  completed,
  created,
  edited,
  pairs,
  problemsOf,
  read,
  removed,
  replaced,
  savedAs,
  valuesOf,
} from './support.js';

const v2 = (units, languages = 'srcLang="en" trgLang="de"') =>
  `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" ${languages}>\n  <file id="f">\n${units}\n  </file>\n</xliff>\n`;
const v1 = (units, attributes = 'source-language="en" target-language="de"') =>
  `<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">\n  <file ${attributes}>\n    <body>\n${units}\n    </body>\n  </file>\n</xliff>\n`;
const texts = (source, target?) =>
  `<source>${source}</source>${target === undefined ? '' : `<target>${target}</target>`}`;
const unit = (id, source, target?) =>
  `    <unit id="${id}"><segment>${texts(source, target)}</segment></unit>`;
const transUnit = (id, source, target?) =>
  `      <trans-unit id="${id}">${texts(source, target)}</trans-unit>`;

describe('reading', () => {
  test.each(['2.0', '2.2'])('XLIFF %s with a prefix, groups and notes', async (version) => {
    const { entries, declaredLocale, declaredSourceLocale } = await read(
      'de.XLIFF',
      `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:${version}" srcLang="en" trgLang="de"><x:file id="f">
        <x:group id="g"><x:group id="h"><x:unit id="u1" name="a.b">
          <x:notes><x:note category="location">a.ts:1</x:note><x:note> A greeting. </x:note></x:notes>
          <x:segment><x:source>Hi</x:source><x:target> Tag<x:cp hex="0007"/>&amp; </x:target></x:segment>
        </x:unit></x:group></x:group></x:file></x:xliff>`,
    );
    expect(entries).toMatchObject([
      { key: 'a.b', source: 'Hi', value: ' Tag\x07& ', notes: ['A greeting.'] },
    ]);
    expect([declaredSourceLocale, declaredLocale.tag]).toEqual(['en', 'de']);
  });

  test('a unit without a target is its source only in a file of the source language', async () => {
    const value = async (languages, locale?) =>
      (await valuesOf('m.xlf', v2(unit('a', 'Hi'), languages), locale)).a;
    expect(await value('srcLang="en-CH"')).toBe('Hi');
    expect(await value('srcLang="en" trgLang="en"', 'en')).toBe('Hi');
    expect(await value('srcLang="en" trgLang="de"')).toBe('');
    expect(await value('srcLang="en" trgLang="en-GB"', 'en-GB')).toBe('');
    expect(await value('srcLang="en" trgLang="en"', 'hu')).toBe('');
    expect(await value('srcLang="en"', 'de')).toBe('');
  });

  test("Symfony's units without a name are keyed by their source", async () => {
    const numbered = v1(
      transUnit('1', 'app.title', 'Titel'),
      'source-language="en" original="file.ext"',
    );
    expect(await valuesOf('de.xlf', numbered)).toEqual({ 'app.title': 'Titel' });
    const named = (name) => unit(`x-${name}" name="${name}`, name, '1');
    const mixed = (...names) => v2(names.map(named).join('') + unit('x', 'long', '2'));
    expect(await valuesOf('de.xlf', mixed('a', 'b'))).toEqual({ a: '1', b: '1', long: '2' });
    expect(await valuesOf('de.xlf', mixed('OK'))).toEqual({ OK: '1', x: '2' });
  });

  test('segments are joined in the order of their targets', async () => {
    const segments = `<unit id="a"><segment><source>A.</source><target order="3">a.</target></segment>
      <ignorable><source> </source></ignorable>
      <segment><source>B.</source><target order="1"><mrk id="m">b</mrk>.</target></segment></unit>`;
    expect(await valuesOf('de.xlf', v2(segments))).toEqual({ a: 'b. a.' });
  });

  test('a key may be in several files, but only once in each', async () => {
    const twice = v2(`${unit('a', 'A', '1')}</file><file id="g">${unit('a', 'A', '2')}`);
    expect(new Set((await read('de.xlf', twice)).entries.map(({ id }) => id)).size).toBe(2);
    expect(await problemsOf('de.xlf', twice)).toEqual([]);
    expect(
      await problemsOf('de.xlf', v2(unit('1" name="a', 'A') + unit('2" name="a', 'A'))),
    ).toEqual([['duplicate-key', 'a']]);
  });

  test.each([
    [
      v1(transUnit('a', '', '<x id="PH" equiv-text="a || b"/> <g id="1">b</g>')),
      '{$PH} {#code1}b{/code1}',
    ],
    [
      v1(
        transUnit(
          'a',
          '',
          '<bpt id="1">&lt;b></bpt>b<ept id="1">&lt;/b></ept><ph id="2">{$n}</ph>',
        ),
      ),
      '{#code1}b{/code1}{$n}',
    ],
    [
      v2(unit('a', '', '<ph id="0" equiv="PH"/> <pc id="1" equivStart="B" equivEnd="C">b</pc>')),
      '{$PH} {#B}b{/B}',
    ],
    [v2(unit('a', '', '<sc id="1" equiv="B"/>b<ec startRef="1" equiv="C"/>')), '{#B}b{/B}'],
    [v2(unit('a', '', '<b>b</b><br/>')), '{#b}b{/b}{#br /}'],
  ])('inline codes read as placeholders (%#)', async (xml, value) => {
    expect(await valuesOf('de.xlf', xml)).toEqual({ a: value });
  });

  test('an empty file has no entries, and other XML is a fault', async () => {
    expect(await read('de.xlf', '\n')).toMatchObject({ readable: true, entries: [] });
    expect(await problemsOf('de.xlf', '<resources/>')).toEqual([['file-syntax', '<resources/>']]);
  });

  test.each([
    ['😀 &amp; {$wo}', '{$wo}', '{$wo}'],
    ['a\r\n&#x7B;$wo}', '{$wo}', '&#x7B;$wo}'],
    ['a <![CDATA[<b>\r\n😀{$wo}]]>', '$wo', '$wo'],
    ['a <ph id="1" equiv="PH"/> b', '$PH', '<ph id="1" equiv="PH"/>'],
  ])('finds the place of a part of %j', async (content, part, saved) => {
    expect(await savedAs('de.xlf', `\uFEFF${v2(unit('a', 'A', content))}`, part)).toBe(saved);
  });
});

describe('editing', () => {
  test.each([
    '<![CDATA[<b>{who}</b>]]> &apos;{who}&#33;',
    'a\r\n  {who} <!-- c --> <mrk id="m">{who}</mrk>',
    '<ph  id="0" equiv="PH" disp="a\n"/> {who} <pc id="1">{who}</pc>',
  ])('changes only what differs in %j', async (content) => {
    const xml = v2(unit('a', 'A', content));
    expect(await replaced('de.xlf', xml, addDollars)).toBe(xml.replaceAll('{who}', '{$$who}'));
  });

  test('codes keep their bytes when they move, and come from the source when they are new', async () => {
    const [a, b] = ['<x  id="A" equiv-text="a\n"/>', "<x id='B'/>"];
    expect(await replaced('de.xlf', v1(transUnit('a', b, `${a} x`)), () => 'y {$B} <{$A}')).toBe(
      v1(transUnit('a', b, `y ${b} &lt;${a}`)),
    );
  });

  test('a missing target is added under its source, and the state moves on', async () => {
    const before = v2(
      '<unit id="a">\n <segment state="initial">\n  <source>A</source>\n </segment>\n</unit>',
    );
    const catalog = await read('de.xlf', before);
    expect(
      edited(catalog, [{ type: 'replace', entry: catalog.entries[0], value: 'B', reviewed: true }]),
    ).toBe(
      before.replace('initial', 'translated').replace('</source>', '$&\n  <target>B</target>'),
    );
  });

  test('a source that fills in for a target is never changed', async () => {
    const rest = (target) => `<segment>${texts(' B {x}', target)}</segment></unit>`;
    const xml = (first, second?) =>
      v2(`<unit id="a"><segment>${texts('A', first)}</segment>${rest(second)}`);
    expect(await replaced('de.xlf', xml('a'), addDollars)).toBe(xml('a B {$x}', ''));
  });

  test('what a legacy encoding lacks is written as references', async () => {
    const xml = (target) =>
      `<?xml version="1.0" encoding="ISO-8859-1"?>${v1(transUnit('a', 'A', target))}`;
    const catalog = await read('de.xlf', Buffer.from(xml('ä'), 'latin1'));
    const { bytes } = catalog.edit([{ type: 'replace', entry: catalog.entries[0], value: 'ä€' }]);
    expect(Buffer.from(bytes).toString('latin1')).toBe(xml('ä&#8364;'));
  });

  test('XLIFF 1.2 refuses a control character', async () => {
    const catalog = await read('de.xlf', v1(transUnit('a', 'A', 'a')));
    const { refused } = catalog.edit([
      { type: 'replace', entry: catalog.entries[0], value: '\x07' },
    ]);
    expect(refused[0].reason).toContain('control character');
  });

  test('a unit is removed with its lines', async () => {
    const [a, b] = [unit('a', 'A', 'a'), unit('b', 'B', 'b')];
    expect(await removed('de.xlf', v2(`${a}\n${b}`), 'a')).toBe(v2(b));
  });

  test('units are added in the order of the source, with its codes', async () => {
    const source = v1(
      ['a', 'b', 'c'].map((id) => transUnit(id, `${id} <x id="PH"/>`)).join('\n'),
      'source-language="en"',
    );
    const added = (id) =>
      `      <trans-unit id="${id}">\n        <source>${id} <x id="PH"/></source>\n        <target>${id.toUpperCase()} <x id="PH"/></target>\n      </trans-unit>`;
    const old = transUnit('b', 'b', 'x');
    expect(await completed('de.xlf', v1(old), source, 'de')).toBe(
      v1([added('a'), old, added('c')].join('\n')),
    );
  });

  test.each(['', v1('').replace(/<body>.*<\/body>/s, '<body/>'), v2('')])(
    'a file without units takes some (%#)',
    async (xml) => {
      const text = await completed(
        'de.xlf',
        xml,
        v2(unit('a', 'x') + unit('b', 'y'), 'srcLang="en"'),
        'de',
      );
      expect(await valuesOf('de.xlf', text, 'de')).toEqual({ a: 'X', b: 'Y' });
    },
  );

  test.each(['en', 'de'])(
    'a new file for %s holds any keys of another container',
    async (locale) => {
      const values = { 'a b': ' <1> ', 'a:20b': '', é: '{$x}\n', '': '\x07' };
      const { text, refused } = await created('new.xlf', 'en.json', JSON.stringify(values), locale);
      expect(refused).toEqual([]);
      expect(await valuesOf('new.xlf', text, locale)).toEqual(values);
    },
  );
});

test('convert changes only the arguments, and lint points through a BOM, CDATA and emoji', () => {
  const xml = `\uFEFF${v1(transUnit('a', 'A', '&#x1F600;😀 <![CDATA[<3\n😀 {who}]]>'))}`.replaceAll(
    '\n',
    '\r\n',
  );
  const space = workspace({ 'de.xlf': xml });
  expect(space.report('lint de.xlf').diagnostics).toMatchObject([
    { rule: 'icu1-leftover', line: 5, column: 4 },
  ]);
  for (const run of ['first', 'second']) {
    space.report('convert de.xlf --from icu1 --to mf2 --dialect icu --write');
    expect(space.read('de.xlf'), run).toBe(xml.replace('{who}', '{$$who}'));
  }
});

const xpath = (xml, path) =>
  execFileSync('xmllint', ['--nonet', '--xpath', path, '-'], { input: xml, encoding: 'utf8' });

describe.skipIf(lacks('xmllint'))('beside xmllint', () => {
  test('any text that is spliced in reads back, and nothing else changes', async () => {
    const part = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom(']]>', ']]', '>', '<![CDATA[', '&amp;', '\r\n', '\n', '\t', '$&', ' b'),
    );
    const old = fc.constantFrom('a &lt; b', '<![CDATA[a <]]> b', '<![CDATA[a b]]>', 'a\r\n b', '');
    const property = fc.asyncProperty(
      fc.constantFrom([v1, transUnit], [v2, unit]),
      old,
      fc.array(part),
      async ([file, one], content, parts) => {
        const [before, after] = file(one('a', 'A', '@') + one('b', 'B', 'b')).split('@');
        const value = `a ${parts.join('')}`;
        const text = await replaced('de.xlf', before + content + after, (old, key) =>
          key === 'a' ? value : old,
        );
        expect(xpath(text, 'string(//*[local-name()="target"])')).toBe(`${value}\n`);
        expect([text.startsWith(before), text.endsWith(after)]).toEqual([true, true]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 120 });
  });
});

describe.skipIf(lacks('shared', 'xmllint'))('public files', () => {
  const filesIn = (...folder) =>
    filesUnder(shared(...folder))
      .filter((name) => name.endsWith('.xlf'))
      .map((name) => ({ name, bytes: readFileSync(shared(...folder, name)) }));

  /** Keys and texts from xmllint's canonical form, which has no CDATA and one way to escape. */
  function outsideReading(bytes) {
    const canonical = execFileSync('xmllint', ['--nonet', '--c14n', '-'], {
      input: bytes,
      encoding: 'utf8',
    });
    const NAMED = { lt: '<', gt: '>', quot: '"', amp: '&', '#xA': '\n', '#xD': '\r', '#x9': '\t' };
    const unescape = (xml) => xml?.replaceAll(/&(#?\w+);/g, (_, name) => NAMED[name]);
    const units = canonical
      .replaceAll(/<!--.*?-->/gs, '')
      .matchAll(/<((?:trans-)?unit)((?: \S+="[^"]*")*)>(.*?)<\/\1>/gs);
    return Array.from(units, ([, , attributes, body]) => {
      const attribute = (name) => unescape(new RegExp(` ${name}="([^"]*)"`).exec(attributes)?.[1]);
      const text = (name) =>
        unescape(
          new RegExp(`<${name}[^>]*>(.*?)</${name}>`, 's')
            .exec(body)?.[1]
            .replaceAll(/<(x|ph) .*?<\/\1>/gs, '{$$PH}'),
        );
      const id = attribute('id');
      const key = attribute('(?:res)?name') ?? (id.startsWith('sbb') ? id : text('source'));
      return [key, text('target') ?? text('source')];
    });
  }

  test('the corpus reads as xmllint reads it', async () => {
    const files = filesIn('corpus');
    expect(files).toHaveLength(108);
    for (const { name, bytes } of files) {
      const catalog = await read(name, bytes);
      expect(pairs(catalog), name).toEqual(outsideReading(bytes));
      const same = catalog.entries.map((entry) => ({ type: 'replace', entry, value: entry.value }));
      expect(bytes.equals(catalog.edit(same).bytes), name).toBe(true);
    }
  }, 60_000);

  test("every one of OASIS's valid files is read, and its messages can be changed", async () => {
    const files = filesIn('conformance/xliff/valid');
    expect(files.length).toBeGreaterThan(50);
    for (const { name, bytes } of files) {
      const catalog = await read(name, bytes);
      expect(catalog.problems, name).toEqual([]);
      const changes = catalog.entries.map((entry) => ({
        type: 'replace',
        entry,
        value: `¡${entry.value}!`,
      }));
      expect(
        catalog.edit(changes).refused.map(({ change }) => change.value),
        name,
      ).toEqual([]);
    }
  });

  test("none of OASIS's invalid files causes a crash", async () => {
    for (const { name, bytes } of filesIn('conformance/xliff/invalid'))
      await expect(read(name, bytes), name).resolves.toHaveProperty('entries');
  });

  test('a file that extract wrote reads as whole messages, also after a CAT tool', async () => {
    for (const { name, bytes } of filesIn('cases/xliff/after-a-cat-tool')) {
      const values = await valuesOf(name, readFileSync(shared('cases/xliff', name)));
      expect(await valuesOf(name, bytes)).toEqual(values);
      for (const value of Object.values(values)) expect(parseAndValidate(value).errors).toEqual([]);
    }
    const plural = readFileSync(shared('cases/xliff/2-plural.2.0.xlf'), 'utf8');
    expect((await valuesOf('pl.xlf', plural)).files).toBe(
      '.input {$count :number}\n.match $count\none {{{$count} plik}}\nfew {{{$count} pliki}}\nmany {{{$count} plików}}\n* {{{$count} pliku}}',
    );
    expect(await savedAs('pl.xlf', plural, 'plików')).toBe('plików');
    expect(await replaced('pl.xlf', plural, (value) => value.replace('pliki', '\\{a\\}'))).toBe(
      plural.replace('pliki', '{a}'),
    );
  });
});

test('a new file has the source text that an entry brings', async () => {
  const from = await read('de.json', '{"greeting": "Hallo"}', 'de');
  const messages = [{ like: { ...from.entries[0], source: 'Hello' }, value: 'Hallo' }];
  const blueprint = { from, messages, locale: 'de', sourceLocale: 'en' };
  const { bytes } = await createCatalog('de.xlf', blueprint);
  expect((await read('de.xlf', Buffer.from(bytes).toString())).entries).toMatchObject([
    { key: 'greeting', source: 'Hello', value: 'Hallo' },
  ]);
});
