import { optionNodes, type PlaceholderNode, type Span, variableNodes } from '../../engine/tree.js';
import { groupBy } from '../../util/group.js';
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
    const declared = tree.declarations.map(({ variable }) => variable);
    const selectors = tree.type === 'select' ? tree.selectors : [];
    const named = [...declared, ...placeholders.flatMap(namedNodes), ...selectors];
    const uses = groupBy(named, ({ name }) => name);
    const spellings = groupBy(uses.keys(), withoutInvisibles);
    for (const [name, places] of uses) {
      const oddity = describeOddity(name, spellings.get(withoutInvisibles(name))?.length !== 1);
      if (!oddity) continue;
      const edits = places.map(({ start, end }) => ({
        start,
        end,
        text: withoutInvisibles(text.slice(start, end)),
      }));
      const suggestion = { title: 'Delete the invisible character', edits };
      context.report(
        places[0],
        `The name \`${name}\` ${oddity}, so it is not the name that it looks like. Type it again.`,
        { suggestion: withoutInvisibles(name) === name ? undefined : suggestion },
      );
    }
  },
};

function namedNodes(node: PlaceholderNode): (Span & { name: string })[] {
  const owner = node.type === 'markup' ? node : node.function;
  const named = owner ? [owner, ...optionNodes(node)] : [];
  return [...variableNodes(node), ...named.map((part) => ({ name: part.name, ...nameSpan(part) }))];
}
