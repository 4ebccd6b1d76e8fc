import { describe, expect, test } from 'vitest';
import { defaultTextIn } from '../../src/formats/po/default-text.js';
import { lintProject } from '../../src/lint/run.js';
import { survey } from '../support/survey.js';
import { workspace } from '../support/workspace.js';

async function diagnosticsOf(files, paths = ['locales']) {
  const { outcome } = await lintProject(await survey({ paths, cwd: workspace(files).root }), {});
  return outcome.diagnostics;
}

const findings = async (files, paths) =>
  (await diagnosticsOf(files, paths)).map(({ rule, severity }) => `${severity} ${rule}`).sort();

const messagesOf = async (files, rule) =>
  (await diagnosticsOf(files)).filter((found) => found.rule === rule).map(({ message }) => message);

const po = (header, ...units) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n${header}\\n"\n\n${units.join('\n')}`;
const unit = (msgid, msgstr) => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

describe('a PO file whose own header does not name Lingui', () => {
  const source = (generator) => po(`X-Generator: ${generator}`, unit('Go on', 'Go on'));
  const twice = [unit('Go on', 'Weiter\\n'), unit('Go on', 'Weiter\\n')];
  const files = {
    'locales/en.po': source('Poedit'),
    'locales/de.po': po('Language: de', ...twice),
  };
  const lingui = { 'package.json': { dependencies: { '@lingui/core': '5' } } };
  const NOTES = ['info duplicate-key', 'info plural-forms', 'info plural-forms'];
  const FAULTS = ['error duplicate-key', 'warning plural-forms', 'warning plural-forms'];

  test.for([
    ['its package has Lingui', lingui, NOTES],
    ['its source names Lingui', { 'locales/en.po': source('@lingui/cli') }, NOTES],
    ['nothing points to Lingui', {}, FAULTS],
    ['its package has Django too', { ...lingui, 'requirements.txt': 'django' }, FAULTS],
  ])('where %s', async ([, more, expected]) => {
    expect(await findings({ ...files, ...more })).toEqual(expected);
    expect(await findings({ ...files, ...more }, ['locales/de.po'])).toEqual(expected);
  });

  test('keeps its error for a key with two texts', async () => {
    const de = po('Language: de', unit('Go on', 'Weiter'), unit('Go on', 'Los'));
    expect(await findings({ ...files, ...lingui, 'locales/de.po': de })).toEqual([
      'error duplicate-key',
    ]);
  });

  test('keeps its error for a hidden translation that another context has too', async () => {
    const other = `msgctxt "verb"\n${unit('Go on', 'Weiter')}`;
    const de = po('Language: de', unit('Go on', 'Weiter'), unit('Go on', ''), other);
    const found = await findings({ ...files, ...lingui, 'locales/de.po': de });
    expect(found).toContain('error duplicate-key');
  });

  test('has a bad formula as a note, until an entry needs it', async () => {
    const header = 'Plural-Forms: nplurals=2; plural=n;';
    const days = 'msgid "a day"\nmsgid_plural "days"\nmsgstr[0] "Tag"\nmsgstr[1] "Tage"\n';
    const found = (entry) => findings({ ...lingui, 'locales/de.po': po(header, entry) });
    expect(await found(unit('Go on', 'Weiter'))).toEqual(['info plural-forms']);
    expect(await found(days)).toEqual(['warning plural-forms']);
  });
});

describe('a fault in a fuzzy entry', () => {
  const entry = unit('Open {folder}', 'Öffne {$ordner}');
  const files = { 'locales/de.po': po('Language: de', `#, fuzzy\n${entry}`) };
  const needs = (name) => ({ 'package.json': { dependencies: { [name]: '5' } } });
  const english = po('X-Generator: @lingui/cli', unit('Open {folder}', 'Open {$folder}'));

  test.for([
    ['gettext reads the file', {}, 'info unknown-variable'],
    ['its package has Lingui', needs('@lingui/core'), 'error unknown-variable'],
    ['its package feeds it to react-intl', needs('react-intl'), 'error unknown-variable'],
    [
      'the config names Lingui',
      { 'mf2.config.json': { dialect: 'lingui' } },
      'error unknown-variable',
    ],
    ['its source names Lingui', { 'locales/en.po': english }, 'error unknown-variable'],
    [
      'it is no longer fuzzy',
      { 'locales/de.po': po('Language: de', entry) },
      'error unknown-variable',
    ],
  ])('where %s', async ([, more, expected]) => {
    expect(await findings({ ...files, ...more })).toEqual([expected]);
  });

  test('passes the run, and is still work for a translator', () => {
    const { run } = workspace(files);
    expect(run('lint locales').status).toBe(0);
    const { sets } = JSON.parse(run('status locales --reporter json').stdout);
    expect(sets[0].locales).toMatchObject([{ faulty: 1, draft: 0 }]);
  });
});

describe('a source text in a comment', () => {
  test.for([
    ['Default: "Say \\"hi\\""', 'Say "hi"'],
    ['A greeting\nDefault: ""\n"One\\n"\n"two"', 'One\ntwo'],
    ['defaultMessage: Hi {name}', 'Hi {name}'],
    ['Default: ""', undefined],
    ['Default: the first in the list', undefined],
  ])('%j gives %j', ([note, text]) => {
    expect(defaultTextIn([note])).toBe(text);
  });

  test.for([
    ['Nichts in {$folder}', []],
    ['Nichts', ['warning dropped-variable']],
    ['Nichts in {$ordner}', ['error unknown-variable']],
  ])('%s is held against it, and not the msgid', async ([text, expected]) => {
    const file = (value) => po('', `#. Default: "Nothing in {folder}"\n${unit('no hits', value)}`);
    const de = { 'locales/de.po': file(text) };
    expect(await findings(de)).toEqual(expected);
    expect(await findings({ ...de, 'locales/en.po': file('') })).toEqual(expected);
  });
});

