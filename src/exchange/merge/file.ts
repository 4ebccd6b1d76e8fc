import type { Change, Entry } from '../../formats/types.js';
import type { ProjectSettings } from '../../lint/overrides.js';
import type { Config, OpenCatalog } from '../../project/types.js';
import { type SourceCatalog, startCatalog } from './catalogs.js';
import { finding, type MergeFinding } from './findings.js';
import { formerKeys, isReworded } from './former-keys.js';
import { withFormsOf } from '../gettext-forms.js';
import { judge } from './judge.js';
import { entriesById, entriesByUnitId, type SourceMessages } from '../sources.js';
import type { ReturnedMessage } from './returned.js';

export type Tally = Record<'added' | 'changed' | 'unchanged' | 'skipped' | 'untranslated', number>;

/** One `<file>` with its two catalogs. */
export interface FileJob {
  entries: readonly ReturnedMessage[];
  source: SourceCatalog;
  /** Of the target catalog, which may not exist yet. */
  path: string;
  target: OpenCatalog | undefined;
  locale: string;
  recordsBase: boolean;
}

export interface MergeContext {
  config: Config;
  settings: ProjectSettings;
  force: boolean;
  tally: Tally;
  report: (found: MergeFinding, key?: string) => void;
}

/** Gives the new bytes of the target catalog, or undefined when nothing is to change. */
export async function mergeFile(
  job: FileJob,
  context: MergeContext,
): Promise<Uint8Array | undefined> {
  const { path, source, target, locale } = job;
  const { tally, report } = context;
  const planned = planChanges(job, await withFormsOf(target, locale, source), context);
  if (planned.size === 0) return undefined;

  const changes = [...planned.keys()];
  const { bytes, refused } = target
    ? target.catalog.edit(changes)
    : await startCatalog(path, source.from, changes, { locale, sourceLocale: source.locale });
  for (const { change, reason } of refused) {
    const plan = planned.get(change);
    if (!plan) continue;
    plan.outcome = 'skipped';
    report(finding('not-written', plan.returned.place, reason), plan.returned.key);
  }
  for (const { outcome } of planned.values()) tally[outcome]++;
  return refused.length < changes.length ? bytes : undefined;
}

function planChanges(
  job: FileJob,
  messages: SourceMessages,
  { config, settings, force, tally, report }: MergeContext,
) {
  const { entries, source, target, locale, recordsBase } = job;
  const translations = target
    ? (source.isStandIn ? entriesByUnitId : entriesById)(target)
    : new Map<string, Entry>();
  const rulesFor = settings(job.path, locale);
  const planned = new Map<Change, { returned: ReturnedMessage; outcome: keyof Tally }>();
  const seen = new Set<string>();
  const former = formerKeys(messages);

  for (const returned of entries) {
    const id = former.idOf(returned);
    if (seen.size === seen.add(id).size) {
      const message = `An earlier unit has the id \`${returned.id}\` too, so this one was not merged. Delete one of the two.`;
      report(finding('unknown-key', returned.place, message), returned.key);
      tally.skipped++;
      continue;
    }

    const message = messages.get(id);
    if (!message && former.isMetadata(returned)) {
      const text =
        'This unit is a field beside a message, and no message itself, so it was not merged. Extract again to be rid of such units.';
      if (isReworded(returned))
        report(finding('unknown-key', returned.place, text, true), returned.key);
      continue;
    }
    const entry = message && translations.get(source.isStandIn ? id : message.entry.id);
    const current = entry?.value ?? '';
    const lint = { locale, rules: rulesFor(returned.key), functions: config.functions };
    const verdict = judge({
      returned,
      source: message,
      translation: current,
      recordsBase,
      force,
      lint,
    });
    for (const found of verdict.findings) report(found, returned.key);

    const approves = verdict.type === 'unchanged' && verdict.confirmed && entry?.state;
    const value = verdict.type === 'write' ? verdict.text : current;
    if (verdict.type !== 'write' && !approves) tally[verdict.type]++;
    else if (entry)
      planned.set(
        { type: 'replace', entry, value, reviewed: true, like: message?.entry },
        { returned, outcome: current ? 'changed' : 'added' },
      );
    else if (message)
      planned.set(
        { type: 'add', like: message.entry, from: message.from.catalog, value },
        { returned, outcome: 'added' },
      );
  }
  return planned;
}
