import {
  append,
  type Attributes,
  type Declaration,
  type Expression,
  type FunctionRef,
  type Key,
  type Literal,
  type Markup,
  type Message,
  type Options,
  type Pattern,
  type VariableRef,
} from './model.js';
import { isIdentifier, isName, normalizeName } from './names.js';

type Reader<T> = (json: unknown, path: string) => T;

/**
 * Reads a data model that came from elsewhere, as the spec's JSON Schema describes it. Unknown
 * fields are dropped. What has no MF2 syntax throws a TypeError that names the field.
 */
export function fromJson(json: unknown): Message {
  const path = 'message';
  const { type, ...fields } = object(json, path);
  const declarations = list(fields.declarations ?? [], `${path}.declarations`, declaration);
  if (type === 'message')
    return { type, declarations, pattern: pattern(fields.pattern, `${path}.pattern`) };
  if (type !== 'select') return reject(`${path}.type`, '"message" or "select"');
  return {
    type,
    declarations,
    selectors: filledList(fields.selectors, `${path}.selectors`, variable),
    variants: filledList(fields.variants, `${path}.variants`, (item, at) => {
      const { keys, value } = object(item, at);
      return { keys: filledList(keys, `${at}.keys`, key), value: pattern(value, `${at}.value`) };
    }),
  };
}

const declaration: Reader<Declaration> = (json, path) => {
  const { type, ...fields } = object(json, path);
  if (type !== 'input' && type !== 'local') return reject(`${path}.type`, '"input" or "local"');
  const name = named(fields.name, `${path}.name`, isName);
  const value = expression(fields.value, `${path}.value`);
  if (type === 'input' && (value.arg?.type !== 'variable' || value.arg.name !== name)) {
    return reject(`${path}.value.arg`, `the variable "${name}"`);
  }
  return { type, name, value };
};

const pattern: Reader<Pattern> = (json, path) => {
  const parts: Pattern = [];
  for (const part of list(json, path, patternPart)) append(parts, part);
  return parts;
};

const patternPart: Reader<Pattern[number]> = (json, path) => {
  if (typeof json === 'string') return text(json, path);
  return object(json, path).type === 'markup' ? markup(json, path) : expression(json, path);
};

const expression: Reader<Expression> = (json, path) => {
  const fields = object(json, path, 'expression');
  if (fields.arg === undefined && fields.function === undefined)
    return reject(path, 'an expression with an "arg" or a "function"');
  return {
    type: 'expression',
    ...(fields.arg !== undefined && { arg: operand(fields.arg, `${path}.arg`) }),
    ...(fields.function !== undefined && {
      function: functionRef(fields.function, `${path}.function`),
    }),
    ...attributes(fields.attributes, path),
  };
};

const functionRef: Reader<FunctionRef> = (json, path) => {
  const fields = object(json, path, 'function');
  return {
    type: 'function',
    name: named(fields.name, `${path}.name`, isIdentifier),
    ...options(fields.options, path),
  };
};

const markup: Reader<Markup> = (json, path) => {
  const { kind, ...fields } = object(json, path);
  if (kind !== 'open' && kind !== 'standalone' && kind !== 'close')
    return reject(`${path}.kind`, '"open", "standalone" or "close"');
  const name = named(fields.name, `${path}.name`, isIdentifier);
  return {
    type: 'markup',
    kind,
    name,
    ...options(fields.options, path),
    ...attributes(fields.attributes, path),
  };
};

const options: Reader<{ options?: Options }> = (json, owner) => {
  const entries = byIdentifier(json, `${owner}.options`, operand);
  return entries.length > 0 ? { options: Object.fromEntries(entries) } : {};
};

const attributes: Reader<{ attributes?: Attributes }> = (json, owner) => {
  const entries = byIdentifier(
    json,
    `${owner}.attributes`,
    (item, at) => item === true || literal(item, at),
  );
  return entries.length > 0 ? { attributes: Object.fromEntries(entries) } : {};
};

const key: Reader<Key> = (json, path) =>
  object(json, path).type === '*' ? { type: '*' } : literal(json, path);

const operand: Reader<Literal | VariableRef> = (json, path) =>
  object(json, path).type === 'variable' ? variable(json, path) : literal(json, path);

const literal: Reader<Literal> = (json, path) => ({
  type: 'literal',
  value: text(object(json, path, 'literal').value, `${path}.value`),
});

const variable: Reader<VariableRef> = (json, path) => ({
  type: 'variable',
  name: named(object(json, path, 'variable').name, `${path}.name`, isName),
});

const text: Reader<string> = (json, path) =>
  typeof json === 'string' && !json.includes('\0') ? json : reject(path, 'text without U+0000');

function named(json: unknown, path: string, isValid: (name: string) => boolean): string {
  if (typeof json !== 'string' || !isValid(json)) return reject(path, 'an MF2 name');
  return json.split(':').map(normalizeName).join(':');
}

/** The spec's TypeScript form holds options and attributes in a Map, and its JSON in an object. */
function byIdentifier<T>(json: unknown, path: string, read: Reader<T>): [string, T][] {
  const entries: [unknown, unknown][] =
    json instanceof Map ? [...json] : Object.entries(object(json ?? {}, path));
  return entries.map(([name, value]) => {
    const at = `${path}.${String(name)}`;
    return [named(name, at, isIdentifier), read(value, at)];
  });
}

function object(json: unknown, path: string, type?: string): Record<string, unknown> {
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    return reject(path, 'an object');
  const fields: Record<string, unknown> = { ...json };
  return type === undefined || fields.type === type ? fields : reject(`${path}.type`, `"${type}"`);
}

function list<T>(json: unknown, path: string, read: Reader<T>): T[] {
  return Array.isArray(json)
    ? json.map((item, index) => read(item, `${path}[${index}]`))
    : reject(path, 'a list');
}

function filledList<T>(json: unknown, path: string, read: Reader<T>): T[] {
  const items = list(json, path, read);
  return items.length > 0 ? items : reject(path, 'a list that is not empty');
}

function reject(path: string, expected: string): never {
  throw new TypeError(`Not an MF2 data model: ${path} must be ${expected}.`);
}
