import type picocolors from 'picocolors';
import { compareText } from '../project/paths.js';
import type { LocaleStatus, SetStatus, StateCounts } from '../project/types.js';
import { groupBy } from '../util/group.js';
import { counted, fewOf, grouped } from '../util/words.js';
import { table, visible } from './text.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

const FIELDS = ['source', 'syntax', 'dialect'] as const;
const STATES = ['done', 'draft', 'stale', 'faulty', 'missing'] as const;
/** More sets than this are shown by kind. */
const MAX_SETS = 20;
const MAX_KINDS = 15;

/** The sets of `status` and `init`, then the sums of each locale. */
export function* prettySets(
  sets: readonly SetStatus[],
  colors: Colors,
  isFull: boolean,
): Generator<string> {
  const kinds = isFull || sets.length <= MAX_SETS ? sets.map((set) => [set]) : byKind(sets);
  const shown = isFull || sets.length <= MAX_SETS ? kinds : kinds.slice(0, MAX_KINDS);
  for (const kind of shown) yield describe(kind, colors, isFull);
  if (shown.length < sets.length) {
    const rest = sets.length - shown.flat().length;
    const others = rest > 0 ? `${counted(rest, 'other set')} not shown. ` : '';
    yield `${others}--full shows each of the ${grouped(sets.length)} sets.\n\n`;
  }
  yield* localeTable(sets, colors);
}

/** Those with a guess first, and then the largest. */
function byKind(sets: readonly SetStatus[]): SetStatus[][] {
  const guesses = ({ grounds }: SetStatus) => FIELDS.filter((field) => grounds[field]?.isGuess);
  const kinds = groupBy(sets, (set) =>
    [set.source === undefined, set.syntax, set.dialect, set.tags, guesses(set)].join(),
  );
  const isGuessed = ([set]: SetStatus[]) => Number(set !== undefined && guesses(set).length > 0);
  return [...kinds.values()].sort((a, b) => isGuessed(b) - isGuessed(a) || b.length - a.length);
}

function describe(sets: readonly SetStatus[], colors: Colors, isFull: boolean): string {
  const [set] = sets;
  if (!set) return '';
  const isMany = sets.length > 1;
  const values = {
    source: set.source === undefined ? 'none' : `${set.source}${isMany ? ' and the like' : ''}`,
    syntax: set.syntax,
    dialect: set.dialect && `${set.dialect}${set.tags === false ? ', without tags' : ''}`,
  };
  const lines = FIELDS.flatMap((field) => {
    const grounds = set.grounds[field];
    if (!grounds || values[field] === undefined) return [];
    const isSaid = isFull || field === 'dialect' || ['none', 'other'].includes(values[field]);
    const reason = `${isMany ? 'in the first, ' : ''}${visible(grounds.reason)}`;
    const note = grounds.isGuess
      ? `  ${colors.yellow('a guess:')} ${reason}`
      : isSaid
        ? `  ${colors.dim(`(${reason})`)}`
        : '';
    return `  ${colors.dim(field.padEnd(7))}  ${visible(values[field])}${note}`;
  });
  const patterns = fewOf(
    sets.map(({ pattern }) => visible(pattern)),
    2,
  );
  const heading = isMany ? `${counted(sets.length, 'set')}: ${patterns}` : patterns;
  return `${[colors.bold(heading), ...lines].join('\n')}\n\n`;
}

function* localeTable(sets: readonly SetStatus[], colors: Colors): Generator<string> {
  const byLocale = groupBy(
    sets.flatMap(({ locales }) => locales),
    ({ locale }) => locale,
  );
  if (byLocale.size === 0) return;
  const sum = (files: LocaleStatus[], state: keyof StateCounts | 'wordsLeft') =>
    files.reduce((total, counts) => total + counts[state], 0);
  const rows = [...byLocale]
    .sort(([a], [b]) => compareText(a, b))
    .map(([locale, files]) => {
      const counts = STATES.map((state) => sum(files, state));
      const total = counts.reduce((a, b) => a + b);
      const share = total > 0 ? `${Math.floor((sum(files, 'done') / total) * 100)}%` : '';
      return [
        locale,
        grouped(files.length),
        share,
        ...[...counts, sum(files, 'wordsLeft')].map(grouped),
      ];
    });
  const titles = [
    'Locale',
    'Files',
    '',
    'Done',
    'Draft',
    'Stale',
    'Faulty',
    'Missing',
    'Words left',
  ];
  const [heading = '', ...lines] = table([titles, ...rows], 'l'.padEnd(titles.length, 'r'));
  yield `${colors.dim(heading)}\n${lines.join('\n')}\n\n`;
}

/** A set as the JSON report has it. */
export function setAsJson({ pattern, source, syntax, dialect, tags, grounds, locales }: SetStatus) {
  return {
    pattern,
    source: source ?? null,
    syntax,
    dialect: dialect ?? null,
    tags,
    guessed: FIELDS.filter((field) => grounds[field]?.isGuess),
    reasons: FIELDS.flatMap((field) => grounds[field]?.reason ?? []),
    locales,
  };
}
