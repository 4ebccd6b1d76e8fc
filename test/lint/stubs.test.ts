import { expect, test } from 'vitest';
import { problems, workspace } from '../support/workspace.js';

test.for([
  ['__dock.title', []],
  ['__Dock__', ['unknown-variable dock.title']],
])('a source of `%s` gives %j', ([text, expected]) => {
  const space = workspace({
    'lang/en.json': { dock: { title: text } },
    'lang/de.json': { dock: { title: 'Steg {$name}' } },
  });
  expect(problems(space.report('lint'))).toEqual(expected);
});
