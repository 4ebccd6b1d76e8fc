import { explainRule, ruleAsMarkdown } from '../lint/manual.js';
import { RULES } from '../lint/rules/index.js';
import { compareText } from '../project/paths.js';
import type { Diagnostic } from '../project/types.js';
import { groupBy } from '../util/group.js';
import { counted, grouped } from '../util/words.js';
import { jsonLines, jsonText } from './json-text.js';
import type { Display, Report } from './report.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;
const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

export function* sarif({ diagnostics }: Report, { version, remark }: Display): Generator<string> {
  const [results, leftOut] = withinLimit(diagnostics);
  const rules = [...groupBy(results, ({ rule }) => rule)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([id, [first]]) => describeRule(id, first?.message ?? id));
  const tool = { driver: { name: 'mf2', version, rules } };
  yield `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n`;
  yield `  "runs": [{ "tool": ${jsonText(tool)}, "columnKind": "utf16CodeUnits", `;
  if (leftOut.length > 0) {
    const text = describeLeftOut(leftOut);
    remark?.(text);
    const toolExecutionNotifications = [{ level: 'warning', message: { text } }];
    yield `"invocations": ${jsonText([{ executionSuccessful: true, toolExecutionNotifications }])}, `;
  }
  yield '"results": ';
  yield* jsonLines(results, (diagnostic) => jsonText(toResult(diagnostic)));
  yield '}]\n}\n';
}

/** Errors first. Missing messages come by the thousand, and must not crowd out other warnings. */
function withinLimit(diagnostics: Diagnostic[]): [kept: Diagnostic[], leftOut: Diagnostic[]] {
  if (diagnostics.length <= MAX_RESULTS) return [diagnostics, []];
  const rank = ({ severity, rule }: Diagnostic) =>
    ({ error: 0, warning: 2, info: 4 })[severity] + Number(rule === 'missing-message');
  const ranked = diagnostics.toSorted((a, b) => rank(a) - rank(b));
  return [ranked.slice(0, MAX_RESULTS), ranked.slice(MAX_RESULTS)];
}

function describeLeftOut(leftOut: Diagnostic[]): string {
  const byRule = [...groupBy(leftOut, ({ rule }) => rule)].map(
    ([rule, { length }]) => `${grouped(length)} ${rule}`,
  );
  return `GitHub takes ${grouped(MAX_RESULTS)} results, so this report leaves out ${counted(leftOut.length, 'finding')}: ${byRule.join(', ')}. \`--reporter json\` lists them all.`;
}

/** Help takes no arguments, so its braces stay single. Only the rules of `lint` have a manual. */
function describeRule(id: string, sample: string) {
  const rule = RULES.find((known) => known.id === id);
  if (!rule) {
    const title = { text: id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ') };
    const help = { text: `Each finding says what to do, for example: ${sample}` };
    return { id, shortDescription: title, fullDescription: title, help };
  }
  return {
    id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: rule.why },
    help: { text: explainRule(rule, 100), markdown: ruleAsMarkdown(rule) },
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

/** In a SARIF message, braces mark an argument and square brackets a link. */
function plain(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/\[([^\]]*)\](?=\()/g, '\\[$1\\]');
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
    level: LEVELS[severity],
    message: { text: plain(message) },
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
