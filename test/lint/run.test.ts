import { describe, expect, test } from 'vitest';
import { pluralRuleOf } from '../../src/formats/po/plural-rules.js';
import { lintProject } from '../../src/lint/run.js';
import { survey } from '../support/survey.js';
import { workspace } from '../support/workspace.js';

async function outcomeOf(files, { paths = ['.'], ...options } = {}) {
  const project = await survey({ paths, cwd: workspace(files).root });
  return (await lintProject(project, options)).outcome;
}

async function findings(files, options) {
  const { diagnostics } = await outcomeOf(files, options);
  return diagnostics.map(({ file, key, rule }) => `${file} ${key ?? '-'} ${rule}`).sort();
}

const po = (language, body) =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Language: ${language}\\n"\n\n${body}\n`;
const unit = (msgid, msgstr) => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

describe('missing and extra messages', () => {
  test('an empty translation is missing, an empty source needs none, and a non-string is one fault', async () => {
    const { diagnostics, coverage } = await outcomeOf({
      'en.json': { a: 'A', b: 'B', c: 'C', blank: '', d: 'D', number: 1 },
      'de.json': { a: 'A', b: '', d: null, number: 'Eins' },
    });
    expect(
      diagnostics
        .filter(({ locale }) => locale === 'de')
        .map(({ key, rule, line }) => [key, rule, line]),
    ).toEqual([
      ['d', 'non-string-value', 4],
      ['b', 'missing-message', 3],
      ['c', 'missing-message', 1],
    ]);
    expect(coverage).toEqual([
      { locale: 'de', translated: 1, total: 4 },
      { locale: 'en', translated: 4, total: 4 },
    ]);
  });

  test('a regional catalog may lean on its language, but not on another script', async () => {
    const whole = { a: 'A', b: 'B' };
    const part = { a: 'A' };
    const files = {
      'en.json': whole,
      'en-GB.json': part,
      'de.json': whole,
      'de-AT.json': part,
      'zh.json': whole,
      'zh-TW.json': part,
      'pt-BR.json': part,
    };
    expect(await findings(files)).toEqual([
      'pt-BR.json b missing-message',
      'zh-TW.json b missing-message',
    ]);
    expect(await findings(files, { paths: ['de-AT.json'] })).toEqual([]);
  });

  test('a file that does not parse is one fault, whether it is the source or a translation', async () => {
    expect(await findings({ 'en.json': { a: 'A' }, 'de.json': '{"a": ' })).toEqual([
      'de.json - file-syntax',
    ]);
    expect(await findings({ 'en.json': '{"a": ', 'de.json': { a: '{$x}' } })).toEqual([
      'en.json - file-syntax',
    ]);
  });

  test('says so when the source of a lone translation does not parse', async () => {
    const files = { 'en.json': '{"a": ', 'de.json': { a: '{$x}' } };
    const { closing } = await outcomeOf(files, { paths: ['de.json'] });
    expect(closing).toEqual([
      'en.json cannot be read, so its translations were not compared with it.',
    ]);
  });

  test('a set without a source gets a note, and a locale without a file nothing', async () => {
    const files = {
      'en/app.json': { a: 'A' },
      'de/app.json': { a: 'A' },
      'en/shop.json': { b: 'B' },
      'de/own.json': { c: '{$c}', d: '' },
    };
    expect(await findings(files)).toEqual(['de/own.json - unchecked-catalog']);
  });

  test('a translation that is linted alone is compared with its source', async () => {
    const files = { 'en.json': { a: '{$a}', b: '{oops}' }, 'de.json': { a: '{$b}', b: 'B' } };
    expect(await findings(files, { paths: ['de.json'] })).toEqual(['de.json a unknown-variable']);
  });

  test('keys for plural forms differ by language', async () => {
    const files = {
      'en.json': { file_one: 'A file', file_other: '{$n} files', why_other: 'Other {$x}' },
      'ru.json': { file_one: '{$n} a', file_few: '{$m} b', file_many: '{$n} c', why_other: 'x' },
      'ja.json': { file_other: '{$n}', why_other: '{$x}' },
    };
    expect(await findings(files)).toEqual([
      'ru.json file_few unknown-variable',
      'ru.json why_other dropped-variable',
    ]);
  });
});

