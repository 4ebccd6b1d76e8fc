import { containerOf } from '../../formats/catalog.js';
import { findContainer } from '../../formats/containers.js';
import type { Change, Entry } from '../../formats/types.js';
import { openSources } from '../../project/open.js';
import type { Diagnostic, OpenCatalog } from '../../project/types.js';
import { counted } from '../../util/words.js';
import { hasFailed } from '../types.js';
import { type ConvertRule, finding } from '../../icu1/findings.js';
import type { Result } from './entries.js';

interface Saving {
  /** The name of the new file, which tells its container. */
  name: string;
  dropsFailed: boolean;
  sourceLocale: string;
  /** The converted source message of an entry. */
  sourceOf: (entry: Entry) => string | undefined;
}

export interface Saved {
  bytes: Uint8Array;
  diagnostics: Diagnostic[];
  /** The entries whose new text the file could not take. */
  refused: Set<Entry>;
}

/** The bytes of a catalog with its messages converted: spliced, or moved to another container. */
export async function withResults(
  opened: OpenCatalog,
  results: Result[],
  saving: Saving,
): Promise<Saved> {
  return isMove(opened, saving.name)
    ? moved(opened, results, saving)
    : spliced(opened, results, saving);
}

export function isMove({ catalog }: OpenCatalog, name: string): boolean {
  return (containerOf(name) ?? catalog.container) !== catalog.container;
}

/** Splices the converted `<source>`s of a bilingual XLIFF file into `bytes`, which has its new targets. */
export async function withSources(
  opened: OpenCatalog,
  bytes: Uint8Array,
  results: Result[],
): Promise<Uint8Array> {
  const changed = results.filter(({ entry, text }) => text !== entry.value);
  const sources = changed.length > 0 && (await openSources(opened, opened.locale, bytes));
  if (!sources) return bytes;
  const texts = new Map(changed.map(({ entry, text }) => [entry.value, text]));
  const changes = sources.catalog.entries.flatMap((entry): Change[] => {
    const value = texts.get(entry.value);
    return value === undefined ? [] : [{ type: 'replace', entry, value }];
  });
  return sources.catalog.edit(changes).bytes;
}

function about(opened: OpenCatalog, entry: Entry, rule: ConvertRule, message: string): Diagnostic {
  return opened.atValue(finding(rule, entry, message), entry);
}

function spliced(opened: OpenCatalog, results: Result[], { dropsFailed }: Saving): Saved {
  const changes = results.flatMap((result): Change[] => {
    const { entry, text } = result;
    if (dropsFailed && hasFailed(result)) return [{ type: 'remove', entry }];
    return text === entry.value ? [] : [{ type: 'replace', entry, value: text }];
  });
  if (changes.length === 0) return { bytes: opened.bytes, diagnostics: [], refused: new Set() };

  const edited = opened.catalog.edit(changes);
  const refused = edited.refused.flatMap(({ change, reason }) =>
    change.type === 'add' ? [] : [{ entry: change.entry, reason }],
  );
  return { bytes: edited.bytes, ...failures(opened, refused) };
}

function failures(opened: OpenCatalog, refused: { entry: Entry; reason: string }[]) {
  return {
    diagnostics: refused.map(({ entry, reason }) => about(opened, entry, 'convert/failed', reason)),
    refused: new Set(refused.map(({ entry }) => entry)),
  };
}

async function moved(opened: OpenCatalog, results: Result[], saving: Saving): Promise<Saved> {
  const { createCatalog } = await import('../../formats/create.js');
  const { catalog, locale } = opened;
  const holdsSources = findContainer(saving.name)?.sources === 'messages';
  const byEntry = new Map(results.map((result) => [result.entry, result]));
  const messages = catalog.entries.flatMap((like) => {
    const result = byEntry.get(like);
    if (result && saving.dropsFailed && hasFailed(result)) return [];
    const source = holdsSources ? saving.sourceOf(like) : undefined;
    return [{ like, value: result?.text ?? like.value, source }];
  });
  const blueprint = { from: catalog, messages, locale, sourceLocale: saving.sourceLocale };
  const { bytes, lost, collisions, refused } = await createCatalog(saving.name, blueprint);

  const collided = collisions.map(({ entry, key }) => ({
    entry,
    reason: `In the new file, this message and an earlier one would both have the key \`${key}\`, so it is left out. Rename one of them.`,
  }));
  const saved = { bytes, ...failures(opened, [...collided, ...refused]) };
  for (const { entries, reason } of lost) {
    const message = `${reason} That affects ${counted(entries.length, 'message')}, from this one on. Keep the old file if you need it.`;
    if (entries[0])
      saved.diagnostics.push(about(opened, entries[0], 'convert/approximate', message));
  }
  for (const problem of catalog.problems.filter(({ rule }) => rule === 'non-string-value')) {
    const message =
      'This value is no message, so the new file does not have it. Copy it by hand if you need it.';
    saved.diagnostics.push(
      opened.atText(finding('convert/approximate', problem, message), problem, problem.key),
    );
  }
  return saved;
}
