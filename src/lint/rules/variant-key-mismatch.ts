import { reportsError } from '../data-model.js';
import type { Rule } from '../rule.js';

export const variantKeyMismatch: Rule = {
  id: 'variant-key-mismatch',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'A variant has more or fewer keys than there are selectors',
  why: 'A runtime rejects the message. Keys are not a list of alternatives: each belongs to one selector.',
  wrong: { en: '.input {$s :string} .match $s new open {{Open}} * {{Closed}}' },
  right: { en: '.input {$s :string} .match $s new {{Open}} open {{Open}} * {{Closed}}' },

  check: reportsError('variant-key-mismatch'),
};
