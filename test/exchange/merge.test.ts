import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MERGE_RULES } from '../../src/exchange/merge/findings.js';
import { format } from '../../src/index.js';
import { lacks, shared } from '../support/needs.js';
import { filesUnder, PROJECT, workspace } from '../support/workspace.js';
import {
  extracted,
  FILES,
  findingsOf,
  PLIKI,
  plural,
  project,
  stripMetadata,
  target,
} from './support.js';

const POLISH_FORMS = [
  target('m::one', '#1 plik'),
  target('m::few', '#1 pliki'),
  target('m::many', '#1 plików'),
  target('m::_', '#1 pliku'),
];

/** Extracts the one message `m`, edits the file, and merges it. */
async function merged(source, translation, ...steps) {
  const space = await extracted({ m: source }, translation === undefined ? {} : { m: translation });
  space.translate(...steps);
  const findings = findingsOf(await space.merge());
  return { text: space.json('locales/pl.json').m, findings };
}

const segments = (xml) => (file) => file.replace(/<segment.*<\/segment>/s, xml);

describe('the command', () => {
  test('an English plural prints three forms in a new Polish catalog', () => {
    const space = project({ 'locales/en.json': { m: FILES } });
    expect(space.run('extract --format xliff --target-locale pl').status).toBe(0);
    space.edit('xliff/pl.xlf', ...POLISH_FORMS);
    expect(space.report('merge xliff/pl.xlf')).toMatchObject({
      status: 0,
      diagnostics: [],
      summary: { added: 1, changed: 0, unchanged: 0, skipped: 0 },
    });
    const print = (n) =>
      format(space.json('locales/pl.json').m, { n }, { locale: 'pl', bidiIsolation: 'none' }).text;
    expect([1, 2, 5].map(print)).toEqual(['1 plik', '2 pliki', '5 plików']);
    expect(space.report('merge xliff').summary).toMatchObject({ added: 0, unchanged: 1 });
  });

  test('a source-only file comes back with --locale, and the forms that it lacks are reported', async () => {
    const space = project({ 'locales/en.json': { m: FILES } });
    await space.extract();
    space.edit('xliff/en.xlf', POLISH_FORMS[0], POLISH_FORMS[3]);
    const input = space.read('xliff/en.xlf');
    const { stdout, status } = space.run('merge - --locale pl --source-locale en', { input });
    expect([status, stdout]).toEqual([0, expect.stringContaining('Polish needs a `few` variant')]);
    expect(space.json('locales/pl.json').m).toBe(plural({ one: '{$n} plik', '*': '{$n} pliku' }));
  });

  test('--dry-run shows the diff and writes nothing', async () => {
    const space = await extracted({ a: 'A' }, { a: 'stare' });
    space.translate(target('a', 'nowe'));
    expect(space.run('merge xliff/pl.xlf --dry-run').stdout).toContain(
      '-  "a": "stare"\n+  "a": "nowe"',
    );
    expect(space.json('locales/pl.json')).toEqual({ a: 'stare' });
  });

  test('an error skips its message, points at its code, and the rest still merges', async () => {
    const space = await extracted({ a: 'A', b: 'B' }, { a: 'stare' });
    space.translate(target('a', 'x <ph id="9"/>'), target('b', 'nowe'));
    const { status, diagnostics, summary } = space.report('merge xliff/pl.xlf');
    expect([status, summary.skipped, summary.added]).toEqual([1, 1, 1]);
    const [{ rule, key, line, column, endColumn }] = diagnostics;
    const code = space
      .read('xliff/pl.xlf')
      .split('\n')
      [line - 1].slice(column - 1, endColumn - 1);
    expect([rule, key, code]).toEqual(['merge/unknown-code', 'a', '<ph id="9"/>']);
    expect(space.json('locales/pl.json')).toEqual({ a: 'stare', b: 'nowe' });
  });

  test.each([[[]], [['locales']], [['locales/en.json']], [['none.xlf']]])(
    '%j is nothing to merge',
    async (paths) => {
      await expect(project({ 'locales/en.json': { a: 'A' } }).merge({ paths })).rejects.toThrow(
        /XLIFF|\.xlf/,
      );
    },
  );
});

