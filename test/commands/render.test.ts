import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';

const FILES =
  '.input {$n :integer} .match $n 0 {{brak}} one {{{$n} plik}} two {{dwa}} few {{{$n} pliki}} * {{{$n} plików w {$dir}}}';
const render = (args, options) =>
  workspace({ 'pl.json': { cart: { items: FILES }, broken: 'Cześć {$name' } }).run(
    ['render', ...args],
    options,
  );

test.for([
  [
    ['{$n} {$name} {$id}', '--arg', 'n=1234', '--arg', 'name=A=B', '--arg', 'id=007'],
    '1,234 A=B 007',
  ],
  [['--arg', 'n=12345678901234567891', '{$n}'], '12,345,678,901,234,567,891'],
  [['{$a} {$b}', '--args', '{"a": 1.5, "b": "x"}', '--arg', 'b=y', '--locale', 'pt_BR'], '1,5 y'],
  [['{$a}', '--arg', 'a=x', '--bidi'], '\u2068x\u2069'],
  [['--file', 'pl.json', '--key', 'cart.items', '--arg', 'n=22'], '22 pliki'],
])('render %j', ([args, text]) => {
  expect(render(args)).toMatchObject({ status: 0, stdout: `${text}\n`, stderr: '' });
});

test("a date is shown in the process's time zone, and one without a zone as it is", () => {
  const args = [
    '{$a :date} {$b :date}',
    '--arg',
    'a=2024-03-09T03:00:00Z',
    '--arg',
    'b=2024-03-09',
  ];
  expect(render(args, { env: { TZ: 'America/Los_Angeles' } }).stdout).toBe(
    'Mar 8, 2024 Mar 9, 2024\n',
  );
});

test('a message can come from standard input', () => {
  expect(render(['-', '--arg', 'a=x'], { input: 'Hi {$a}\n' }).stdout).toBe('Hi x\n');
});

test('--parts prints JSON', () => {
  expect(JSON.parse(render(['{#b}{$a}', '--arg', 'a=x', '--parts']).stdout)).toEqual([
    { type: 'markup', kind: 'open', name: 'b' },
    { type: 'string', value: 'x', locale: 'en' },
  ]);
});

test('--variants shows what reaches each variant, and what nothing reaches', () => {
  expect(
    render(['--file', 'pl.json', '--key', 'cart.items', '--variants']).stdout.split('\n'),
  ).toEqual([
    'Variant  Arguments  Text',
    '0        n=0        brak',
    'one      n=1        1 plik',
    'two      -          (never reached)',
    'few      n=2        2 pliki',
    '*        n=5        5 plików w {$dir}',
    '',
    'In pl, nothing reaches `two`.',
    '',
  ]);
});

test('an error of formatting leaves a fallback, and exit status 1', () => {
  expect(render(['Hi {$name}'])).toMatchObject({
    status: 1,
    stdout: 'Hi {$name}\n',
    stderr: expect.stringContaining('unresolved-variable'),
  });
});

test('a syntax error points into the catalog', () => {
  expect(render(['--file', 'pl.json', '--key', 'broken'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('pl.json:5:20  error  syntax-error'),
  });
});

test.for([
  [[], 'Give either a MESSAGE, or both --file and --key.'],
  [['--file', 'pl.json', '--key', 'cart.item'], 'Did you mean `cart.items`?'],
  [['a', '--arg', 'n'], '--arg needs NAME=VALUE'],
  [['a', '--args', '[]'], '--args needs a JSON object'],
  [['a', '--locale', 'polish'], '--locale needs a locale'],
])('render %j cannot do its job', ([args, message]) => {
  expect(render(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
