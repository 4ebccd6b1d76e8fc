import type { Rule } from '../rule.js';

export const duplicateKey: Rule = {
  id: 'duplicate-key',
  group: 'File',
  severity: 'error',
  summary: 'A file has the same key twice',
  why: 'Only one of the two messages is ever shown, and which one depends on the program that reads the file. gettext refuses such a file altogether, and so do strict YAML loaders.',
  notes:
    'In JSON, ARB, `.properties` or a PO file that Lingui reads, every copy has the same text. Or the earlier copies there are empty or still the source text. Or the copy is ARB metadata, a `//` comment in `.properties`, or an explicit id of Lingui beside the same words as a text.',
  wrong: { 'en.json': '{ "open": "Open", "open": "Opened" }' },
  right: { 'en.json': '{ "open": "Open", "opened": "Opened" }' },
};
