import type { Rule } from '../rule.js';

export const localeMismatch: Rule = {
  id: 'locale-mismatch',
  group: 'File',
  severity: 'warning',
  summary: 'The language that a file declares is not the one in its path',
  why: 'Flutter refuses an ARB file whose `@@locale` contradicts its name, and Rails loads a file as the language of its root key. A header that only leaves out the region is fine.',
  notes:
    'The file is PO or XLIFF. An app loads those by their path, so the header misleads only translation tools.',
  wrong: { 'de.arb': '{ "@@locale": "fr", "yes": "Ja" }' },
  right: { 'de.arb': '{ "@@locale": "de", "yes": "Ja" }' },
};
