import { knownFunction } from '../functions.js';
import type { Rule } from '../rule.js';

export const badSelector: Rule = {
  id: 'bad-selector',
  group: 'Functions',
  severity: 'error',
  summary: 'A `.match` uses a function that cannot select',
  why: 'No key ever matches, so the fallback variant is always shown. Of the default functions, `:string`, `:number`, `:integer`, `:offset` and `:percent` select.',
  wrong: { en: '.input {$p :currency currency=EUR} .match $p 0 {{Free}} * {{{$p}}}' },
  right: { en: '.input {$p :number} .match $p 0 {{Free}} * {{{$p :currency currency=EUR}}}' },

  check({ selectors }, context) {
    for (const { span, name, function: fn = '' } of selectors) {
      const known = knownFunction(fn, context.functions);
      if (!known || known.selects) continue;
      const advice = known.operand
        ? 'Select on a variable that is declared with `:number` or `:string`.'
        : "If it can, give it `selects: true` in the config's `functions`.";
      context.report(
        span,
        `$${name} is declared with \`:${fn}\`, which cannot select, so only \`*\` matches. ${advice}`,
      );
    }
  },
};
