import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT } from '../support/workspace.js';
import { findingsOf, project } from './support.js';

// Each folder holds some catalogs, and the `de.xlf` that version 0.1 extracted from them.
describe.each([
  [
    'po',
    'de.po',
    ['msgstr[0] "DE {$n} berth"', 'msgstr[1] "DE {$n} berths"', '\n\nmsgid "Moor'],
    {},
  ],
  ['yaml', 'de.yml', ['tide: DE High tide at {$time :time}', '0 {{Kein Boot}}'], { faulty: 1 }],
  [
    'xliff',
    'app.de.xlf',
    ['>DE Crew of <x id="BOAT"/></target>'],
    { stale: 1, draft: 1, missing: 1 },
  ],
])('what version 0.1 extracted from %s', (folder, catalog, expected, left) => {
  function opened() {
    const space = project();
    space.copy(join(PROJECT, 'fixtures/extracted-by-0.1', folder), '.');
    return { ...space, merge: () => space.merge({ paths: ['de.xlf'] }) };
  }

  test('says and changes nothing when it is untouched', async () => {
    const space = opened();
    const before = space.contents();
    expect([findingsOf(await space.merge()), space.contents()]).toEqual([[], before]);
  });

  test('merges, and vouches for nothing that it did not send as work', async () => {
    const space = opened();
    space.edit('de.xlf', (xml) =>
      xml
        .replaceAll(/<source>(.*)<\/source>(?!\s*<target)/g, '$&<target>DE $1</target>')
        .replaceAll('state="initial"', 'state="translated"'),
    );
    expect(findingsOf(await space.merge())).toEqual([]);
    for (const text of expected) expect(space.read(`locales/${catalog}`)).toContain(text);
    const none = { draft: 0, stale: 0, faulty: 0, missing: 0 };
    expect((await space.status()).sets[0].locales).toMatchObject([{ ...none, ...left }]);
  });
});
