import { reportsError } from '../data-model.js';
import type { Rule } from '../rule.js';

export const duplicateOptionName: Rule = {
  id: 'duplicate-option-name',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'An option is set twice',
  why: 'A runtime rejects the message.',
  wrong: { en: '{$n :number signDisplay=always signDisplay=never}' },
  right: { en: '{$n :number signDisplay=always}' },

  check: reportsError('duplicate-option-name'),
};
