import type { ConvertFinding } from '../../icu1/findings.js';
import type { Result } from './entries.js';

const HASH_IN_PLURAL = /(?<=,\s*plural\s*,[^]*)#/;

/** Angular is read as ICU without the count sign. No runtime has judged that, so it is said. */
export function warnOfHash({ entry: { value }, findings }: Result): void {
  const start = value.includes('#') ? value.search(HASH_IN_PLURAL) : -1;
  if (start < 0) return;
  const warning: ConvertFinding = {
    rule: 'convert/dialect',
    severity: 'warning',
    message:
      'Angular prints `#` as text, so it stays text here. If this message is for a runtime where it is the count, pass `--dialect`.',
    start,
    end: start + 1,
  };
  findings.push(warning);
}
