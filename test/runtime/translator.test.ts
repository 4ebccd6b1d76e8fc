import { describe, expect, test, vi } from 'vitest';
import { createTranslator } from '../../src/runtime/index.js';

function translator(catalogs, options = {}) {
  const errors = [];
  const [locale, ...fallback] = Object.keys(catalogs);
  const onError = ({ code, locale: where, key }) => errors.push(`${where} ${key} ${code}`);
  const t = createTranslator({
    locale,
    fallback,
    catalogs,
    onError,
    bidiIsolation: 'none',
    ...options,
  });
  return { t, errors };
}

describe('keys', () => {
  test('are flat, nested, or both', () => {
    const en = {
      'a.b': 'flat',
      a: { c: 'nested', 'd.e': { f: 'both' } },
      list: ['first'],
      '.x': 'dot',
    };
    const { t, errors } = translator({ en });
    expect(['a.b', 'a.c', 'a.d.e.f', 'list.0', '.x'].map((key) => t(key))).toEqual([
      'flat',
      'nested',
      'both',
      'first',
      'dot',
    ]);
    expect(errors).toEqual([]);
  });

  test('that every object has are ordinary', () => {
    const en = JSON.parse(
      '{ "constructor": "{$toString}", "__proto__": { "x": "own" }, "a": "text" }',
    );
    const { t } = translator({ en });
    expect([t('constructor', { toString: 'made' }), t('constructor'), t('__proto__.x')]).toEqual([
      'made',
      '{$toString}',
      'own',
    ]);
    const absent = ['toString', 'valueOf.name', '__proto__', 'a.0', 'a.length'];
    expect(absent.map((key) => t(key))).toEqual(absent);
    expect([...absent, 'a'].filter(t.has)).toEqual(['a']);
    expect(translator({ en }, { locale: 'constructor' }).t('name')).toBe('name');
  });
});

describe('the fallback', () => {
  const files = '.input {$n :number} .match $n one {{{$n} file}} * {{{$n} files}}';

  test.for([
    ['missing', undefined, 'missing-message'],
    ['empty', '', 'missing-message'],
    ['not text', 5, 'missing-message'],
    ['null', null, 'missing-message'],
    ['malformed', 'Fichiers {$n', 'syntax-error'],
    ['invalid', '.input {$n :number} .match $n one {{un}}', 'missing-fallback-variant'],
    ['after another variable', '{$nombre} fichiers', 'unresolved-variable'],
    ['after an unknown function', '{$n :nombre}', 'unknown-function'],
  ])('stands in for a message that is %s, in its own locale', ([, text, code]) => {
    const { t, errors } = translator({ fr: { files: text }, de: undefined, en: { files } });
    // French would say `one`, and 1,5.
    expect([t('files', { n: 1.5 }), t.rich('files', { n: 1.5 })]).toEqual([
      '1.5 files',
      ['1.5 files'],
    ]);
    const reported = [`fr files ${code}`, 'de files missing-message'];
    expect(errors).toEqual([...reported, ...reported]);
  });

  test('is not used for a fault that leaves no hole', () => {
    const { t, errors } = translator({
      fr: { a: '{$n :number useGrouping=oui} fois' },
      en: { a: 'x' },
    });
    expect([t('a', { n: 2 }), ...errors]).toEqual(['2 fois', 'fr a bad-option']);
  });

  test('ends with the first text that there is, else the key', () => {
    const { t } = translator({ fr: { a: 'Salut {$name}', b: '{' }, en: { a: 'Hi {$name}' } });
    expect([t('a'), t('a', null), t('b'), t.rich('b')]).toEqual([
      'Salut {$name}',
      'Salut {$name}',
      'b',
      ['b'],
    ]);
  });

  test('does not take the place of a message that means to print nothing', () => {
    expect(translator({ fr: { a: '{{}}' }, en: { a: 'x' } }).t('a')).toBe('');
  });

  test('covers a malformed locale, and a function that throws', () => {
    const { t, errors } = translator({
      'no tag': { a: 'x' },
      fr: { a: '{#b/}' },
      en: { a: 'safe' },
    });
    const b = () => {
      throw new Error('No.');
    };
    expect(t.rich('a', { b })).toEqual(['safe']);
    expect(errors).toEqual(['no tag a message-function-error', 'fr a message-function-error']);
  });

  test('is reported on the console by default', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    createTranslator({ locale: 'en', catalogs: {} })('gone');
    expect(logged.mock.calls).toMatchObject([[{ key: 'gone', locale: 'en' }]]);
    logged.mockRestore();
  });
});

describe('rich text', () => {
  const tag = (name) => (chunks, options) => ({ [name]: chunks, ...options });
  const rich = (source, args = {}) => {
    const { t, errors } = translator(
      { en: { a: source } },
      { markup: { b: tag('b'), i: tag('i') } },
    );
    return [...t.rich('a', args), ...errors];
  };

  test.for([
    ['x {#b}y {#i}{$n}{/i}{/b}!', ['x ', { b: ['y ', { i: ['1,000'] }] }, '!']],
    ['{#b}a{#b}b{/b}c{/b}', [{ b: ['a', { b: ['b'] }, 'c'] }]],
    ['a{#b size=$n/}b', ['a', { b: [], size: 1000 }, 'b']],
    ['{#b}a{#i}b{/b}c{/i}d', [{ b: ['a', { i: ['b'] }] }, 'cd']],
    ['a{/i}{#b}b', ['a', { b: ['b'] }]],
    ['a {#constructor}b{/constructor} c', ['a b c', 'en a missing-markup']],
  ])('%s', ([source, expected]) => expect(rich(source, { n: 1000 })).toEqual(expected));

  test('takes a call’s own functions first, and joins the text that they give', () => {
    expect(rich('a {#b}b{/b} c', { b: (chunks) => ['*', ...chunks, '*'] })).toEqual(['a *b* c']);
  });

  test('has room for a value and markup of one name', () => {
    expect(rich('{#b}{$b}{/b}', { b: 'x' })).toEqual([{ b: ['x'] }]);
  });

  test('keeps an element as a chunk, and text as text', () => {
    const icon = { type: 'img' };
    expect(rich('{$icon}{$name}', { icon, name: '{#b}<i>{$icon}' })).toEqual([
      icon,
      '{#b}<i>{$icon}',
    ]);
  });

  test('is plain when text is asked for', () => {
    const { t, errors } = translator({ en: { a: 'a {#b}b{/b}' } });
    expect([t('a'), ...errors]).toEqual(['a b']);
  });
});
