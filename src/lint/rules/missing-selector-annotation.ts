import { reportsError } from '../data-model.js';
import type { Rule } from '../rule.js';

export const missingSelectorAnnotation: Rule = {
  id: 'missing-selector-annotation',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'A selector has no function',
  why: 'The function decides what the keys mean, so a runtime rejects a selector without one. It may come through a chain of declarations.',
  wrong: { en: '.input {$n} .match $n one {{{$n} file}} * {{{$n} files}}' },
  right: { en: '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}' },

  check: reportsError('missing-selector-annotation'),
};
