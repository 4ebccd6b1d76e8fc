import type { Rule } from '../rule.js';

export const nonStringValue: Rule = {
  id: 'non-string-value',
  group: 'File',
  severity: 'warning',
  summary: 'A value is not text',
  why: 'A number, a boolean or `null` is no message. It is not checked, converted or sent to translators, and a runtime may reject it.',
  wrong: { 'en.json': '{ "year": 2024 }' },
  right: { 'en.json': '{ "year": "2024" }' },
};
