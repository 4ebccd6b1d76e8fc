import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import { nameSpan } from '../analysis.js';
import { namespacePrefix } from '../functions.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';

export const namespacedFunction: Rule = {
  id: 'namespaced-function',
  group: 'Style',
  severity: 'warning',
  summary: 'A custom function has no namespace of its own',
  why: 'The spec reserves names without a namespace, and one-letter namespaces, for itself. A later version may give such a name another meaning.',
  wrong: { en: '{$user :person}' },
  right: { en: '{$user :app:person}' },

  check(message, context) {
    for (const { function: fn } of message.calls) {
      const prefix = namespacePrefix(fn.name);
      if (DEFAULT_FUNCTIONS.has(fn.name) || !/^(?:[a-z]:)?$/i.test(prefix)) continue;
      const name = fn.name.slice(prefix.length);
      const listed = Object.keys(context.functions).find(
        (known) => known !== fn.name && known.endsWith(`:${name}`),
      );
      const reserved = prefix ? 'one-letter namespaces' : 'names without a namespace';
      const better = `:${listed ?? `app:${name}`}`;
      context.report(
        nameSpan(fn),
        `\`:${fn.name}\` is not a default function, and the spec reserves ${reserved}. Use a namespace of your own, as in \`${better}\`.`,
        { suggestion: writing(better, nameSpan(fn)) },
      );
    }
  },
};
