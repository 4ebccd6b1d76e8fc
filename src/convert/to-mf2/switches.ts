import type { Expression, FunctionRef, Markup } from '../../engine/model.js';
import type { Branch } from '../../icu1/tree.js';

/**
 * A message half-way to MF2. It still nests, but no longer depends on a dialect: its names, keys
 * and functions are those of MF2.
 */
export type Part = Leaf | Switch;

export type Leaf = string | Markup | Use;

/** An argument, less an offset, as a function sees it. */
export interface View {
  name: string;
  offset: number;
  function: FunctionRef | undefined;
}

/** A place where an argument is printed. */
export interface Use extends View, Pick<Expression, 'attributes'> {
  type: 'use';
}

/** One column of the `.match`. Switches that select in the same way share one object. */
export interface Selector extends View {
  function: FunctionRef;
  /** For a number: its plural category when the argument has this value. */
  categoryOf?(value: number): string;
}

/** Takes the case for the selector's key, else for that key's category, else `otherwise`. */
interface Switch {
  type: 'switch';
  selector: Selector;
  cases: Map<string, Case>;
  otherwise: Case;
}

export interface Case {
  parts: Part[];
  /** Where the text came from. */
  branch?: Branch | undefined;
}

export function isSwitch(part: Part): part is Switch {
  return typeof part !== 'string' && part.type === 'switch';
}
