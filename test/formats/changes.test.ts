import { describe, expect, it } from 'vitest';
import { lacks } from '../support/needs.js';
import { readWithMsgfmt } from './outside.js';
import { created, edited, entryOf, read, xliff1, xliff2 } from './support.js';

const HEADER =
  'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n';
const PLURAL = 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "x"\nmsgstr[1] "y"\n';

/** Changes every entry of a German catalog in one way. */
async function changed(name, text, change) {
  const catalog = await read(name, text, 'de');
  const replace = (entry) => ({ type: 'replace', entry, value: entry.value, ...change });
  return edited(catalog, catalog.entries.map(replace));
}

async function added(name, text, source, change) {
  const from = await read(name, source, 'en');
  const add = (like) => ({ type: 'add', like, from, value: 'Neu', ...change });
  return edited(await read(name, text, 'de'), from.entries.map(add));
}

describe('a draft', () => {
  it.each([
    ['', '#, fuzzy\n'],
    ['#. note\n#, c-format\n', '#. note\n#, fuzzy, c-format\n'],
    ['#: a.c:1\n#| msgid "b"\n', '#: a.c:1\n#, fuzzy\n#| msgid "b"\n'],
    ['#, fuzzy\n', '#, fuzzy\n'],
  ])('is fuzzy in PO, after %j', async (before, after) => {
    const text = await changed('de.po', HEADER + before + PLURAL, { draft: true, reviewed: true });
    expect(text).toBe(HEADER + after + PLURAL);
  });

  it('in one form keeps the whole entry fuzzy', async () => {
    const text = `${HEADER}#, fuzzy\n${PLURAL}`;
    const catalog = await read('de.po', text);
    const [one, other] = catalog.entries;
    const changes = [
      { type: 'replace', entry: one, value: 'x', reviewed: true },
      { type: 'replace', entry: other, value: 'y', draft: true },
    ];
    expect(edited(catalog, changes)).toBe(text);
  });

  it('loses its previous msgid once reviewed, even without the flag', async () => {
    const text = `${HEADER}#| msgid "b"\n${PLURAL}`;
    expect(await changed('de.po', text, { reviewed: true })).toBe(HEADER + PLURAL);
  });

  const review = 'state="needs-review-translation"';
  it.each([
    ['', `<target ${review}>B</target>`],
    ['<target/>', `<target ${review}>B</target>`],
    ["<target state='final'>A</target>", "<target state='needs-review-translation'>B</target>"],
    ['<target state="needs-l10n">A</target>', '<target state="needs-l10n">B</target>'],
  ])('needs review in XLIFF 1.2, from %j', async (before, after) => {
    const file = (target) => xliff1(`<trans-unit id="a"><source>S</source>${target}</trans-unit>`);
    expect(await changed('de.xlf', file(before), { value: 'B', draft: true })).toBe(file(after));
  });

  it('is initial in XLIFF 2, without the old subState', async () => {
    const file = (state) =>
      xliff2(
        `<unit id="a"><segment ${state}><source>S</source><target>T</target></segment></unit>`,
      );
    const text = await changed('de.xlf', file('state="final" subState="x:ok"'), { draft: true });
    expect(text).toBe(file('state="initial"'));
  });

  it.each([
    ['de.po', HEADER, HEADER + PLURAL],
    ['de.xlf', xliff1(''), xliff1('<trans-unit id="a"><source>S</source></trans-unit>', 'en')],
    ['de.xlf', '', xliff2('<unit id="a"><segment><source>S</source></segment></unit>', 'en')],
  ])('can be added to %s (%#)', async (name, text, source) => {
    const { entries } = await read(name, await added(name, text, source, { draft: true }), 'de');
    expect(entries[0]).toMatchObject({ value: 'Neu', state: 'draft' });
  });

  it('stays one from PO to XLIFF and back', async () => {
    const there = await created('de.xlf', 'de.po', `${HEADER}#, fuzzy\nmsgid "a"\nmsgstr "x"\n`);
    const back = await created('de.po', 'de.xlf', there.text);
    expect([there.lost, back.lost]).toEqual([[], []]);
    expect(back.text).toContain('#, fuzzy\nmsgid "a"');
  });

  it('is only a value where the container cannot say so', async () => {
    const change = { value: 'B', draft: true, source: 'S' };
    expect(await changed('de.json', '{"a": "A"}', change)).toBe('{"a": "B"}');
  });
});

describe('the source beside a translation', () => {
  const unit = (source, target, name = '') =>
    `<trans-unit id="a"${name}><source>${source}</source><target>${target}</target></trans-unit>`;

  it('is set with the value, and takes new codes from the source catalog', async () => {
    const code = '<x id="DAYS" equiv-text="{{ days }}"/>';
    const [like] = (await read('en.xlf', xliff1(unit('', `${code} days`)))).entries;
    const change = { value: '{$DAYS} Tage', source: '{$DAYS} days', like };
    expect(await changed('de.xlf', xliff1(unit('30 days', '30 Tage')), change)).toBe(
      xliff1(unit(`${code} days`, `${code} Tage`)),
    );
  });

  it('brings the data of its codes along', async () => {
    const withData = (name, texts) =>
      `<unit id="a"><originalData><data id="d">{$${name}}</data></originalData><segment>${texts}</segment></unit>`;
    const code = '<ph id="1" dataRef="d"/>';
    const [source, target] = [`<source>${code}</source>`, `<target>${code}!</target>`];
    const [like] = (await read('en.xlf', xliff2(withData('new', source), 'en'))).entries;
    const change = { value: '{$new}!', source: '{$new}', like };
    expect(await changed('de.xlf', xliff2(withData('old', source + target)), change)).toBe(
      xliff2(withData('new', source + target)),
    );
  });

  it('stays where it is the key', async () => {
    const text = xliff1(unit('a.b', 'T', ' resname="a.b"'));
    expect(await changed('de.xlf', text, { source: 'Text' })).toBe(text);
  });
});

