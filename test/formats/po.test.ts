import { spawnSync } from 'node:child_process';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { lacks } from '../support/needs.js';
import { readWithMsgfmt } from './outside.js';
import {
  addDollars,
  completed,
  created,
  edited,
  problemsOf,
  read,
  removed,
  replaced,
  replacements,
  savedAs,
} from './support.js';

const header = (charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Language: de\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n`;
const file = (...units) => [header(), ...units.map((unit) => `${unit}\n`)].join('\n');
const unit = (id, text) => `msgid "${id}"\nmsgstr "${text}"`;
const plural = (...forms) =>
  [
    'msgid "file"',
    'msgid_plural "files"',
    ...forms.map((text, n) => `msgstr[${n}] "${text}"`),
  ].join('\n');

describe('reading PO', () => {
  it('gives contexts, plural forms, notes and flags, and no obsolete entry', async () => {
    const catalog = await read(
      'de.po',
      file(
        '# checked\n#. a verb\n#: app.c:1\n#, fuzzy, c-format\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "\\303\\226ffnen"',
        `msgctxt ""\n${unit('Open', '')}`,
        '# old\n#~ msgid "gone"\n#~ msgstr "weg"',
        unit('Open', 'Offen'),
        plural('Datei', 'Dateien'),
      ),
    );
    expect(catalog.entries).toMatchObject([
      {
        key: 'Open',
        value: 'Öffnen',
        context: 'menu',
        notes: ['a verb', 'checked'],
        state: 'draft',
      },
      { key: 'Open', value: '', context: '' },
      { key: 'Open', value: 'Offen', source: 'Open' },
      { key: 'file', value: 'Datei', source: 'file', pluralForm: 0 },
      { key: 'file', value: 'Dateien', source: 'files', pluralForm: 1 },
    ]);
    expect(catalog.entries[2].notes).toBeUndefined();
    expect(new Set(catalog.entries.map(({ id }) => id)).size).toBe(5);
    const { tag, start, end } = catalog.declaredLocale;
    expect([tag, catalog.text.slice(start, end)]).toEqual(['de', 'de']);
  });

  it.each([
    [file(plural('a', 'b'), plural('c', 'd')), 'duplicate-key', '"file"'],
    [unit('a', 'x \\{'), 'file-syntax', '\\{'],
    ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 'file-syntax', 'msgid'],
    ['msgid "a"\nmsgstr "open', 'file-syntax', 'msgstr "open'],
    [`<<<<<<< HEAD\n${unit('a', 'b')}`, 'file-syntax', '<<<<<<< HEAD'],
  ])('reports fault %#', async (text, rule, at) => {
    expect(await problemsOf('de.po', text)).toEqual([[rule, at]]);
  });

  it('locates through wrapping and escapes', async () => {
    expect(await savedAs('de.po', 'msgid "a"\nmsgstr ""\n"\\"😀\\" {x "\n"y}"', '{x y}')).toBe(
      '{x "\n"y}',
    );
  });

  it.each([
    ['ISO-8859-2', 'Żółć'],
    ['Shift_JIS', '表示'],
  ])('reads and writes %s', async (charset, word) => {
    const bytes = (text) => iconv.encode(`${header(charset)}\n${unit('a', text)}\n`, charset);
    const catalog = await read('de.po', bytes(`${word} {a}`));
    expect(catalog.edit(replacements(catalog, addDollars)).bytes).toEqual(bytes(`${word} {$a}`));
    const [{ reason }] = catalog.edit(replacements(catalog, () => '😀')).refused;
    expect(reason).toContain(`${charset}, cannot hold \`😀\``);
  });
});

describe('editing PO', () => {
  it('changes only what differs, and never a msgid', async () => {
    const text = file('#, fuzzy\nmsgid "{a}"\nmsgstr ""\n"\\x41 {b} "\n"{c}"');
    expect(await replaced('de.po', text, addDollars)).toBe(text.replace(/\{(?=[bc])/g, '{$'));
  });

  it.each([
    ['#, fuzzy\n#| msgid "old"\n', ''],
    ['#, fuzzy, c-format\n', '#, c-format\n'],
  ])('clears %j on review', async (before, after) => {
    const catalog = await read('de.po', file(before + plural('a', 'b')));
    const changes = catalog.entries.map((entry) => ({
      type: 'replace',
      entry,
      value: entry.value,
      reviewed: true,
    }));
    expect(edited(catalog, changes)).toBe(file(after + plural('a', 'b')));
  });

  it('refuses a line break that msgfmt would reject', async () => {
    const catalog = await read('de.po', file(unit('a', 'A')));
    expect(catalog.edit(replacements(catalog, () => 'A\n')).refused).toHaveLength(1);
  });

  it('removes an entry, and only empties one form of several', async () => {
    const text = file(`#. note\n${unit('a', 'A')}`, plural('x', 'y'));
    expect(await removed('de.po', text, 'a', 'file')).toBe(file(plural('', 'y')));
  });

  it('adds in source order, in the place of an obsolete entry', async () => {
    const source = file(
      `#: app.c:1\n#, fuzzy\n${unit('a', 'a')}`,
      unit('b', 'b'),
      plural('x', 'y'),
    );
    const text = file(
      unit('b', '1'),
      '#~ msgid "a"\n#~ msgstr "alt"',
      '#~ msgid "z"\n#~ msgstr "alt"',
    );
    expect(await completed('de.po', text, source)).toBe(
      file(
        `#: app.c:1\n${unit('a', 'A')}`,
        unit('b', '1'),
        plural('X', 'Y'),
        '#~ msgid "z"\n#~ msgstr "alt"',
      ),
    );
  });

  it('adds a missing plural form', async () => {
    expect(await completed('de.po', file(plural('1')), file(plural('x', 'y')))).toBe(
      file(plural('1', 'Y')),
    );
  });

  it.skipIf(lacks('gettext'))(
    'creates a file that msgfmt checks, with the forms of its language',
    async () => {
      const { text, bytes } = await created(
        'pl.po',
        'en.pot',
        file(`msgctxt "c"\n${unit('a', 'ż')}`, plural('x', 'y')),
        'pl',
      );
      expect(text).toContain('"Language: pl\\n"');
      expect(text).toContain('nplurals=3');
      expect(text).toContain(plural('x', 'y', ''));
      expect(readWithMsgfmt(bytes, '--check')).toContainEqual(['c', 'a', 'ż']);
    },
  );

  it.skipIf(lacks('gettext'))(
    'takes from another container what msgfmt would trip over',
    async () => {
      const { bytes, lost } = await created(
        'zh.po',
        'en.yml',
        '# C:\\\na: A\nb: |\n  B\n',
        'zh-Hans-CN',
      );
      const checked = spawnSync('msgfmt', ['--check', '-o', '-', '-'], {
        input: bytes,
        encoding: 'utf8',
      });
      expect(checked).toMatchObject({ status: 0, stderr: '' });
      expect((await read('zh.po', bytes)).entries).toMatchObject([
        { notes: ['C:\\'] },
        { value: 'B\n', state: 'draft' },
      ]);
      expect(lost).toMatchObject([
        { entries: [{ key: 'b' }], reason: expect.stringContaining('fuzzy') },
      ]);
    },
  );

  it.skipIf(lacks('gettext'))('gives an empty file a header', async () => {
    expect(
      readWithMsgfmt(await completed('de.po', '', file(unit('a', 'ä')), 'de'), '--check'),
    ).toEqual([[undefined, 'a', 'Ä']]);
  });
});
