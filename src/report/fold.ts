import type { Diagnostic, Severity } from '../project/types.js';
import { groupBy } from '../util/group.js';
import type { Report } from './report.js';

// What the pretty report leaves out, so that it fits on a few screens.

/** One paragraph of the report. */
export type Item =
  | { type: 'finding'; diagnostic: Diagnostic; /** Of its rule in its file. */ more: number }
  /** The missing messages of one file. */
  | { type: 'missing'; diagnostics: Diagnostic[] }
  /** What is left of one rule, in the files that are not shown. */
  | { type: 'rest'; diagnostics: Diagnostic[] };

export interface Folded {
  items: Item[];
  /** How many findings are only counted. */
  hidden: number;
  /** How many are left out because their catalogs are still ICU1. */
  ofIcu1: number;
}

const MAX_LINES = 220;
const LINES = { finding: 5, missing: 2, rest: 2 };
/** How many findings of one rule in one file are shown: the most with which the report fits. */
const DEPTHS = [10, 3, 1];
/** How many files are shown for one kind of warning, in a report that is too long. */
const MAX_FILES = 3;
const FEW_OF_ICU1 = 5;
const SEVERITIES: Severity[] = ['error', 'warning', 'info'];
/** A conversion does not mend these. */
const OF_FILES = /^(?:file-syntax|duplicate-key|limit-exceeded|unchecked-catalog)$/;

const rank = ({ severity }: Diagnostic) => SEVERITIES.indexOf(severity);
const linesOf = (items: readonly Item[]) =>
  items.reduce((sum, item) => sum + LINES[item.type] + Number('more' in item && item.more > 0), 0);

/** Whether the whole run has one thing to hear: convert. */
export function isUnconverted({ unconverted = [], files }: Report): boolean {
  return unconverted.length > 0 && unconverted.length * 2 >= files;
}

/** Errors come first, in any case. With `isFull`, nothing is left out. */
export function fold(report: Report, isFull: boolean): Folded {
  if (isFull) {
    const sorted = report.diagnostics.toSorted((a, b) => rank(a) - rank(b));
    return { items: sorted.flatMap((one) => findings([one], 1)), hidden: 0, ofIcu1: 0 };
  }
  const diagnostics = withoutIcu1(report).sort((a, b) => rank(a) - rank(b));
  const groups = [
    ...groupBy(diagnostics, ({ severity, rule, file }) => `${severity} ${rule} ${file}`).values(),
  ];
  const items = inPlace(groups, diagnostics) ?? byRule(groups);
  const counts = items.map((item) =>
    item.type === 'finding' ? item.more : item.type === 'rest' ? item.diagnostics.length : 0,
  );
  const hidden = counts.reduce((sum, count) => sum + count, 0);
  return { items, hidden, ofIcu1: report.diagnostics.length - diagnostics.length };
}

/** Keeps one finding as an example, and those that would outlast the conversion. */
function withoutIcu1(report: Report): Diagnostic[] {
  const { diagnostics } = report;
  const files = new Set(report.unconverted);
  const isAll = isUnconverted(report);
  const example = diagnostics.find(({ rule, file }) => rule === 'icu1-leftover' && files.has(file));
  const kept = diagnostics.filter(
    (one) =>
      one === example ||
      OF_FILES.test(one.rule) ||
      !(files.has(one.file) || (isAll && one.severity !== 'error')),
  );
  return example && diagnostics.length - kept.length > FEW_OF_ICU1 ? kept : [...diagnostics];
}

function findings(group: Diagnostic[], depth: number): Item[] {
  if (group.length > 1 && group[0]?.rule === 'missing-message')
    return [{ type: 'missing', diagnostics: group }];
  const shown = group.slice(0, depth);
  return shown.map((diagnostic, index) => ({
    type: 'finding',
    diagnostic,
    more: index === shown.length - 1 ? group.length - shown.length : 0,
  }));
}

/** Every file with each of its rules, in the order of the text, if that fits. */
function inPlace(groups: Diagnostic[][], sorted: readonly Diagnostic[]): Item[] | undefined {
  // What holds for a whole set would be said again for each of its locales.
  const repeats = groups.filter(([first]) => first?.rule === 'unchecked-catalog').slice(MAX_FILES);
  if (groups.length - repeats.length > MAX_LINES) return undefined;
  const left = new Set(repeats);
  const shown = groups.filter((group) => !left.has(group));
  const items = DEPTHS.map((depth) => shown.flatMap((group) => findings(group, depth))).find(
    (candidate) => linesOf(candidate) <= MAX_LINES,
  );
  const byFirst = new Map(
    items?.map((item) => [item.type === 'finding' ? item.diagnostic : item.diagnostics[0], item]),
  );
  const rests = [...groupBy(repeats.flat(), rank).values()].map((diagnostics): Item => ({
    type: 'rest',
    diagnostics,
  }));
  return items && [...sorted.flatMap((one) => byFirst.get(one) ?? []), ...rests];
}

/** Each rule is named. The lines that are left go to their files in turn, the errors first. */
function byRule(groups: Diagnostic[][]): Item[] {
  const rules = [...groupBy(groups, ([first]) => `${first?.severity} ${first?.rule}`).values()].map(
    (files) => ({ files, severity: files[0]?.[0]?.severity, shown: [] as Item[] }),
  );
  let left = MAX_LINES - rules.length * LINES.rest;
  function showNext({ files, severity, shown }: (typeof rules)[number]): boolean {
    if (severity !== 'error' && shown.length === MAX_FILES) return false;
    const items = findings(files[shown.length] ?? [], 1);
    if (items.length === 0 || linesOf(items) > left) return false;
    left -= linesOf(items);
    shown.push(...items);
    return true;
  }
  for (const rule of rules) showNext(rule);
  for (const severity of ['error', 'warning']) {
    let open = rules.filter((rule) => rule.severity === severity);
    while (open.length > 0) open = open.filter(showNext);
  }
  return rules.flatMap(({ files, shown }): Item[] => {
    const diagnostics = files.slice(shown.length).flat();
    return diagnostics.length > 0 ? [...shown, { type: 'rest', diagnostics }] : shown;
  });
}
