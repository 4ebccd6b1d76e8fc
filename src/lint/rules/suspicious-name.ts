import { optionNodes, type PlaceholderNode, type Span, variableNodes } from '../../engine/tree.js';
import { nameSpan } from '../analysis.js';
import type { Rule } from '../rule.js';
import { describeOddity, withoutInvisibles } from '../spelling.js';

export const suspiciousName: Rule = {
  id: 'suspicious-name',
  group: 'Style',
  severity: 'warning',
  summary: 'A name mixes look-alike scripts, or hides an invisible character',
  why: 'It looks like the name that the app passes and is a different one, so the value is missing and no one can see why. In the example, the second letter is Cyrillic.',
  wrong: { en: 'Hi {$n\u0430me}' },
  right: { en: 'Hi {$name}' },

  check({ text, tree, placeholders }, context) {
    const isAscii = ({ start, end }: Span) => !/[^\0-\x7F]/.test(text.slice(start, end));
    if (tree.declarations.every(isAscii) && placeholders.every(isAscii)) return;
    const firstUses = new Map<string, Span>();
    const declared = tree.declarations.map(({ variable }) => variable);
    for (const node of [...declared, ...placeholders.flatMap(namedNodes)]) {
      if (!firstUses.has(node.name)) firstUses.set(node.name, node);
    }
    const spellings = new Map<string, number>();
    for (const name of firstUses.keys()) {
      const look = withoutInvisibles(name);
      spellings.set(look, (spellings.get(look) ?? 0) + 1);
    }
    for (const [name, span] of firstUses) {
      const oddity = describeOddity(name, spellings.get(withoutInvisibles(name)) !== 1);
      if (oddity)
        context.report(
          span,
          `The name \`${name}\` ${oddity}, so it is not the name that it looks like. Type it again.`,
        );
    }
  },
};

function namedNodes(node: PlaceholderNode): (Span & { name: string })[] {
  const owner = node.type === 'markup' ? node : node.function;
  const named = owner ? [owner, ...optionNodes(node)] : [];
  return [...variableNodes(node), ...named.map((part) => ({ name: part.name, ...nameSpan(part) }))];
}
