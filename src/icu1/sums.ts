import { finding } from './findings.js';
import type { Reader } from './reader.js';
import { allNodes, isSelection, type Node } from './tree.js';

/**
 * `@messageformat/core` joins the parts of a body with JavaScript's `+`, so two numbers at its
 * start are added up. Only the arguments that a plural counts are known to be numbers.
 */
export function reportSums(nodes: readonly Node[], reader: Reader): void {
  const selections = allNodes(nodes).filter(isSelection);
  const counts = new Set(
    selections.filter(({ type }) => type !== 'select').map(({ name }) => name),
  );
  const mayBeNumber = (node: Node): boolean =>
    isSelection(node)
      ? node.branches.some(({ body }) => body.length > 0 && body.every(mayBeNumber))
      : node.type === 'argument' && node.format === undefined && counts.has(node.name);

  const bodies = selections.flatMap(({ branches }) => branches.map(({ body }) => body));
  for (const [first, second] of [nodes, ...bodies]) {
    if (!first || !second || !mayBeNumber(first) || !mayBeNumber(second)) continue;
    const message =
      'The messageformat dialect added this number to the one before it, and printed their sum. Now both are printed: check that this is meant.';
    reader.findings.push(finding('convert/approximate', second, message));
  }
}
