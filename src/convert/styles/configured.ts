import type { Expression, FunctionRef } from '../../engine/model.js';
import { printPlaceholder } from '../../engine/print.js';
import { toModel } from '../../engine/to-model.js';
import { parseAndValidate } from '../../engine/validate.js';
import type { Argument } from '../../icu1/tree.js';
import type { Context } from '../types.js';

/** The function that a value of the config's `styles` names, if it is well-formed. */
export function parseStyleFunction(source: string): FunctionRef | undefined {
  const { tree, errors } = parseAndValidate(`{$value ${source}}`);
  const message = toModel(tree);
  if (errors.length > 0 || message.type === 'select' || message.pattern.length > 1)
    return undefined;
  const [placeholder] = message.pattern;
  return typeof placeholder === 'object' && placeholder.type === 'expression'
    ? placeholder.function
    : undefined;
}

/** The function that the config names for an argument's style. */
export function configuredFunction({ format, style = '' }: Argument, { styles }: Context) {
  if (!isStyled(format)) return undefined;
  const source = Object.entries(styles[format] ?? {}).find(([name]) => name === style.trim())?.[1];
  return source === undefined ? undefined : parseStyleFunction(source);
}

export function isStyled(format: string | undefined): format is 'number' | 'date' | 'time' {
  return format === 'number' || format === 'date' || format === 'time';
}

/** The style that the config names an expression's function for. */
export function configuredStyle({ function: fn }: Expression, { styles }: Context) {
  const print = (ref?: FunctionRef) => printPlaceholder({ type: 'expression', function: ref });
  for (const [format, byName] of Object.entries(styles)) {
    for (const [style, source] of Object.entries(byName))
      if (print(parseStyleFunction(source)) === print(fn)) return { format, style };
  }
  return undefined;
}
