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
  yield* jsonLines(diagnostics, diagnosticWriter());
  if (diff !== undefined) yield `,\n  "diff": ${jsonText(diff)}`;
  yield '\n}\n';
}

/** Findings come in runs that differ only in the key, so each other field is quoted once per run. */
function diagnosticWriter(): (diagnostic: Diagnostic) => string {
  const messageField = field('message');
  const fileField = field('file');
  const keyField = field('key');
  const localeField = field('locale');
  return ({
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
  }) =>
    `{"rule":"${rule}","severity":"${severity}"${messageField(message)}${fileField(file)}` +
    `,"line":${line},"column":${column},"endLine":${endLine},"endColumn":${endColumn}` +
    `${keyField(key)}${localeField(locale)}${fixable ? ',"fixable":true' : ''}}`;
}

/** Writes `,"name":value`, or nothing for no value. */
function field(name: string): (value: string | undefined) => string {
  let last: string | undefined;
  let written = '';
  return (value) => {
    if (value !== last) written = value === undefined ? '' : `,"${name}":${jsonText(value)}`;
    last = value;
    return written;
  };
}
