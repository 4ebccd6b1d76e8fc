import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import {
  append,
  type Declaration,
  type Expression,
  type FunctionRef,
  type Key,
  literal,
  type Message,
  type Pattern,
  type VariableRef,
} from '../../engine/model.js';
import { unusedName } from '../names.js';
import { call } from '../styles/to-function.js';
import type { Table } from './flatten.js';
import type { Leaf, Selector, Use, View } from './switches.js';

/** A variable, with the function that it already carries. */
type Variable = Pick<View, 'name' | 'function'>;

/** One `:offset` moves a number by 99 at most, so a larger offset takes several. */
const OFFSET_STEP = 99;
const MAX_OFFSET_STEPS = 20;

export function isSayableOffset(offset: number): boolean {
  return Number.isInteger(offset) && Math.abs(offset) <= OFFSET_STEP * MAX_OFFSET_STEPS;
}

/**
 * Builds the MF2 message for a table. Each of `inputs` stays a variable of the message, so that a
 * translation may select on it. New variables avoid the names in `taken`.
 */
export function toMessage(table: Table, inputs: readonly Selector[], taken: Set<string>): Message {
  const { rows } = table;
  const uses = new Set(rows.flatMap(({ leaves }) => leaves.filter(isUse)));
  const views = [...table.selectors, ...uses];
  const unread = inputs.filter(({ name }) => !views.some((view) => view.name === name));
  const selectors = [...table.selectors, ...unread];
  const declarations: Declaration[] = [];
  const variables = new Map<string, Variable>();

  for (const selector of selectors) {
    const { name, offset, function: fn } = selector;
    if (offset !== 0 || variables.has(`${name} 0`)) continue;
    const others = [...selectors, ...uses].filter(
      (view) => view.name === name && view !== selector,
    );
    if (!others.every((view) => canBuildOn(fn, view))) continue;
    declarations.push({ type: 'input', name, value: expression(name, fn) });
    variables.set(`${name} 0`, selector);
  }

  function declareLocal(wanted: string, operand: string, fn: FunctionRef): string {
    const name = unusedName(wanted, taken);
    declarations.push({ type: 'local', name, value: expression(operand, fn) });
    return name;
  }

  function variableFor({ name, offset }: View): Variable {
    const input = variables.get(`${name} 0`) ?? { name, function: undefined };
    let variable = offset === 0 ? input : variables.get(`${name} ${offset}`);
    if (!variable) {
      const last = offsetSteps(offset).reduce(
        (operand, step) => declareLocal(`${name}Rest`, operand, step),
        name,
      );
      variable = { name: last, function: input.function ?? call('number') };
      variables.set(`${name} ${offset}`, variable);
    }
    return variable;
  }

  function selectorFor(selector: Selector): VariableRef {
    const { name, function: carried } = variableFor(selector);
    if (identity(carried) === identity(selector.function)) return { type: 'variable', name };
    const { options, name: kind } = selector.function;
    const role = kind === 'string' ? 'Key' : options?.select ? 'Ordinal' : 'Count';
    return { type: 'variable', name: declareLocal(selector.name + role, name, selector.function) };
  }

  function patternFor(leaves: Leaf[]): Pattern {
    const pattern: Pattern = [];
    for (const leaf of leaves) {
      if (isUse(leaf)) {
        const { name, function: carried } = variableFor(leaf);
        const fn = printsAlike(carried, leaf.function) ? undefined : leaf.function;
        pattern.push({ ...expression(name, fn), attributes: leaf.attributes });
      } else append(pattern, leaf);
    }
    return pattern;
  }

  const references = selectors.map(selectorFor);
  const variants = rows.map(({ keys, leaves }) => ({
    keys: selectors.map((selector) => keyOf(keys.get(selector))),
    value: patternFor(leaves),
  }));
  return selectors.length > 0
    ? { type: 'select', declarations, selectors: references, variants }
    : { type: 'message', declarations, pattern: variants[0]?.value ?? [] };
}

function isUse(leaf: Leaf): leaf is Use {
  return typeof leaf !== 'string' && leaf.type === 'use';
}

function keyOf(key: string | undefined): Key {
  return key === undefined ? { type: '*' } : literal(key);
}

function expression(name: string, fn: FunctionRef | undefined): Expression {
  return { type: 'expression', arg: { type: 'variable', name }, function: fn };
}

function offsetSteps(offset: number): FunctionRef[] {
  const [option, size] = offset > 0 ? ['subtract', offset] : ['add', -offset];
  if (!isSayableOffset(offset))
    return [{ type: 'function', name: 'icu:offset', options: { [option]: literal(`${size}`) } }];
  return Array.from({ length: Math.ceil(size / OFFSET_STEP) }, (_, step) =>
    call('offset', { [option]: Math.min(OFFSET_STEP, size - step * OFFSET_STEP) }),
  );
}

function settings(fn: FunctionRef | undefined): string[] {
  return Object.entries(fn?.options ?? {}).map(
    ([option, value]) => `${option}=${value.type === 'literal' ? value.value : `$${value.name}`}`,
  );
}

function identity(fn: FunctionRef | undefined): string {
  return [fn?.name, ...settings(fn)].join(' ');
}

function printsAlike(carried: FunctionRef | undefined, wanted: FunctionRef | undefined): boolean {
  return identity(carried).replace(' select=ordinal', '') === identity(wanted);
}

/** Every use of an `.input` inherits its options, so it must have none that one does not want. */
function canBuildOn(input: FunctionRef, view: Selector | Use): boolean {
  const { offset, function: fn } = view;
  if (!fn) return input.name === 'string' || printsAlike(input, call('number'));
  if ('type' in view && offset === 0 && printsAlike(input, fn)) return true;
  const wanted = settings(fn);
  return (
    input.name === 'number' &&
    DEFAULT_FUNCTIONS.get(fn.name)?.operand === 'number' &&
    !input.options?.select &&
    settings(input).every((setting) => wanted.includes(setting))
  );
}
