import { reportsError } from '../data-model.js';
import type { Rule } from '../rule.js';

export const duplicateVariant: Rule = {
  id: 'duplicate-variant',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'Two variants have the same keys',
  why: 'A runtime rejects the message. `a` and `|a|` are the same key.',
  wrong: { en: '.input {$n :integer} .match $n one {{{$n} file}} one {{A file}} * {{{$n} files}}' },
  right: { en: '.input {$n :integer} .match $n one {{A file}} * {{{$n} files}}' },

  check: reportsError('duplicate-variant'),
};
