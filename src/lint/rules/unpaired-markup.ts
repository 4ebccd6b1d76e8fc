import type { MarkupNode } from '../../engine/tree.js';
import type { Context, Rule } from '../rule.js';
import { writing } from '../suggestion.js';

export const unpairedMarkup: Rule = {
  id: 'unpaired-markup',
  group: 'Style',
  severity: 'warning',
  summary: 'Markup is opened and not closed, or closed and not opened',
  why: 'The spec allows it, but most renderers then style the rest of the text, or fail. Markup without content stands alone: `{#br /}`.',
  wrong: { en: '{#b}Saved' },
  right: { en: '{#b}Saved{/b}' },

  check({ branches }, context) {
    for (const { markup } of branches) if (markup.length > 0) checkPairs(markup, context);
  },
};

function checkPairs(markup: MarkupNode[], context: Context): void {
  const open = new Map<string, MarkupNode[]>();
  const strays: MarkupNode[] = [];
  for (const node of markup) {
    const stack = open.get(node.name) ?? [];
    open.set(node.name, stack);
    if (node.kind === 'open') stack.push(node);
    else if (node.kind === 'close' && !stack.pop()) strays.push(node);
  }

  // An end with the wrong name, or in the wrong place, is the same fault as the unclosed start.
  const unclosed = [...open.values()].flat();
  for (const [index, stray] of strays.entries()) {
    const { name } = stray;
    const partner = unclosed[index]?.name ?? name;
    context.report(
      stray,
      partner === name
        ? `\`{/${name}}\` closes nothing. Put \`{#${name}}\` before it, or delete it.`
        : `\`{/${name}}\` does not close \`{#${partner}}\`. Give both the same name.`,
      { suggestion: partner === name ? undefined : writing(`{/${partner}}`, stray) },
    );
  }
  const rest = unclosed.slice(strays.length);
  for (const [index, node] of rest.entries()) {
    const { name } = node;
    if (rest[index + 1]?.name === name) continue;
    const opensAgain = rest[index - 1]?.name === name;
    context.report(
      node,
      opensAgain
        ? `\`{#${name}}\` opens again and is never closed. Write \`{/${name}}\` to close it, or \`{#${name} /}\` if each stands alone.`
        : `\`{#${name}}\` is never closed, so it runs to the end of the text. Add \`{/${name}}\`, or write \`{#${name} /}\` if it stands alone.`,
      { suggestion: opensAgain ? writing(`{/${name}}`, node) : undefined },
    );
  }
}
