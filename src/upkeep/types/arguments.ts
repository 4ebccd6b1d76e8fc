import { type Annotation, annotationsIn } from '../../engine/annotations.js';
import { DEFAULT_FUNCTIONS } from '../../engine/functions/table.js';
import { type Message, placeholdersOf } from '../../engine/model.js';
import { describeSelectors } from '../../engine/selectors.js';

/** From the least demanding to the most. Where a name has several uses, the later kind decides. */
const KINDS = [
  'markup',
  'value',
  'custom',
  'option',
  'select',
  'date',
  'number',
  'currency',
  'unit',
] as const;

export type Kind = (typeof KINDS)[number];

export interface Argument {
  kind: Kind;
  /** The words that it selects by. */
  keys: string[];
}

/** What a call must give, by name. */
export type Signature = Map<string, Argument>;

export function signatureOf(message: Message): Signature {
  const signature: Signature = new Map();
  const add = (name: string, kind: Kind, keys: string[] = []) =>
    addArgument(signature, name, { kind, keys });

  for (const annotation of annotationsIn(message))
    if (annotation.input !== undefined) add(annotation.input, kindOf(annotation));
  for (const { input, kind, keys } of message.type === 'select' ? describeSelectors(message) : [])
    if (input !== undefined && kind === 'string') add(input, 'select', keys);

  const declared = new Set(message.declarations.map(({ name }) => name));
  for (const part of [
    ...message.declarations.map(({ value }) => value),
    ...placeholdersOf(message),
  ]) {
    if (part.type === 'markup' && part.kind !== 'close') add(part.name, 'markup');
    const { options = {} } = (part.type === 'markup' ? part : part.function) ?? {};
    for (const value of Object.values(options))
      if (value.type === 'variable' && !declared.has(value.name)) add(value.name, 'option');
  }
  return signature;
}

export function addArgument(signature: Signature, name: string, argument: Argument): void {
  const { kind, keys } = signature.get(name) ?? argument;
  signature.set(name, {
    kind: KINDS.indexOf(kind) > KINDS.indexOf(argument.kind) ? kind : argument.kind,
    keys: [...new Set([...keys, ...argument.keys])],
  });
}

function kindOf({ function: name = 'string', options }: Annotation): Kind {
  // Without the option, the value must bring its currency or its unit along.
  if ((name === 'currency' || name === 'unit') && !options[name]) return name;
  const operand = DEFAULT_FUNCTIONS.get(name)?.operand ?? 'custom';
  return operand === 'string' ? 'value' : operand;
}