describe('targets', () => {
  test.each([
    ['{a} \\ $&amp;', '\\{a\\} \\\\ $&'],
    ['.input', '{{.input}}'],
    [' a<cp hex="0007"/>&#13;\n', ' a\x07\r\n'],
    ['<![CDATA[<b>]]>', '<b>'],
  ])('what a translator types is text: %j', async (typed, text) => {
    // `suspicious-character` warns of the bell.
    const findings = text.includes('\x07') ? ['warning merge/lint m'] : [];
    expect(await merged('A', undefined, target('m', typed))).toEqual({ text, findings });
  });

  test.each([
    ['initial', 'Inne', 'Inne'],
    ['initial', 'OK', 'stare'],
    ['final', 'OK', 'OK'],
    ['final', '', 'stare'],
    ['final', '\n  ', 'stare'],
  ])('state %s with the target %j gives %j', async (state, content, text) => {
    expect(await merged('OK', 'stare', target('m', content, state))).toEqual({
      text,
      findings: [],
    });
  });

  test('a variant without a target is left out and reported', async () => {
    expect(
      await merged(FILES, undefined, POLISH_FORMS[0], POLISH_FORMS[1], POLISH_FORMS[3]),
    ).toEqual({
      text: plural({ one: '{$n} plik', few: '{$n} pliki', '*': '{$n} pliku' }),
      findings: ['warning merge/missing-target m'],
    });
  });

  test('an emptied variant keeps its translation', async () => {
    const { text } = await merged(
      FILES,
      PLIKI,
      target('m::few', ''),
      target('m::one', 'jeden plik'),
    );
    expect(text).toBe(PLIKI.replace('{$n} plik}', 'jeden plik}'));
  });

  test('a variant whose unit is gone from the file keeps its translation', async () => {
    const withoutFew = (xml) => xml.replace(/<unit id="m::few".*?<\/unit>/s, '');
    expect((await merged(FILES, PLIKI, withoutFew, target('m::one', 'plik'))).text).toBe(
      PLIKI.replace('{$n} plik}', 'plik}'),
    );
  });

  test('a message without its fallback is not written', async () => {
    expect(await merged(FILES, undefined, ...POLISH_FORMS.slice(0, 3))).toEqual({
      text: undefined,
      findings: ['error merge/missing-fallback m'],
    });
  });

  test('only what changed is spliced, in the layout that the message has', async () => {
    const old = '.input { $n :number }  .match $n  * {{{ $n } pliku}}  |one|  {{{ $n } plik}}';
    const { text } = await merged(FILES, old, POLISH_FORMS[1], target('m::one', '#1 pliczek'));
    expect(text).toBe(
      '.input { $n :number }  .match $n  few {{{ $n } pliki}}  * {{{ $n } pliku}}  |one|  {{{ $n } pliczek}}',
    );
  });

  test('a translation that did not select does so once it has variants', async () => {
    expect(await merged(FILES, '{$n} pl.', ...POLISH_FORMS)).toEqual({ text: PLIKI, findings: [] });
  });

  test("a placeholder that is newly used brings the source's declaration", async () => {
    const source = '.local $sum = {$n :currency currency=EUR} {{Pay {$sum}}}';
    expect((await merged(source, 'Płać', target('m', 'Płać #1'))).text).toBe(
      source.replace('Pay', 'Płać'),
    );
  });

  test('approving a fuzzy translation takes its flag away', async () => {
    const po = (flag) => `msgid ""\nmsgstr "Language: pl\\n"\n\n${flag}msgid "A"\nmsgstr "Ą"\n`;
    const space = project({ 'locales/pl.po': po('#, fuzzy\n') });
    await space.extract({ onlyMissing: true });
    await space.merge();
    expect(space.read('locales/pl.po')).toBe(po('#, fuzzy\n'));
    space.edit('xliff/pl.xlf', target('A', 'Ą', 'reviewed'));
    await space.merge();
    expect(space.read('locales/pl.po')).toBe(po(''));
  });
});

