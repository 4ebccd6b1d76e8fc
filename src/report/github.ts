import { type Report, summaryLine } from './report.js';
import { visible } from './text.js';

/** Workflow commands, which GitHub Actions shows as annotations on the changed lines. */
export function* github(report: Report): Generator<string> {
  for (const {
    rule,
    severity,
    message,
    file,
    line,
    column,
    endLine,
    endColumn,
    key,
  } of report.diagnostics) {
    // GitHub takes columns only for an annotation on one line.
    const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
    const title = key === undefined ? rule : `${rule} (${key})`;
    const properties = `file=${property(file)},line=${line},endLine=${endLine}${columns},title=${property(title)}`;
    yield `::${severity === 'info' ? 'notice' : severity} ${properties}::${data(message)}\n`;
  }
  yield `${summaryLine(report)}\n`;
}

function data(text: string): string {
  return visible(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}
