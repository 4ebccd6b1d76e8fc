import type { Entry } from '../formats/types.js';
import type { Lock } from '../project/lock/lock.js';
import type { Finding, OpenCatalog } from '../project/types.js';
import { kept } from '../util/cache.js';
import type { Original, Reference } from './reference.js';
import { RULES } from './rules/index.js';
import { type RuleSettings, severityOf } from './settings.js';
import { outdatedSourceIn } from './staleness.js';

/** A translation has the first of these that applies. All but `done` are work for a translator. */
export const STATES = ['missing', 'faulty', 'stale', 'draft', 'done'] as const;

export type State = (typeof STATES)[number];

/** Beside the errors: where these warn, a reader misses a part of the message. */
const FAULT_RULES = new Set([
  'dropped-variable',
  'missing-plural-category',
  'empty-variant',
  'leftover-tag',
]);

export function isFault({ rule, severity }: Finding): boolean {
  return severity === 'error' || (severity === 'warning' && FAULT_RULES.has(rule));
}

const narrowed = new WeakMap<RuleSettings, RuleSettings>();

/** The same settings, with every rule off that cannot make a translation faulty. */
export function faultsOnly(settings: RuleSettings): RuleSettings {
  return kept(narrowed, settings, () => {
    const idle = RULES.filter(({ id }) => !FAULT_RULES.has(id))
      .filter(({ id, severity }) => severity !== 'error' && severityOf(id, settings) !== 'error')
      .map(({ id }) => [id, 'off'] as const);
    return { ...settings, ...Object.fromEntries(idle) };
  });
}

export const isUntranslated = ({ value, state }: Entry) => value === '' || state === 'untranslated';

interface Evidence {
  faults: ReadonlyMap<Entry, readonly Finding[]>;
  lock: Lock;
  /** Keys that the locale translates in another file. */
  otherKeys?: readonly string[] | undefined;
}

/** The states of the translations in one catalog. */
export class Progress {
  /** The findings that make each entry faulty. */
  readonly faults: Evidence['faults'];
  /** The source text that each was made from, where that has changed. It may be faulty too. */
  readonly outdated = new Map<Entry, string>();
  readonly reference: Reference;
  readonly #entries: (Entry | undefined)[];
  readonly #states: (State | undefined)[];

  /** Without `open`, the locale has no catalog yet. */
  constructor(
    reference: Reference,
    open: OpenCatalog | undefined,
    { faults, lock, otherKeys }: Evidence,
  ) {
    this.reference = reference;
    this.faults = faults;
    this.#entries = reference.originals.map(() => undefined);
    const elsewhere = new Set(otherKeys);
    this.#states = reference.originals.map(({ key }) => (elsewhere.has(key) ? 'done' : undefined));
    if (!open) return;

    const outdatedSource = outdatedSourceIn(open, reference, lock);
    const originals = reference.findAll(open.catalog.entries);
    open.catalog.entries.forEach((entry, index) => {
      const original = originals[index];
      if (!original || original.index < 0) return;
      const isExempt = isUntranslated(entry) || entry.locked || original.entry.locked;
      const outdated = isExempt ? undefined : outdatedSource(entry, original);
      if (outdated !== undefined) this.outdated.set(entry, outdated);
      this.#entries[original.index] = entry;
      // A message is as far as the least of its forms. Of a repeated key, an app reads the last.
      const state = this.ofEntry(entry);
      const other = original.hasForms ? this.#states[original.index] : undefined;
      this.#states[original.index] =
        other && STATES.indexOf(other) < STATES.indexOf(state) ? other : state;
    });
    for (const { index } of reference.gapsIn(open.catalog.entries, open.locale).keys())
      this.#states[index] = 'missing';
  }

  /** Of a message, with all its plural forms if the container keeps them apart. */
  of({ index }: Original): State {
    return this.#states[index] ?? 'missing';
  }

  /** The translation of a message. Of one with several forms, only the last. */
  entryFor({ index }: Original): Entry | undefined {
    return this.#entries[index];
  }

  ofEntry(entry: Entry): State {
    if (entry.locked) return 'done';
    if (isUntranslated(entry)) return 'missing';
    if (this.faults.has(entry) || entry.missingForms?.length) return 'faulty';
    if (this.outdated.has(entry)) return 'stale';
    return entry.state === 'draft' ? 'draft' : 'done';
  }

  /** How many of the messages that need a translation are in each state. */
  counts(): Record<State, number> {
    const counts = { done: 0, draft: 0, stale: 0, faulty: 0, missing: 0 };
    for (const original of this.reference.originals)
      if (original.isNeeded) counts[this.of(original)]++;
    return counts;
  }
}
