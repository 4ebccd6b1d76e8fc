import type { Diagnostic } from '../project/types.js';
import { jsonLines, jsonText } from './json-text.js';
import type { Display, Report } from './report.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

export function* sarif({ diagnostics }: Report, { version }: Display): Generator<string> {
  const rules = [...new Set(diagnostics.map(({ rule }) => rule))].sort().map((id) => ({ id }));
  const tool = { driver: { name: 'mf2', version, rules } };
  yield `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n`;
  yield `  "runs": [{ "tool": ${jsonText(tool)}, "columnKind": "utf16CodeUnits", "results": `;
  yield* jsonLines(diagnostics, (diagnostic) => jsonText(toResult(diagnostic)));
  yield '}]\n}\n';
}

function toResult({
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
}: Diagnostic) {
  return {
    ruleId: rule,
    level: severity === 'info' ? 'note' : severity,
    // In a SARIF message, braces mark an argument and square brackets a link.
    message: { text: message.replace(/[{}]/g, '$&$&').replace(/\[([^\]]*)\](?=\()/g, '\\[$1\\]') },
    locations: [
      {
        physicalLocation: {
          artifactLocation: {
            uri: file.toWellFormed().split('/').map(encodeURIComponent).join('/'),
          },
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
    properties: { key, locale },
  };
}