describe('renaming', () => {
  async function rename(name, text, key, to) {
    const catalog = await read(name, text, 'de');
    return { catalog, changes: [{ type: 'rename', entry: entryOf(catalog, key), to }] };
  }
  const unit = (attributes, source = 'S') =>
    xliff1(`<trans-unit ${attributes}><source>${source}</source><target>T</target></trans-unit>`);

  it.each([
    ['de.json', '{"a": "A", "z": "Z"}', 'a', ['b.c'], '{"b.c": "A", "z": "Z"}'],
    ['de.json', '{"a": "A", "z": "Z"}', 'a', ['a', 'b'], '{"a": {"b": "A"}, "z": "Z"}'],
    ['de.json', '{"a": {"b": "A"}, "z": "Z"}', 'a.b', ['a'], '{"a": "A", "z": "Z"}'],
    ['de.json', '{"a": "", "z": {"y": "Y"}}', 'a', ['z', 'a'], '{"z": {"y": "Y", "a": ""}}'],
    [
      'de.jsonc',
      '{\r\n  // why\r\n  "a": {\r\n    "defaultMessage": "A",\r\n    "line": 3\r\n  }\r\n}',
      'a',
      ['g', 'b'],
      '{\r\n  "g": {\r\n    // why\r\n    "b": {\r\n      "defaultMessage": "A",\r\n      "line": 3\r\n    }\r\n  }\r\n}',
    ],
    ['de.arb', '{"a": "A", "@a": {"x": 1}}', 'a', ['b', 'c'], '{"b.c": "A", "@b.c": {"x": 1}}'],
    ['de.yml', "de:\n  'a': A # why\n", 'a', ['b'], "de:\n  'b': A # why\n"],
    ['de.yml', 'a: &x A\nb: *x\n', 'a', ['no'], '"no": &x A\nb: *x\n'],
    ['de.yml', 'a: &x A\nb: *x\n', 'a', ['g', 'a'], 'g:\n  a: A\nb: A\n'],
    [
      'de.yml',
      'one: &x\n  a: A\ntwo: *x\n',
      'one.a',
      ['one', 'b'],
      'one: &x\n  b: A\ntwo:\n  a: A\n',
    ],
    [
      'de.yml',
      "old:\n  # why\n  a: 'A'\nnew:\n  y: Y\nz: Z\n",
      'old.a',
      ['new', 'a'],
      "new:\n  y: Y\n  # why\n  a: 'A'\nz: Z\n",
    ],
    ['de.properties', '# why\na = A\n', 'a', ['b c', 'd'], '# why\nb\\ c.d = A\n'],
    [
      'de.po',
      `${HEADER}#. why\n${PLURAL}\n#~ msgid "b"\n#~ msgstr "old"\n`,
      'a',
      ['b'],
      `${HEADER}#. why\n${PLURAL.replace('"a"', '"b"')}`,
    ],
    ['de.xlf', unit('id="a"'), 'a', ['b&c'], unit('id="b&amp;c"')],
    ['de.xlf', unit('id="x7" resname="a"', 'a'), 'a', ['b'], unit('id="x7" resname="b"', 'b')],
    [
      'de.xlf',
      xliff2('<unit id="a"><segment><source>S</source></segment></unit>'),
      'a',
      ['b/c'],
      xliff2('<unit id="b:2Fc" name="b/c"><segment><source>S</source></segment></unit>'),
    ],
  ])('in %s keeps all else (%#)', async (name, text, key, to, expected) => {
    const { catalog, changes } = await rename(name, text, key, to);
    expect(edited(catalog, changes)).toBe(expected);
  });

  it.each([
    ['de.json', '{"a": "A", "b": "B"}', ['b'], 'already has'],
    ['de.json', '{"a": "A", "b": "B"}', ['b', 'c'], 'in the way'],
    ['de.yml', 'a: A\nb:\n  c: C\n', ['b'], 'in the way'],
    ['de.arb', '{"a": "A"}', ['@b'], 'metadata'],
    ['de.arb', '{"a": "A", "@a": {}, "@b": {}}', ['b'], 'by hand'],
    ['de.po', HEADER + PLURAL, ['b\n'], 'line break'],
    ['de.po', `${HEADER + PLURAL}\nmsgid "b"\nmsgstr "B"\n`, ['b'], 'by hand'],
  ])('in %s is refused where it would do harm (%#)', async (name, text, to, reason) => {
    const { catalog, changes } = await rename(name, text, 'a', to);
    const { bytes, refused } = catalog.edit(changes);
    expect(refused[0].reason).toContain(reason);
    expect(bytes.toString()).toBe(text);
  });

  it.skipIf(lacks('gettext'))('gives all forms of a plural their new msgid', async () => {
    const catalog = await read('de.po', HEADER + PLURAL);
    const changes = catalog.entries.map((entry) => ({ type: 'rename', entry, to: ['"b"'] }));
    expect(readWithMsgfmt(edited(catalog, changes), '--check')).toEqual([
      [undefined, '"b"', 'x'],
      [undefined, '"b"', 'y'],
    ]);
  });
});
