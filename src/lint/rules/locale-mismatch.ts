import type { Rule } from '../rule.js';

export const localeMismatch: Rule = {
  id: 'locale-mismatch',
  group: 'File',
  severity: 'warning',
  summary: 'The language that a file declares is not the one in its path',
  why: 'Some tools go by the path and others by the header, so the file gets the plural rules, or the translators, of another language. A header that only leaves out the region is fine.',
  wrong: { 'de.arb': '{ "@@locale": "fr", "yes": "Ja" }' },
  right: { 'de.arb': '{ "@@locale": "de", "yes": "Ja" }' },
};
