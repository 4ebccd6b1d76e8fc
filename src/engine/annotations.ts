import { DEFAULT_FUNCTIONS } from './functions/table.js';
import {
  type Declaration,
  type Expression,
  type Message,
  type Options,
  placeholdersOf,
} from './model.js';

/** What an expression does to its value, with the declarations that it builds on followed. */
export interface Annotation {
  /** The last function other than `:offset`. An `:offset` on a bare value counts as `number`. */
  function: string | undefined;
  /** The options in force, inherited ones included, without those of `:offset`. */
  options: Options;
  /** The argument that the value comes from. Undefined for a literal or a lone function. */
  input: string | undefined;
  /** What `:offset` adds along the way: -1 for `subtract=1`. NaN when a variable sets it. */
  offset: number;
}

export type Annotations = ReadonlyMap<string, Annotation>;

/** The annotation of each declared variable. */
export function declaredAnnotations(declarations: readonly Declaration[]): Annotations {
  const annotations = new Map<string, Annotation>();
  for (const { name, value } of declarations)
    annotations.set(name, annotationOf(value, annotations));
  return annotations;
}

/** The annotation of each declaration, then of each expression in the patterns. */
export function annotationsIn(message: Message): Annotation[] {
  const declared = declaredAnnotations(message.declarations);
  const expressions = placeholdersOf(message).filter((part) => part.type === 'expression');
  return [...declared.values(), ...expressions.map((part) => annotationOf(part, declared))];
}

export function annotationOf({ arg, function: fn }: Expression, declared: Annotations): Annotation {
  const input = arg?.type === 'variable' ? arg.name : undefined;
  const operand = (input !== undefined && declared.get(input)) || {
    function: undefined,
    options: {},
    input,
    offset: 0,
  };
  if (!fn) return operand;
  if (fn.name === 'offset') {
    const offset = operand.offset + amount(fn.options?.add) - amount(fn.options?.subtract);
    const numeric = operand.function === 'integer' ? 'integer' : 'number';
    return { function: numeric, options: operand.options, input: operand.input, offset };
  }
  const discards = DEFAULT_FUNCTIONS.get(fn.name)?.discards ?? [];
  const inherited = Object.entries(operand.options).filter(
    ([option]) => !discards.includes(option),
  );
  const options = { ...Object.fromEntries(inherited), ...fn.options };
  return { function: fn.name, options, input: operand.input, offset: operand.offset };
}

function amount(option: Options[string] | undefined): number {
  if (!option) return 0;
  return option.type === 'literal' ? Number(option.value) : NaN;
}
