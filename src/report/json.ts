import type { Diagnostic } from '../project/types.js';
import { jsonLines, jsonText } from './json-text.js';
import type { Report } from './report.js';

export function* json({
  files,
  messages,
  errors,
  warnings,
  counts,
  diagnostics,
  diff,
}: Report): Generator<string> {
  yield `{\n  "version": 1,\n  "summary": ${jsonText({ files, messages, errors, warnings, ...counts })},\n  "diagnostics": `;
  yield* jsonLines(diagnostics, publicFields);
  if (diff !== undefined) yield `,\n  "diff": ${jsonText(diff)}`;
  yield '\n}\n';
}

function publicFields({
  rule,
  severity,
  message,
  file,
  line,
  column,
  endLine,
  endColumn,
  key,
  locale,
  fixable,
}: Diagnostic) {
  return {
    rule,
    severity,
    message,
    file,
    line,
    column,
    endLine,
    endColumn,
    key,
    locale,
    fixable: fixable || undefined,
  };
}
