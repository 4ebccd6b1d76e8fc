import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, lstatSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { lintProject } from '../../src/lint/run.js';
import { Changes } from '../../src/project/disk/changes.js';
import { unifiedDiff } from '../../src/project/disk/diff.js';
import { disk } from '../../src/project/disk/disk.js';
import { Overlay } from '../../src/project/disk/overlay.js';
import { survey } from '../support/survey.js';
import { filesUnder, workspace } from '../support/workspace.js';

const bytes = (text) => Buffer.from(text);

function writeSafely(path, text) {
  const changes = new Changes(disk, process.cwd());
  changes.overwrite(path, bytes(text));
  changes.commit();
}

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
    /^Cannot write .*blocker\/en\.json: blocker is not a folder\. No file was changed\.$/,
  );
});

test.skipIf(process.getuid() !== 0)('a file keeps its owner and its group', () => {
  const { path } = workspace({ 'en.json': 'old' });
  chownSync(path('en.json'), 1234, 4321);
  writeSafely(path('en.json'), 'new');
  expect(statSync(path('en.json'))).toMatchObject({ uid: 1234, gid: 4321, size: 3 });
});

test.for([
  ['changed', 'old', 'theirs'],
  ['made', undefined, 'theirs'],
])('a file that is %s after it was read stops every write', ([, before, theirs]) => {
  const { root, path, read, write } = workspace({ 'de.json': 'old' });
  const changes = new Changes(disk, root);
  changes.save(path('de.json'), bytes('ours'), bytes('old'));
  changes.save(path('fr.json'), bytes('ours'), before && bytes(before));
  write('fr.json', theirs);
  expect(() => changes.commit()).toThrow(
    /fr\.json: something else changed it.*No file was changed/,
  );
  expect([read('de.json'), read('fr.json')]).toEqual(['old', theirs]);
});

test('a save that lands during the commit is kept, and the error names what was written', () => {
  const { root, path, read, write } = workspace({ 'de.json': 'old', 'fr.json': 'old' });
  const busyDisk = Object.create(disk);
  busyDisk.replace = (...args) => {
    write('fr.json', 'theirs');
    return disk.replace(...args);
  };
  const changes = new Changes(busyDisk, root);
  for (const name of ['de.json', 'fr.json']) changes.save(path(name), bytes('ours'), bytes('old'));
  expect(() => changes.commit()).toThrow(/^Cannot write fr\.json: .* Already written: de\.json\.$/);
  expect([read('de.json'), read('fr.json')]).toEqual(['ours', 'theirs']);
  expect(filesUnder(root)).toEqual(['de.json', 'fr.json']);
});

test('a write clears away what a killed run has left', () => {
  const dead = spawnSync(process.execPath, ['-e', '']).pid;
  const [ofDead, ofLongAgo] = [`.mf2-${dead}-a1.tmp`, `.mf2-${process.ppid}-b2.tmp`];
  const { root, path } = workspace({ [ofDead]: 'half', [ofLongAgo]: 'half', '.other.tmp': '' });
  utimesSync(path(ofLongAgo), 1, 1);
  writeSafely(path('en.json'), 'new');
  expect(filesUnder(root)).toEqual(['.other.tmp', 'en.json']);
});

test('a command sees the text that is laid over the disk, and its writes stay there', async () => {
  const { root, path, json } = workspace({ 'locales/en.json': { a: 'Hi {$old}' } });
  const files = new Overlay(disk);
  files.lay(path('locales/en.json'), bytes('{"a":"Hi {$name}"}'));
  files.lay(path('locales/de.json'), bytes('{"a":"Hallo {name}"}'));
  const { outcome } = await lintProject(await survey({ files, cwd: root }), { fix: true });

  expect(outcome).toMatchObject({ files: 2, diagnostics: [], counts: { fixed: 1 } });
  expect(files.textOf(path('locales/de.json'))).toBe('{"a":"Hallo {$name}"}');
  expect([filesUnder(root), json('locales/en.json')]).toEqual([
    ['locales/en.json'],
    { a: 'Hi {$old}' },
  ]);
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
