import { describe, expect, it } from 'vitest';
import { findingsOf, project, target, unitsOf } from '../exchange/support.js';
import { pretty } from '../support/workspace.js';
import { xliff1, xliff2 } from './support.js';

const unit = (attributes, source, translation = '') =>
  `<trans-unit ${attributes}><source>${source}</source>${translation}</trans-unit>`;

describe('what a container says of a message reaches the translator', () => {
  it('states and locks', async () => {
    const sources = { a: 'Add', b: 'Back', c: 'Copy', d: 'Done' };
    const german = (states) =>
      xliff1(
        Object.entries(states)
          .map(([id, [state, text]]) =>
            unit(`id="${id}"`, sources[id], `<target state="${state}">${text}</target>`),
          )
          .join(''),
      );
    const english = Object.entries(sources).map(([id, text]) => unit(`id="${id}"`, text));
    const space = project({
      'en.xlf': xliff1(
        `${english.join('')}<group translate="no">${unit('id="k"', 'K-9')}</group>`,
        'en',
      ),
      'de.xlf': german({
        a: ['new', 'Add'],
        b: ['needs-adaptation', 'Zurück'],
        c: ['final', 'Kopie'],
        d: ['new', 'Done'],
      }),
    });
    expect(findingsOf(space.report('lint .'))).toEqual([
      'warning missing-message a',
      'warning missing-message d',
    ]);

    await space.extract({ paths: ['.'], onlyMissing: true });
    expect(Object.keys(unitsOf(space.read('xliff/de.xlf')))).toEqual(['a', 'b', 'd']);
    space.edit('xliff/de.xlf', target('a', 'Neu'), target('b', 'Zurück', 'reviewed'));
    await space.merge();
    expect(space.read('de.xlf')).toBe(
      german({
        a: ['translated', 'Neu'],
        b: ['translated', 'Zurück'],
        c: ['final', 'Kopie'],
        d: ['new', 'Done'],
      }),
    );
  });

  it('a gettext form that an entry lacks', async () => {
    const text = `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n<5 ? 1 : 2);\\n"\n\nmsgid "One day"\nmsgid_plural "Many days"\nmsgstr[0] "Den"\n`;
    const space = project({ 'cs.po': text });
    await space.extract({ paths: ['.'], onlyMissing: true });
    const units = Object.entries(unitsOf(space.read('xliff/cs.xlf'))).filter(
      ([, each]) => !each.target,
    );
    expect(units.map(([, { source }]) => source)).toEqual(['Many days', 'Many days']);
    space.edit('xliff/cs.xlf', target(units[0][0], 'Dny'), target(units[1][0], 'Dní'));
    await space.merge();
    expect(space.read('cs.po')).toBe(`${text}msgstr[1] "Dny"\nmsgstr[2] "Dní"\n`);
  });

  it('the cases of XLIFF 2.2', async () => {
    const segments = ['one', 'other'].map(
      (words) =>
        `<segment p:case="${words}"><source><ph id="${words}" disp="n"/> ${words}</source></segment>`,
    );
    const english = xliff2(
      `<unit id="a" xmlns:p="urn:oasis:names:tc:xliff:pgs:1.0" p:switch="plural:n">${segments.join('')}</unit>`,
      'en',
    );
    const space = project({ 'en.xlf': english.replaceAll('2.0', '2.2') });
    await space.extract({ paths: ['.'], targetLocales: ['cs'] });
    space.edit(
      'xliff/cs.xlf',
      target('a::one', '#1 den'),
      target('a::few', '#1 dny'),
      target('a::many', '#1 dne'),
      target('a::_', '#1 dní'),
    );
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read('cs.xlf').match(/(?<=p:case=")\w+/g)).toEqual([
      'one',
      'few',
      'many',
      'other',
    ]);
    expect(space.run('render --file cs.xlf --key a --arg n=3').stdout).toBe('3 dny\n');
  });
});

