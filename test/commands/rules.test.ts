import { expect, test } from 'vitest';
import { RULES } from '../../src/lint/rules/index.js';
import { workspace } from '../support/workspace.js';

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
