import type { Diagnostic } from '../project/types.js';
import { jsonLines, jsonText } from './json-text.js';
import type { Report } from './report.js';
import { setAsJson } from './sets.js';

export function* json({
  files,
  messages,
  errors,
  warnings,
  counts,
  diagnostics,
  caveats,
  diff,
  sets,
}: Report): Generator<string> {
  yield `{\n  "version": 1,\n  "summary": ${jsonText({ files, messages, errors, warnings, ...counts })},\n  "diagnostics": `;
  yield* jsonLines(diagnostics, diagnosticWriter());
  if (sets) {
    yield ',\n  "sets": ';
    yield* jsonLines(sets.map(setAsJson), jsonText);
  }
  if (caveats?.length) yield `,\n  "caveats": ${jsonText(caveats)}`;
  if (diff !== undefined) yield `,\n  "diff": ${jsonText(diff)}`;
  yield '\n}\n';
}

/** Missing messages come in long runs that differ only in the key, so the rest is written once. */
function diagnosticWriter(): (diagnostic: Diagnostic) => string {
  let last: Diagnostic | undefined;
  let [head, tail] = ['', ''];
  return (diagnostic) => {
    if (!last || !differInKeyAlone(last, diagnostic)) {
      const { rule, severity, message, file, line, column, endLine, endColumn } = diagnostic;
      head = jsonText({ rule, severity, message, file, line, column, endLine, endColumn }).slice(
        0,
        -1,
      );
      tail = `${field('locale', diagnostic.locale)}${field('fixable', diagnostic.fixable || undefined)}}`;
    }
    last = diagnostic;
    return head + field('key', diagnostic.key) + tail;
  };
}

function differInKeyAlone(a: Diagnostic, b: Diagnostic): boolean {
  return (
    a.message === b.message &&
    a.file === b.file &&
    a.rule === b.rule &&
    a.severity === b.severity &&
    a.line === b.line &&
    a.column === b.column &&
    a.endLine === b.endLine &&
    a.endColumn === b.endColumn &&
    a.locale === b.locale &&
    a.fixable === b.fixable
  );
}

function field(name: string, value: string | boolean | undefined): string {
  return value === undefined ? '' : `,"${name}":${jsonText(value)}`;
}
