import type { Diagnostic as Marker, DiagnosticSeverity } from 'vscode-languageserver';
import { lintSourceTexts } from '../lint/source-texts.js';
import { code } from '../lint/wording.js';
import type { Diagnostic, Severity } from '../project/types.js';
import { visible } from '../report/text.js';
import { counted, fewOf } from '../util/words.js';
import type { View } from './view.js';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = { error: 1, warning: 2, info: 3 };

/** What is wrong with the file itself, whatever its messages are written in. */
const CONTAINER_RULES = new Set(['duplicate-key', 'duplicate-id', 'plural-forms']);

/** The findings of `mf2 lint`, but only one for all missing messages, or for a catalog in ICU1. */
export async function findingsOf(view: View): Promise<Diagnostic[]> {
  const { open, set, workspace, settings, lint, syntax } = view;
  const isChecked = lint.progress && syntax !== 'icu1';
  const ofSources = isChecked ? await lintSourceTexts(open, set, workspace, settings) : [];
  return [...ownFindings(view), ...ofSources];
}

/** Without those on the source texts that the file holds beside its messages. */
export function ownFindings(view: View): Diagnostic[] {
  const { diagnostics } = view.lint;
  return view.syntax === 'icu1'
    ? [...icu1Note(view), ...diagnostics.filter(({ rule }) => CONTAINER_RULES.has(rule))]
    : [...missingFinding(view), ...diagnostics.filter((finding) => !isMissing(finding))];
}

export const isMissing = ({ rule }: Diagnostic) => rule === 'missing-message';

/** It stands at the first message that is there and empty, else at the top. */
function missingFinding({ lint }: View): Diagnostic[] {
  const missing = lint.diagnostics.filter(isMissing);
  const [first] = missing;
  if (!first) return [];
  const keys = fewOf(missing.map(({ key = '' }) => code(key)));
  const has = missing.length === 1 ? 'has' : 'have';
  const message = `${counted(missing.length, 'message')} of the source ${has} no translation here: ${keys}.`;
  const isError = missing.some(({ severity }) => severity === 'error');
  return [{ ...first, message, severity: isError ? 'error' : first.severity }];
}

function icu1Note({ lint }: View): Diagnostic[] {
  const first = lint.diagnostics.find(({ rule }) => rule === 'icu1-leftover');
  const message =
    'This catalog is still in ICU MessageFormat 1, so it is not checked as MF2. `mf2 convert --from icu1 --to mf2` shows what a conversion would change.';
  return first ? [{ ...first, severity: 'info', message }] : [];
}

/** A finding as the protocol has it. `pageOf` gives the address of a rule's page. */
export function markerOf(
  { places }: View,
  finding: Diagnostic,
  pageOf?: (rule: string) => string,
): Marker {
  const { rule, severity, message } = finding;
  return {
    range: places.rangeOfFinding(finding),
    severity: SEVERITIES[severity],
    source: 'mf2',
    code: rule,
    ...(pageOf && { codeDescription: { href: pageOf(rule) } }),
    message: visible(message),
  };
}
