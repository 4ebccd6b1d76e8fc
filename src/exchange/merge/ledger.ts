import type { Entry } from '../../formats/types.js';
import { type Reference, referenceOf } from '../../lint/reference.js';
import { type OutdatedSource, outdatedSourceIn, sourceTextOf } from '../../lint/staleness.js';
import { fingerprintOfText } from '../../project/fingerprint.js';
import type { Made } from '../../project/lock/format.js';
import { type Lock, lockOf, type Records } from '../../project/lock/lock.js';
import type { OpenCatalog, Workspace } from '../../project/types.js';
import { kept } from '../../util/cache.js';
import { entriesById, type SourceMessage } from '../sources.js';
import type { Writing } from './case.js';
import type { SourceCatalog } from './catalogs.js';
import type { FileJob } from './job.js';

const references = new WeakMap<SourceCatalog, Reference>();

/** The records that `merge` has made in this run, and not read from the file. */
const fresh = new WeakSet<Made>();

export const isOfThisRun = (made: Made | undefined) => made !== undefined && fresh.has(made);

/** What the translations of one target catalog were made from. It reads only what it is asked for. */
export class Ledger {
  readonly #job: FileJob;
  readonly #lock: Lock;
  readonly #records: Records | undefined;
  #outdated: OutdatedSource | undefined;

  constructor(job: FileJob, workspace: Workspace) {
    this.#job = job;
    this.#lock = lockOf(workspace);
    this.#records = job.target && this.#lock.recordsOf(job.target);
  }

  get #reference(): Reference {
    return kept(references, this.#job.source, referenceOf);
  }

  madeOf(entry: Entry | undefined): Made | undefined {
    return entry && this.#records?.get(entry);
  }

  outdatedSourceOf(entry: Entry | undefined): string | undefined {
    const { target } = this.#job;
    const original = entry?.value && this.#reference.find(entry);
    if (!original || !target) return undefined;
    this.#outdated ??= outdatedSourceIn(target, this.#reference, this.#lock);
    return this.#outdated(entry, original);
  }

  /** `saved` is the target catalog with these translations in it. */
  record(
    plans: readonly { verdict: Writing; message: SourceMessage; entry: Entry | undefined }[],
    saved: OpenCatalog,
  ): void {
    const records = this.#lock.recordsOf(saved);
    const entries = entriesById(saved);
    for (const { verdict, message, entry: before } of plans) {
      const entry = entries.get((before ?? message.entry).id);
      if (!entry) continue;
      const original = this.#reference.find(entry);
      const source = verdict.olderSource ?? (original ? sourceTextOf(original) : message.text);
      const translation = fingerprintOfText(entry.value);
      const old = records.get(entry);
      const history = old?.translation === translation ? old.replaced : undefined;
      const made = { source, translation, replaced: verdict.replaced ?? history };
      records.set(entry, made);
      if (verdict.type === 'write') fresh.add(made);
    }
  }
}
