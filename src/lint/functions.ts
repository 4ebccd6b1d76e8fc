import type { Annotation } from '../engine/annotations.js';
import { DEFAULT_FUNCTIONS, type OptionSpec } from '../engine/functions/table.js';
import { nearest } from '../util/nearest.js';
import type { Analysis, Call } from './analysis.js';
import type { CustomFunctions } from './rule.js';
import { code, listOf } from './wording.js';

/** A function of the engine's table or of the config, in one shape. */
interface KnownFunction {
  operand?: 'string' | 'number' | 'date';
  selects: boolean;
  /** Undefined when all options pass. */
  options: ReadonlyMap<string, OptionSpec> | undefined;
}

export function knownFunction(name: string, functions: CustomFunctions): KnownFunction | undefined {
  const custom = Object.hasOwn(functions, name) ? functions[name] : undefined;
  if (!custom) return DEFAULT_FUNCTIONS.get(name);
  const options =
    custom.options &&
    new Map(Object.entries(custom.options).map(([option, values]) => [option, optionSpec(values)]));
  return { selects: custom.selects ?? false, options };
}

/** The known function that an unknown name is a slip for, within its own namespace. */
export function intendedFunction(name: string, functions: CustomFunctions): string | undefined {
  const prefix = namespacePrefix(name);
  const siblings = [...DEFAULT_FUNCTIONS.keys(), ...Object.keys(functions)]
    .filter((known) => namespacePrefix(known) === prefix)
    .map((known) => known.slice(prefix.length));
  const match = nearest(name.slice(prefix.length), siblings);
  return match && prefix + match;
}

/** `app:` for `app:person`, and empty for a name without a namespace. */
export function namespacePrefix(name: string): string {
  return name.slice(0, name.indexOf(':') + 1);
}

function optionSpec(values: string[] | true): OptionSpec {
  if (values === true) return { expected: 'text', accepts: () => true };
  const expected = listOf(values.map(code), 'or');
  return { expected, values, accepts: (value) => values.includes(value) };
}

/** What earlier declarations have made of the call's operand. */
export function operandAnnotation({ arg }: Call, message: Analysis): Annotation | undefined {
  if (arg?.type !== 'variable' || message.declarations.get(arg.name)?.variable === arg)
    return undefined;
  return message.declared.get(arg.name);
}
