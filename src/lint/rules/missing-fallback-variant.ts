import { isCatchAll } from '../analysis.js';
import type { Rule } from '../rule.js';

export const missingFallbackVariant: Rule = {
  id: 'missing-fallback-variant',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'No variant has `*` for every key',
  why: 'A runtime rejects a `.match` that could end without a result. In ICU1 the fallback was called `other`.',
  fixes: 'Writes `*` for each `other` key.',
  wrong: { en: '.input {$n :integer} .match $n one {{{$n} file}} other {{{$n} files}}' },
  right: { en: '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}' },

  check({ dataModelErrors, branches }, context) {
    const error = dataModelErrors.find(({ code }) => code === 'missing-fallback-variant');
    if (!error) return;
    // Every `other` changes: one left in `one other` would match less than it was written for.
    const fix = branches
      .flatMap(({ keys }) => keys)
      .filter((key) => key.type === 'literal' && isCatchAll(key))
      .map(({ start, end }) => ({ start, end, text: '*' }));
    const hasOther = branches.some(({ keys }) => keys.every(isCatchAll));
    context.report(error, error.message, { fix: hasOther ? fix : undefined });
  },
};
