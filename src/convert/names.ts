import { isName, nameCharsEnd, normalizeName } from '../engine/names.js';
import type { Span } from '../engine/tree.js';
import type { Node } from '../icu1/tree.js';
import type { Context } from './types.js';
import { type ConvertFinding, finding } from '../icu1/findings.js';

/** What each ICU1 name is called in MF2. Names that stay the same are not listed. */
export interface Names {
  arguments: Map<string, string>;
  tags: Map<string, string>;
}

const PREFIXES = { arguments: 'arg', tags: 'tag' };
const ICU1_NAME = /(?<=[{<]\s*)[\p{L}_][\p{L}\p{N}_]*/gu;
const ORDINARY = /^[A-Za-z_]\w*$/;

/** Such a name is never changed. */
export const isOrdinary = (name: string) => ORDINARY.test(name);

/** Finds new names for those that MF2 forbids. `nodes` are all the nodes of a message. */
export function chooseNames(nodes: Node[], context: Context, findings: ConvertFinding[]): Names {
  const names: Names = { arguments: new Map(), tags: new Map() };
  let taken: Set<string> | undefined;
  for (const node of nodes) {
    if (node.type === 'text' || isOrdinary(node.name)) continue;
    const { name } = node;
    const kind = node.type === 'tag' ? 'tags' : 'arguments';
    if (names[kind].has(name) || (isName(name) && normalizeName(name) === name)) continue;

    taken ??= new Set([...namesIn(nodes), ...(context.original?.match(ICU1_NAME) ?? [])]);
    const chosen = unusedName(allowedName(name, PREFIXES[kind]), taken);
    names[kind].set(name, chosen);
    // Runtimes find an argument under either form of its name, so normalising is no renaming.
    if (chosen !== normalizeName(name)) findings.push(renamed(node, kind, name, chosen));
  }
  return names;
}

export function variableOf(name: string, names: Names): string {
  return names.arguments.get(name) ?? name;
}

export function tagOf(name: string, names: Names): string {
  return names.tags.get(name) ?? name;
}

export function namesIn(nodes: readonly Node[]): string[] {
  return nodes.filter((node) => node.type !== 'text').map(({ name }) => name);
}

/** `wanted`, with underscores after it until it is new. It then counts as taken. */
export function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

function allowedName(name: string, prefix: string): string {
  const allowed = normalizeName(name).replace(/./gsu, (character) =>
    nameCharsEnd(character, 0) > 0 ? character : '_',
  );
  return isName(allowed) ? allowed : prefix + allowed;
}

/** The number that a name such as `arg0` was made from. */
export function numberBehind(name: string, kind: keyof Names): string | undefined {
  return new RegExp(`^${PREFIXES[kind]}(0|[1-9]\\d*)$`).exec(name)?.[1];
}

function renamed(span: Span, kind: keyof Names, from: string, to: string): ConvertFinding {
  const change =
    kind === 'tags' ? `\`<${from}>\` is now \`{#${to}}\`` : `\`{${from}}\` is now $${to}`;
  return finding(
    'convert/renamed',
    span,
    `${change}, because MF2 does not allow the old name. Calling code must use \`${to}\`.`,
  );
}
