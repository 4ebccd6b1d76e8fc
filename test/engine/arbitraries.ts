import fc from 'fast-check';

const literal = (value) => ({ type: 'literal', value });
const variable = (name) => ({ type: 'variable', name });

const character = fc.oneof(
  fc.constantFrom(...'{}|\\.$:@#/*= \n\t\u3000\u200E\u2066ab1'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((text) => text !== '\0'),
);
const text = fc.string({ unit: character, maxLength: 8 });
const name = fc.constantFrom(
  'a',
  'n',
  'x-1.y',
  '_',
  '+b',
  'имя',
  'é',
  '名前',
  '🥔',
  '__proto__',
  'constructor',
);
const identifier = fc.oneof(
  name,
  fc.tuple(name, name).map((names) => names.join(':')),
);
const operand = fc.oneof(text.map(literal), name.map(variable));
const byName = (value) =>
  fc.array(fc.tuple(identifier, value), { minLength: 1, maxLength: 2 }).map(Object.fromEntries);
const options = byName(operand);
const attributes = byName(fc.oneof(fc.constant(true), text.map(literal)));
const node = (type, required, optional) =>
  fc.record(
    { type: fc.constant(type), ...required, ...optional },
    { requiredKeys: ['type', ...Object.keys(required)], noNullPrototype: true },
  );

const functionRef = node('function', { name: identifier }, { options });
const expression = fc.oneof(
  node('expression', { arg: operand }, { function: functionRef, attributes }),
  node('expression', { function: functionRef }, { attributes }),
);
const markup = node(
  'markup',
  { kind: fc.constantFrom('open', 'standalone', 'close'), name: identifier },
  { options, attributes },
);
const pattern = fc
  .tuple(text, fc.array(fc.tuple(fc.oneof(expression, markup), text), { maxLength: 3 }))
  .map((parts) => parts.flat(2).filter((part) => part !== ''));
const declaration = fc.oneof(
  node('local', { name, value: expression }, {}),
  node('expression', { arg: name.map(variable) }, { function: functionRef }).map((value) => ({
    type: 'input',
    name: value.arg.name,
    value,
  })),
);
const declarations = fc.array(declaration, { maxLength: 2 });
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const variant = fc.record(
  { keys: some(fc.oneof(fc.constant({ type: '*' }), text.map(literal))), value: pattern },
  { noNullPrototype: true },
);

/** Any data model that has a syntax. It need not be valid. */
export const wellFormedMessage = fc.oneof(
  node('message', { declarations, pattern }, {}),
  node(
    'select',
    { declarations, selectors: some(name.map(variable)), variants: some(variant) },
    {},
  ),
);
