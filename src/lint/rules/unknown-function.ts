import { nameSpan } from '../analysis.js';
import { intendedFunction, knownFunction, namespacePrefix } from '../functions.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';

export const unknownFunction: Rule = {
  id: 'unknown-function',
  group: 'Functions',
  severity: 'error',
  summary: 'A function name is mistyped',
  why: "A runtime prints a fallback such as `{$n}` in place of the value. The rule reports a near miss of a known name, and any other name in a namespace whose functions the config's `functions` lists.",
  wrong: { en: '{$n :nubmer}' },
  right: { en: '{$n :number}' },

  check(message, context) {
    const { functions } = context;
    for (const { function: fn } of message.calls) {
      if (knownFunction(fn.name, functions)) continue;
      const intended = intendedFunction(fn.name, functions);
      const prefix = namespacePrefix(fn.name);
      const isListed = prefix && Object.keys(functions).some((name) => name.startsWith(prefix));
      if (!intended && !isListed) continue;
      const advice = intended
        ? `Did you mean \`:${intended}\`?`
        : "Correct the name, or add it to the config's `functions`.";
      context.report(
        nameSpan(fn),
        `There is no function \`:${fn.name}\`, so the value is not shown. ${advice}`,
        { suggestion: intended ? writing(`:${intended}`, nameSpan(fn)) : undefined },
      );
    }
  },
};
