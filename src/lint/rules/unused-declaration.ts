import { variableNodes } from '../../engine/tree.js';
import type { Rule } from '../rule.js';
import { deleting, withSpace } from '../suggestion.js';

export const unusedDeclaration: Rule = {
  id: 'unused-declaration',
  group: 'Style',
  severity: 'warning',
  summary: 'A declared variable is never used',
  why: 'The declaration does nothing. Often the text was meant to show the value, or shows the unformatted variable instead.',
  wrong: { en: '.local $total = {$n :number} {{Total: {$n}}}' },
  right: { en: '.local $total = {$n :number} {{Total: {$total}}}' },

  check({ text, tree, placeholders, declarations }, context) {
    // A variable that lacks its `$`, or is mistyped, leaves its declaration unused as well.
    if (tree.declarations.length === 0 || context.hasErrors) return;
    const used = new Set(tree.type === 'select' ? tree.selectors.map(({ name }) => name) : []);
    for (const placeholder of placeholders) {
      for (const node of variableNodes(placeholder))
        if (declarations.get(node.name)?.variable !== node) used.add(node.name);
    }
    for (const declaration of tree.declarations) {
      const { variable } = declaration;
      if (used.has(variable.name)) continue;
      context.report(
        variable,
        `$${variable.name} is declared but never used. Show it with \`{$${variable.name}}\`, or delete the declaration.`,
        { suggestion: deleting('the declaration', withSpace(text, declaration)) },
      );
    }
  },
};
