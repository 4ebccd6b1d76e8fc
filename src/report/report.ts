import { compareText } from '../project/paths.js';
import type { Diagnostic, Outcome } from '../project/types.js';
import { counted } from '../util/words.js';

/** An outcome made ready for a reporter: counted, and in order of file, line and column. */
export interface Report extends Outcome, Tally {
  byLocale: ReadonlyMap<string | undefined, Tally>;
}

interface Tally {
  errors: number;
  warnings: number;
}

export interface Display {
  color: boolean;
  columns: number;
  /** The version of this package. */
  version: string;
  /** The pretty report is to leave nothing out. */
  isFull?: boolean | undefined;
  /** Says something about a report that is for programs, to the person who asked for it. */
  remark?: (sentence: string) => void;
}

/** Gives the report in pieces, so that a long one is never held as one string. */
export type Reporter = (report: Report, display: Display) => Iterable<string>;

/** With `quiet`, only errors are listed. The warnings are counted all the same. */
export function toReport(outcome: Outcome, quiet = false): Report {
  const { diagnostics } = outcome;
  const listed = quiet ? diagnostics.filter(({ severity }) => severity === 'error') : diagnostics;
  return {
    ...outcome,
    ...tally(diagnostics),
    diagnostics: listed.toSorted((a, b) =>
      a.file === b.file ? a.line - b.line || a.column - b.column : compareText(a.file, b.file),
    ),
  };
}

function tally(diagnostics: readonly Diagnostic[]): Tally & Pick<Report, 'byLocale'> {
  const total = { errors: 0, warnings: 0 };
  const byLocale = new Map<string | undefined, Tally>();
  for (const { severity, locale } of diagnostics) {
    if (severity === 'info') continue;
    let ofLocale = byLocale.get(locale);
    if (!ofLocale) byLocale.set(locale, (ofLocale = { errors: 0, warnings: 0 }));
    const field = severity === 'error' ? 'errors' : 'warnings';
    total[field]++;
    ofLocale[field]++;
  }
  return { ...total, byLocale };
}

export function summaryLine({ files, messages, errors, warnings }: Report): string {
  const found =
    errors + warnings === 0
      ? 'no errors or warnings'
      : `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  return `${counted(messages, 'message')}${files > 0 ? ` in ${counted(files, 'file')}` : ''}: ${found}.`;
}
