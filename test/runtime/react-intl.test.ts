import { createElement as h, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { CALLS, FAULTY_CALLS } from './calls.js';
import { loadReactIntl, REACT_INTL, toMf2 } from './frameworks.js';

describe.for(REACT_INTL)('%s', (name) => {
  const { stock, ours } = loadReactIntl(name);
  const { FormattedMessage } = stock;

  /** The HTML of one message, what `formatMessage` gives for it, and the errors of both. */
  function show({ IntlProvider, createIntl }, message, props, config = {}) {
    const errors = [];
    const all = {
      locale: 'en-GB',
      timeZone: 'Asia/Tokyo',
      messages: { id: message },
      onError: ({ code }) => errors.push(code),
      onWarn: () => {},
      ...config,
    };
    const html = renderToString(h(IntlProvider, all, h(FormattedMessage, { id: 'id', ...props })));
    const { values, ignoreTag, defaultMessage } = props;
    const result = createIntl(all).formatMessage({ id: 'id', defaultMessage }, values, {
      ignoreTag,
    });
    const shape = Array.isArray(result) ? result.map((chunk) => typeof chunk) : typeof result;
    return { html, shape, errors };
  }

  function expectSame(icu1, props, config?) {
    const before = show(stock, icu1, props, config);
    expect(show(ours, icu1 && toMf2(icu1), props, config)).toEqual(before);
    return before;
  }

  test.for(CALLS)('$icu1 prints as before with $values', ({ icu1, values }) => {
    expect(expectSame(icu1, { values }).errors).toEqual([]);
  });

  test.for(FAULTY_CALLS)('$icu1 falls back as before with $values', ({ icu1, values }) => {
    const defaultMessage = "It''s {fine, plural, one {# default} other {# defaults}}";
    const { html, errors } = expectSame(icu1, { defaultMessage, values: { ...values, fine: 1 } });
    expect([html, errors[0]]).toEqual(['It&#x27;s 1 default', 'FORMAT_ERROR']);
  });

  test.for([undefined, ''])('a message that is %j goes to its ICU1 default', (message) => {
    const props = { defaultMessage: 'Hi {name}', values: { name: 'Ada' } };
    expect(expectSame(message, props).html).toBe('Hi Ada');
    expectSame(message, props, { fallbackOnEmptyString: false });
    expect(expectSame(message, {}).html).toBe('id');
  });

  test('a default with the very text of the MF2 message is still ICU1', () => {
    const props = { defaultMessage: '{#b}', values: {} };
    expect(show(ours, '{#b}', props).errors).toEqual(Array(4).fill('FORMAT_ERROR'));
  });

  test('no MF2 syntax shows where react-intl gives the message as it is', () => {
    expectSame('Hi <b>{name}</b>', {});
    expectSame('{0} of {1}', {});
    expectSame('Hi <b>{name}</b>', { values: {} });
    expectSame(".NET '{x}' \\", {});
  });

  test('`ignoreTag` and `defaultRichTextElements` work', () => {
    expectSame('<b>{x}</b>', { ignoreTag: true, values: { x: 1 } });
    const defaultRichTextElements = { b: (chunks) => h('b', { key: 'b' }, chunks) };
    expect(expectSame('a <b>b</b>', {}, { defaultRichTextElements }).html).toBe('a <b>b</b>');
    expectSame('a <b>b</b>', { values: { b: () => 'own' } }, { defaultRichTextElements });
  });

  test('a precompiled ICU1 message goes to the old formatter', () => {
    const ast = [
      { type: 0, value: 'Hi ' },
      { type: 1, value: 'name' },
    ];
    expect(show(ours, ast, { values: { name: 'Ada' } }).html).toBe('Hi Ada');
  });

  test('a message that was never converted is reported, and not misread', () => {
    const { html, errors } = show(ours, 'Hi {name}', {
      defaultMessage: 'Hi {name}',
      values: { name: 'Ada' },
    });
    expect([html, errors[0]]).toEqual(['Hi Ada', 'FORMAT_ERROR']);
  });

  test('providers nest, each with its own syntax and locale', () => {
    const message = h(FormattedMessage, { id: 'n', values: { n: 1234.5 } });
    const provide = ({ IntlProvider }, locale, n, ...children) =>
      h(IntlProvider, { locale, messages: { n } }, message, ...children, message);
    const tree = provide(
      ours,
      'en',
      '[{$n :number}]',
      provide(stock, 'de', '({n, number})', provide(ours, 'de-CH', '{$n :integer};')),
    );
    expect(renderToString(h(StrictMode, null, tree)).replace(/<!-- -->|[’']|&#x27;/g, '')).toBe(
      '[1,234.5](1.234,5)1235;1235;(1.234,5)[1,234.5]',
    );
  });

  test('`createIntl` gives a whole `intl`, whose messages may be used inside a tag', () => {
    const messages = { outer: 'a {#b}b{/b}', inner: '{$x}!' };
    const intl = ours.createIntl({ locale: 'de', messages }, stock.createIntlCache());
    const b = ([x]) => intl.$t({ id: 'inner' }, { x });
    expect([intl.formatMessage({ id: 'outer' }, { b }), intl.formatNumber(1.5)]).toEqual([
      'a b!',
      '1,5',
    ]);
    expect(intl.messages).toBe(messages);
  });

  test('new `functions` on each render pile nothing up', () => {
    const formatters = new Set();
    const Probe = () => void formatters.add(stock.useIntl().formatters.getMessageFormat);
    // As much of a page as React needs to render nothing.
    const page = { nodeType: 1, tagName: 'DIV', addEventListener() {} };
    vi.stubGlobal('window', { HTMLIFrameElement: Date, document: {} });
    const root = createRoot(Object.assign(page, { ownerDocument: { ...page } }));
    const config = { locale: 'en', messages: {} };
    for (const functions of [{}, {}, {}])
      flushSync(() => root.render(h(ours.IntlProvider, { ...config, functions }, h(Probe))));
    expect(formatters.size).toBe(1);
  });

  test('one option switches to MF2’s own behaviour, and another adds functions', () => {
    const functions = {
      'app:up': ({ operand: { value } }) => ({
        value,
        format: () => ({ type: 'string', value: value.toUpperCase() }),
      }),
    };
    const props = { values: { year: 2024, name: 'Ada', icon: h('hr', { key: 'hr' }) } };
    const html = (behavior) =>
      show(ours, '{$year} {$name :app:up}{$icon}', props, { behavior, functions }).html;
    expect([html(undefined), html('mf2')]).toEqual(['2024 ADA<hr/>', '2,024 \u2068ADA\u2069<hr/>']);
  });
});
