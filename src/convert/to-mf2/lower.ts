import type { FunctionRef } from '../../engine/model.js';
import { pluralTypeOf } from '../icu1/keys.js';
import {
  type Argument,
  type Branch,
  isSelection,
  type Node,
  type Selection,
} from '../icu1/tree.js';
import type { Names } from '../names.js';
import { categoryOf, type NumberFormat } from '../styles/format.js';
import { countFormat, selectionFormat } from '../styles/read.js';
import { call, literal, numberFunction } from '../styles/to-function.js';
import type { Context, ConvertFinding } from '../types.js';
import type { Counterpart } from '../verify/verify.js';
import { keysOf } from './keys.js';
import type { Case, Part, Selector } from './switches.js';

export interface Lowering {
  /** Every node of the message. */
  all: readonly Node[];
  names: Names;
  counterparts: ReadonlyMap<Argument, Counterpart>;
  context: Context;
  findings: ConvertFinding[];
}

/** Restates an ICU1 message as switches. `keyed` holds the branches that got a key. */
export function lower(message: readonly Node[], lowering: Lowering) {
  const { all, names, counterparts, context, findings } = lowering;
  const selectors = new Map<string, Selector>();
  const keyed = new Set<Branch>();
  const variableOf = (name: string) => names.arguments.get(name) ?? name;
  let count: FunctionRef | undefined;
  const countFunction = () => (count ??= numberFunction(countFormat(context)));

  function lowerAll(nodes: readonly Node[]): Part[] {
    return nodes.flatMap((node): Part | Part[] => {
      if (node.type === 'text') return node.value;
      if (node.type === 'tag')
        return { type: 'markup', kind: node.kind, name: names.tags.get(node.name) ?? node.name };
      if (node.type === 'argument') return lowerArgument(node);
      if (node.type !== 'count') return lowerSelection(node);
      const { name, offset } = node;
      return { type: 'use', name: variableOf(name), offset, function: countFunction() };
    });
  }

  function lowerArgument(argument: Argument): Part[] {
    const name = variableOf(argument.name);
    return (counterparts.get(argument)?.pattern ?? []).map((part) => {
      if (typeof part === 'string' || part.type === 'markup') return part;
      // A bare number must be grouped like the count, where that takes an option.
      const asCount = countFunction().options && isNumber(argument.name, all);
      const fn = part.function ?? (asCount ? countFunction() : undefined);
      return { type: 'use', name, offset: 0, function: fn, attributes: part.attributes };
    });
  }

  function lowerSelection(selection: Selection): Part[] {
    const { exact, words, fallback } = keysOf(selection, context, findings);
    const lowered = new Map<Branch | undefined, Case>();
    const caseOf = (branch: Branch | undefined): Case => {
      const made = lowered.get(branch) ?? { parts: lowerAll(branch?.body ?? []), branch };
      lowered.set(branch, made);
      if (branch) keyed.add(branch);
      return made;
    };
    const around = (otherwise: Case, keys: Map<string, Branch>, selector: Selector): Case => {
      const cases = new Map([...keys].map(([key, branch]) => [key, caseOf(branch)]));
      return { parts: [{ type: 'switch', selector, cases, otherwise }] };
    };

    let result = caseOf(fallback);
    if (words.size > 0) result = around(result, words, wordSelector(selection));
    if (exact.size > 0) result = around(result, exact, exactSelector(selection));
    if (fallback && result.branch) keyed.delete(fallback);
    return result.parts;
  }

  function shared(selector: Selector): Selector {
    const identity = JSON.stringify([selector.name, selector.offset, selector.function]);
    if (!selectors.has(identity)) selectors.set(identity, selector);
    return selectors.get(identity) ?? selector;
  }

  function wordSelector(selection: Selection): Selector {
    if (selection.type === 'select')
      return shared({ name: variableOf(selection.name), offset: 0, function: call('string') });
    return numberSelector(selection, selection.offset, selectionFormat(selection, context));
  }

  /** All the exact keys of an argument share the column of its first plain count. */
  function exactSelector(selection: Selection): Selector {
    const first = all.filter(isCounting).find(({ name }) => name === selection.name);
    return numberSelector(first ?? selection, 0, countFormat(context));
  }

  function numberSelector(selection: Selection, offset: number, format: NumberFormat): Selector {
    const type = pluralTypeOf(selection);
    let fn = numberFunction(format);
    if (type === 'ordinal')
      fn = { ...fn, name: 'number', options: { select: literal(type), ...fn.options } };
    return shared({
      name: variableOf(selection.name),
      offset,
      function: fn,
      categoryOf: (value) => categoryOf(value - offset, format, type, context.locale),
    });
  }

  return { parts: lowerAll(message), keyed };
}

function isCounting(node: Node): node is Selection {
  return isSelection(node) && node.type !== 'select';
}

function isNumber(name: string, all: readonly Node[]): boolean {
  return all.some(
    (node) =>
      node.type !== 'text' &&
      node.name === name &&
      (isCounting(node) || (node.type === 'argument' && node.format === 'number')),
  );
}
