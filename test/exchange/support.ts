import { execFileSync } from 'node:child_process';
import { afterEach, expect } from 'vitest';
import { extract } from '../../src/exchange/extract/extract.js';
import { merge } from '../../src/exchange/merge/merge.js';
import { lintProject } from '../../src/lint/run.js';
import { openWorkspace } from '../../src/project/workspace.js';
import { recordTranslations } from '../../src/upkeep/lock.js';
import { prune } from '../../src/upkeep/prune.js';
import { pseudo } from '../../src/upkeep/pseudo/pseudo.js';
import { rename } from '../../src/upkeep/rename.js';
import { status } from '../../src/upkeep/status.js';
import { shared } from '../support/needs.js';
import { survey } from '../support/survey.js';
import { filesUnder, PROJECT, workspace } from '../support/workspace.js';
import { descendants, parseXliff } from './constraints.js';

afterEach(() => process.chdir(PROJECT));

const command =
  (run) =>
  async ({ paths = [], ...options } = {}) =>
    run(await survey({ paths }), options);

/** A workspace that is the working folder, with the commands run in this process. */
export function project(files = {}) {
  const space = workspace(files);
  process.chdir(space.root);
  return {
    ...space,
    extract: command(extract),
    lint: command(async (...args) => (await lintProject(...args)).outcome),
    status: command(status),
    lock: command(recordTranslations),
    prune: command(prune),
    pseudo: command(pseudo),
    rename: (from, to, options = {}) => command(rename)({ from, to, ...options }),
    /** The text of each file, by its name. */
    contents: () =>
      Object.fromEntries(filesUnder(space.root).map((name) => [name, space.read(name)])),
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

/** A PO file with these entries. */
export const po = (entries) =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\n${entries}`;

/** An XLIFF 1.2 catalog. Each unit is its source, then perhaps its target and that one's state. */
export function xliff12(units, attributes = '') {
  const lines = Object.entries(units).map(([id, [source, text, state]]) => {
    const tag = state ? `<target state="${state}">` : '<target>';
    const translation = text === undefined ? '' : `${tag}${text}</target>`;
    return `<trans-unit id="${id}"><source>${source}</source>${translation}</trans-unit>\n`;
  });
  return `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">\n<file source-language="en" datatype="plaintext" original="app"${attributes}><body>\n${lines.join('')}</body></file>\n</xliff>\n`;
}

export const FILES = plural({ one: '{$n} file', '*': '{$n} files' });
export const PLIKI = plural({
  one: '{$n} plik',
  few: '{$n} pliki',
  many: '{$n} plików',
  '*': '{$n} pliku',
});

/** Throws unless every file passes the OASIS schema. */
export function validateSchema(paths, version = '2.0') {
  const schema = shared(`conformance/xliff/schemas/${version}/all.xsd`);
  execFileSync('xmllint', ['--nonet', '--noout', '--schema', schema, ...paths], { stdio: 'pipe' });
}