describe('gettext', () => {
  test('a msgid is the source text where it is a message, and not where it is a key', async () => {
    const body = [
      unit('Open {folder}', '{$Ordner}'),
      unit('Save', ''),
      unit('Save it all', 'Alles'),
      unit('home.title', '{$name}'),
    ];
    expect(await findings({ 'de.po': po('de', body.join('\n')) })).toEqual([
      'de.po Open {folder} unknown-variable',
      'de.po Save missing-message',
    ]);
    const keys = [unit('greeting', 'Hallo {$name}'), unit('home.title', 'Start')];
    expect(await findings({ 'de.po': po('de', keys.join('\n')) })).toEqual([]);
  });

  test('a template gives the texts, and each language has its own plural forms', async () => {
    const files = (...forms) =>
      `msgid "One file"\nmsgid_plural "{n} files"\n${forms.map((text, index) => `msgstr[${index}] "${text}"\n`).join('')}`;
    const translated = (locale, ...forms) =>
      po(locale, files(...forms)).replace(
        '"Language:',
        `"Plural-Forms: ${pluralRuleOf(locale)}\\n"\n$&`,
      );
    expect(
      await findings({
        'app.pot': po('', files('', '')),
        'de/app.po': translated('de', 'Eine Datei', '{$n} Dateien'),
        'en/other.po': po('en', unit('Save it', '')),
        'ja/app.po': translated('ja', '{$n}'),
        'pl/app.po': translated('pl', 'Plik', '', ''),
        'ru/app.po': translated('ru', '{$n} a', '{$n} b', '{$m} c'),
      }),
    ).toEqual(['pl/app.po One file missing-message', 'ru/app.po One file unknown-variable']);
  });
});

test.each([
  ['de', 'fr', true],
  ['pt-BR', 'pt_PT', true],
  ['zh-TW', 'zh_Hans', true],
  ['pt-BR', 'pt', false],
  ['zh-TW', 'zh', false],
  ['zh-CN', 'zh_Hans', false],
  ['he', 'iw', false],
  ['no', 'nb_NO', false],
])('locale-mismatch for the path %s and the header %s: %s', async (path, header, fires) => {
  const { diagnostics } = await outcomeOf({ [`${path}.po`]: po(header, unit('a.b', 'c')) });
  expect(diagnostics).toMatchObject(
    fires ? [{ rule: 'locale-mismatch', severity: 'info', line: 4, column: 12 }] : [],
  );
});

test.each([
  ['de.arb', '{ "@@locale": "fr", "yes": "Ja" }', 'warning'],
  ['de.yml', 'fr:\n  agree: Ja\n', 'warning'],
  [
    'de.xlf',
    '<xliff version="1.2"><file source-language="en" target-language="fr"><body><trans-unit id="a"><source>Yes</source><target>Ja</target></trans-unit></body></file></xliff>',
    'info',
  ],
])(
  'locale-mismatch warns only where an app reads the declaration: %s',
  async (name, text, severity) => {
    const { diagnostics } = await outcomeOf({ [name]: text });
    expect(diagnostics.filter(({ rule }) => rule === 'locale-mismatch')).toMatchObject([
      { severity },
    ]);
  },
);

test('translations that agree on a select key send the reader to the source', async () => {
  const select = (key) => ({ door: `.input {$s :string} .match $s ${key} {{A}} * {{B}}` });
  const files = {
    'en.json': select('OPEN'),
    'de.json': select('open'),
    'fr.json': select('open'),
    'it.json': select('aperta'),
  };
  expect(JSON.stringify(await outcomeOf(files))).not.toContain('source first');
  const { diagnostics, closing } = await outcomeOf({ ...files, 'nl.json': select('open') });
  const hinted = diagnostics.filter(({ message }) =>
    message.endsWith('3 translations agree on this, so look at the source first.'),
  );
  expect(hinted.map(({ locale }) => locale)).toEqual(['de', 'fr', 'nl']);
  expect(closing[0]).toContain('In `door`, several languages agree on other keys');
});

test('overrides apply by file, locale and key, in order, and flags win', async () => {
  const catalog = { 'help.a': '{a}', 'help(b)': '{b}', helpXa: '{c}' };
  const off = { 'icu1-leftover': 'off' };
  const files = {
    'mf2.config.json': {
      overrides: [
        { keys: ['help.*', 'help(b)'], rules: off },
        { locales: ['pt'], rules: off },
        { files: ['legacy'], rules: { ...off, 'duplicate-key': 'off' } },
        { files: ['*-BR.json'], keys: ['help.a'], rules: { 'icu1-leftover': 'warn' } },
      ],
    },
    'app/en.json': catalog,
    'app/pt-BR.json': catalog,
    'legacy/en.json': '{"a": "{a}", "a": "b"}',
  };
  expect(await findings(files)).toEqual([
    'app/en.json helpXa icu1-leftover',
    'app/pt-BR.json help.a icu1-leftover',
  ]);
  expect(await findings(files, { rules: { 'icu1-leftover': 'error' } })).toHaveLength(7);
});