describe('units that version 0.1 extracted still merge', () => {
  /** A delivery as that version wrote it, from each unit's key, source and translation. */
  const delivery = (original, units) =>
    xliff2(
      units
        .map(
          ([key, source, text]) =>
            `<unit id="${key}" name="${key}"><mda:metadata><mda:metaGroup category="mf2"><mda:meta type="source">"${source}"</mda:meta></mda:metaGroup></mda:metadata><segment state="translated"><source>${source}</source><target>${text}</target></segment></unit>`,
        )
        .join(''),
    ).replace(
      'id="f"',
      `id="en" original="${original}" xmlns:mda="urn:oasis:names:tc:xliff:metadata:2.0"`,
    );

  it.each([
    [
      'a list of ids',
      [
        { id: 'home', translation: 'Home' },
        { id: 'shop', translation: 'Shop' },
      ],
      [
        ['0.id', 'home', 'home'],
        ['1.id', 'shop', 'shop'],
        ['1.translation', 'Shop', 'Laden'],
      ],
      [{ id: 'shop', translation: 'Laden' }],
    ],
    [
      'a list of numbered ids',
      [
        { id: '1', defaultMessage: 'Home' },
        { id: '0', defaultMessage: 'Shop' },
      ],
      [['1', 'Shop', 'Laden']],
      [{ id: '0', defaultMessage: 'Laden' }],
    ],
    [
      "Lingui's wrappers",
      { shop: { translation: 'Shop', origin: [['a.js', 1]] } },
      [
        ['shop.translation', 'Shop', 'Laden'],
        ['shop.origin.0.0', 'a.js', 'a.js'],
      ],
      { shop: { translation: 'Laden' } },
    ],
    [
      "Smartling's wrappers",
      {
        smartling: { translate_paths: [{ path: '*/message' }] },
        shop: { message: 'Shop', description: 'Link' },
      },
      [
        ['shop.message', 'Shop', 'Laden'],
        ['shop.description', 'Link', 'Link'],
      ],
      { shop: { message: 'Laden', description: 'Link' } },
    ],
  ])('into %s', async (_, english, units, german) => {
    const space = project({ 'en.json': english, 'xliff/de.xlf': delivery('en.json', units) });
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read('de.json')).toBe(pretty(german));
  });

  it('without their source catalog', async () => {
    const units = [
      ['shop.translation', 'Shop', 'Laden'],
      ['shop.notes', 'Link', 'Link'],
    ];
    const withPaths = delivery('locales/en.json', units).replace(
      /name="(\w+)\.(\w+)".*?category="mf2">/g,
      '$&<mda:meta type="path">["$1","$2"]</mda:meta>',
    );
    const space = project({ 'locales/de.json': '', 'xliff/de.xlf': withPaths });
    expect(findingsOf(await space.merge())).toEqual(['warning merge/no-source']);
    expect(space.json('locales/de.json').shop.translation).toBe('Laden');
  });

  it("into Symfony's units", async () => {
    const shop = (id, text) => unit(`id="${id}"`, 'nav.shop', `<target>${text}</target>`);
    const space = project({
      'composer.json': { require: { 'symfony/framework-bundle': '7' } },
      't/app.en.xlf': xliff1(
        unit('id="1"', 'nav.home', '<target>Home</target>') + shop(2, 'Shop'),
        'en',
      ),
      't/app.de.xlf': xliff1(shop(1, '')),
      'xliff/de.xlf': delivery('t/app.en.xlf', [['2', 'Shop', 'Laden']]),
    });
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.read('t/app.de.xlf')).toBe(xliff1(shop(1, 'Laden')));
  });
});

it('a config may have CR line ends, and a comment in any encoding', () => {
  const space = project({
    'mf2.config.yaml': Buffer.from('# für alle\rrules:\r  missing-message: error\r', 'latin1'),
    'en.json': { a: 'A' },
    'de.json': {},
  });
  expect(findingsOf(space.report('lint .'))).toEqual(['error missing-message a']);
});

it.each([
  [
    Buffer.from('overrides:\n  - keys: größe\n    rules: {}\n', 'latin1'),
    ':2:13: The bytes here are not UTF-8',
  ],
  [
    '<<<<<<< HEAD\ndialect: icu\n=======\n>>>>>>> topic\n',
    ':1:1: This is the marker of a git merge conflict',
  ],
])('a config is no more misread than a catalog is (%#)', (content, message) => {
  const { status, stderr } = project({ 'mf2.config.yaml': content, 'en.json': {} }).run('lint .');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
