import { describe, expect, it } from 'vitest';
import { created, read } from './support.js';

const SOURCE = '{"z": {"defaultMessage": "Zü {$n}", "description": "a note"}, "1": {"b": "B"}}';

describe('moving to another container', () => {
  it.each(['de.arb', 'de.yaml', 'de.properties', 'de.po'])(
    'keeps order and notes in %s',
    async (name) => {
      const { bytes, lost } = await created(name, 'en.json', SOURCE);
      const { entries } = await read(name, bytes);
      expect(entries).toMatchObject([
        { key: 'z', value: 'Zü {$n}', notes: ['a note'] },
        { key: '1.b', value: 'B' },
      ]);
      expect(lost).toEqual([]);
    },
  );

  it('keeps notes as comments in JSONC', async () => {
    expect((await created('de.jsonc', 'en.yml', '# note\na: A')).text).toBe(
      '{\n  // note\n  "a": "A"\n}\n',
    );
  });

  it('says that JSON has no room for the comments of JSONC', async () => {
    const { lost } = await created('de.json', 'en.jsonc', '{"a": "A" // note\n}');
    expect(lost).toMatchObject([{ feature: 'notes' }]);
  });

  it('says what the new container cannot hold', async () => {
    const po =
      '#. note\n#, fuzzy\nmsgctxt "c"\nmsgid "a"\nmsgid_plural "as"\nmsgstr[0] "A"\nmsgstr[1] "As"';
    const { text, lost } = await created('de.json', 'de.po', po);
    expect(JSON.parse(text)).toEqual({ a: ['A', 'As'] });
    expect(lost.map(({ feature }) => feature)).toEqual([
      'notes',
      'context',
      'pluralForm',
      'state',
      'source',
    ]);
  });

  it('says which keys collide', async () => {
    const { text, collisions } = await created(
      'de.properties',
      'en.json',
      '{"a.b": "1", "a": {"b": "2"}}',
    );
    expect(text).toBe('a.b=1\n');
    expect(collisions).toMatchObject([
      { key: 'a.b', entry: { value: '2' }, other: { value: '1' } },
    ]);
  });

  it('refuses a key that would be no message there, and writes the rest', async () => {
    const { text, refused } = await created('de.arb', 'en.yml', '"@a": A\nb: B');
    expect(JSON.parse(text)).toEqual({ '@@locale': 'de', b: 'B' });
    expect(refused).toMatchObject([{ entry: { key: '@a' } }]);
  });
});
