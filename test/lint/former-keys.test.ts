import { expect, test } from 'vitest';
import { problems, workspace } from '../support/workspace.js';

const FILES = {
  'locales/en.json': { hi: { translation: 'Hi {$name}' }, bye: { translation: 'Bye' } },
  'locales/de.json': { hi: { translation: 'Hallo {$nome}' } },
};

test('a baseline of version 0.1 still accepts its findings, and an update renames its keys', () => {
  const accepted = {
    'hi.translation': { 'unknown-variable': 1 },
    'bye.translation': { 'missing-message': 1 },
  };
  const space = workspace({
    ...FILES,
    'old.json': { version: 1, files: { 'locales/de.json': accepted } },
  });
  expect(problems(space.report('lint'))).toEqual(['missing-message bye', 'unknown-variable hi']);
  expect(space.report('lint --baseline old.json').diagnostics).toEqual([]);

  space.run('lint --baseline old.json --update-baseline');
  expect(Object.keys(space.json('old.json').files['locales/de.json'])).toEqual(['bye', 'hi']);
});

test('an override of version 0.1 still holds', () => {
  const overrides = [{ keys: 'hi.translation', rules: { 'unknown-variable': 'off' } }];
  const space = workspace({ ...FILES, 'mf2.config.json': { overrides } });
  expect(problems(space.report('lint'))).toEqual(['missing-message bye']);
});
