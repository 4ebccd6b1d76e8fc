import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { containerOf } from '../../src/formats/catalog.js';
import { lacks, shared } from '../support/needs.js';
import { filesUnder } from '../support/workspace.js';
import { flatten, readWithJava, readWithMsgfmt } from './outside.js';
import { addDollars, pairs, read, replacements } from './support.js';

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

async function corpusOf(container) {
  const names = filesUnder(shared('corpus')).filter((name) => containerOf(name) === container);
  expect(names.length).toBeGreaterThan(0);
  return Promise.all(
    names.map(async (name) => {
      const bytes = readFileSync(shared('corpus', name));
      return { name, bytes, catalog: await read(name, bytes) };
    }),
  );
}

describe.skipIf(lacks('shared'))('the corpus', () => {
  it('reads as JSON.parse does, wrappers aside', async () => {
    for (const { name, bytes, catalog } of await corpusOf('json')) {
      let expected = flatten(JSON.parse(bytes.toString()));
      if (/^(?:lighthouse|matters-web|nginx)/.test(name)) {
        expected = expected
          .filter(([key]) => !key.endsWith('.description'))
          .map(([key, value]) => [key.replace(/\.(?:message|defaultMessage)$/, ''), value]);
      }
      expect(sorted([...new Map(pairs(catalog))]), name).toEqual(sorted(expected));
    }
  });

  it('reads ARB as JSON.parse does, metadata aside', async () => {
    for (const { name, bytes, catalog } of await corpusOf('arb')) {
      const expected = flatten(JSON.parse(bytes.toString())).filter(
        ([key]) => !key.startsWith('@'),
      );
      expect(pairs(catalog), name).toEqual(expected);
    }
  });

  it('reads as the yaml package does', async () => {
    for (const { name, bytes, catalog } of await corpusOf('yaml')) {
      const expected = flatten(parse(bytes.toString(), { schema: 'failsafe' }));
      expect(sorted(pairs(catalog)), name).toEqual(sorted(expected));
    }
  });

  it.skipIf(lacks('java'))('reads as java.util.Properties does', async () => {
    const files = await corpusOf('properties');
    const expected = readWithJava(files.map(({ bytes }) => bytes));
    files.forEach(({ name, catalog }, index) => {
      expect(Object.fromEntries(pairs(catalog)), name).toEqual(expected[index]);
    });
  });

  it.skipIf(lacks('gettext'))('reads as msgfmt does', async () => {
    for (const { name, bytes, catalog } of await corpusOf('po')) {
      const rows = catalog.entries.map(({ context, key, value }) => [context, key, value]);
      const translated = (all) => sorted(all.filter(([, , value]) => value !== ''));
      expect(translated(rows), name).toEqual(translated(readWithMsgfmt(bytes)));
    }
  });

  it.each(['json', 'arb', 'yaml', 'properties', 'po'])(
    'changes %s only where it must',
    async (container) => {
      const withoutDollars = (bytes) => Buffer.from(bytes).toString('latin1').replaceAll('$', '');
      for (const { name, bytes, catalog } of await corpusOf(container)) {
        const same = catalog.edit(
          catalog.entries.map((entry) => ({ type: 'replace', entry, value: entry.value })),
        );
        expect(bytes.equals(same.bytes), name).toBe(true);
        const { bytes: after, refused } = catalog.edit(replacements(catalog, addDollars));
        expect(refused, name).toEqual([]);
        expect(withoutDollars(after) === withoutDollars(bytes), name).toBe(true);
      }
    },
  );
});

describe.skipIf(lacks('shared'))('keys of the corpus', () => {
  it.each(['json', 'arb', 'yaml', 'properties', 'po'])(
    'can be removed from %s and added again',
    async (container) => {
      const files = (await corpusOf(container)).filter((_, index) => index % 8 === 0);
      for (const { name, catalog: from } of files) {
        const repeated = new Set(from.problems.map(({ key }) => key));
        const going = from.entries.filter(
          ({ key, value }, index) => index % 5 < 3 && value !== '' && !repeated.has(key),
        );
        const cut = from.edit(going.map((entry) => ({ type: 'remove', entry })));
        const rest = await read(name, cut.bytes);
        const emptied = new Map(rest.entries.map((entry) => [entry.id, entry]));
        const whole = rest.edit(
          going.map((like) =>
            emptied.has(like.id)
              ? { type: 'replace', entry: emptied.get(like.id), value: like.value }
              : { type: 'add', like, from, value: like.value },
          ),
        );
        expect(
          [...cut.refused, ...whole.refused].map(({ reason }) => reason),
          name,
        ).toEqual([]);
        const translated = (catalog) =>
          pairs(catalog).filter(([key, value]) => value !== '' && !repeated.has(key));
        expect(translated(await read(name, whole.bytes)), name).toEqual(translated(from));
      }
    },
  );
});
