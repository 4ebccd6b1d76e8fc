import picocolors from 'picocolors';
import type { Diagnostic, Severity } from '../project/types.js';
import { counted, fewOf, grouped } from '../util/words.js';
import { codeFrame } from './code-frame.js';
import { fold, type Folded, isUnconverted, type Item } from './fold.js';
import { type Colors, prettySets } from './sets.js';
import { type Display, type Report, summaryLine } from './report.js';
import { table, visible, withoutControls } from './text.js';

const TINTS = { error: 'red', warning: 'yellow', info: 'cyan' } as const satisfies Record<
  Severity,
  string
>;
const MAX_KEY_LENGTH = 100;
const MAX_LOCALES = 45;
const MAX_SENTENCES = 20;

export function* pretty(
  report: Report,
  { color, columns, isFull = false }: Display,
): Generator<string> {
  const colors = picocolors.createColors(color);
  if (report.diff) yield `${colorDiff(report.diff, colors)}\n`;
  if (report.sets) yield* prettySets(report.sets, colors, isFull);
  const folded = fold(report, isFull);
  for (const item of folded.items) yield paragraph(item, colors, columns);
  if (folded.ofIcu1 === 0 || !isUnconverted(report)) yield* coverageTable(report, colors, isFull);
  const tint = report.errors > 0 ? colors.red : report.warnings > 0 ? colors.yellow : colors.green;
  yield `${colors.bold(report.sets ? foundLine(report) : tint(summaryLine(report)))}\n`;
  for (const sentence of closingOf(report.closing, folded, isFull)) yield `${visible(sentence)}\n`;
}

/** `status` checks no message, so it must not say that it found no errors. */
function foundLine({ sets = [], files }: Report): string {
  return `${counted(files, 'file')} in ${counted(sets.length, 'set')}.`;
}

/** The last sentences say what to do next, so the cut is made before them. */
function closingOf(sentences: string[], { hidden, ofIcu1 }: Folded, isFull: boolean): string[] {
  const cut = isFull ? 0 : Math.max(0, sentences.length - MAX_SENTENCES);
  const left = [
    hidden > 0 && counted(hidden, 'more finding'),
    ofIcu1 > 0 && `${counted(ofIcu1, 'finding')} of catalogs that are still ICU1`,
    cut > 0 && counted(cut, 'more remark'),
  ].filter((words) => typeof words === 'string');
  if (left.length === 0) return sentences;
  return [
    ...sentences.toSpliced(MAX_SENTENCES / 2, cut),
    `Not shown: ${left.join(', and ')}. To see all, add --full or \`--reporter json\`.`,
  ];
}

function paragraph(item: Item, colors: Colors, columns: number): string {
  if (item.type === 'missing') return foldedMissing(item.diagnostics, colors);
  if (item.type === 'rest') return foldedRest(item.diagnostics, colors);
  const more = item.more > 0 ? [colors.dim(`  And ${grouped(item.more)} more in this file.`)] : [];
  return `${[...finding(item.diagnostic, colors, columns), ...more].join('\n')}\n\n`;
}

function foldedRest(diagnostics: Diagnostic[], colors: Colors): string {
  const { severity = 'info', rule = '' } = diagnostics[0] ?? {};
  const files = [...new Set(diagnostics.map(({ file }) => file))];
  const where = `${counted(files.length, 'file')}: ${visible(fewOf(files, 2))}`;
  return `${colors[TINTS[severity]](severity)}  ${colors.dim(rule)}  ${grouped(diagnostics.length)} not shown, in ${where}\n\n`;
}

function finding(diagnostic: Diagnostic, colors: Colors, columns: number): string[] {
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
  return lines;
}

function foldedMissing(missing: Diagnostic[], colors: Colors): string {
  const severity = missing[0]?.severity ?? 'warning';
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

function* coverageTable(
  { coverage = [], byLocale }: Report,
  colors: Colors,
  isFull: boolean,
): Generator<string> {
  if (coverage.length < 2) return;
  const rows = coverage
    .slice(0, isFull ? undefined : MAX_LOCALES)
    .map(({ locale, translated, total }) => {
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
  const rest = coverage.length - rows.length;
  if (rest > 0) lines.push(`And ${counted(rest, 'more locale')}, which \`mf2 status\` lists.`);
  yield `${colors.dim(heading)}\n${lines.join('\n')}\n\n`;
}

function colorDiff(diff: string, colors: Colors): string {
  return withoutControls(diff).replace(/^[-+@].*/gm, (line) => {
    if (/^(?:--- |\+\+\+ |@@)/.test(line)) return colors.bold(line);
    return line.startsWith('+') ? colors.green(line) : colors.red(line);
  });
}
