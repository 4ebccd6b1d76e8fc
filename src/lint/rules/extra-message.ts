import type { Rule } from '../rule.js';

export const extraMessage: Rule = {
  id: 'extra-message',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A translation has a key that its source does not have',
  why: 'Nothing shows the message. Its key is mistyped, or was renamed or removed in the source. Where the file lacks a key that is close to it, the finding names that one, so that the translation is kept. What would be a warning in its text is a note.',
  wrong: { 'en.json': '{ "yes": "Yes" }', 'de.json': '{ "yes": "Ja", "no": "Nein" }' },
  right: { 'en.json': '{ "yes": "Yes" }', 'de.json': '{ "yes": "Ja" }' },
};
