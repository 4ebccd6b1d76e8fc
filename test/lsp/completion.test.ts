import { expect, test } from 'vitest';
import { editor } from './client.js';

const SOURCE = {
  a: 'Hi {#link to=home}{$name}{/link}, {$n :integer}',
  b: '.input {$g :string} .input {$n :integer} .match $g $n |a b| one {{x}} * 0 {{y}} * * {{z}}',
};
const CONFIG = { functions: { 'app:person': { options: { case: ['dative', 'vocative'] } } } };
const HEAD = '.input {$g :string} .input {$n :integer} .match';

/** The items at `‸` in a Polish catalog, each with the file's text once it is chosen. */
async function itemsIn(extension, content, options?) {
  const lines = (separator) =>
    Object.entries(SOURCE)
      .map((pair) => pair.join(separator))
      .join('\n');
  const sources = { json: SOURCE, yaml: lines(': '), properties: lines('=') };
  const name = `locales/pl.${extension}`;
  const files = {
    'mf2.config.json': CONFIG,
    [`locales/en.${extension}`]: sources[extension],
    [name]: content.replace('‸', ''),
  };
  const client = await editor(files, options);
  const items = await client.ask('completion', name, content);
  return items.map((item) => ({
    ...item,
    result: client.applied({ changes: { [client.uriOf(name)]: [item.textEdit] } })[name],
  }));
}

const labels = (items) => items.map(({ label }) => label);

test.each([
  ['a', 'Hej {$‸', ['$name', '$n'], 'Hej {$name}'],
  ['a', 'Hej {$n‸ame} tam', ['$name', '$n'], 'Hej {$name} tam'],
  ['a', 'Hej {‸ i {$n}', ['$name', '$n', '#link to=home', '/link'], 'Hej {$name} i {$n}'],
  ['a', '{{Hej {$‸}}', ['$name', '$n'], '{{Hej {$name}}}'],
  ['a', 'Hej ‸', ['{$name}', '{$n}', '{#link to=home}', '{/link}'], 'Hej {$name}'],
  ['a', '{$n :integer select=‸}', ['plural', 'ordinal', 'exact'], '{$n :integer select=plural}'],
  ['a', '{$n :offset add=‸', ['$name', '$n'], '{$n :offset add=$name'],
  ['a', '{$n :offset add=1 ‸}', ['subtract', 'u:id', 'u:dir'], '{$n :offset add=1 subtract=}'],
  ['a', '{$name :app:person case=d‸}', ['dative', 'vocative'], '{$name :app:person case=dative}'],
  [
    'a',
    '.local $x = {1} {{{‸}}}',
    ['$name', '$n', '$x', '#link to=home', '/link'],
    '.local $x = {1} {{{$name}}}',
  ],
  ['b', '.input {$g :string} .m‸', ['.input', '.local', '.match'], '.input {$g :string} .input'],
  ['b', `${HEAD} $‸`, ['$g', '$n'], `${HEAD} $g`],
  ['b', `${HEAD} $g $n ‸`, ['|a b|', '*'], `${HEAD} $g $n |a b|`],
  [
    'b',
    `${HEAD} $g $n * one {{x}} * f‸`,
    ['0', 'one', 'few', 'many', '*'],
    `${HEAD} $g $n * one {{x}} * 0`,
  ],
])('in %s, `%s` offers %j', async (key, typed, offered, first) => {
  const items = await itemsIn('json', `{"${key}": "${typed}"}`);
  expect(labels(items)).toEqual(offered);
  expect(JSON.parse(items[0].result)[key]).toBe(first);
});

test.each(['"Hej ta‸"', '"Hej \\\\{‸"', '"{|a {‸|}"', '"Hej "‸', '"Cena: $‸"'])(
  'nothing is offered in %s',
  async (value) => expect(await itemsIn('json', `{"a": ${value}}`)).toEqual([]),
);

test('functions come with what they do, those of the config too', async () => {
  const items = await itemsIn('json', '{"a": "{$n :‸"}');
  expect(labels(items)).toEqual(expect.arrayContaining([':number', ':datetime', ':app:person']));
  expect(items[1].documentation).toMatch(/^A number/);
});

