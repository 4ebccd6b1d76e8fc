import { join } from 'node:path';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { PROJECT, workspace } from '../support/workspace.js';
import { CALLS, FAULTY_CALLS } from './calls.js';
import { loadUseIntl, toMf2, USE_INTL } from './frameworks.js';

const ADAPTER = join(PROJECT, 'dist/use-intl.js');

describe.for(USE_INTL)('%s', (name) => {
  const [stock, ours] = [loadUseIntl(name), loadUseIntl(name, ADAPTER)];

  /** The HTML of what `use` gives for the `t` of a component, and the errors. */
  function show({ IntlProvider, useTranslations }, page, use) {
    const errors = [];
    const onError = ({ code }) => errors.push(code);
    const config = { locale: 'en-GB', timeZone: 'Asia/Tokyo', messages: { page }, onError };
    const Page = () => use(useTranslations('page'));
    return { html: renderToString(h(IntlProvider, config, h(Page))), errors };
  }

  function expectSame(icu1, use) {
    const before = show(stock, { id: icu1 }, use);
    expect(show(ours, { id: toMf2(icu1) }, use)).toEqual(before);
    return before;
  }

  test.for(CALLS)('$icu1 prints as before with $values', ({ icu1, values }) => {
    expect(expectSame(icu1, (t) => t.rich('id', values)).errors).toEqual([]);
    expectSame(icu1, (t) => t('id', values));
    expectSame(icu1, (t) => t.markup('id', values));
  });

  test.for(FAULTY_CALLS)('$icu1 falls back as before with $values', ({ icu1, values }) => {
    expect(expectSame(icu1, (t) => t.rich('id', values)).html).toBe('page.id');
  });

  test('a call without values gets the message as written, but an error in development', () => {
    const icu1 = 'Hi <b>{name}</b>';
    expect(expectSame(icu1, (t) => t('id')).errors).toEqual([]);
    const development = loadUseIntl(name, join(PROJECT, 'dist/use-intl-development.js'));
    const shown = (message) => show(development, { id: toMf2(message) }, (t) => t('id'));
    expect([shown(icu1).errors, shown('Hi').errors]).toEqual([['FORMATTING_ERROR'], []]);
  });

  test('`t.markup` gives text', () => {
    const values = { b: (chunks) => `**${chunks}**`, year: 2024 };
    expect(expectSame('<b>{year}</b>', (t) => t.markup('id', values)).html).toBe('**2024**');
  });

  test('`t.raw` gives what the catalog holds, and `t` refuses what is no message', () => {
    const page = { id: 'Hi {$name}', list: ['a', 'b'], group: { a: 'x' } };
    expect(show(ours, page, (t) => t.raw('id') + t.raw('list').join('')).html).toBe('Hi {$name}ab');
    const refused = (t) => ['list', 'group', 'gone'].map((key) => t(key)).join();
    expect(show(ours, page, refused)).toEqual(show(stock, page, refused));
  });

  test('one message serves several locales and zones', () => {
    const messages = { a: '{$d :time hour12=false} {$n :number}' };
    const _cache = ours._createCache();
    const print = ([locale, timeZone]) =>
      ours.createTranslator({ locale, timeZone, messages, _cache })('a', { d: 0, n: 0.5 });
    expect(
      [
        ['en', 'UTC'],
        ['en', 'Asia/Tokyo'],
        ['de', 'UTC'],
      ].map(print),
    ).toEqual(['00:00 0.5', '09:00 0.5', '00:00 0,5']);
  });

  test('an app’s own module can set the options', () => {
    const { path } = workspace({
      'format.js': `import { createFormatMessage } from ${JSON.stringify(ADAPTER)};
        export default createFormatMessage({ behavior: 'mf2' });`,
    });
    const own = loadUseIntl(name, path('format.js'));
    expect(show(own, { id: '{$year}' }, (t) => t('id', { year: 2024 })).html).toBe('2,024');
  });
});
