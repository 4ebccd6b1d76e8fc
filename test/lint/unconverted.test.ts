import { expect, test } from 'vitest';
import { needs, po } from '../project/support.js';
import { workspace } from '../support/workspace.js';

const DOTS = { a: '...chargement' };

test.for([
  ['ICU1', { 'lang/en.json': { a: 'Loading', b: 'Hi {name}' }, 'lang/fr.json': DOTS }],
  ['ICU1 in PO', { 'lang/fr.po': po(['Hi {name}', 'Salut {name}']) }],
  ['plain, among ICU1', { 'lang/fr/a.json': DOTS, 'lang/fr/b.json': { b: 'Salut {name}' } }],
  [
    'converted but for this file',
    {
      'lang/en.json': { a: 'Hi {$name}', b: "It's" },
      'lang/fr.json': { a: 'Salut {name}', b: "C''est" },
    },
  ],
])('--fix writes no MF2 into a set that is %s', ([, files]) => {
  const space = workspace(files);
  const contents = () => Object.keys(files).map((name) => space.read(name));
  const before = contents();
  expect(space.run('lint --fix').stdout).toContain('none was made in what is not MF2');
  expect(contents()).toEqual(before);
  expect(space.report('lint').diagnostics.filter(({ fixable }) => fixable)).toEqual([]);
});

test.for([
  ['MF2', { 'lang/en.json': { a: 'Loading', b: 'Hi {$name}' } }],
  ['plain', {}],
])('--fix mends a set that is %s', ([, files]) => {
  const space = workspace({ ...files, 'lang/fr.json': DOTS });
  space.run('lint --fix');
  expect(space.json('lang/fr.json')).toEqual({ a: '{{...chargement}}' });
});

test('plain text that another library prints has no syntax errors, unless MF2 is run too', () => {
  const rulesWith = (manifest) =>
    workspace({ 'package.json': manifest, 'lang/en.json': { a: 'Loading' }, 'lang/fr.json': DOTS })
      .report('lint')
      .diagnostics.map(({ rule }) => rule);
  expect(rulesWith(needs('i18next'))).toEqual([]);
  expect(rulesWith({ dependencies: { i18next: '24', messageformat: '^4.0.0' } })).toEqual([
    'syntax-error',
  ]);
});