test.for([
  ['Not a date.', []],
  ['This is no day.', ['warning stale-message']],
])('under the key "Not a date.", the source text %j gives %j', async ([now, expected]) => {
  const file = (source, target) =>
    `<xliff version="1.2"><file source-language="en"><body><trans-unit id="1" resname="Not a date."><source>${source}</source><target>${target}</target></trans-unit></body></file></xliff>`;
  expect(
    await findings({
      'locales/en.xlf': file(now, now),
      'locales/de.xlf': file('This is no date.', 'Das ist kein Datum.'),
    }),
  ).toEqual(expected);
});

test.for([
  ['Open', 'Öffnen', 'info duplicate-key'],
  ['', 'Öffnen', 'info duplicate-key'],
  ['Öffnen', 'Open', 'error duplicate-key'],
  ['Offen', 'Öffnen', 'error duplicate-key'],
  ['Open', '', 'error duplicate-key'],
])('a key with "%s" and then "%s" gives: %s', async ([first, last, expected]) => {
  const found = await findings({
    'locales/en.properties': 'a=Open\n',
    'locales/de.properties': `a=${first}\na=${last}\n`,
  });
  expect(found).toContain(expected);
});

test('comments of another language in .properties are no repeated message', async () => {
  expect(await findings({ 'locales/en.properties': '// Menu\na=Open\n// Dialogs\n' })).toEqual([
    'info duplicate-key',
  ]);
});

test('the instructions that a Smartling file declares need no translation', async () => {
  const smartling = { translate_paths: [{ path: '*/title', instruction: '*/note' }] };
  const files = {
    'locales/en.json': { smartling, a: { title: 'Open', note: 'A button' }, b: { title: 'Shut' } },
    'locales/de.json': { smartling, a: { title: 'Öffnen' } },
  };
  expect(await findings(files)).toEqual(['warning missing-message']);
});

test('an override of untranslated text is harmless when it is made twice', async () => {
  const files = {
    'locales/app.properties': 'go=Go on\n',
    'locales/app_de.properties': 'go=Go on\ngo=Weiter\ngo=Weiter\n',
  };
  expect(await findings(files)).toEqual(['info duplicate-key', 'info duplicate-key']);
});

test('a repeated msgid says that gettext refuses the file', async () => {
  const files = { 'locales/app.pot': po('X-Generator: none', unit('Go', ''), unit('Go', '')) };
  expect(await messagesOf(files, 'duplicate-key')).toEqual([
    expect.stringContaining('`msgfmt` and `msgmerge` refuse the whole file'),
  ]);
});

test('a count of foreign placeholders names the file that was counted', async () => {
  const files = {
    'locales/en.json': { a: 'A %s', b: 'B %s', c: 'C %d' },
    'locales/de.json': { a: 'A %s' },
  };
  const counted = expect.stringContaining('locales/en.json has such placeholders in 3 messages');
  expect(await messagesOf(files, 'unchecked-catalog')).toEqual([counted, counted]);
});

test.for([
  ['a=Run {0}\n', 0],
  ['', 1],
  ['a=Run {0}\ne=${size} is its size\n', 1],
])('a Java bundle with `${name}` and %j has %i foreign files', async ([more, count]) => {
  const text = more + 'b=${file} is the file\nc=${dir} is its folder\nd=${ext} is its type\n';
  const files = { 'pom.xml': '<project/>', 'locales/app_en.properties': text };
  expect(await messagesOf(files, 'unchecked-catalog')).toHaveLength(count);
});

test.for([
  ['Save', 'Open', []],
  ['Lưu', 'Mở', [expect.stringContaining('which is a guess: it has no locale')]],
])('a file without a locale that says %s is the source', async ([save, open, expected]) => {
  const files = {
    'locales/base.json': { a: save, b: open },
    'locales/app.de.json': { a: 'Speichern', b: 'Öffnen' },
  };
  expect(await messagesOf(files, 'unchecked-catalog')).toEqual(expected);
});

test.for([
  [unit('Go on', 'Weiter'), 'info'],
  ['msgid "a day"\nmsgid_plural "days"\nmsgstr[0] "Tag"\nmsgstr[1] "Tage"\n', 'warning'],
])('a formula that was never filled in, before %j', async ([entry, severity]) => {
  const de = po('Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;', entry);
  expect(await findings({ 'locales/de.po': de })).toEqual([`${severity} plural-forms`]);
});

test('the name of a macro in a msgid is no placeholder', async () => {
  const units = ['HOST', 'STATE', 'TYPE'].map((name) => unit(`Uses $${name}$`, `Nutzt $${name}$`));
  expect(await findings({ 'locales/de.po': po('Language: de', ...units) })).toEqual([]);
});

test.for([
  ['de.po', `po\n${po('Language: de')}`, 'This belongs to no entry. Delete it'],
  ['de.po', po('Language: de', 'msgid "a"\nmsgstr "b" c"\n'), 'Write a quote inside it'],
  ['de.po', po('Language: de', unit('a', 'b\\u00a0c')), 'Write the character itself'],
  ['app_de.properties', 'a=\\u 2022 b\n', 'Mend them'],
])('the advice on a broken %s fits: %j', async ([name, text, advice]) => {
  expect(await messagesOf({ [`locales/${name}`]: text }, 'file-syntax')).toEqual([
    expect.stringContaining(advice),
  ]);
});
