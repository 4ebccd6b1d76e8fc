import { nameBeforeConversion } from '../../runtime/adapters/icu1.js';
import { kept } from '../../util/cache.js';
import type { Argument, Kind, Signature } from './arguments.js';
import { block, docComment, propertyName, stringLiteral } from './source-code.js';

export interface TypedMessage {
  /** Its text, then its notes. */
  comments: string[];
  /** Undefined for a message that is not valid, which takes anything. */
  signature: Signature | undefined;
}

type TypedMessages = ReadonlyMap<string, TypedMessage>;

export const HEADER =
  '// Written by `mf2 types`. Do not edit: change the source catalogs, and run it again.';

const TYPES: Record<Kind, string> = {
  markup: 'Markup',
  value: 'Value',
  custom: 'unknown',
  option: 'string | number | boolean',
  select: '(string & {})',
  date: 'Date | number',
  number: 'number | bigint',
  currency: '{ value: number | bigint; currency: string }',
  unit: '{ value: number | bigint; unit: string }',
};

/** react-intl knows only plain values, and lets an element stand for one that may be anything. */
const REACT_INTL_TYPES: Record<Kind, string> = {
  ...TYPES,
  markup: 'MessageTag',
  value: 'MessageValue',
  custom: 'MessageValue',
  currency: 'MessageValue',
  unit: 'MessageValue',
};

/** What tells each framework about the messages. */
export const FRAMEWORKS = {
  'react-intl': forReactIntl,
  'next-intl': (messages: TypedMessages) => forUseIntl('next-intl', messages),
  'use-intl': (messages: TypedMessages) => forUseIntl('use-intl', messages),
};

export type Framework = keyof typeof FRAMEWORKS;

export function declarations(messages: TypedMessages, framework: Framework | undefined): string {
  const members = [...messages].flatMap(([key, { comments, signature }]) => [
    ...docComment(comments),
    `${stringLiteral(key)}: ${argumentsType(signature)};`,
  ]);
  const sections = [
    [HEADER],
    [
      '/** For a placeholder without a function. */',
      'export type Value = string | number | bigint | boolean | Date;',
    ],
    [
      '/** For markup: gets what lies between its opening and its closing. */',
      'export type Markup = (chunks: string[]) => unknown;',
    ],
    block('export interface Messages', members),
    ...(framework ? FRAMEWORKS[framework](messages) : []),
  ];
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function argumentsType(signature: Signature | undefined): string {
  if (!signature) return 'Record<string, unknown>';
  if (signature.size === 0) return 'Record<string, never>';
  const fields = [...signature].map(
    ([name, argument]) => `${propertyName(name)}: ${typeOf(argument, TYPES)}`,
  );
  return `{ ${fields.join('; ')} }`;
}

/** Every `.match` has a fallback, so a select takes any text, and its keys are suggestions. */
function typeOf({ kind, keys }: Argument, types: Record<Kind, string>): string {
  if (kind !== 'select') return types[kind];
  return [
    ...keys.map(stringLiteral),
    ...(keys.some((key) => key === 'true' || key === 'false') ? ['boolean'] : []),
    ...(keys.some((key) => /^-?\d+$/.test(key)) ? ['number'] : []),
    types.select,
  ].join(' | ');
}

function forReactIntl(messages: TypedMessages): string[][] {
  const members = [...messages].flatMap(([key, { signature }]) => {
    // `defaultRichTextElements` may hold the function for a tag.
    const fields = [...(signature ?? [])].map(
      ([name, argument]) =>
        ` ${propertyName(callersName(name))}${argument.kind === 'markup' ? '?' : ''}: ${typeOf(argument, REACT_INTL_TYPES)};`,
    );
    return signature ? `${stringLiteral(key)}: {${fields.join('')} };` : [];
  });
  return [
    [
      '// @ts-ignore Before version 11, react-intl lacks these, and checks only the keys.',
      "import type { MessageTag, MessageValue } from 'react-intl';",
    ],
    block(
      'declare global',
      block('namespace FormatjsIntl', [
        ...block('interface Message', ['ids: keyof Messages;']),
        ...block('interface MessageArguments', members),
      ]),
    ),
  ];
}

type Tree = Map<string, Tree | string>;

/** use-intl reads the arguments out of ICU1 text, so each message is given as ICU1 without words. */
function forUseIntl(name: string, messages: TypedMessages): string[][] {
  const root: Tree = new Map();
  for (const [key, { signature }] of messages) {
    const path = key.split('.');
    const leaf = path.pop() ?? key;
    let group: Tree | string = root;
    // It cannot have both `a` and `a.b`. The first of them stays.
    for (const step of path)
      if (typeof group !== 'string') group = kept(group, step, (): Tree => new Map());
    if (typeof group === 'string' || group.has(leaf)) continue;
    group.set(leaf, signature ? stringLiteral([...signature].map(asIcu1).join('')) : 'string');
  }
  const linesOf = (tree: Tree): string[] =>
    [...tree].flatMap(([step, inner]) =>
      typeof inner === 'string'
        ? `${propertyName(step)}: ${inner};`
        : block(`${propertyName(step)}:`, linesOf(inner)),
    );
  return [
    [`import type {} from '${name}';`],
    block(
      `declare module '${name}'`,
      block('interface AppConfig', block('Messages:', linesOf(root))),
    ),
  ];
}

function asIcu1([written, { kind, keys }]: [string, Argument]): string {
  const name = callersName(written);
  if (kind === 'markup') return `<${name}></${name}>`;
  if (kind === 'number' || kind === 'date') return `{${name}, ${kind}}`;
  if (kind !== 'select') return `{${name}}`;
  const words = new Set([...keys.filter((key) => /^[\p{L}\p{N}_]+$/u.test(key)), 'other']);
  return `{${name}, select, ${[...words].map((word) => `${word} {}`).join(' ')}}`;
}

function callersName(name: string): string {
  return nameBeforeConversion(name) ?? name;
}
