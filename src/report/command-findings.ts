import { MERGE_RULES } from '../exchange/merge/findings.js';
import { CONVERT_RULES } from '../icu1/findings.js';
import type { Severity } from '../project/types.js';

type Row = readonly [Severity, string];

/** What the commands other than `lint` report, each under its command's name. */
const FINDINGS = new Map<string, Row>([
  ...Object.entries(CONVERT_RULES).filter(([id]) => id.includes('/')),
  ...Object.entries(MERGE_RULES).map(([name, row]) => [`merge/${name}`, row] as const),
  ['pseudo/not-written', ['error', 'The new catalog cannot hold the message']],
  ['types/outdated', ['error', 'With `--check`: the declarations are missing, or out of date']],
  ['types/shared-key', ['warning', 'Two source catalogs have one key, with different texts']],
]);

const PAGES: Readonly<Record<string, string>> = {
  convert: 'docs/migration.md#findings',
  merge: 'docs/xliff.md#findings',
  pseudo: 'docs/xliff.md#pseudo',
  types: 'docs/runtime.md#types',
};

/** What `mf2 rules ID` prints for such a finding. */
export function explainFinding(id: string): string | undefined {
  const row = FINDINGS.get(id);
  if (!row) return undefined;
  const [severity, meaning] = row;
  const [command = ''] = id.split('/');
  return [
    `${id} (${severity === 'info' ? 'note' : severity})`,
    `${meaning}.`,
    '',
    `\`mf2 ${command}\` reports it. It is no lint rule, and cannot be switched off.`,
    `The manual has more in ${PAGES[command]}.`,
    '',
  ].join('\n');
}