describe('what CAT tools do', () => {
  const source = 'A {#b}B{/b}. {$x}.';
  const [open, close] = ['<sc id="1" dataRef="d1"/>', '<ec startRef="1" dataRef="d2"/>'];

  test.each([
    [target('m', `${open}b${close} #2`), '{#b}b{/b} {$x}'],
    [target('m', '<pc id="1"><mrk id="m" type="term">b</mrk></pc> <ph id="2"/>'), '{#b}b{/b} {$x}'],
    [
      target('m', '<pc id="1">b</pc>#2<ph id="8" copyOf="2"/><ph id="9" dataRef="d3"/>'),
      '{#b}b{/b}{$x}{$x}{$x}',
    ],
    [
      target('m', '<pc id="1">b</pc>#2<sc id="8" copyOf="1"/>c<ec startRef="8"/>'),
      '{#b}b{/b}{$x}{#b}c{/b}',
    ],
    [
      segments(`<segment><source>A ${open}B${close}.</source><target order="3">${open}b${close}!</target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source><ph id="2" dataRef="d3"/>.</source><target order="1"><ph id="2"/>?</target></segment>`),
      '{$x}? {#b}b{/b}!',
    ],
  ])('codes and segments, case %#', async (step, text) => {
    expect(await merged(source, undefined, step)).toEqual({ text, findings: [] });
  });

  test.each(['', '<target>B.</target>'])(
    'a unit that is half translated is left out (%#)',
    async (second) => {
      const half = segments(
        `<segment state="final"><source>A.</source><target>Ą.</target></segment><segment><source>B.</source>${second}</segment>`,
      );
      expect(await merged('A.B.', 'stare', half)).toEqual({
        text: 'stare',
        findings: ['warning merge/missing-target m'],
      });
    },
  );

  test('other prefixes, CRLF and UTF-16', async () => {
    const space = await extracted({ m: FILES });
    space.translate(...POLISH_FORMS, (xml) =>
      xml
        .replaceAll(/<(\/?)(?!mda)(?=\w)/g, '<$1x:')
        .replace('xmlns=', 'xmlns:x=')
        .replaceAll(/\bmda\b/g, 'meta')
        .replaceAll('\n', '\r\n')
        .replace('UTF-8', 'UTF-16'),
    );
    space.write('xliff/pl.xlf', Buffer.from(`\uFEFF${space.read('xliff/pl.xlf')}`, 'utf16le'));
    expect(findingsOf(await space.merge())).toEqual([]);
    expect(space.json('locales/pl.json').m).toBe(PLIKI);
  });

  test('a region that a tool has added starts no new catalog', async () => {
    const withRegion = (xml) => xml.replace('trgLang="pl"', 'trgLang="pl-PL"');
    expect((await merged('A', 'stare', withRegion, target('m', 'nowe'))).text).toBe('nowe');
  });

  test('stripped metadata is made up for from the catalogs', async () => {
    expect(await merged(FILES, undefined, stripMetadata, ...POLISH_FORMS)).toEqual({
      text: PLIKI,
      findings: [],
    });
    const own = '.input {$n :integer} {{{$n} raz}}';
    expect((await merged('{$n} x', own, stripMetadata, target('m', '#1 razy'))).text).toBe(
      own.replace('raz', 'razy'),
    );
  });

  test.skipIf(lacks('shared'))('the cases merge alike before and after Okapi', async () => {
    const catalogs = [];
    for (const folder of ['cases/xliff', 'cases/xliff/after-a-cat-tool']) {
      const space = project();
      const { counts } = await space.merge({ paths: [shared(folder, '*.xlf')] });
      expect(counts).toMatchObject({ added: 5, skipped: 0 });
      catalogs.push(space.json('locales/pl/messages.json'));
    }
    expect(catalogs[1]).toEqual(catalogs[0]);
    expect(catalogs[0]['cart/total due']).toBe(
      '.input {$sum :currency currency=EUR}\n{{  Razem \\{netto\\}:\x07 {$sum}\r\n}}',
    );
  });
});

