import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { lacks } from '../support/needs.js';
import { problems, workspace } from '../support/workspace.js';

const TO_MF2 = 'convert --from icu1 --to mf2 --dialect formatjs';

const xliff = (units, original = 'app') =>
  `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file source-language="en" target-language="de" datatype="plaintext" original="${original}"><body>\n${units}\n</body></file></xliff>\n`;
const unit = (source, target) =>
  `<trans-unit id="a"><source>${source}</source><target>${target}</target></trans-unit>`;

test('both sides of a bilingual XLIFF file are converted and linted', () => {
  const space = workspace({ 'locales/de.xlf': xliff(unit('Hi {who}', 'Tag {who}')) });
  expect(problems(space.report('lint'))).toEqual(['icu1-leftover a', 'icu1-leftover a']);
  expect(problems(space.report(`${TO_MF2} --write`))).toEqual([]);
  expect(space.read('locales/de.xlf')).toBe(xliff(unit('Hi {$who}', 'Tag {$who}')));
  expect(problems(space.report('lint'))).toEqual([]);
});

test('a key that is repeated with the same text is converted twice, and fails nothing', () => {
  const space = workspace({ 'locales/en.json': '{"a": "Hi {who}", "a": "Hi {who}"}' });
  expect(space.run(`${TO_MF2} --write`).status).toBe(0);
  expect(space.read('locales/en.json')).toBe('{"a": "Hi {$who}", "a": "Hi {$who}"}');
});

test('a source text that Symfony looks up is not rewritten', () => {
  const space = workspace({ 'de.xlf': xliff(unit('Hi {who}', 'Tag {who}'), 'file.ext') });
  expect(space.run(`${TO_MF2} de.xlf`).stdout).toBe(
    xliff(unit('Hi {who}', 'Tag {$who}'), 'file.ext'),
  );
});

test.each([
  ['formatjs', 'Los <x id="PH"/> <g id="b">{a}</g>', 'Los <x id="PH"/> <g id="b">{$a}</g>'],
  ['icu', `l'<x id="PH"/> {a}`, `l'<x id="PH"/> {$a}`],
  ['java', `l''<x id="PH"/> {0}`, `l'<x id="PH"/> {$arg0}`],
  [
    'icu',
    '{n, plural, one {<x id="A"/>} other {# <x id="A"/>}}',
    '.input {$n :number} .match $n one {{<x id="A"/>}} * {{{$n} <x id="A"/>}}',
  ],
])('in %s, the inline codes of %s stay what they are, there and back', (dialect, icu1, mf2) => {
  const space = workspace({ 'locales/de.xlf': xliff(unit('a', icu1)) });
  const converted = (direction) => {
    expect(problems(space.report(`convert ${direction} --dialect ${dialect} --write`))).toEqual([]);
    return space.read('locales/de.xlf');
  };
  expect(converted('--from icu1 --to mf2')).toBe(xliff(unit('a', mf2)));
  expect(converted('--from icu1 --to mf2')).toBe(xliff(unit('a', mf2)));
  expect(converted('--from mf2 --to icu1')).toBe(xliff(unit('a', icu1)));
});

test.each([
  'Set {<x id="PH"/>}',
  '{<x id="PH"/>, plural, one {a} other {b}}',
  '{a, select, <x id="PH"/> {b} other {c}}',
  '{n, number, <x id="PH"/>}',
  '{n <x id="PH"/>}',
])('%s fails, since its inline code is no text', (target) => {
  const space = workspace({ 'locales/de.xlf': xliff(unit('a', target)) });
  const report = space.report('convert --from icu1 --to mf2 --dialect icu --write');
  expect(problems(report)).toEqual(['convert/failed a']);
  expect(report.diagnostics[0].message).not.toMatch(/\p{Private_Use}/u);
  expect(space.read('locales/de.xlf')).toBe(xliff(unit('a', target)));
});

test('in another container, an inline code is an argument of the new language', () => {
  const space = workspace({ 'de.xlf': xliff(unit('a', 'Los <x id="PH"/> {$n}')) });
  const { stdout } = space.run('convert de.xlf --from mf2 --to icu1 --dialect icu --format json');
  expect(JSON.parse(stdout)).toEqual({ a: 'Los {PH} {n}' });
});

test.each([
  ["Type '' for {$name}", "Type ''' for {name}"],
  ['.local $x = {$n :number} {{{$x} left}}', '{n, number} left'],
])('%s is still MF2 in a file from extract', (mf2, icu1) => {
  const space = workspace({ 'locales/en.json': { a: mf2 }, 'locales/de.json': { a: mf2 } });
  space.run('extract --format xliff');
  expect(space.run(`${TO_MF2} xliff/de.xlf`).stdout).toBe(space.read('xliff/de.xlf'));
  const back = 'convert xliff/de.xlf --from mf2 --to icu1 --dialect formatjs';
  expect(JSON.parse(space.run(`${back} --format json`).stdout)).toEqual({ a: icu1 });
});

