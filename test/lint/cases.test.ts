import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixMessage, lintMessage } from '../../src/lint/message.js';
import { lacks, shared } from '../support/needs.js';

const absent = lacks('shared');
const cases = absent ? [] : JSON.parse(readFileSync(shared('cases/lint.json'), 'utf8'));

describe.skipIf(absent)('the shared lint cases', () => {
  test('are all there', () => expect(cases).toHaveLength(51));

  test.each(cases)('$id', ({ messages, rule, at, fixed }) => {
    const results = Object.entries(messages).map(([locale, text]) => {
      const source =
        locale !== 'en' && messages.en ? { text: messages.en, locale: 'en' } : undefined;
      const options = { locale, source };
      return { text, findings: lintMessage(text, options), mended: fixMessage(text, options) };
    });
    expect(results.flatMap(({ findings }) => findings.map((found) => found.rule))).toEqual(
      rule ? [rule] : [],
    );
    const { text, findings, mended } = results.at(-1);
    if (at) expect(text.slice(findings[0].start, findings[0].start + at.length)).toBe(at);
    expect(mended).toBe(fixed ?? text);
  });
});
