import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readCatalog } from '../../src/formats/catalog.js';
import { dialectFlags, ICU1_PROJECTS } from '../support/corpus.js';
import { lacks, shared } from '../support/needs.js';
import { survey } from '../support/survey.js';
import { filesUnder, workspace } from '../support/workspace.js';
import { combinations } from './judges/compare.js';
import { JUDGES, mf2Printer, RUNTIMES } from './judges/runtimes.js';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100];
const DATE = new Date('2024-03-09T15:04:05Z');

/** The linter's rules for syntax and data-model errors, and for what should have been converted. */
const INVALID =
  /syntax|icu1-leftover|variant-key-mismatch|missing-(fallback|selector)|duplicate-(declaration|option|variant)/;

/** Every select key and each count, found by patterns so as to owe nothing to our parser. */
function samplesOf(source) {
  const keys = [...source.matchAll(/[\s,}]([\p{L}\d_]+)\s*\{/gu)].map((match) => match[1]);
  const domains = new Map();
  for (const [, name, type] of source.matchAll(
    /(?=\{\s*([^\s\p{Pattern_Syntax}]+)\s*(?:,\s*(\w+)|\}))/gu,
  )) {
    if (type === 'select') domains.set(name, [...new Set([...keys, 'unlisted'])]);
    else if (type === 'date' || type === 'time') domains.set(name, [DATE]);
    else if (type === 'number' && domains.get(name) !== COUNTS) domains.set(name, [22]);
    else if (type) domains.set(name, COUNTS);
    else if (!domains.has(name)) domains.set(name, [`«${name}»`]);
  }
  return combinations(domains);
}

/** Converts a copy of the project, and pairs each message with its conversion and its findings. */
async function convertProject({ name, dialect, tags }) {
  const space = workspace();
  space.copy(shared('corpus', name), 'locales');
  const flags = `--from icu1 --to mf2 ${dialectFlags({ dialect, tags })}`;
  const report = space.report(`convert ${flags}`);
  const rules = new Map();
  for (const { file, key, rule } of report.diagnostics)
    rules.set(`${file} ${key}`, [...(rules.get(`${file} ${key}`) ?? []), rule]);

  const messages = [];
  const project = await survey({ paths: ['locales'], cwd: space.root });
  for (const file of project.sets.flatMap(({ files }) => files)) {
    const { catalog, locale } = await project.workspace.open(file);
    const path = space.path(file.name.replace('locales', 'locales-mf2'));
    const after = await readCatalog(readFileSync(path), path, { maxDepth: 100, locale });
    expect(after.entries.map(({ id }) => id)).toEqual(catalog.entries.map(({ id }) => id));
    for (const [index, { value: source, key }] of catalog.entries.entries()) {
      const place = `${file.name} ${key}`;
      const text = after.entries[index].value;
      messages.push({ place, source, text, locale, tags, rules: rules.get(place) ?? [] });
    }
  }
  const formatsBareNumbers = report.diagnostics.some(({ rule }) => rule === 'convert/bare-number');
  return { space, flags, messages, formatsBareNumbers };
}

describe.skipIf(lacks('shared', ...JUDGES))('the corpus', () => {
  const totals = { projects: 0, withSyntax: 0, approximate: 0 };

  it.each(ICU1_PROJECTS)(
    '$name prints the same after conversion, or is reported',
    async (project) => {
      const { space, flags, messages, formatsBareNumbers } = await convertProject(project);
      const withSyntax = messages.filter(
        ({ source, text }) => /[{}<']/.test(source) || text !== source,
      );
      const failed = ({ rules }) => rules.includes('convert/failed');
      const approximate = ({ rules }) => rules.includes('convert/approximate');
      expect(withSyntax.length).toBeGreaterThan(20);

      for (const { source, text } of withSyntax.filter(failed)) expect(text).toBe(source);
      const kept = new Set(withSyntax.filter(failed).map(({ place }) => place));
      const { diagnostics } = space.report('lint locales-mf2');
      const placesOf = (rules) =>
        diagnostics
          .filter(({ rule }) => rules.test(rule))
          .map(({ file, key }) => `${file.replace('locales-mf2', 'locales')} ${key}`);
      expect(placesOf(INVALID).filter((place) => !kept.has(place))).toEqual([]);
      const reported = new Set([...placesOf(INVALID), ...placesOf(/leftover-tag/)]);
      expect([...kept].filter((place) => !reported.has(place))).toEqual([]);

      // Of these counts, a bare one changes only in Persian, which has digits of its own.
      const latin = (text) => text.replace(/[۰-۹]/g, (digit) => digit.charCodeAt(0) - 0x6f0);
      const isSame = (a, b) => a === b || (formatsBareNumbers && latin(a) === latin(b));

      // Flutter's runtime cannot be installed here.
      const jobs = withSyntax.map((message) => ({
        ...message,
        samples: samplesOf(message.source),
      }));
      const answers = RUNTIMES[project.dialect]?.(jobs) ?? [];
      const faults = answers.flatMap((before, index) => {
        const job = jobs[index];
        if (failed(job) !== before.includes(null))
          return [{ ...job, samples: 0, before: before[0] }];
        if (failed(job) || approximate(job)) return [];
        const after = job.samples.map(mf2Printer(job.text, job.locale));
        const at = before.findIndex((text, sample) => !isSame(text, after[sample]));
        return at === -1
          ? []
          : [{ ...job, samples: job.samples[at], before: before[at], after: after[at] }];
      });
      expect(faults.slice(0, 5)).toEqual([]);
      totals.withSyntax += withSyntax.length;
      totals.approximate += withSyntax.filter(approximate).length;
      totals.projects++;

      const snapshot = () =>
        filesUnder(space.path('locales-mf2')).map((name) => space.read(`locales-mf2/${name}`));
      const first = snapshot();
      expect(space.report(`convert locales-mf2 ${flags} --write`).summary.converted).toBe(0);
      expect(snapshot()).toEqual(first);
    },
  );

  it('has at most 0.5% approximate among the messages with any syntax', ({ skip }) => {
    skip(totals.projects < ICU1_PROJECTS.length, 'This adds up the tests above.');
    expect(totals.approximate / totals.withSyntax).toBeLessThanOrEqual(0.005);
  });
});
