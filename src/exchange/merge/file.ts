import { gettextName } from '../../formats/keys.js';
import type { Catalog, Change, Entry } from '../../formats/types.js';
import { heldSource } from '../../lint/staleness.js';
import type { OpenCatalog } from '../../project/types.js';
import { catalogWith, isForm, withFormsOf } from '../plural-forms.js';
import { startCatalog } from './catalogs.js';
import { type Count, counterFor } from './count.js';
import { finding } from './findings.js';
import type { FileJob, MergeContext } from './job.js';
import { Ledger } from './ledger.js';
import { type Planned, planFile } from './plan.js';

/** Saves the new target catalog of one `<file>`, and records what its translations were made from. */
export async function mergeFile(job: FileJob, context: MergeContext): Promise<void> {
  const { file, source, target, existing, locale } = job;
  const { workspace, tally, report } = context;
  const ledger = new Ledger(job, workspace);
  const count = counterFor(tally);
  const messages = await withFormsOf(target, locale, source);
  const proposed = planFile(job, { messages, ledger, count }, context);
  const plans = withUnfinishedForms(proposed, target, count);
  if (plans.length === 0) return;

  const from = catalogWith(messages, source);
  const planned = new Map(plans.map((plan) => [changeFor(plan, job, from), plan]));
  const changes = [...planned.keys()];
  const locales = { locale, sourceLocale: source.locale };
  const { bytes, refused } = target
    ? target.catalog.edit(changes)
    : await startCatalog(file.path, from, changes, locales);
  for (const { change, reason } of refused) {
    const { returned, message } = planned.get(change) ?? {};
    if (!returned) continue;
    planned.delete(change);
    count('skipped', message);
    report(finding('not-written', returned.place, reason), returned.key);
  }
  if (planned.size === 0) return;

  for (const { entry, message } of planned.values())
    count(entry?.value ? 'changed' : 'added', message);
  workspace.changes.save(file.path, bytes, existing);
  ledger.record([...planned.values()], await workspace.open(file, { bytes, locale }));
}

function changeFor({ verdict, message, entry }: Planned, job: FileJob, from: Catalog): Change {
  const { text: value, isDraft: draft, olderSource } = verdict;
  const like = message.entry;
  // A `<source>` beside a target of the source catalog's own is a key, and stays.
  const isText = like.source === undefined || like.source === like.value;
  const older = isText ? olderSource : undefined;
  if (!entry) return { type: 'add', like, from, value, draft, source: older };
  const isOutdated = !job.source.isLent && heldSource(entry, like) !== undefined;
  const now = isOutdated ? (like.source ?? like.value) : undefined;
  const source = isForm(entry) ? undefined : (older ?? now);
  return { type: 'replace', entry, value, reviewed: true, draft, like, source };
}

/** The forms of a gettext plural share one mark, which stays until each of them has been seen to. */
function withUnfinishedForms(
  plans: Planned[],
  target: OpenCatalog | undefined,
  count: Count,
): Planned[] {
  const isMarked = (entry: Entry | undefined): entry is Entry =>
    entry?.state === 'draft' && isForm(entry);
  if (!plans.some(({ entry }) => isMarked(entry))) return plans;
  const seen = new Set(plans.map(({ entry }) => entry));
  const unfinished = new Set(
    target?.catalog.entries
      .filter((entry) => isMarked(entry) && entry.value !== '' && !seen.has(entry))
      .map(gettextName),
  );
  return plans.flatMap((plan) => {
    if (!isMarked(plan.entry) || !unfinished.has(gettextName(plan.entry))) return plan;
    if (plan.verdict.type === 'write')
      return { ...plan, verdict: { ...plan.verdict, isDraft: true } };
    count('unchanged', plan.message);
    return [];
  });
}
