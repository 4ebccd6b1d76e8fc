import { groupBy } from '../util/group.js';
import type { Diagnostic } from '../project/types.js';
import type { Report } from './report.js';
import { visible } from './text.js';

/** A suite for each file and a case for each finding. Errors and warnings are failures. */
export function* junit({ diagnostics }: Report): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<testsuites name="mf2" ${totals(diagnostics)}>\n`;
  for (const [file, findings] of groupBy(diagnostics, (diagnostic) => diagnostic.file)) {
    yield `  <testsuite name="${escape(file)}" ${totals(findings)}>\n`;
    const names = uniqueNames(findings);
    yield* findings.map((finding, index) => testCase(finding, names[index] ?? ''));
    yield '  </testsuite>\n';
  }
  // Some CI servers take a report without a case for a broken one.
  if (diagnostics.length === 0) {
    yield `  <testsuite name="mf2" ${totals([])}>\n    <testcase classname="mf2" name="no findings"/>\n  </testsuite>\n`;
  }
  yield '</testsuites>\n';
}

function totals(diagnostics: readonly Diagnostic[]): string {
  const failures = diagnostics.filter(({ severity }) => severity !== 'info').length;
  return `tests="${Math.max(1, diagnostics.length)}" failures="${failures}" errors="0"`;
}

/** GitLab keeps only the first case of a name. */
function uniqueNames(findings: readonly Diagnostic[]): string[] {
  const uses = new Map<string, number>();
  return findings.map(({ rule, key, line, column }) => {
    const name = escape([rule, key, `(${line}:${column})`].filter(Boolean).join(' '));
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count === 1 ? name : `${name} #${count}`;
  });
}

function testCase({ severity, message, file, line, column }: Diagnostic, name: string): string {
  const details = escape(`${file}:${line}:${column} ${message}`);
  const body =
    severity === 'info'
      ? `<system-out>${details}</system-out>`
      : `<failure type="${severity}" message="${escape(message)}">${details}</failure>`;
  return `    <testcase classname="${escape(file)}" name="${name}" file="${escape(file)}" line="${line}">${body}</testcase>\n`;
}

/** `visible` replaces every character that XML forbids. */
function escape(text: string): string {
  return visible(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
