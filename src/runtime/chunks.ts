import { type MarkupPart, markupPart } from '../engine/format/format.js';
import type { Resolver, Scope } from '../engine/format/resolver.js';
import type { Expression, FunctionRef, Pattern } from '../engine/model.js';

export type MarkupFunction<Chunk> = (
  chunks: (string | Chunk)[],
  options: Readonly<Record<string, unknown>>,
) => string | Chunk | (string | Chunk)[];

/** Says what stands for each placeholder of a pattern. A string joins the text around it. */
export interface Renderer {
  expression(expression: Expression): unknown;
  /** `chunks` are what lies between the opening and the closing. An array is spread. */
  markup(part: MarkupPart, chunks: unknown[]): unknown;
}

/**
 * Folds a pattern's flat markup into nested chunks. MF2 does not ask that markup be paired: an
 * opening without its closing lasts as long as what is around it, and a lone closing is dropped.
 */
export function renderChunks(pattern: Pattern, resolver: Resolver, renderer: Renderer): unknown[] {
  const open: { part: MarkupPart; outer: unknown[] }[] = [];
  let chunks: unknown[] = [];

  function add(chunk: unknown): void {
    const last = chunks.at(-1);
    if (typeof chunk === 'string' && typeof last === 'string')
      chunks[chunks.length - 1] = last + chunk;
    else chunks.push(chunk);
  }

  function closeFrom(depth: number): void {
    for (const { part, outer } of open.splice(depth).reverse()) {
      const rendered = renderer.markup(part, chunks);
      chunks = outer;
      for (const chunk of [rendered].flat()) add(chunk);
    }
  }

  for (const element of pattern) {
    if (typeof element === 'string') add(element);
    else if (element.type === 'expression') add(renderer.expression(element));
    else if (element.kind === 'close') {
      const depth = open.findLastIndex(({ part }) => part.name === element.name);
      if (depth >= 0) closeFrom(depth);
    } else {
      open.push({ part: markupPart(element, resolver), outer: chunks });
      chunks = [];
      if (element.kind === 'standalone') closeFrom(open.length - 1);
    }
  }
  if (open.length > 0) closeFrom(0);
  return chunks;
}

/** The name of the argument, if the expression shows one with no function but `:string`. */
export function bareArgument({ arg, function: fn }: Expression, scope: Scope): string | undefined {
  if (arg?.type !== 'variable' || !keepsValue(fn)) return undefined;
  const declaration = scope.declarations.get(arg.name);
  const isAsGiven =
    !declaration || (declaration.type === 'input' && keepsValue(declaration.value.function));
  return isAsGiven ? arg.name : undefined;
}

/** Such as a React element: a value that has no text, and is a chunk of its own. */
export function isElement(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

export function isMarkupFunction(value: unknown): value is MarkupFunction<unknown> {
  return typeof value === 'function';
}

function keepsValue(fn: FunctionRef | undefined): boolean {
  return !fn || (fn.name === 'string' && !fn.options);
}
