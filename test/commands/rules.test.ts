import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { explainFinding } from '../../src/report/command-findings.js';
import { filesUnder, PROJECT, workspace } from '../support/workspace.js';

test('lists every rule with its severity', () => {
  const { status, stdout } = workspace().run('rules');
  expect(status).toBe(0);
  for (const { id, severity, isOptIn } of RULES)
    expect(stdout).toMatch(new RegExp(`^  ${id} +${isOptIn ? 'off' : severity} `, 'm'));
});

test('explains one rule', () => {
  const { stdout } = workspace().run('rules icu1-leftover');
  expect(stdout).toContain('Wrong:\n  Hello {name}\n\nRight:\n  Hello {$name}\n');
});

test('suggests the nearest rule', () => {
  expect(workspace().run('rules icu-leftover')).toMatchObject({
    status: 2,
    stderr: 'mf2: Unknown rule `icu-leftover`. Did you mean `icu1-leftover`?\n',
  });
});

test.each(['convert/failed', 'merge/lint', 'types/shared-key'])('explains %s', (id) => {
  const { status, stdout } = workspace().run(`rules ${id}`);
  expect(status).toBe(0);
  const [, page = ''] = /in (docs\/\w+\.md)/.exec(stdout) ?? [];
  expect(readFileSync(join(PROJECT, page), 'utf8')).toContain(id);
});

test('explains every finding that the source names after a command', () => {
  const ids = filesUnder(join(PROJECT, 'src')).flatMap(
    (file) =>
      readFileSync(join(PROJECT, 'src', file), 'utf8').match(
        /(?<=')(?:convert|extract|merge|pseudo|types)\/[a-z-]+(?=')/g,
      ) ?? [],
  );
  expect(ids.filter((id) => !explainFinding(id))).toEqual([]);
});

test('says that the finding of another command cannot be set', () => {
  const space = workspace({ 'locales/en.json': { a: 'A' } });
  const { status, stderr } = space.run('lint --rule merge/lint=off');
  expect(status).toBe(2);
  expect(stderr).toContain('The findings of `mf2 merge` are no lint rules');
});
