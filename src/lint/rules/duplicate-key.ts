import type { Rule } from '../rule.js';

export const duplicateKey: Rule = {
  id: 'duplicate-key',
  group: 'File',
  severity: 'error',
  summary: 'A file has the same key twice',
  why: 'Only one of the two messages is ever shown, and which one depends on the program that reads the file.',
  notes:
    'In JSON, ARB or `.properties`, every copy has the same text, or is only ARB metadata. In PO, YAML and XLIFF that stays an error, since `msgfmt` and strict loaders refuse the file.',
  wrong: { 'en.json': '{ "open": "Open", "open": "Opened" }' },
  right: { 'en.json': '{ "open": "Open", "opened": "Opened" }' },
};
