import { pathOf, repeats } from '../formats/keys.js';
import type { Catalog, ContainerName, Entry } from '../formats/types.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';
import { groupBy } from '../util/group.js';

/** Their loaders take the last of a repeated key, as Lingui's does. `msgfmt` and most YAML loaders refuse the file. */
const FORGIVING = new Set<ContainerName>(['json', 'arb', 'properties']);

/** Lingui files such an entry under its msgid, and any other under a hash of it. */
const EXPLICIT_ID = 'js-lingui-explicit-id';

const isRepeat = ({ rule }: { rule: string }) => rule === 'duplicate-key';

/** The container's findings, with each repeated key that costs no text as a note. */
export function withHarmlessRepeats({ catalog, diagnostics }: OpenCatalog): readonly Diagnostic[] {
  if (!diagnostics.some(isRepeat)) return diagnostics;
  const isLingui = catalog.container === 'po' && catalog.text.includes('X-Generator: @lingui');
  const same = isLingui || FORGIVING.has(catalog.container) ? harmlessKeys(catalog) : undefined;
  const twins = catalog.container === 'po' ? linguiTwins(catalog) : undefined;

  function excuse(key: string): string | undefined {
    if (catalog.container === 'arb' && /^@(?!@locale$)/.test(key))
      return `The metadata \`${key}\` is already given earlier in this file, and only the last counts. Remove one.`;
    if (twins?.has(key))
      return `The msgid \`${key}\` stands once as an explicit id and once as a text. Lingui tells them apart, but \`msgfmt\` and other tools do not. Give one a context.`;
    if (!same?.has(key)) return undefined;
    return `The key \`${key}\` is already used earlier in this file, with the same text. Remove one, or an edit of the other may never show.`;
  }
  return diagnostics.map((diagnostic) => {
    const message = isRepeat(diagnostic) && excuse(diagnostic.key ?? '');
    return message ? { ...diagnostic, severity: 'info', message } : diagnostic;
  });
}

/** The msgids that are repeated only by being an explicit id as well. */
function linguiTwins({ entries }: Catalog): Set<string> {
  const isExplicit = ({ notes }: Entry) => notes?.includes(EXPLICIT_ID) ?? false;
  const twins = new Set(entries.filter(isExplicit).map(({ key }) => key));
  for (const { key } of repeats(entries, (entry) => `${isExplicit(entry)} ${entry.id}`))
    twins.delete(key);
  return twins;
}

/** Those whose every copy has the same text, or, for a group, the same messages. */
function harmlessKeys({ problems, entries }: Catalog): Set<string | undefined> {
  const byKey = groupBy(problems.filter(isRepeat), ({ key }) => key);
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
