import type { Rule } from '../rule.js';

export const missingMessage: Rule = {
  id: 'missing-message',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A message of the source has no translation',
  why: 'The reader sees the source language, a key or nothing. An empty translation is a missing one. A regional catalog such as `de-AT` may leave out what it shares with `de` in the same set, or with the source.',
  wrong: { 'en.json': '{ "yes": "Yes", "no": "No" }', 'de.json': '{ "yes": "Ja" }' },
  right: { 'en.json': '{ "yes": "Yes", "no": "No" }', 'de.json': '{ "yes": "Ja", "no": "Nein" }' },
};