test('an empty message gets a whole `.match` for its language', async () => {
  const [item] = await itemsIn('json', '{"b": ".‸"}');
  expect(item).toMatchObject({ label: '.match $g $n', insertTextFormat: 2 });
  expect(item.textEdit.newText).toMatch(/^\.input \{\\\$g :string\\\} .* few \{\{\$\d\\\}\\\}/);

  const plain = await itemsIn('properties', 'a=‸\n', { capabilities: {} });
  expect(plain.find(({ label }) => label === '.match $n').result).toBe(
    'a=.input {$n :integer} .match $n one {{}} few {{}} * {{}}\n',
  );
});

test('a YAML value gets the quotes that it needs', async () => {
  const [item] = await itemsIn('yaml', 'a: ‸tam\nb: x\n');
  expect(item.result).toMatch(/^a: (["'])\{\$name\}tam\1\nb: x\n$/);
});

test.each([
  ['json', '{\n  "a": "Hej {$‸"\n  "b": "x"\n}', '"Hej {$name}"'],
  ['json', '{\n  "a": "Hej {‸\n}', '"Hej {$name}\n'],
  ['yaml', 'a: "Hej {$na‸\nb: x\n', '"Hej {$name}\n'],
])('in %s that does not parse, the line is enough', async (extension, content, expected) => {
  const [item] = await itemsIn(extension, content);
  expect(item.result).toContain(expected);
});

test("the brace of a group is no placeholder's", async () => {
  expect(await itemsIn('json', '{\n  "a": {‸\n}')).toEqual([]);
});

test.each(['|', '>', '|-', '|+'])(
  'completes at the very end of a YAML %s block',
  async (header) => {
    for (const end of ['\n', '\r\n']) {
      const block = (text) => `a: ${header}${end}  Hej${end}  ${text}${end}`;
      const items = await itemsIn('yaml', block('{$‸'));
      expect(labels(items)).toEqual(['$name', '$n']);
      expect(items[0].result).toBe(block('{$name}'));
    }
  },
);

test.each([
  ['#', ['#link to=home']],
  ['/', ['/link']],
])('after `{%s` it offers only what starts so', async (sigil, expected) => {
  expect(labels(await itemsIn('json', `{"a": "Hej {${sigil}‸`))).toEqual(expected);
});

const MATCH = ['.input {$n :integer}', '.match $n', 'one {{a}}'];

test.each([
  ['yaml', `a: |\n  ${MATCH.join('\n  ')}\n  ‸\n`],
  ['yaml', `a: >-\r\n  ${MATCH.join('\r\n  ')}\r\n  ‸\r\n  * {{b}}\r\n`],
  ['properties', `a=${MATCH.join(' \\\n  ')} \\\n  ‸\n`],
])('a new line of a message in %s offers the plural categories', async (extension, content) => {
  const items = await itemsIn(extension, content);
  expect(labels(items)).toEqual(['one', 'few', 'many', '*']);
  expect(items[1].result).toBe(content.replace('‸', 'few'));
});

test('an empty YAML block offers what an empty message does, and a new key nothing', async () => {
  const [first] = await itemsIn('yaml', 'a: |\n  ‸\n');
  expect(first.result).toBe('a: |\n  {$name}\n');
  expect(await itemsIn('yaml', 'a: Hej\n‸\n')).toEqual([]);
  expect(await itemsIn('properties', 'a=Hej\n‸\n')).toEqual([]);
});

test('a msgstr without its closing quote still knows its msgid', async () => {
  const [name, content] = ['locales/pl.po', 'msgid "Hi {$name}"\nmsgstr "Hej {$‸\n'];
  const client = await editor({
    'locales/app.pot': 'msgid "Hi {$name}"\nmsgstr ""\n',
    [name]: content.replace('‸', ''),
  });
  expect(labels(await client.ask('completion', name, content))).toEqual(['$name']);
});
