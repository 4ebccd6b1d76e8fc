import { expect, test } from 'vitest';
import { problems, workspace } from '../support/workspace.js';

test('the first word of a line that lost its backslash is an extra key, not a source text', () => {
  const space = workspace({
    'locales/app.properties': 'files.title=Files of {$name}\n',
    'locales/app_de.properties': 'files.title=\n  Dateien von {$name}\nSave=Speichern\n',
  });
  expect(problems(space.report('lint'))).toEqual([
    'missing-message files.title',
    'extra-message Dateien',
  ]);
});
