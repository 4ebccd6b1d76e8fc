/**
 * The reader that apps ship. It accepts exactly what the engine's parser accepts, and tests hold
 * the two together, but it stops at the first fault and gives no advice, which makes it a fifth of
 * the size. Attributes print nothing, so it drops them.
 */
import type { DataModelErrorCode, MessageError, SourceError } from '../engine/errors.js';
import type {
  Declaration,
  Expression,
  Key,
  Literal,
  Message,
  Options,
  Pattern,
  Placeholder,
  VariableRef,
  Variant,
} from '../engine/model.js';
import { keysIdentity, nameCharsEnd, normalizeName, startsName } from '../engine/names.js';

export type Reading =
  | { message: Message; errors?: never }
  | { message?: never; errors: MessageError[] };

const SPACE = /[\t\n\r \u3000\u061C\u200E\u200F\u2066-\u2069]*/y;
const BIDI = /[\u061C\u200E\u200F\u2066-\u2069]?/y;
const NAMESPACE_END = /[\u061C\u200E\u200F\u2066-\u2069]?:/y;
const TEXT = /(?:[^\\{}\0]+|\\[\\{|}])*/y;
const QUOTED = /(?:[^\\|\0]+|\\[\\{|}])*/y;

/** Unwinds a reading. The place of the fault is `at`. */
const MALFORMED = new SyntaxError();

// A reading runs to its end without calling out, so one cursor serves them all.
let source = '';
let at = 0;
let errors: MessageError[] = [];

export function read(text: string): Reading {
  source = text;
  at = 0;
  const indent = match(SPACE);
  if (!sees('.') && !sees('{{')) return attempt(simpleMessage);
  const complex = attempt(complexMessage);
  // A bidi mark counts as white space, but may also be the first character of plain text.
  const mayBeText = complex.errors?.[0]?.code === 'syntax-error' && indent.trim() !== '';
  return mayBeText ? attempt(simpleMessage) : complex;
}

function attempt(production: () => Message): Reading {
  at = 0;
  errors = [];
  try {
    const message = production();
    expect(at === source.length);
    return errors.length > 0 ? { errors } : { message };
  } catch (error) {
    if (error !== MALFORMED) throw error;
    errors = [];
    report('syntax-error');
    return { errors };
  }
}

function simpleMessage(): Message {
  return { type: 'message', declarations: [], pattern: pattern() };
}

function complexMessage(): Message {
  const declarations: Declaration[] = [];
  const mentioned = new Set<string>();
  const annotated = new Set<string>();
  for (let next = declaration(); next; next = declaration()) {
    const {
      type,
      name,
      value: { arg, function: fn },
    } = next;
    const reads = [type === 'local' ? arg : undefined, ...Object.values(fn?.options ?? {})];
    for (const operand of reads) if (operand?.type === 'variable') mentioned.add(operand.name);
    check(!mentioned.has(name), 'duplicate-declaration');
    mentioned.add(name);
    if (fn || (arg?.type === 'variable' && annotated.has(arg.name))) annotated.add(name);
    declarations.push(next);
  }
  if (!take('.match')) return { type: 'message', declarations, pattern: quotedPattern() };

  const selectors: VariableRef[] = [];
  while (spaceBefore(() => sees('$'))) {
    const selector = variable();
    check(annotated.has(selector.name), 'missing-selector-annotation');
    selectors.push(selector);
  }
  expect(selectors.length > 0 && space());
  return { type: 'select', declarations, selectors, variants: variants(selectors.length) };
}

function declaration(): Declaration | undefined {
  space();
  let local: VariableRef | undefined;
  if (take('.local')) {
    expect(space());
    local = variable();
    expect(equals());
  } else if (take('.input')) space();
  else return undefined;
  const value = placeholder();
  const declared = local ?? (value.type === 'expression' ? value.arg : undefined);
  expect(value.type === 'expression' && declared?.type === 'variable');
  return { type: local ? 'local' : 'input', name: declared.name, value };
}

