import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { unifiedDiff } from '../../src/project/disk/diff.js';
import { writeSafely } from '../../src/project/disk/write.js';
import { filesUnder, workspace } from '../support/workspace.js';

test('a file is replaced by a rename, through its link, and keeps its mode', () => {
  const { root, path, read } = workspace({ 'real/en.json': 'old' });
  chmodSync(path('real/en.json'), 0o664);
  symlinkSync('real/en.json', path('en.json'));
  const before = statSync(path('real/en.json'));
  writeSafely(path('en.json'), 'new');

  const after = statSync(path('real/en.json'));
  expect([read('real/en.json'), after.mode]).toEqual(['new', before.mode]);
  expect(after.ino).not.toBe(before.ino);
  expect(lstatSync(path('en.json')).isSymbolicLink()).toBe(true);
  expect(filesUnder(root)).toEqual(['en.json', 'real/en.json']);
});

test('missing folders are made, also behind a dangling link', () => {
  const { path, read } = workspace();
  symlinkSync('a/b/en.json', path('en.json'));
  writeSafely(path('en.json'), 'new');
  expect(read('a/b/en.json')).toBe('new');
});

test('a failure names the file and the cause', () => {
  const { path } = workspace({ blocker: '' });
  expect(() => writeSafely(path('blocker/en.json'), 'new')).toThrow(
    /^Cannot write .*blocker\/en\.json: not a directory\.$/,
  );
});

const lines = (count, word) =>
  Array.from({ length: count }, (_, index) => `${index % 2 ? word : 'same'} ${index}`).join('\n');

test.for([
  ['a few lines', lines(5, 'old'), lines(6, 'new')],
  ['a new file', undefined, lines(3, 'new')],
  ['thousands of changed lines', lines(8000, 'old'), lines(8000, 'new')],
  ['thousands of added lines', lines(10, 'old'), lines(8000, 'new')],
])('the diff of %s applies', async ([, before, after]) => {
  expect(applyPatch(before ?? '', await unifiedDiff('en.json', before, after))).toBe(after);
});
