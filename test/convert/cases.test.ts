import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convertMessage } from '../../src/convert/message.js';
import { lacks, shared } from '../support/needs.js';
import { mf2Printer } from './judges/runtimes.js';

const isAbsent = lacks('shared');
const revive = (_, value) => (value?.date ? new Date(value.date) : value);
const cases = isAbsent ? [] : JSON.parse(readFileSync(shared('cases/icu1.json'), 'utf8'), revive);

describe.skipIf(isAbsent)('the recorded ICU1 cases', () => {
  it('are all here', () => expect(cases).toHaveLength(54));

  it.each(cases)('$id in $dialect', ({ source, dialect, locale, samples, refused }) => {
    const { text, findings } = convertMessage(source, { from: 'icu1', to: 'mf2', dialect, locale });
    const rules = findings.map(({ rule }) => rule);
    if (refused) {
      expect([text, rules]).toEqual([source, ['convert/failed']]);
      return;
    }
    expect(rules).not.toContain('convert/failed');
    expect(rules).not.toContain('convert/approximate');
    const print = mf2Printer(text, locale);
    for (const sample of samples)
      expect(print(sample.args), text).toBe(sample.text.replaceAll('\u202F', ' '));
  });
});