function variants(width: number): Variant[] {
  const all: Variant[] = [];
  const seen = new Set<string>();
  do {
    const keys: Key[] = [];
    do keys.push(take('*') ? { type: '*' } : literal());
    while (space() && !sees('{{'));
    const identity = keysIdentity(keys);
    if (keys.length === width) check(!seen.has(identity), 'duplicate-variant');
    else report('variant-key-mismatch');
    seen.add(identity);
    all.push({ keys, value: quotedPattern() });
  } while (at < source.length);
  check(
    all.some(({ keys }) => keys.every(({ type }) => type === '*')),
    'missing-fallback-variant',
  );
  return all;
}

function quotedPattern(): Pattern {
  expect(take('{{'));
  const parts = pattern();
  expect(take('}}'));
  space();
  return parts;
}

function pattern(): Pattern {
  const parts: Pattern = [];
  for (;;) {
    const text = unescaped(TEXT);
    if (text) parts.push(text);
    if (!sees('{')) return parts;
    parts.push(placeholder());
  }
}

function placeholder(): Placeholder {
  expect(take('{'));
  space();
  const opens = take('#');
  if (opens || take('/')) {
    const markup = named();
    attributes();
    const kind = !opens ? 'close' : take('/') ? 'standalone' : 'open';
    expect(take('}'));
    return { type: 'markup', kind, ...markup };
  }
  const expression: Expression = { type: 'expression' };
  if (!sees(':')) expression.arg = operand();
  if (!expression.arg || spaceBefore(() => sees(':'))) {
    at++;
    expression.function = { type: 'function', ...named() };
  }
  attributes();
  expect(take('}'));
  return expression;
}

/** What follows the sigil of a function or of markup. */
function named(): { name: string; options?: Options } {
  const name = identifier();
  const options = new Map<string, Literal | VariableRef>();
  while (spaceBefore(() => startsName(source, at))) {
    const option = identifier();
    expect(equals());
    check(!options.has(option), 'duplicate-option-name');
    options.set(option, operand());
  }
  return options.size > 0 ? { name, options: Object.fromEntries(options) } : { name };
}

function attributes(): void {
  while (spaceBefore(() => take('@'))) {
    identifier();
    if (equals()) literal();
  }
  space();
}

function operand(): Literal | VariableRef {
  return sees('$') ? variable() : literal();
}

function variable(): VariableRef {
  expect(take('$'));
  return { type: 'variable', name: name() };
}

function literal(): Literal {
  if (!take('|')) return { type: 'literal', value: word() };
  const value = unescaped(QUOTED);
  expect(take('|'));
  return { type: 'literal', value };
}

function identifier(): string {
  const first = name();
  return match(NAMESPACE_END) ? `${first}:${name()}` : first;
}

function name(): string {
  match(BIDI);
  expect(startsName(source, at));
  return normalizeName(word());
}

function word(): string {
  const start = at;
  at = nameCharsEnd(source, start);
  expect(at > start);
  return source.slice(start, at);
}

function unescaped(run: RegExp): string {
  const text = match(run);
  return text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text;
}

/** Takes an `=` with the space around it, or nothing. */
function equals(): boolean {
  const start = at;
  space();
  const found = take('=');
  if (found) space();
  else at = start;
  return found;
}

/** Takes the grammar's `s` if the right thing follows it, or nothing. */
function spaceBefore(follows: () => boolean): boolean {
  const start = at;
  if (space() && follows()) return true;
  at = start;
  return false;
}

/** Skips the grammar's `o`, and tells whether what it skipped also counts as `s`. */
function space(): boolean {
  return /\s/.test(match(SPACE));
}

function match(shape: RegExp): string {
  shape.lastIndex = at;
  const text = shape.exec(source)?.[0] ?? '';
  at += text.length;
  return text;
}

function sees(text: string): boolean {
  return source.startsWith(text, at);
}

function take(text: string): boolean {
  const found = sees(text);
  if (found) at += text.length;
  return found;
}

function expect(isWellFormed: boolean): asserts isWellFormed {
  if (!isWellFormed) throw MALFORMED;
}

function check(isValid: boolean, code: DataModelErrorCode): void {
  if (!isValid) report(code);
}

function report(code: SourceError['code']): void {
  errors.push({
    code,
    message: `This is not valid MF2: ${code} near offset ${at}. \`mf2 lint\` says how to mend it.`,
  });
}