describe('what is held back', () => {
  test.each([
    ['Hi {$x}', 'Hej {$x}', target('m', 'Cześć'), 'lost-placeholder'],
    ['{#a}Hi{/a}', '{#a}Hej{/a}', target('m', 'Cześć'), 'lost-placeholder'],
    [FILES, PLIKI, target('m::few', 'pliki'), 'lost-placeholder'],
    ['Hi', 'Hej', target('m', 'x<ph id="1" dataRef="d9"/>'), 'unknown-code'],
    ['Hi', 'Hej', target('m', '<b>x</b>'), 'unknown-code'],
    ['Hi', 'Hej', target('m', 'x<cp hex="0000"/>'), 'invalid-message'],
    [FILES, PLIKI, (xml) => xml.replace('m::few', 'm::few::x'), 'invalid-message'],
  ])('case %#', async (source, old, step, rule) => {
    const { text, findings } = await merged(source, old, step);
    expect([text, findings]).toEqual([old, [`error merge/${rule} m`]]);
  });

  test('a lint error holds a message back only if it is new', async () => {
    expect(await merged('Hi {$x}', 'Hej {$x} {$y}', target('m', 'Cześć #1 #2'))).toEqual({
      text: 'Cześć {$x} {$y}',
      findings: ['warning merge/lint m'],
    });
    expect((await merged('{$x :app:size}', undefined, target('m', '#1!'))).text).toBe(
      '{$x :app:size}!',
    );
    const renamed = (xml) => xml.replace('"d1">{$x}', '"d1">{$y}');
    expect(await merged('Hi {$x}', 'Hej {$x}', renamed)).toEqual({
      text: 'Hej {$x}',
      findings: ['error merge/invalid-message m'],
    });
  });

  test('a placeholder that the translation already lacked is only a warning', async () => {
    expect(await merged('Hi {$x}', 'Hej', target('m', 'Cześć'))).toEqual({
      text: 'Cześć',
      findings: ['warning merge/lost-placeholder m'],
    });
  });

  test.each([[[]], [[stripMetadata]]])(
    'a translation of a source that has changed (%#)',
    async (steps) => {
      const space = await extracted({ a: 'Save', b: 'Hi {$x}' }, { a: 'stare' });
      space.translate(target('a', 'nowe'), target('b', 'Hej #1'), ...steps);
      space.write('locales/en.json', { a: 'Delete', b: 'Hi { $x }' });
      expect(findingsOf(await space.merge())).toEqual(['error merge/source-changed a']);
      expect(space.json('locales/pl.json')).toEqual({
        a: 'stare',
        b: expect.stringMatching(/^Hej { ?\$x ?}$/),
      });
    },
  );

  test('a translation that changed in the catalog too, until --force', async () => {
    const space = await extracted({ a: 'A', b: 'B', c: 'C' }, { a: 'stare', b: 'stare' });
    space.translate(target('a', 'nowe'), target('c', 'nowe'));
    const edited = { a: 'ręczne', b: 'ręczne', c: 'ręczne' };
    space.write('locales/pl.json', edited);
    expect(findingsOf(await space.merge())).toEqual([
      'error merge/translation-changed a',
      'info merge/translation-changed b',
      'error merge/translation-changed c',
    ]);
    expect(space.json('locales/pl.json')).toEqual(edited);
    await space.merge({ force: true });
    expect(space.json('locales/pl.json')).toEqual({ a: 'nowe', b: 'ręczne', c: 'nowe' });
  });

  test('everything, when the catalog does not parse', async () => {
    const space = await extracted({ a: 'A' });
    space.translate(target('a', 'nowe'));
    space.write('locales/pl.json', '{"a": ');
    expect(findingsOf(await space.merge())).toEqual([
      'error file-syntax',
      'error merge/not-written',
    ]);
    expect(space.read('locales/pl.json')).toBe('{"a": ');
  });
});

