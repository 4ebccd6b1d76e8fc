import { reportsError } from '../data-model.js';
import type { Rule } from '../rule.js';

export const duplicateDeclaration: Rule = {
  id: 'duplicate-declaration',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'A variable is declared twice, or after its first use',
  why: 'Variables never change in MF2, so a runtime rejects the message.',
  wrong: { en: '.local $n = {$n :number} {{Total: {$n}}}' },
  right: { en: '.input {$n :number} {{Total: {$n}}}' },

  check: reportsError('duplicate-declaration'),
};
