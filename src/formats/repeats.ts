import { groupBy } from '../util/group.js';
import type { Document } from './adapter.js';
import { pathOf } from './keys.js';
import type { Entry, Problem } from './types.js';

const isRepeat = ({ rule }: Problem) => rule === 'duplicate-key';

/** A document's problems, with each repeated key that costs no text marked as harmless. */
export function weighedProblems(document: Document): readonly Problem[] {
  const { problems, entries } = document;
  const repeated = problems.filter(isRepeat);
  if (repeated.length === 0) return problems;
  const same = document.takesLast ? keysOfOneText(repeated, entries) : undefined;

  function excuse(key: string): string | undefined {
    const own = document.excuseRepeat?.(key);
    if (own !== undefined || !same?.has(key)) return own;
    return `The key \`${key}\` is already used earlier in this file, with the same text. Remove one, or an edit of the other may never show.`;
  }
  return problems.map((problem) => {
    const message = isRepeat(problem) && excuse(problem.key ?? '');
    return message ? { ...problem, message, isHarmless: true } : problem;
  });
}

/** Those whose every copy has the same text, or, for a group, the same messages. */
function keysOfOneText(repeated: readonly Problem[], entries: readonly Entry[]): Set<string> {
  const byKey = groupBy(repeated, ({ key }) => key);
  const members = entries.flatMap((entry) =>
    keysAbove(entry)
      .filter((key) => byKey.has(key))
      .map((key) => ({ key, wording: JSON.stringify([entry.id, entry.value]) })),
  );
  const harmless = [...groupBy(members, ({ key }) => key)].filter(([key, own]) => {
    const copies = (byKey.get(key)?.length ?? 0) + 1;
    const alike = groupBy(own, ({ wording }) => wording);
    return [...alike.values()].every(({ length }) => length === copies);
  });
  return new Set(harmless.map(([key]) => key));
}

/** Its own key, and those of the groups that hold it. */
function keysAbove(entry: Entry): string[] {
  return pathOf(entry).map((_, depth, path) => path.slice(0, depth + 1).join('.'));
}
