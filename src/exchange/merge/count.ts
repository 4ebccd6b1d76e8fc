import type { SourceMessage } from '../sources.js';
import type { Tally } from './job.js';

/** Of the forms of one plural, the first of these that any has counts for all. */
const PRECEDENCE = ['skipped', 'changed', 'added', 'untranslated', 'unchanged'];

export type Count = (outcome: keyof Tally, message?: SourceMessage) => void;

/** Counts the messages of one `<file>`. As in `extract`, forms that are kept apart are one. */
export function counterFor(tally: Tally): Count {
  const plurals = new Map<string, keyof Tally>();
  return (outcome, message) => {
    const stem = message?.form?.stem;
    if (stem !== undefined) {
      const counted = plurals.get(stem);
      if (counted && PRECEDENCE.indexOf(counted) <= PRECEDENCE.indexOf(outcome)) return;
      if (counted) tally[counted]--;
      plurals.set(stem, outcome);
    }
    tally[outcome]++;
  };
}
