import { expect, test } from 'vitest';
import { pretty } from '../../src/report/pretty.js';
import { toReport } from '../../src/report/report.js';
import { workspace } from '../support/workspace.js';

const range = (length) => Array.from({ length }, (_, index) => index);

const finding = (file, rule, severity, line) => ({
  file,
  rule,
  severity,
  line: line + 2,
  column: 1,
  endLine: line + 2,
  endColumn: 2,
  message: 'Wrong.',
  lineText: 'text',
});

function printed(outcome, isFull = false) {
  const report = toReport({ files: 1, messages: 1, closing: [], ...outcome });
  return [...pretty(report, { color: false, columns: 100, version: '0', isFull })].join('');
}

test('errors come first, and a short report hides nothing', () => {
  const text = printed({
    diagnostics: [finding('a', 'mild', 'warning', 0), finding('b', 'grave', 'error', 0)],
  });
  expect(text).toMatch(/^b:2:1 {2}error[^]*a:2:1 {2}warning/);
  expect(text).not.toContain('Not shown');
});

test('one rule in one file is folded after ten, unless all is asked for', () => {
  const diagnostics = range(14).map((line) => finding('a', 'grave', 'error', line));
  expect(printed({ diagnostics })).toMatch(/And 4 more in this file[^]*Not shown: 4 more findings/);
  expect(printed({ diagnostics }, true).match(/Wrong/g)).toHaveLength(14);
});

test('any report stays within 300 lines, names each rule, and ends with how to see the rest', () => {
  const rules = range(50).map((index) => `rule-${index}`);
  const diagnostics = range(200).flatMap((file) =>
    rules.flatMap((rule, index) =>
      range(2).map((line) => finding(`f${file}`, rule, index % 2 ? 'error' : 'warning', line)),
    ),
  );
  const text = printed({
    diagnostics,
    coverage: range(130).map((index) => ({ locale: `l${index}`, translated: 1, total: 2 })),
    closing: range(500).map((index) => `Remark ${index}.`),
  });
  const lines = text.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(300);
  expect(rules.filter((rule) => !text.includes(` ${rule} `))).toEqual([]);
  expect(text.lastIndexOf('error  ')).toBeLessThan(text.indexOf('warning  '));
  expect(lines.slice(-2)).toEqual(['Remark 499.', expect.stringContaining('--full')]);
  const hidden = diagnostics.length - text.match(/Wrong/g).length;
  expect(text).toContain(`Not shown: ${hidden.toLocaleString('en')} more findings`);
});

test('a project that is still ICU1 hears only that, and other reporters list everything', () => {
  const texts = (count) => ({ ...range(count).map((index) => `Text ${index} for {name}`) });
  const space = workspace({ 'lang/en.json': texts(60), 'lang/de.json': texts(40) });
  const { stdout, status } = space.run('lint');
  expect(status).toBe(1);
  expect(stdout.split('\n').length).toBeLessThan(12);
  expect(stdout).toContain('mf2 convert');
  expect(space.report('lint').diagnostics).toHaveLength(120);
});
