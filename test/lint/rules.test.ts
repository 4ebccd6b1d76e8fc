import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defaultOf, ruleAsMarkdown, rulesByGroup } from '../../src/lint/manual.js';
import { RULES } from '../../src/lint/rules/index.js';
import { lintProject } from '../../src/lint/run.js';
import { table } from '../../src/report/text.js';
import { survey } from '../support/survey.js';
import { PROJECT, workspace } from '../support/workspace.js';

async function rulesFiredBy(example, rules) {
  const files = Object.entries(example).map(([name, text]) => {
    if (name.startsWith('mf2.config')) return [name, text];
    return name.includes('.') ? [`locales/${name}`, text] : [`locales/${name}.json`, { key: text }];
  });
  const { root } = workspace(Object.fromEntries(files));
  const project = await survey({ paths: [], cwd: root });
  const { outcome } = await lintProject(project, { rules });
  // An example in one locale has no source, which is noted.
  const found = outcome.diagnostics.filter(
    ({ rule, severity }) => rule !== 'unchecked-catalog' || severity !== 'info',
  );
  return found.map(({ rule, severity }) => `${rule} ${severity}`);
}

describe.each(RULES)('$id', ({ id, severity, isOptIn, wrong, right }) => {
  const rules = isOptIn ? { [id]: 'warn' } : {};

  test('finds its wrong example, alone', async () => {
    expect(await rulesFiredBy(wrong, rules)).toEqual([`${id} ${severity}`]);
  });

  test('passes its right example', async () => {
    expect(await rulesFiredBy(right, rules)).toEqual([]);
  });
});

test('each rule is a file of its name', () => {
  const files = readdirSync(join(PROJECT, 'src/lint/rules')).filter((name) => name !== 'index.ts');
  expect(files.sort()).toEqual(RULES.map(({ id }) => `${id}.ts`).sort());
});

const RELEASED = {
  error: `file-syntax duplicate-key limit-exceeded syntax-error missing-fallback-variant
    variant-key-mismatch missing-selector-annotation duplicate-declaration duplicate-option-name
    duplicate-variant unknown-function bad-operand bad-option bad-selector bad-variant-key
    draft-syntax icu1-leftover unknown-variable`.split(/\s+/),
  warning: `non-string-value locale-mismatch unknown-option namespaced-function
    selector-format-mismatch unused-declaration unpaired-markup unbalanced-bidi suspicious-name
    missing-plural-category unused-plural-category hardcoded-plural-number dropped-variable
    function-mismatch select-key-mismatch markup-mismatch missing-message extra-message`.split(
    /\s+/,
  ),
};

test('an upgrade keeps every rule, and adds no error to a passing project', () => {
  const idsOf = (wanted) => RULES.filter(({ severity }) => severity === wanted).map(({ id }) => id);
  expect(new Set(idsOf('error'))).toEqual(new Set(RELEASED.error));
  expect(idsOf('warning')).toEqual(expect.arrayContaining(RELEASED.warning));
});

function overview(rules) {
  const rows = rules.map((rule) => [
    `[${rule.id}](#${rule.id})`,
    defaultOf(rule),
    rule.fixes ? 'yes' : '',
    rule.summary,
  ]);
  const cells = [['Rule', 'Default', 'Fix', 'Finds'], ...rows].map((row) => [
    ...row.map((cell) => `| ${cell}`),
    '|',
  ]);
  const [heading, ...lines] = table(cells, 'lllll').map((line) => line.replaceAll('  |', ' |'));
  const rule = heading.replace(/(?<=\| )[^|]+(?= \|)/g, (cell) => '-'.repeat(cell.length));
  return [heading, rule, ...lines].join('\n');
}

test('docs/rules.md says what the rules say', async () => {
  const path = join(PROJECT, 'docs/rules.md');
  const [introduction] = /^.*?-->/s.exec(readFileSync(path, 'utf8'));
  const groups = rulesByGroup().flatMap(({ group, rules }) => [
    `## ${group}`,
    overview(rules),
    ...rules.map((rule) => `### ${rule.id}\n\n${ruleAsMarkdown(rule)}`),
  ]);
  await expect(`${[introduction, ...groups].join('\n\n')}\n`).toMatchFileSnapshot(path);
});
