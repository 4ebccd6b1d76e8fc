import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { problems, PROJECT, workspace } from '../support/workspace.js';

const OUT = 'mf2-messages.d.ts';

const EN = {
  plain: 'Hello',
  hi: 'Hi {$name}, read {#b}this{/b}',
  cart: {
    items:
      '.input {$n :integer} .local $rest = {$n :offset subtract=1} .match $rest one {{{$rest}}} * {{{$n}}}',
    due: 'Due {$when :date}',
    sum: '{$sum :currency currency=$code} {$tip :currency}',
    who: '.input {$g :string} .input {$own :string} .match $g $own female true {{a}} * * {{b}}',
  },
  nth: '{$arg0}',
};

/** Writes the types, and gives what tsc says of `code`, in which each wrong line is marked. */
function typeErrors(space, flags, code, paths = {}) {
  expect(space.run(`types ${flags}`)).toMatchObject({ status: 0, stderr: '' });
  symlinkSync(join(PROJECT, 'node_modules'), space.path('node_modules'));
  space.write('app.ts', code.replace(/^(.*) \/\/ wrong$/gm, '// @ts-expect-error\n$1'));
  // As a `.ts` file, the generated one is checked although the libraries are not.
  space.write('mf2-messages.ts', space.read(OUT));
  space.write('tsconfig.json', {
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2024',
      paths: { 'mf2-toolkit/runtime': [join(PROJECT, 'src/runtime/index.ts')], ...paths },
    },
    files: ['app.ts', 'mf2-messages.ts'],
  });
  const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc], {
    cwd: space.root,
    encoding: 'utf8',
  });
  return stdout + stderr;
}

const project = (en = EN) =>
  workspace({ 'locales/en.json': en, 'locales/de.json': { extra: 'x' } });

const TRANSLATOR = `import { createTranslator } from 'mf2-toolkit/runtime';
  import type { Messages } from './mf2-messages';
  const t = createTranslator<Messages>({ locale: 'en', catalogs: {} });`;

describe('tsc', () => {
  test('rejects a wrong key or argument of the translator', () => {
    const code = `${TRANSLATOR}
      import { createElement, type ReactNode } from 'react';
      const text: string = t('plain');
      t('extra'); // wrong
      t('cart'); // wrong
      t('plain', { a: 1 }); // wrong
      t('hi', { name: 'Ada' });
      t('hi'); // wrong
      t('hi', { nome: 'Ada' }); // wrong
      t('hi', { name: {} }); // wrong
      t('cart.items', { n: 1 });
      t('cart.items', { n: '1' }); // wrong
      t('cart.items', { n: 1, rest: 0 }); // wrong
      t('cart.due', { when: new Date() });
      t('cart.due', { when: true }); // wrong
      t('cart.sum', { sum: 1, code: 'EUR', tip: { value: 1, currency: 'EUR' } });
      t('cart.sum', { sum: 1, code: 'EUR', tip: 1 }); // wrong
      t('cart.who', { g: 'any', own: true });
      t('cart.who', { g: 1, own: true }); // wrong
      const key: Extract<Messages['cart.who']['g'], 'female'> = 'female';

      const { rich } = createTranslator<Messages, ReactNode>({ locale: 'en', catalogs: {} });
      const node: ReactNode = rich('hi', { name: createElement('i'), b: (chunks) => createElement('b', null, chunks) });
      rich('hi', { name: 'Ada' }); // wrong
      rich('hi', { name: 'Ada', b: 'bold' }); // wrong
      rich('cart.items', { n: createElement('i') }); // wrong
      const shared = createTranslator<Messages, string, 'b'>({ locale: 'en', catalogs: {}, markup: { b: (chunks) => chunks } });
      shared.rich('hi', { name: 'Ada' });

      const loose = createTranslator({ locale: 'en', catalogs: {} });
      loose('any', { a: new Map(), b: null });
      loose.rich('any', { a: 1, b: (chunks) => chunks.length });`;
    expect(typeErrors(project(), '', code)).toBe('');
  });

  const REACT_INTL = `import { createElement } from 'react';
    import { useIntl } from 'react-intl';
    const intl = useIntl();
    intl.formatMessage({ id: 'plain' });
    intl.formatMessage({ id: 'gone' }); // wrong
    intl.formatMessage({ id: 'cart.items' }, { n: 1 });
    intl.formatMessage({ id: 'nth' }, { 0: null });
    intl.formatMessage({ id: 'hi' }, { name: createElement('i') });`;

  test('checks the keys and arguments of react-intl', () => {
    const code = `${REACT_INTL}
      intl.formatMessage({ id: 'hi' }, { name: 'Ada', b: (chunks) => createElement('b', null, chunks) });
      intl.formatMessage({ id: 'cart.items' }, { n: 'one' }); // wrong
      intl.formatMessage({ id: 'hi' }); // wrong`;
    expect(typeErrors(project(), '--for react-intl', code)).toBe('');
  });

  test('checks the keys of the oldest react-intl', () => {
    const paths = { 'react-intl': ['./node_modules/react-intl-oldest'] };
    expect(typeErrors(project(), '--for react-intl', REACT_INTL, paths)).toBe('');
  });

  test('checks the keys and arguments of use-intl', () => {
    const code = `import { useTranslations } from 'use-intl';
      const [t, cart] = [useTranslations(), useTranslations('cart')];
      useTranslations('basket'); // wrong
      t('plain');
      cart('plain'); // wrong
      cart('items', { n: 1 });
      cart('items', { n: '1' }); // wrong
      cart('due', { when: new Date() });
      cart('due'); // wrong
      cart('who', { g: 'female', own: 'no' });
      cart('who', { g: 'female' }); // wrong
      t('nth', { 0: 'first' });
      t.rich('hi', { name: 'Ada', b: (chunks) => chunks });
      t.rich('hi', { name: 'Ada' }); // wrong`;
    expect(typeErrors(project(), '--for use-intl', code)).toBe('');
  });

  test.for(['', '--for react-intl', '--for use-intl'])(
    'finds no code in catalog text, with `%s`',
    (flags) => {
      const odd = [
        '*/ oops /*',
        'a*',
        '/a',
        '"; oops; "',
        "'",
        '`$`',
        'a\u2028oops',
        'a\r\n*/',
        '\u202E',
        '\uD800',
        'a\n@ts-expect-error',
        '__proto__',
        'a.b',
        'a',
      ];
      const entry = (text) => ({
        defaultMessage: `.input {$é-1 :string} .match $é-1 |${text}| {{${text}}} * {{{#x:y/}}}`,
        description: text,
      });
      const space = project(
        Object.fromEntries([...odd, 'a\\'].map((text, at) => [text, entry(odd[at] ?? 'x')])),
      );
      const calls = odd.map((key) => `t(${JSON.stringify(key)}, { 'é-1': 'x' });`);
      expect(
        typeErrors(space, flags, [TRANSLATOR, ...calls, "t('oops'); // wrong"].join('\n')),
      ).toBe('');
      expect(space.read(OUT)).not.toMatch(/[\u2028\u202E\uFFFD]/);
    },
  );
});

