import { UNIVERSAL_OPTIONS } from '../../engine/functions/table.js';
import { didYouMean } from '../../util/nearest.js';
import { nameSpan } from '../analysis.js';
import { knownFunction, namespacePrefix } from '../functions.js';
import type { Rule } from '../rule.js';
import { writingNearest } from '../suggestion.js';

export const unknownOption: Rule = {
  id: 'unknown-option',
  group: 'Functions',
  severity: 'warning',
  summary: 'A function has no such option',
  why: 'A runtime ignores the option without a word, so the value is not shown as intended. An option with a namespace of its own passes.',
  wrong: { en: '{$n :number minFractionDigits=2}' },
  right: { en: '{$n :number minimumFractionDigits=2}' },

  check(message, context) {
    for (const { function: fn } of message.calls) {
      const own = knownFunction(fn.name, context.functions)?.options;
      for (const option of fn.options) {
        const prefix = namespacePrefix(option.name);
        const options = prefix === 'u:' ? UNIVERSAL_OPTIONS : prefix === '' ? own : undefined;
        if (!options || options.has(option.name)) continue;
        const spelledOut = option.name.replace(/^(min|max)(?=[A-Z])/, '$1imum');
        const advice =
          didYouMean(spelledOut, options.keys()) ||
          ' Delete it, or give it the namespace of the runtime that knows it.';
        context.report(
          nameSpan(option),
          `\`:${fn.name}\` has no option \`${option.name}\`, so it has no effect.${advice}`,
          { suggestion: writingNearest(spelledOut, options.keys(), nameSpan(option)) },
        );
      }
    }
  },
};
