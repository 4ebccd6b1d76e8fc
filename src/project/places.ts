import type { Span } from '../engine/tree.js';
import type { Catalog, Problem } from '../formats/types.js';
import { detached, LineIndex } from './lines.js';
import type { CatalogFile, Diagnostic, Finding, OpenCatalog, OpenText, Severity } from './types.js';

const WARNINGS = new Set<Problem['rule']>(['non-string-value', 'plural-forms', 'duplicate-id']);

function severityOf({ rule, isHarmless }: Problem): Severity {
  if (isHarmless) return 'info';
  return WARNINGS.has(rule) ? 'warning' : 'error';
}

/** A text that can give findings their file, line and column. */
export function placedText(
  file: CatalogFile,
  text: string,
  problems: readonly Problem[],
  locale: string | undefined,
): OpenText {
  const lines = new LineIndex(text);

  function atText(
    { rule, severity, message, fixable }: Finding,
    span: Span,
    key?: string,
  ): Diagnostic {
    const { line, column, endLine, endColumn, lineText } = lines.place(span);
    return {
      rule,
      severity,
      message: detached(message),
      fixable,
      file: file.name,
      line,
      column,
      endLine,
      endColumn,
      key: key && detached(key),
      locale,
      lineText,
    };
  }

  const diagnostics = problems.map((problem) =>
    atText({ ...problem, severity: severityOf(problem) }, problem, problem.key),
  );
  return { file, diagnostics, atText };
}

export function placedCatalog(
  file: CatalogFile,
  bytes: Uint8Array,
  catalog: Catalog,
  locale: string,
): OpenCatalog {
  const placed = placedText(file, catalog.text, catalog.problems, locale);
  return {
    ...placed,
    bytes,
    catalog,
    locale,
    atValue: (finding, entry, span) =>
      placed.atText(finding, span ? catalog.locate(entry, span) : entry, entry.key),
  };
}
