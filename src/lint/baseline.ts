import { dirname, resolve } from 'node:path';
import { memoized } from '../util/cache.js';
import { groupBy } from '../util/group.js';
import type { Span } from '../engine/tree.js';
import { LineIndex } from '../project/lines.js';
import { displayName } from '../project/paths.js';
import type { Diagnostic, Workspace } from '../project/types.js';
import { counted } from '../util/words.js';
import { type Allowance, parseBaseline, printBaseline, readBaseline } from './baseline-file.js';
import type { FormerKeys } from './former-keys.js';

/** Whether this run looked for such a finding. `path` is absolute. */
type WasChecked = (path: string, key: string, rule: string) => boolean;

export interface BaselineResult {
  /** The new findings, and a note for each entry that is no longer needed. */
  diagnostics: Diagnostic[];
  accepted: number;
  stale: number;
}

/** Reads the baseline now, so that a bad one stops the run before any file is fixed. */
export function openBaseline(
  { files, changes, cwd }: Workspace,
  { path, update }: { path: string; update: boolean },
) {
  const whole = resolve(cwd, path);
  const bytes = update && !files.exists(whole) ? undefined : readBaseline(files, whole, path);
  const text = new TextDecoder().decode(bytes);
  const known = update && text.trim() === '' ? [] : parseBaseline(text, path);
  const folder = dirname(whole);

  return (
    diagnostics: Diagnostic[],
    formerKeys: ReadonlyMap<string, FormerKeys>,
    wasChecked: WasChecked,
  ): BaselineResult => {
    const absolute = memoized((file) => resolve(folder, file));
    const relative = memoized((name) => displayName(resolve(cwd, name), folder));
    const exists = memoized((file) => files.exists(absolute(file)));
    // An entry for a file outside this run stays as it is, unless the file is gone.
    const isJudged = ({ file, key, rule }: Allowance) =>
      wasChecked(absolute(file), key, rule) || !exists(file);
    const listed = new Set(update ? [] : known.map(identity));
    function placeOf({ file, key = '', rule }: Diagnostic) {
      const place = { file: relative(file), key, rule };
      const former = { ...place, key: formerKeys.get(file)?.get(key) ?? key };
      return former.key !== key && !listed.has(identity(place)) && listed.has(identity(former))
        ? former
        : place;
    }
    // An entry accepts its rule's faults before its notes.
    const found = groupBy(
      diagnostics.toSorted((a, b) => Number(a.severity === 'info') - Number(b.severity === 'info')),
      (diagnostic) => identity(placeOf(diagnostic)),
    );

    if (update) {
      const entries: Allowance[] = known.filter(
        (entry) => !isJudged(entry) && !found.has(identity(entry)),
      );
      for (const same of found.values())
        if (same[0]) entries.push({ ...placeOf(same[0]), count: same.length });
      changes.save(
        whole,
        Buffer.from(printBaseline(entries)),
        files.isFile(whole) ? bytes : undefined,
      );
      return { diagnostics: [], accepted: diagnostics.length, stale: 0 };
    }

    const lines = new LineIndex(text);
    const notes: Diagnostic[] = [];
    let accepted = 0;
    for (const entry of known) {
      const matched = found.get(identity(entry))?.splice(0, entry.count).length ?? 0;
      accepted += matched;
      if (matched < entry.count && isJudged(entry))
        notes.push(staleNote(entry, matched, displayName(whole, cwd), lines));
    }
    return {
      diagnostics: [...[...found.values()].flat(), ...notes],
      accepted,
      stale: notes.length,
    };
  };
}

function staleNote(
  entry: Allowance & Span,
  matched: number,
  baseline: string,
  lines: LineIndex,
): Diagnostic {
  const { file, key, rule, count } = entry;
  return {
    rule: 'stale-baseline',
    severity: 'info',
    message: `The baseline accepts ${counted(count, `\`${rule}\` finding`)} here in ${file}, and ${matched || 'none'} ${matched > 1 ? 'are' : 'is'} left. Run with --update-baseline, so that the fault cannot come back unseen.`,
    file: baseline,
    ...lines.place(entry),
    key: key || undefined,
  };
}

function identity({ file, key, rule }: Omit<Allowance, 'count'>): string {
  return `${file}\0${rule}\0${key}`;
}
