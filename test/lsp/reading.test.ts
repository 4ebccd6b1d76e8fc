import { expect, test } from 'vitest';
import { DEFAULT_FUNCTIONS, UNIVERSAL_OPTIONS } from '../../src/engine/functions/table.js';
import { OPTION_PURPOSES } from '../../src/lsp/explanations.js';
import { editor } from './client.js';
import { PROJECTS } from './containers.js';

const [EN, PL, DE] = ['en', 'pl', 'de'].map((locale) => `l10n/app_${locale}.arb`);
const FILES = {
  [EN]: {
    files: '.input {$n :integer} .match $n one {{{$n} file in {$dir}}} * {{{$n} files in {$dir}}}',
    '@files': { description: 'Under the list' },
    raw: 'See ``` and [this](command:x) <img src=x>\n```\n# big',
  },
  [PL]: {
    files:
      '.input {$n :number useGrouping=never} .match $n 2 {{para w {$dir}}} one {{{$n} plik w {$dir}}} few {{{$n} pliki w {$dir}}} two {{x}} * {{{$n} plików w {$dir}}}',
    raw: 'Zobacz',
  },
  [DE]: { files: '{$n} in {$dir}' },
};

async function tokensIn(client, name) {
  const { data } = await client.ask('semanticTokens/full', name);
  const { tokenTypes } = client.about.capabilities.semanticTokensProvider.legend;
  const lines = client.text(name).split(/\r?\n/);
  const tokens = [];
  for (let [index, line, start] = [0, 0, 0]; index < data.length; index += 5) {
    const [down, right, length, type] = data.slice(index);
    [line, start] = [line + down, down > 0 ? right : start + right];
    expect(start + length).toBeLessThanOrEqual(lines[line].length);
    tokens.push(`${tokenTypes[type]} ${lines[line].slice(start, start + length)}`);
  }
  return tokens.filter((token) => !token.startsWith('operator'));
}

test('each part of a message has its token', async () => {
  const a = '.local $x = {$n :number select=exact @note} .match $x 1 {{{#b}\\{one{/b}}} * {{{$';
  expect(await tokensIn(await editor({ [EN]: { a } }), EN)).toEqual(
    'keyword .local,variable $x,variable $n,function :number,property select,number exact,decorator @note,keyword .match,variable $x,enumMember 1,type #b,type /b,enumMember *'.split(
      ',',
    ),
  );
});

test.each(PROJECTS)('tokens keep their places in $container', async ({ files, translation }) => {
  const tokens = await tokensIn(await editor(files), translation);
  expect(tokens).toEqual(['number name', 'variable $guest']);
});

test('a folded word has a token on each line, and an alias none of its own', async () => {
  const client = await editor({
    'a/en.properties': 'a={$na\\\n   me}\n',
    'b/en.yaml': 'a: &text Hi {$name}\nb: *text\n',
  });
  expect(await tokensIn(client, 'a/en.properties')).toEqual(['variable $na', 'variable me']);
  expect(await tokensIn(client, 'b/en.yaml')).toEqual(['variable $name']);
});

const hover = async (client, name, place) =>
  (await client.ask('hover', name, place))?.contents.value;

test('a hover shows the source, its note, and what each variant prints', async () => {
  const client = await editor(FILES);
  const text = await hover(client, PL, 'pl‸iki');
  expect(text).toContain(FILES[EN].files);
  expect(text).toMatch(/Under the list.*few +n=3 +3 pliki w \{\$dir\}.*two .*never reached/s);
  expect(await hover(client, PL, '"fi‸les"')).toBe(text);
  expect(await hover(client, EN, 'file in')).not.toContain('Source');
  expect(await hover(client, PL, '')).toBeUndefined();
});

test('catalog text in a hover stays text', async () => {
  expect(await hover(await editor(FILES), PL, 'Zobacz')).toBe(
    `Source (English)\n\`\`\`\`text\n${FILES[EN].raw}\n\`\`\`\``,
  );
  const plain = await (await editor(FILES, { capabilities: {} })).ask('hover', PL, 'Zobacz');
  expect(plain.contents).toEqual({
    kind: 'plaintext',
    value: `Source (English)\n${FILES[EN].raw}`,
  });
});

test('a hover explains a function, an option and a plural key', async () => {
  const client = await editor(FILES);
  expect(await hover(client, PL, ':num‸ber')).toMatch(/^`:number`: A number.*`signDisplay`/s);
  expect(await hover(client, PL, 'use‸Grouping')).toMatch(/thousands\. It takes `auto`/);
  expect(await hover(client, PL, 'f‸ew')).toBe(
    'In Polish, `few` is reached here by 3, 4, 22, 23, 24, …',
  );
  expect(await hover(client, PL, 't‸wo')).toBe('In Polish, `two` is reached here by no number');
  expect(await hover(client, PL, '‸* {{')).toMatch(/by 0, 5, 6, 7, 8, … and by 0\.1, /);
});

test('every option is explained', () => {
  const all = [...DEFAULT_FUNCTIONS.values()].flatMap(({ options }) => [...options.keys()]);
  expect(new Set(OPTION_PURPOSES.keys())).toEqual(new Set([...all, ...UNIVERSAL_OPTIONS.keys()]));
});

test('definitions lead to the declaration, the source and the translations', async () => {
  const client = await editor(FILES);
  const from = async (name, place) =>
    (await client.ask('definition', name, place)).map(client.quote);
  const [{ range }] = await client.ask('definition', PL, '{$‸n} pliki');
  expect(range.start.character).toBe('  "files": ".input {'.length);
  expect(await from(PL, '.input {$‸n')).toEqual([`${EN} $n`]);
  expect(await from(PL, '{$d‸ir}')).toEqual([`${EN} $dir`]);
  expect(await from(PL, '"fi‸les"')).toEqual([`${EN} "files"`]);
  expect(await from(EN, '"fi‸les"')).toEqual([`${DE} "files"`, `${PL} "files"`]);
});

test('references are those of one message, in every locale and in unsaved text', async () => {
  const client = await editor(FILES);
  await client.open(DE);
  await client.type(DE, '{$dir}', '{$dir}, {$dir}');
  const of = async (place) => (await client.ask('references', EN, place)).map(client.quote);
  expect(await of('$d‸ir')).toEqual([EN, EN, DE, DE, PL, PL, PL, PL].map((name) => `${name} $dir`));
  expect(await of('"r‸aw"')).toEqual([`${EN} "raw"`, `${PL} "raw"`]);
});
