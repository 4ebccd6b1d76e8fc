import type { PlaceholderInfo } from '../formats/types.js';
import type { Span } from '../engine/tree.js';
import { type Argument, isSelection, type Node, type Selection } from '../icu1/tree.js';
import { isOrdinary } from './names.js';
import { DART_NUMBER_FORMAT, DART_SKELETON, isDartNumber, skeletonsOf } from './styles/flutter.js';
import type { Context } from './types.js';

type Use = Argument | Selection;

/** Why Flutter's gen-l10n, or the compiler after it, stops the build. The texts have no full stop. */
interface BuildFault {
  span: Span;
  reason: string;
  advice: string;
}

/** A select key that gen-l10n reads as one word. */
export const PLAIN_KEY = /^(?!(?:plural|select|date|time)$)(?:[A-Za-z_]\w*|\d+)$/;

const RESERVED_IN_DART =
  /^(?:_|assert|break|case|catch|class|const|continue|default|do|else|enum|extends|false|final|finally|for|if|in|is|new|null|rethrow|return|super|switch|this|throw|true|try|var|void|while|with)$/;

/** The generated code needs these names as soon as a message selects or formats. */
const USED_BY_CODE = ['intl', 'localeName', 'String'];

const ROLES = {
  plural: { words: 'a count', types: ['num', 'int'] },
  select: { words: 'a word to select on', types: ['String'] },
  date: { words: 'a date', types: ['DateTime'] },
};

/** The first thing that stops a Flutter build although it is sound ICU1. `nodes` are all the nodes. */
export function findBuildFault(nodes: readonly Node[], context: Context): BuildFault | undefined {
  if (context.dialect.name !== 'flutter') return undefined;
  const uses = nodes.filter((node) => node.type === 'argument' || isSelection(node));
  const infoOf = ({ name }: Use) => context.placeholders?.get(name) ?? {};
  const callsIntl = uses.some((use) => roleOf(use) ?? infoOf(use).format);
  for (const use of uses) {
    const fault =
      nameFault(use, callsIntl) ??
      typeFault(use, uses, infoOf(use)) ??
      (isSelection(use) ? keyFault(use) : formatFault(use, infoOf(use)));
    if (fault) return fault;
  }
  return undefined;
}

function roleOf(use: Use) {
  if (isSelection(use)) return use.type === 'select' ? ROLES.select : ROLES.plural;
  return use.format ? ROLES.date : undefined;
}

function nameFault(span: Use, callsIntl: boolean): BuildFault | undefined {
  const { name } = span;
  const isTaken = RESERVED_IN_DART.test(name) || (callsIntl && USED_BY_CODE.includes(name));
  if (isOrdinary(name) && !isTaken) return undefined;
  const reason = `\`${name}\` cannot name a parameter in the Dart code`;
  return { span, reason, advice: 'Rename it, in every locale' };
}

function typeFault(span: Use, uses: Use[], { type }: PlaceholderInfo): BuildFault | undefined {
  const { name } = span;
  const role = roleOf(span);
  if (!role) return undefined;
  const first = uses.flatMap((use) => (use.name === name ? (roleOf(use) ?? []) : []))[0] ?? role;
  if (first !== role) {
    const reason = `\`${name}\` is used as ${first.words} and as ${role.words}`;
    return { span, reason, advice: 'Pass the value under two names' };
  }
  if (type === undefined || role.types.includes(type)) return undefined;
  const reason = `\`${name}\` is ${role.words}, but has the type \`${type}\` in the metadata`;
  return { span, reason, advice: `Make that \`${role.types[0]}\`` };
}

function keyFault({ branches }: Selection): BuildFault | undefined {
  const span = branches.find(({ key }) => !PLAIN_KEY.test(key));
  return span && { span, reason: `\`${span.key}\` cannot be a key`, advice: 'Rename it' };
}

function formatFault(span: Argument, info: PlaceholderInfo): BuildFault | undefined {
  if (span.format) {
    const [, skeleton = ''] = span.style?.split('::') ?? [];
    if (DART_SKELETON.test(skeleton.trim())) return undefined;
    const reason = 'a date needs `::` and the name of a `DateFormat` constructor';
    return { span, reason, advice: 'Write one such as `::yMd`' };
  }
  const { type, format, isCustomDateFormat } = info;
  const isUnknown =
    type === 'DateTime'
      ? format === undefined || !(isCustomDateFormat || skeletonsOf(format))
      : isDartNumber(info) && format !== undefined && !DART_NUMBER_FORMAT.test(format);
  if (!isUnknown) return undefined;
  const reason = `the metadata gives \`${span.name}\` no \`format\` that Dart has for a \`${type}\``;
  const example = type === 'DateTime' ? 'yMd' : 'decimalPattern';
  return { span, reason, advice: `Give it one such as \`${example}\`` };
}
