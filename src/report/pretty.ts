import picocolors from 'picocolors';
import { groupBy } from '../util/group.js';
import type { Diagnostic, Severity } from '../project/types.js';
import { counted, grouped } from '../util/words.js';
import { codeFrame } from './code-frame.js';
import { type Display, type Report, summaryLine } from './report.js';
import { table, visible, withoutControls } from './text.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const TINTS = { error: 'red', warning: 'yellow', info: 'cyan' } as const satisfies Record<
  Severity,
  string
>;
const MAX_KEY_LENGTH = 100;

export function* pretty(report: Report, { color, columns }: Display): Generator<string> {
  const colors = picocolors.createColors(color);
  if (report.diff) yield `${colorDiff(report.diff, colors)}\n`;
  for (const diagnostics of groupBy(report.diagnostics, ({ file }) => file).values()) {
    const missing = diagnostics.filter(({ rule }) => rule === 'missing-message');
    const folded = missing.length > 1;
    for (const diagnostic of diagnostics) {
      if (!folded || diagnostic.rule !== 'missing-message')
        yield finding(diagnostic, colors, columns);
    }
    if (folded) yield foldedMissing(missing, colors);
  }
  yield* coverageTable(report, colors);
  const tint = report.errors > 0 ? colors.red : report.warnings > 0 ? colors.yellow : colors.green;
  yield `${colors.bold(tint(summaryLine(report)))}\n`;
  for (const sentence of report.closing) yield `${visible(sentence)}\n`;
}

function finding(diagnostic: Diagnostic, colors: Colors, columns: number): string {
  const { file, line, column, severity, rule, key, message, lineText } = diagnostic;
  const tint = colors[TINTS[severity]];
  const heading = [
    colors.bold(`${visible(file)}:${line}:${column}`),
    tint(severity),
    colors.dim(rule),
  ];
  if (key) heading.push(shortened(key));
  const lines = [heading.join('  '), `  ${visible(message)}`];
  const pointsAtText =
    line !== diagnostic.endLine || column !== diagnostic.endColumn || line > 1 || column > 1;
  if (lineText?.trim() && pointsAtText) {
    const gutter = `  ${line} | `;
    const { excerpt, pointer } = codeFrame(diagnostic, Math.max(40, columns - gutter.length));
    lines.push(
      colors.dim(gutter) + excerpt,
      colors.dim('| '.padStart(gutter.length)) + tint(pointer),
    );
  }
  return `${lines.join('\n')}\n\n`;
}

function foldedMissing(missing: Diagnostic[], colors: Colors): string {
  const severity = missing.some((diagnostic) => diagnostic.severity === 'error')
    ? 'error'
    : 'warning';
  const keys = missing.slice(0, 3).map(({ key = '' }) => shortened(key));
  const rest =
    missing.length > keys.length ? ` and ${grouped(missing.length - keys.length)} more` : '';
  const heading = [
    colors.bold(visible(missing[0]?.file ?? '')),
    colors[TINTS[severity]](severity),
    colors.dim('missing-message'),
  ];
  return `${heading.join('  ')}  ${counted(missing.length, 'message')} to translate: ${keys.join(', ')}${rest}\n\n`;
}

function shortened(key: string): string {
  return visible(
    key.length > MAX_KEY_LENGTH ? `${key.slice(0, MAX_KEY_LENGTH).toWellFormed()}…` : key,
  );
}

function* coverageTable({ coverage = [], byLocale }: Report, colors: Colors): Generator<string> {
  if (coverage.length < 2) return;
  const rows = coverage.map(({ locale, translated, total }) => {
    const { errors = 0, warnings = 0 } = byLocale.get(locale) ?? {};
    const share = total > 0 ? `${Math.floor((translated / total) * 100)}%` : '';
    return [
      locale,
      `${grouped(translated)} of ${grouped(total)}`,
      share,
      grouped(errors),
      grouped(warnings),
    ];
  });
  const [heading = '', ...lines] = table(
    [['Locale', 'Translated', '', 'Errors', 'Warnings'], ...rows],
    'lrrrr',
  );
  yield `${colors.dim(heading)}\n${lines.join('\n')}\n\n`;
}

function colorDiff(diff: string, colors: Colors): string {
  return withoutControls(diff).replace(/^[-+@].*/gm, (line) => {
    if (/^(?:--- |\+\+\+ |@@)/.test(line)) return colors.bold(line);
    return line.startsWith('+') ? colors.green(line) : colors.red(line);
  });
}
