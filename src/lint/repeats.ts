import { pathOf } from '../formats/keys.js';
import type { Catalog, ContainerName, Entry } from '../formats/types.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';
import { groupBy } from '../util/group.js';

/** Their loaders take the last of a repeated key. `msgfmt` and most YAML loaders refuse the file. */
const FORGIVING = new Set<ContainerName>(['json', 'arb', 'properties']);

const isRepeat = ({ rule }: { rule: string }) => rule === 'duplicate-key';

/** The container's findings, with each repeated key that costs no text as a note. */
export function withHarmlessRepeats({ catalog, diagnostics }: OpenCatalog): readonly Diagnostic[] {
  if (!FORGIVING.has(catalog.container) || !diagnostics.some(isRepeat)) return diagnostics;
  const harmless = harmlessKeys(catalog);
  return diagnostics.map((diagnostic) => {
    const { key = '' } = diagnostic;
    const isMetadata = catalog.container === 'arb' && /^@(?!@locale$)/.test(key);
    if (!isRepeat(diagnostic) || !(isMetadata || harmless.has(key))) return diagnostic;
    const message = isMetadata
      ? `The metadata \`${key}\` is already given earlier in this file, and only the last counts. Remove one.`
      : `The key \`${key}\` is already used earlier in this file, with the same text. Remove one, or an edit of the other may never show.`;
    return { ...diagnostic, severity: 'info', message };
  });
}

/** Those whose every copy has the same text, or, for a group, the same messages. */
function harmlessKeys({ problems, entries }: Catalog): Set<string | undefined> {
  const repeats = groupBy(problems.filter(isRepeat), ({ key }) => key);
  const members = entries.flatMap((entry) =>
    keysAbove(entry)
      .filter((key) => repeats.has(key))
      .map((key) => ({ key, wording: JSON.stringify([entry.id, entry.value]) })),
  );
  const harmless = [...groupBy(members, ({ key }) => key)].filter(([key, own]) => {
    const copies = (repeats.get(key)?.length ?? 0) + 1;
    const alike = groupBy(own, ({ wording }) => wording);
    return [...alike.values()].every(({ length }) => length === copies);
  });
  return new Set(harmless.map(([key]) => key));
}

/** Its own key, and those of the groups that hold it. */
function keysAbove(entry: Entry): string[] {
  return pathOf(entry).map((_, depth, path) => path.slice(0, depth + 1).join('.'));
}
