import type { Rule } from '../rule.js';

export const fileSyntax: Rule = {
  id: 'file-syntax',
  group: 'File',
  severity: 'error',
  summary: 'The file is not well-formed in its container format',
  why: 'An app cannot load a catalog that does not parse, so one stray comma takes away every message of the language.',
  wrong: { 'en.json': '{ "yes": "Yes" "no": "No" }' },
  right: { 'en.json': '{ "yes": "Yes", "no": "No" }' },
};