test.for([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('the key of an override in %s matches that of a catalog in %s', async ([ours, theirs]) => {
  const overrides = [{ keys: ['café'.normalize(ours)], rules: { 'icu1-leftover': 'off' } }];
  const catalog = { ['café'.normalize(theirs)]: '{a}', tea: '{b}' };
  expect(await findings({ 'mf2.config.json': { overrides }, 'app/en.json': catalog })).toEqual([
    'app/en.json tea icu1-leftover',
  ]);
});

describe('what is no fault of a translation', () => {
  const graded = async (files) =>
    (await outcomeOf(files)).diagnostics.map(({ key, rule, severity }) => [key, rule, severity]);

  test.each([
    ['Crowdin', (key) => `crwdns12${key.length}:0crwdne12${key.length}:0`],
    ['Phrase', (key) => `[[__phrase_${key}__]]`],
    ['Lokalise', (key) => `{.${key}.}`],
  ])('the in-context file of %s is known by its texts', async (tool, marker) => {
    const en = { help: 'See {#a}help{/a}', hi: 'Hi {$name}', bye: 'Bye' };
    const { diagnostics, closing } = await outcomeOf({
      'en.json': en,
      'cr.json': { help: marker('help'), hi: marker('hi') },
    });
    expect(diagnostics.map(({ rule, severity }) => [rule, severity])).toEqual([
      ['unchecked-catalog', 'info'],
      ['missing-message', 'warning'],
    ]);
    expect(diagnostics.find(({ severity }) => severity === 'info').message).toContain(tool);
    expect(closing.join()).not.toContain('extract');
  });

  test('a marker that strayed into a translation hides nothing', async () => {
    expect(
      await graded({
        'en.json': { hi: 'Hi {$name}', yes: 'Yes', no: 'No' },
        'de.json': { hi: 'crwdns1:0crwdne1:0', yes: 'Ja', no: 'Nein' },
      }),
    ).toEqual([['hi', 'dropped-variable', 'warning']]);
  });

  test.each([
    ['en.json', '{"a":"A","b":"B","a":"A"}', 'info'],
    ['en.json', '{"a":"A","a.b":"B","a":"A"}', 'info'],
    ['en.json', '{"a":{"x":"X","y":"Y"},"a":{"y":"Y","x":"X"}}', 'info'],
    ['app_en.arb', '{"a":"A","@a":{},"@a":{"description":"D"}}', 'info'],
    ['m_en.properties', 'a=A\na = A\n', 'info'],
    ['en.json', '{"a":"A","a":"a"}', 'error'],
    ['en.json', '{"a":{"x":"X","y":"Y"},"a":{"x":"X"}}', 'error'],
    ['en.json', '{"a":{"x":"X"},"a":"X"}', 'error'],
    [
      'en.po',
      po('en\\n"\n"X-Generator: @lingui/cli', `${unit('a', 'A')}\n${unit('a', 'A')}`),
      'info',
    ],
    ['en.po', po('en', `#. js-lingui-explicit-id\n${unit('a', 'A')}\n${unit('a', '')}`), 'info'],
    ['en.po', po('en', `#. js-lingui-explicit-id\n${unit('a', 'A')}\n`.repeat(2)), 'error'],
    ['en.yaml', 'a: A\na: A\n', 'error'],
    ['en.po', po('en', `${unit('a', 'A')}\n${unit('a', 'A')}`), 'error'],
  ])('a repeated key in %s, %j, is of severity %s', async (name, text, severity) => {
    const found = (await graded({ [name]: text })).filter(([, rule]) => rule === 'duplicate-key');
    expect(found.map((each) => each[2])).toEqual([severity]);
  });

  test('a variable that three languages agree on stays an error, and points to the source', async () => {
    const asked = { code: 'Code {$method}' };
    const files = {
      'en.json': { code: 'Code' },
      'de.json': asked,
      'de-AT.json': asked,
      'es.json': asked,
    };
    expect((await outcomeOf(files)).closing.join()).not.toContain('several languages');
    const { diagnostics, closing } = await outcomeOf({ ...files, 'fr.json': asked });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(Array(4).fill('error'));
    expect(closing[0]).toContain('In `code`, several languages use the same variable');
  });

  test('a message that nothing shows keeps its errors, and its warnings are notes', async () => {
    const few = '.input {$n :integer} .match $n one {{{$n} plik}} * {{{$n} plików}}';
    const files = { 'en.json': { a: 'A' }, 'pl.json': { a: 'A', old: few, bad: '{$n' } };
    const found = (await graded(files)).filter(([, rule]) => rule !== 'extra-message');
    expect(found).toEqual([
      ['old', 'missing-plural-category', 'info'],
      ['bad', 'syntax-error', 'error'],
    ]);
    const allowed = { ...files, 'mf2.config.json': { rules: { 'extra-message': 'off' } } };
    expect(await graded(allowed)).toContainEqual(['old', 'missing-plural-category', 'warning']);
  });

  test('a file in a wrong encoding has that one finding', async () => {
    const files = {
      'messages.properties': 'a=It costs 5\n',
      'messages_de.properties': Buffer.from('a=Es kostet 5\x80\n', 'latin1'),
    };
    expect(await graded(files)).toEqual([['a', 'file-syntax', 'error']]);
  });
});