describe('finding the catalog', () => {
  test("new messages come in the source's order, and a new catalog in its style and the project's spelling", async () => {
    const space = project({
      'locales/en.json': '{\r\n\t"a": {\r\n\t\t"b": "B",\r\n\t\t"c": "C"\r\n\t}\r\n}\r\n',
      'locales/zh_CN.json': { a: { c: '丙' } },
    });
    await space.extract({ targetLocales: ['pt-BR', 'zh-CN'] });
    space.edit('xliff/pt-BR.xlf', target('a.c', 'Cê'));
    space.edit('xliff/zh-CN.xlf', target('a.b', '乙'));
    await space.merge();
    expect(space.read('locales/pt_BR.json')).toBe('{\r\n\t"a": {\r\n\t\t"c": "Cê"\r\n\t}\r\n}\r\n');
    expect(JSON.stringify(space.json('locales/zh_CN.json'))).toBe('{"a":{"b":"乙","c":"丙"}}');
  });

  test.each([
    ['locales/en.json', 'locales/pt_BR.json'],
    ['locales/en.json', 'locales/zh-tw.json'],
    ['locales/en/app.json', 'locales/sr@latin/app.json'],
  ])('beside %s, a deleted %s comes back under its old name', async (source, path) => {
    const space = project({ [source]: { a: 'A' }, [path]: { a: 'B' } });
    await space.extract();
    rmSync(space.path(path.split('/', 2).join('/')), { recursive: true });
    await space.merge();
    expect(space.json(path)).toEqual({ a: 'B' });
  });

  test('a spelling that is not the locale names no catalog', async () => {
    const space = project({ 'locales/en.json': { a: 'A' }, 'locales/pt_BR.json': { a: 'B' } });
    await space.extract();
    rmSync(space.path('locales/pt_BR.json'));
    space.edit('xliff/pt-BR.xlf', (xml) => xml.replace('"pt_BR"', '"../package"'));
    await space.merge();
    expect(filesUnder(space.path('locales'))).toEqual(['en.json', 'pt-BR.json']);
  });

  test.each([
    [{}, 'out/pl.json'],
    [{ 'out/en.json': { a: 'A' } }, 'out/pl.json'],
    [{ 'out/locales/en.json': { a: 'A' } }, 'out/locales/pl.json'],
    [{ 'out/locales/pl.json': {} }, 'out/locales/pl.json'],
  ])('--into with %j', async (files, path) => {
    const space = await extracted({ a: 'A' });
    space.translate(target('a', 'Ą'));
    for (const [name, content] of Object.entries(files)) space.write(name, content);
    expect(findingsOf(await space.merge({ into: 'out' }))).toEqual([]);
    expect([space.json(path), filesUnder(space.path('locales'))]).toEqual([
      { a: 'Ą' },
      ['en.json'],
    ]);
  });

  test('catalogs outside the project come back with --into', async () => {
    const other = workspace({ 'texts/en.json': { a: 'A' } });
    const space = project();
    await space.extract({ paths: [other.path('texts')], targetLocales: ['pl'] });
    space.edit('xliff/pl.xlf', target('a', 'Ą'));
    await space.merge({ into: other.path('texts') });
    expect(JSON.parse(other.read('texts/pl.json'))).toEqual({ a: 'Ą' });
  });

  const original = (path) => (xml) => xml.replace('locales/en.json', path);
  const trgLang = (attribute) => (xml) => xml.replace(' trgLang="pl"', attribute);

  test.each([
    [() => original('../outside/en.json'), 'bad-path'],
    [() => original('..\\outside\\en.json'), 'bad-path'],
    [(root) => original(join(root, 'outside/en.json')), 'bad-path'],
    [() => original('link/en.json'), 'bad-path'],
    [() => original('dangling/en.json'), 'bad-path'],
    [() => original('.github/en.yml'), 'bad-path'],
    [() => original('locales/en.js'), 'bad-path'],
    [() => (xml) => original('')(xml).replace('id="a"', 'id="b"'), 'bad-path'],
    [() => trgLang(' trgLang="../../outside/pl"'), 'bad-locale'],
    [() => trgLang(' trgLang="en"'), 'bad-locale'],
    [() => trgLang(''), 'bad-locale'],
    [
      () => (xml) => xml.replace('srcLang="en" trgLang="pl"', 'srcLang="fr" trgLang="en"'),
      'bad-locale',
    ],
    [() => (xml) => xml.replace('"version">1<', '"version">2<'), 'unsupported-format'],
  ])('refusal %#', async (stepIn, rule) => {
    const space = project({ 'app/locales/en.json': { a: 'A' }, 'outside/en.json': { a: 'A' } });
    process.chdir('app');
    await space.extract({ targetLocales: ['pl'] });
    space.edit('app/xliff/pl.xlf', target('a', 'Ą'), stepIn(space.root));
    symlinkSync('../outside', 'link');
    mkdirSync('dangling');
    symlinkSync('../../outside/pl.json', 'dangling/pl.json');

    const outcome = await space.merge();
    expect([findingsOf(outcome), outcome.counts.skipped]).toEqual([[`error merge/${rule}`], 1]);
    for (const name of ['link', 'dangling']) rmSync(name, { recursive: true });
    expect(filesUnder(space.root)).toEqual([
      'app/locales/en.json',
      'app/xliff/pl.xlf',
      'outside/en.json',
    ]);
    expect(space.json('app/locales/en.json')).toEqual({ a: 'A' });
  });
});

test.each([
  ['', 'merge/unsupported-format'],
  ['<xliff version="1.2"/>', 'merge/unsupported-format'],
  ['<xliff version="2.0"><file>', 'file-syntax'],
])('%j is reported as %s', async (xml, rule) => {
  expect(findingsOf(await project({ 'xliff/pl.xlf': xml }).merge())).toEqual([`error ${rule}`]);
});

test('a file in version 1 of the format merges', async () => {
  const space = project();
  space.copy(join(PROJECT, 'fixtures/xliff-version-1'), '.');
  expect(await space.merge({ paths: ['pl.xlf'] })).toMatchObject({
    diagnostics: [],
    counts: { added: 1, changed: 3, skipped: 0 },
  });
  expect(space.read('locales/pl.json')).toBe(space.read('merged.json'));
});

test('the manual lists every finding', () => {
  const rows = readFileSync(join(PROJECT, 'docs/xliff.md'), 'utf8').matchAll(
    /^\| `merge\/(.*?)` *\| (\w+) *\| (.*?) *\|$/gm,
  );
  expect(Object.fromEntries(Array.from(rows, ([, rule, ...rest]) => [rule, rest]))).toEqual(
    MERGE_RULES,
  );
});