test('each message has its text and its note as a doc comment', () => {
  const space = project({ a: { defaultMessage: 'Open {$file}', description: 'A button' } });
  space.run('types');
  expect(space.read(OUT)).toContain(
    '  /**\n   * Open {$file}\n   *\n   * A button\n   */\n  "a": { file: Value };\n',
  );
});

test('--check fails until the file is written, and again when the source changes', () => {
  const { run, report, write, read, path } = project();
  const check = () => problems(report('types --check --out src/m.d.ts'));
  expect([check(), existsSync(path('src'))]).toEqual([['types/outdated undefined'], false]);
  run('types --out src/m.d.ts');
  write('src/m.d.ts', read('src/m.d.ts').replaceAll('\n', '\r\n'));
  write('locales/de.json', { plain: 'Hallo' });
  expect(check()).toEqual([]);

  write('locales/en.json', { ...EN, nth: '{$other}' });
  const { status, diagnostics } = report('types --check --out src/m.d.ts');
  expect([status, read('src/m.d.ts').split('\n')[diagnostics[0].line - 1].trim()]).toEqual([
    1,
    '/** {$arg0} */',
  ]);
});

test('a file that it did not write is kept', () => {
  const { run, read, write } = project();
  write('app.ts', 'start();\n');
  expect([
    run('types --out app.ts').status,
    run('types --out locales/en.json --force').status,
  ]).toEqual([2, 2]);
  expect(read('app.ts')).toBe('start();\n');
  expect(run('types --out app.ts --force').status).toBe(0);
});

test('a faulty message is reported and takes anything, and an unreadable source changes nothing', () => {
  const { report, read, write } = project({ a: 'Hi {$name', b: 'Hi {name}', c: 'Hi {$name}' });
  expect(problems(report('types'))).toEqual(['syntax-error a', 'icu1-leftover b']);
  const written = read(OUT);
  expect(written).toContain('"b": Record<string, unknown>;');
  write('locales/en.json', '{');
  expect([report('types').status, read(OUT)]).toEqual([1, written]);
});

test('keys of several files are merged, or kept apart by --namespaces', () => {
  const { report, read } = workspace({
    'locales/en/shop.json': { title: '{$a}', ok: 'OK' },
    'locales/user_en.properties': 'title={$b}\nok=OK\n',
    'locales/user_de.properties': '',
    'locales/help/en.yml': 'more: More\n',
  });
  expect(problems(report('types'))).toEqual(['types/shared-key title']);
  expect(read(OUT)).toContain('"title": { a: Value; b: Value };');
  expect(problems(report('types --namespaces'))).toEqual([]);
  expect(read(OUT).match(/(?<=^ {2}")[\w.]+/gm)).toEqual([
    'shop.title',
    'shop.ok',
    'help.more',
    'user.title',
    'user.ok',
  ]);
});

test('msgids serve as the source, and without any source it says what to do', () => {
  const gettext = workspace({ 'locales/de.po': 'msgid "Hi {name}"\nmsgstr "Hallo {$name}"\n' });
  gettext.run('types');
  expect(gettext.read(OUT)).toContain('"Hi {name}": { name: Value };');
  expect(workspace({ 'locales/de.json': { a: 'x' } }).run('types')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--source-locale'),
  });
});

test('a catalog in another syntax gets types for its keys, and one warning', () => {
  const { report, read } = project({ a: 'Hi {{name}}', b: 'By {{boat}}', c: 'To {{port}}' });
  expect(problems(report('types'))).toEqual(['unchecked-catalog a']);
  expect(read(OUT)).toContain('"b": Record<string, unknown>;');
});
