import { kept } from '../../util/cache.js';
import {
  type Attributes,
  type FunctionRef,
  literal,
  type Markup,
  type Pattern,
} from '../../engine/model.js';
import { isPluralCategory } from '../../engine/plurals.js';
import { pluralTypeOf } from '../../icu1/keys.js';
import {
  type Argument,
  type Branch,
  type Count,
  isSelection,
  type Node,
  type Selection,
  type Tag,
} from '../../icu1/tree.js';
import { type Names, namesIn, tagOf, variableOf } from '../names.js';
import { categoryOf, type NumberFormat, scaleOf } from '../styles/format.js';
import { countFormat, formatOf, selectionFormat } from '../styles/read.js';
import { call, numberFunction } from '../styles/to-function.js';
import type { Context } from '../types.js';
import type { ConvertFinding } from '../../icu1/findings.js';
import { chooseBranch } from '../verify/evaluate.js';
import type { Counterpart } from '../verify/verify.js';
import { keysOf } from './keys.js';
import type { Case, Part, Selector, Use } from './switches.js';

export interface Lowering {
  /** Every node of the message. */
  all: readonly Node[];
  names: Names;
  regrouped: ReadonlySet<string> | undefined;
  counterparts: ReadonlyMap<Argument, Counterpart>;
  context: Context;
  findings: ConvertFinding[];
}

/**
 * Restates an ICU1 message as switches. `keyed` holds the branches that got a key, and `inputs` a
 * selector for each argument that the message selects on, with keys or without.
 */
export function lower(message: readonly Node[], lowering: Lowering) {
  const { all, names, context, findings } = lowering;
  const selectors = new Map<string, Selector>();
  const keyed = new Set<Branch>();
  const inputs = new Map<string, Selector>();
  const counting = all.filter(isCounting);

  function lowerAll(nodes: readonly Node[]): Part[] {
    const parts: Part[] = [];
    for (const node of nodes) {
      if (node.type === 'text') parts.push(node.value);
      else if (node.type === 'tag') parts.push(markupOf(node, names));
      else if (node.type === 'count') parts.push(use(node, node.offset, countFunction(context)));
      else if (node.type === 'argument') parts.push(...lowerArgument(node));
      else for (const part of lowerSelection(node)) parts.push(part);
    }
    return parts;
  }

  function use(
    { name }: Argument | Count,
    offset: number,
    fn?: FunctionRef,
    attributes?: Attributes,
  ): Use {
    return { type: 'use', name: variableOf(name, names), offset, function: fn, attributes };
  }

  function lowerArgument(argument: Argument): Part[] {
    return patternOf(argument, lowering).map((part) =>
      typeof part === 'string' || part.type === 'markup'
        ? part
        : use(argument, 0, part.function, part.attributes),
    );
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

    kept(inputs, selection.name, () => wordSelector(selection));
    let result = caseOf(fallback);
    if (words.size > 0) result = around(result, words, wordSelector(selection));
    if (exact.size > 0) result = around(result, exact, exactSelector(selection));
    if (fallback && result.branch) keyed.delete(fallback);
    return result.parts;
  }

  function shared(selector: Selector): Selector {
    const identity = JSON.stringify([selector.name, selector.offset, selector.function]);
    return kept(selectors, identity, () => selector);
  }

  function wordSelector(selection: Selection): Selector {
    if (selection.type === 'select')
      return shared({
        name: variableOf(selection.name, names),
        offset: 0,
        function: call('string'),
      });
    return numberSelector(selection, selection.offset, selectionFormat(selection, context));
  }

  /** All the exact keys of an argument share the column of its first count. */
  function exactSelector(selection: Selection): Selector {
    const first = counting.find(({ name }) => name === selection.name) ?? selection;
    return numberSelector(first, 0, wholeFormatOf(first, context) ?? countFormat(context));
  }

  function numberSelector(selection: Selection, offset: number, format: NumberFormat): Selector {
    const type = pluralTypeOf(selection);
    let fn = numberFunction(format);
    // Not every runtime selects by a percentage as it rounds it, unless it is told to.
    if (fn.name === 'percent')
      fn = { ...fn, options: { maximumFractionDigits: literal('0'), ...fn.options } };
    if (type === 'ordinal')
      fn = { ...fn, name: 'number', options: { select: literal(type), ...fn.options } };
    return shared({
      name: variableOf(selection.name, names),
      offset,
      function: fn,
      categoryOf: (value) => categoryOf(value - offset, format, type, context.locale),
    });
  }

  return { parts: lowerAll(message), keyed, inputs: [...inputs.values()] };
}

/**
 * The format that rounds a count to a whole number, where that is how the selection sees or shows
 * it. Exact keys match the same with it, and selector and text then agree.
 */
function wholeFormatOf(selection: Selection, context: Context): NumberFormat | undefined {
  if (selection.offset !== 0) return undefined;
  const hasForms = selection.branches.some(({ key }) => key !== 'other' && isPluralCategory(key));
  const shown = chooseBranch(selection, 1, context)?.body.find(
    (node) => node.type === 'argument' && node.name === selection.name,
  );
  const format =
    hasForms || shown?.type !== 'argument'
      ? selectionFormat(selection, context)
      : formatOf(shown, context);
  if (format?.kind !== 'number' || format.beyondIntl || scaleOf(format) !== 1) return undefined;
  const { maximumFractionDigits, minimumIntegerDigits } = format.options;
  // `:integer` would round the number before it meets the keys.
  const keepsValue = numberFunction(format).name === 'number';
  return keepsValue && maximumFractionDigits === 0 && !minimumIntegerDigits ? format : undefined;
}

export function markupOf({ kind, name }: Tag, names: Names): Markup {
  return { type: 'markup', kind, name: tagOf(name, names) };
}

/** The MF2 for an argument. A bare one that must be a number is grouped as the runtime grouped it. */
export function patternOf(
  argument: Argument,
  { regrouped, counterparts, context }: Lowering,
): Pattern {
  const pattern = counterparts.get(argument)?.pattern ?? [];
  if (argument.format || !regrouped?.has(argument.name)) return pattern;
  return pattern.map((part) =>
    typeof part === 'string' ? part : { ...part, function: countFunction(context) },
  );
}

function countFunction(context: Context): FunctionRef {
  return numberFunction(countFormat(context));
}

function isCounting(node: Node): node is Selection {
  return isSelection(node) && node.type !== 'select';
}

/** The arguments that must be numbers, where grouping them as before takes an option. */
export function regroupedIn(all: readonly Node[], context: Context): Set<string> | undefined {
  if (!countFormat(context).options.useGrouping) return undefined;
  const isNumber = (node: Node) =>
    isCounting(node) || (node.type === 'argument' && node.format === 'number');
  return new Set(namesIn(all.filter(isNumber)));
}
