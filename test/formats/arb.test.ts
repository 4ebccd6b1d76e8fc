import { describe, expect, it } from 'vitest';
import { pretty } from '../support/workspace.js';
import { completed, created, read, removed } from './support.js';

const price = { type: 'double', format: 'currency', optionalParameters: { decimalDigits: 2 } };
const metadata = {
  description: 'note',
  placeholders: { price, day: { isCustomDateFormat: 'true' } },
};
const TEMPLATE = pretty({ '@@locale': 'en', a: 'a', b: 'b', '@b': metadata, c: 'c' });

describe('ARB', () => {
  it('reads metadata, and no message from it', async () => {
    const { entries, declaredLocale } = await read('app_en.arb', TEMPLATE);
    expect(entries.map(({ key }) => key)).toEqual(['a', 'b', 'c']);
    expect(entries[1].notes).toEqual(['note']);
    expect([...entries[1].placeholders]).toMatchObject([
      ['price', price],
      ['day', { isCustomDateFormat: true }],
    ]);
    expect(declaredLocale.tag).toBe('en');
  });

  it('removes metadata with its message', async () => {
    expect(await removed('app_en.arb', TEMPLATE, 'b')).toBe(
      pretty({ '@@locale': 'en', a: 'a', c: 'c' }),
    );
  });

  it('adds after the locale, and never between a message and its metadata', async () => {
    expect(
      await completed('app_de.arb', pretty({ '@@locale': 'de', b: 'x', '@b': {} }), TEMPLATE),
    ).toBe(pretty({ '@@locale': 'de', a: 'A', b: 'x', '@b': {}, c: 'C' }));
  });

  it('creates a translation with its own locale', async () => {
    const { text } = await created('app_pt_BR.arb', 'app_en.arb', TEMPLATE, 'pt-BR');
    expect(text).toBe(pretty({ '@@locale': 'pt_BR', a: 'a', b: 'b', c: 'c' }));
  });
});