test('a new XLIFF file has the source message beside each translation', () => {
  const space = workspace({
    'locales/en.json': { z: 'Hi {x}' },
    'locales/de.json': { z: 'Tag {x}' },
  });
  space.run(`${TO_MF2} --format xliff`);
  expect(space.read('locales-mf2/de.xlf')).toMatch(
    /<source[^>]*>Hi \{\$x\}<\/source>\s*<target[^>]*>Tag \{\$x\}</,
  );
});

test('a PO text keeps the outer line break that its msgid has', () => {
  const space = workspace({ 'de.po': 'msgid "a\\n"\nmsgstr ".env fehlt\\n"\n' });
  const { status, stdout } = space.run(`${TO_MF2} de.po`);
  expect([status, stdout]).toEqual([0, 'msgid "a\\n"\nmsgstr "{{.env fehlt\\n}}\\n"\n']);
});

test('a PO flag that would make msgfmt reject MF2 is reported once', () => {
  const entry = (id, flag) => `#, ${flag}\nmsgid "${id} {x}"\nmsgstr "${id} {x}"\n\n`;
  const flags = { a: 'no-python-brace-format', b: 'python-brace-format', c: 'python-brace-format' };
  const space = workspace({
    'locales/de.po': Object.entries(flags)
      .map(([id, flag]) => entry(id, flag))
      .join(''),
  });
  expect(problems(space.report(TO_MF2))).toEqual(['convert/suspicious b {x}']);
  // As the warning says, this is the one written PO file that `msgfmt -c` may refuse.
  space.write('locales-mf2/de.po', '');
  expect(problems(space.report(`${TO_MF2} --format yaml --force`))).toEqual([]);
});

test.skipIf(lacks('gettext'))(
  'the flag stays, since msgmerge would make a text without it fuzzy',
  () => {
    const file = (text) =>
      `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n#, java-format\nmsgid "Hi {0}"\nmsgstr "${text}"\n`;
    const space = workspace({ 'de.po': file('Tag {0}'), 'app.pot': file('') });
    const { stdout: converted } = space.run('convert de.po --from icu1 --to mf2 --dialect java');
    expect(converted).toBe(file('Tag {$arg0}'));

    const run = (command, input, ...args) =>
      spawnSync(command, args, { input, cwd: space.root, encoding: 'utf8' });
    const merged = (input) => run('msgmerge', input, '-q', '-', 'app.pot').stdout;
    expect(merged(converted)).toContain('\n#, java-format\n');
    expect(merged(converted.replace('#, java-format\n', ''))).toContain('#, fuzzy, java-format');
    expect(run('msgfmt', converted, '--check-header', '-o', 'de.mo', '-').status).toBe(0);
  },
);

test('any double-braced name in an ICU1 file is reported', () => {
  const space = workspace({
    'locales/en.json': { a: 'Hi {n}', b: '{{first name}}', c: '{{- x}}', d: "It''s" },
  });
  expect(problems(space.report(TO_MF2))).toEqual(['convert/failed b', 'convert/failed c']);
  expect(space.json('locales-mf2/en.json').d).toBe("It's");
});

test('a tag in a converted file is not left as text in silence', () => {
  const space = workspace({ 'locales/en.json': { a: 'Hi {$n}', b: 'Read <b>this</b>' } });
  expect(problems(space.report(TO_MF2))).toEqual(['convert/suspicious b']);
});

test('a file with no clear message follows its source', () => {
  const space = workspace({
    'locales/en.json': { a: '\\\\host', b: 'Hi {x}' },
    'locales/de.json': { a: '\\\\host' },
  });
  for (let run = 0; run < 2; run++) {
    space.run(`${TO_MF2} --write`);
    expect(space.json('locales/de.json').a).toBe('\\\\\\\\host');
  }
});

test('a namespace may be named like the file of a tool', () => {
  const space = workspace({
    'locales/en/package.json': { a: '{x}' },
    'locales/de/package.json': { a: '{x}' },
  });
  expect(space.report(TO_MF2).summary.converted).toBe(2);
});

test.for(['', 'web', '.'])('a source that git ignores is named, with the PATH `%s`', (path) => {
  const space = workspace({
    '.git/HEAD': '',
    '.gitignore': 'en.json\n',
    'web/lang/en.json': { a: 'Hi {who}' },
    'web/lang/de.json': { a: 'Tag {who}' },
    'web/lang/fr.json': { a: 'Salut {who}' },
  });
  const { diagnostics } = space.report(`${TO_MF2} --write ${path}`);
  expect(diagnostics.filter(({ severity }) => severity === 'warning')).toMatchObject([
    { rule: 'unchecked-catalog', file: 'web/lang/en.json' },
  ]);
  expect(space.run(`${TO_MF2} --write web/lang/en.json`).status).toBe(0);
  expect(problems(space.report('lint'))).toEqual([]);
});
