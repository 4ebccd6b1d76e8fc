/** The spec's interchange data model, in the shape of its JSON Schema: a message is plain JSON. */
export type Message = PatternMessage | SelectMessage;

export interface PatternMessage {
  type: 'message';
  declarations: Declaration[];
  pattern: Pattern;
}

export interface SelectMessage {
  type: 'select';
  declarations: Declaration[];
  selectors: VariableRef[];
  variants: Variant[];
}

/** For `input`, the operand of `value` is the variable `name`. */
export interface Declaration {
  type: 'input' | 'local';
  name: string;
  value: Expression;
}

export interface Variant {
  keys: Key[];
  value: Pattern;
}

export type Key = Literal | { type: '*' };

/** Text is unescaped, never empty, and never next to other text. */
export type Pattern = (string | Placeholder)[];

export type Placeholder = Expression | Markup;

/** Has an operand, a function, or both. */
export interface Expression {
  type: 'expression';
  arg?: Literal | VariableRef;
  function?: FunctionRef;
  attributes?: Attributes;
}

export interface Markup {
  type: 'markup';
  kind: 'open' | 'standalone' | 'close';
  name: string;
  options?: Options;
  attributes?: Attributes;
}

export interface FunctionRef {
  type: 'function';
  name: string;
  options?: Options;
}

export interface Literal {
  type: 'literal';
  value: string;
}

export interface VariableRef {
  type: 'variable';
  name: string;
}

export type Options = Record<string, Literal | VariableRef>;

export type Attributes = Record<string, Literal | true>;

export const literal = (value: string): Literal => ({ type: 'literal', value });

export function patternsOf(message: Message): Pattern[] {
  return message.type === 'select' ? message.variants.map(({ value }) => value) : [message.pattern];
}

export function placeholdersOf(message: Message): Placeholder[] {
  return patternsOf(message).flatMap((pattern) =>
    pattern.filter((part) => typeof part !== 'string'),
  );
}

/** Adds a part as a `Pattern` wants it: text joins the text before it, and empty text is left out. */
export function append(pattern: Pattern, part: Pattern[number]): void {
  const last = pattern.at(-1);
  if (typeof part === 'string' && typeof last === 'string')
    pattern[pattern.length - 1] = last + part;
  else if (part !== '') pattern.push(part);
}
