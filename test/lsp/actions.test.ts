import { expect, test } from 'vitest';
import { withPluralForms } from '../../src/lsp/plural-forms.js';
import { pretty } from '../support/workspace.js';
import { editor } from './client.js';
import { PROJECTS } from './containers.js';

const [EN, PL] = ['locales/en.json', 'locales/pl.json'];

/** The file's text after the action whose title matches. */
async function after(client, name, place, title, params?) {
  const actions = await client.ask('codeAction', name, place, params);
  const action = actions.find((each) => title.test(each.title));
  expect(action, JSON.stringify(actions)).toBeDefined();
  return client.applied(action.edit)[name];
}

test.each(PROJECTS)('a fix in $container inserts only its `$`', async ({ files, translation }) => {
  const client = await editor(files);
  const [fix] = await client.ask('codeAction', translation, '{na‸me}');
  expect(fix).toMatchObject({ isPreferred: true, diagnostics: [{ code: 'icu1-leftover' }] });
  const [{ range, newText }, ...more] = Object.values(fix.edit.changes).flat();
  expect([newText, range.end, more]).toEqual(['$', range.start, []]);
});

test('a suggestion is offered, but not preferred', async () => {
  const client = await editor({
    [EN]: { a: 'Hi {$name}' },
    [PL]: { a: 'Hej {$n :nmber} {$name}' },
  });
  const [action] = await client.ask('codeAction', PL, ':nmber');
  expect(action.isPreferred).toBe(false);
  expect(client.applied(action.edit)[PL]).toContain(':number');
});

test('fix all gives what `mf2 lint --fix` writes', async () => {
  const client = await editor({
    [EN]: { a: 'Hi {$name}', b: 'Fine', c: '{$a} and {$b}', d: 'To {$x}' },
    [PL]: { a: 'Hej {name}', b: 'Dobrze', c: '{a} i {b}', d: 'Do {$x}' },
  });
  const context = { diagnostics: [], only: ['source.fixAll'] };
  const onSave = await after(client, PL, '', /^Fix all/, { context });
  expect(await after(client, PL, '{name}', /^Fix all/)).toBe(onSave);
  expect(await client.ask('codeAction', PL, 'Dobrze')).toEqual([]);
  client.run('lint --fix');
  expect(client.read(PL)).toBe(onSave);
});

test('plural forms are added in the layout of their message', async () => {
  const block = (...variants) =>
    `files: |-\n  .input {$n :integer}\n  .match $n\n${variants.map((line) => `  ${line}\n`).join('')}`;
  const client = await editor({
    'locales/en.yaml': block('one {{{$n} file}}', '* {{{$n} files}}'),
    'locales/pl.yaml': block('one {{{$n} plik}}', '* {{{$n} plików}}'),
  });
  expect(await after(client, 'locales/pl.yaml', '.match ‸$n', /Polish needs: `few`$/)).toBe(
    block('one {{{$n} plik}}', 'few {{{$n} plików}}', '* {{{$n} plików}}'),
  );
});

test('a new plural form copies the variant that served its numbers', () => {
  const head = '.input {$g :string} .input {$n :integer} .match $g $n';
  expect(
    withPluralForms(`${head} f one {{a}} f * {{b {$n}}} * one {{c}} * * {{d}}`, 'pl', 99),
  ).toEqual({
    value: `${head} f one {{a}} f few {{b {$n}}} f * {{b {$n}}} * one {{c}} * few {{d}} * * {{d}}`,
    added: ['f few', '* few'],
  });
  expect(withPluralForms(`${head} * one {{c}} * * {{d}}`, 'de', 99)).toBeUndefined();
});

