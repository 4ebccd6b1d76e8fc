import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';

test('sets without a source are folded, with a remedy that works', () => {
  const orphans = ['a', 'b', 'c', 'd', 'e'].flatMap((name) => [
    [`${name}/locales/de.json`, { yes: 'Ja', no: 'Nein' }],
    [`${name}/locales/fr.json`, { yes: 'Oui' }],
  ]);
  const space = workspace({
    'web/locales/en.json': { yes: 'Yes' },
    'web/locales/de.json': { yes: 'Ja' },
    ...Object.fromEntries(orphans),
  });
  expect(space.run('extract --format xliff').stdout).toMatch(
    /c\/locales\/de\.json and 2 more, so nothing was extracted there\. .* --source-locale/,
  );
  const again = space.run('extract --format xliff --source-locale de --out again');
  expect(again.status).toBe(0);
  expect(again.stdout).not.toContain('nothing was extracted');
});

test.each(['xliff/de.xlf', 'xliff'])('lint on the extract %s advises merge', (path) => {
  const space = workspace({
    'locales/en.json': { yes: 'Yes', no: 'No' },
    'locales/de.json': { yes: 'Ja' },
  });
  space.run('extract --format xliff');
  const { stdout } = space.run(`lint ${path}`);
  expect(stdout).not.toContain('mf2 extract');
  expect(stdout).toContain('`mf2 merge xliff/de.xlf`');
  expect(space.run('merge xliff/de.xlf').status).toBe(0);
});
