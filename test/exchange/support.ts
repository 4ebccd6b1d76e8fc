import { execFileSync } from 'node:child_process';
import { afterEach, expect } from 'vitest';
import { extract } from '../../src/exchange/extract/extract.js';
import { merge } from '../../src/exchange/merge/merge.js';
import { openWorkspace } from '../../src/project/workspace.js';
import { shared } from '../support/needs.js';
import { survey } from '../support/survey.js';
import { PROJECT, workspace } from '../support/workspace.js';
import { descendants, parseXliff } from './constraints.js';

afterEach(() => process.chdir(PROJECT));

/** A workspace that is the working folder, with the two commands run in this process. */
export function project(files = {}) {
  const space = workspace(files);
  process.chdir(space.root);
  return {
    ...space,
    extract: async ({ paths = [], ...options } = {}) => extract(await survey({ paths }), options),
    merge: async (options = {}) =>
      merge(await openWorkspace(options), { paths: ['xliff'], ...options }),
    /** Changes a file step by step, and fails at a step that changes nothing. */
    edit(name, ...steps) {
      for (const step of steps) {
        const before = space.read(name);
        space.write(name, step(before));
        expect(space.read(name)).not.toBe(before);
      }
    },
  };
}

/** English and Polish catalogs, extracted. Without `pl`, Polish is a new language. */
export async function extracted(en, pl?, options = {}) {
  const space = project({ 'locales/en.json': en, ...(pl && { 'locales/pl.json': pl }) });
  const outcome = await space.extract({ targetLocales: ['pl'], ...options });
  return { ...space, outcome, translate: (...steps) => space.edit('xliff/pl.xlf', ...steps) };
}

/** An edit that gives a unit this target. `#1` stands for the source's `<ph>` of that id. */
export const target =
  (id, content, state = 'translated') =>
  (xml) =>
    xml.replace(/<unit id="([^"]*)".*?<\/unit>/gs, (unit, unitId) => {
      if (unitId !== id) return unit;
      const coded = content.replaceAll(
        /(?<!&)#(\d)/g,
        (_, n) => new RegExp(`<ph id="${n}".*?/>`).exec(unit)[0],
      );
      return unit
        .replace(/<segment[^>]*>/, `<segment state="${state}">`)
        .replace(/<\/source>.*<\/segment>/s, () => `</source><target>${coded}</target></segment>`);
    });

export const stripMetadata = (xml) => xml.replaceAll(/<mda:metadata>.*?<\/mda:metadata>/gs, '');

/** Each unit by its id, with codes as their `disp`. */
export function unitsOf(xml) {
  const text = (unit, tag) => descendants(unit, tag)[0]?.text;
  return Object.fromEntries(
    descendants(parseXliff(xml), 'unit').map((unit) => [
      unit.id,
      {
        source: text(unit, 'source'),
        target: text(unit, 'target'),
        notes: descendants(unit, 'note').map((note) => note.text),
      },
    ]),
  );
}

export const findingsOf = ({ diagnostics }) =>
  diagnostics.map(({ severity, rule, key }) => [severity, rule, key].filter(Boolean).join(' '));

export const plural = (variants, fn = ':number') =>
  `.input {$n ${fn}}\n.match $n\n${Object.entries(variants)
    .map(([key, text]) => `${key} {{${String(text)}}}`)
    .join('\n')}`;

export const FILES = plural({ one: '{$n} file', '*': '{$n} files' });
export const PLIKI = plural({
  one: '{$n} plik',
  few: '{$n} pliki',
  many: '{$n} plików',
  '*': '{$n} pliku',
});

/** Throws unless every file passes the OASIS schema. */
export function validateSchema(paths) {
  const schema = shared('conformance/xliff/schemas/2.0/all.xsd');
  execFileSync('xmllint', ['--nonet', '--noout', '--schema', schema, ...paths], { stdio: 'pipe' });
}