test("a missing message is added at its place in the source's order", async () => {
  const client = await editor({
    [EN]: { a: 'A', group: { b: 'Say "{$b}"' }, c: 'C', d: 'D' },
    [PL]: { a: 'Ą', d: 'Đ' },
  });
  expect(await after(client, PL, '', /^Add `c`/)).toBe(pretty({ a: 'Ą', c: 'C', d: 'Đ' }));
  expect(await after(client, PL, '', /^Add all 2/)).toBe(
    pretty({ a: 'Ą', group: { b: 'Say "{$b}"' }, c: 'C', d: 'Đ' }),
  );
});

test('in PO, an added message is fuzzy', async () => {
  const unit = (id, text = '') => `\nmsgid "${id}"\nmsgstr "${text}"\n`;
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  const client = await editor({
    'po/app.pot': header + unit('Save it') + unit('Open it'),
    'po/de.po': header + unit('Save it', 'Sichern'),
  });
  expect(await after(client, 'po/de.po', '', /^Add `Open it`/)).toContain(
    `#, fuzzy${unit('Open it', 'Open it')}`,
  );
});

test("an ICU1 message is converted in the project's dialect", async () => {
  const client = await editor({
    'package.json': { dependencies: { 'react-intl': '*' } },
    [EN]: {
      a: 'Hi {$name}',
      b: "{n, plural, one {It''s <b>#</b>} other {# files}}",
      c: '{n, plural, one {broken}',
    },
  });
  const converted = await after(client, EN, '{n, plural', /^Convert .* formatjs/);
  expect(await client.ask('codeAction', EN, '"c": "{‸n')).toEqual([]);
  client.run('convert --from icu1 --to mf2 --write');
  expect(converted).toBe(client.read(EN));
  expect(converted).toContain("It's {#b}");
});

test.each([
  ['{$name} kam', '"{$name} kam"'],
  ['{$name}', '"{$name}"'],
  ['Von: {$name}  ', '"Von: {$name}"'],
  [String.raw`{$name} \{"it's"\}`, String.raw`'{$name} \{"it''s"\}'`],
])('the YAML value %s can be put in quotes', async (value, quoted) => {
  const name = 'locales/de.yaml';
  const client = await editor({ 'locales/en.yaml': 'a: By {$name}\n', [name]: `a: ${value}\n` });
  expect(await after(client, name, '$name', /quotes/)).toBe(`a: ${quoted}\n`);
});

test('a YAML value that may end in a comment is left for its author to quote', async () => {
  const name = 'locales/de.yaml';
  const client = await editor({ 'locales/en.yaml': 'a: By {$n}\n', [name]: 'a: {$n} da # 1\n' });
  expect(await client.ask('codeAction', name, '$n')).toEqual([]);
});

test('what rewrites a message is offered anywhere in it, and nowhere else', async () => {
  const plural = '.input {$n :integer} .match $n one {{{$n} plik}} * {{{$n} plików}}';
  const client = await editor({
    [EN]: { a: plural, b: plural, c: 'Fine' },
    [PL]: { a: plural, b: '{n, plural, one {# rok} other {# lat}}', c: 'Dobrze' },
  });
  expect(await after(client, PL, 'plików', /plural forms/)).toContain('few {{{$n} plików}}');
  expect(await after(client, PL, '# lat', /^Convert/)).toContain('* {{{$n} lat}}');
  expect(await client.ask('codeAction', PL, 'Dobrze')).toEqual([]);
});

test("an empty message can start from the source's text, as a draft", async () => {
  const name = 'locales/pl.po';
  const client = await editor({ [name]: 'msgid "Hello {$name}"\nmsgstr ""\n' });
  expect(await after(client, name, 'msgstr "‸"', /^Start from/)).toBe(
    '#, fuzzy\nmsgid "Hello {$name}"\nmsgstr "Hello {$name}"\n',
  );
});

test('a fix is named by what it writes', async () => {
  const client = await editor({ [EN]: { a: 'Hi {$name}' }, [PL]: { a: 'Hej {name}' } });
  const [{ title }] = await client.ask('codeAction', PL, '{name}');
  expect(title).toBe('Write `{$name}`');
});
