import { dirname } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import type { Entry } from '../../formats/types.js';
import type { CatalogFile, CatalogSet, OpenCatalog, Project } from '../../project/types.js';
import { type DialectName, dialectOf } from '../dialects.js';
import type { Language } from '../types.js';
import type { Destination } from './destination.js';
import type { Detection } from './detect.js';
import { convertEntries } from './entries.js';
import { withResults } from './file.js';
import { usesEscaping } from './manifests.js';
import type { Output } from './output.js';
import type { Tally } from './tally.js';

/** What all the sets of one run share. */
export interface Job {
  project: Project;
  /** Absent when the messages only move to another container. */
  to: Language | undefined;
  tags: boolean | undefined;
  dropsFailed: boolean;
  destination: Destination;
  output: Output;
  tally: Tally;
}

const LIKE_A_NEW_NAME = /[{<]\s*(?:arg|tag)/;

/** Converts the files of one set, one at a time. */
export async function convertSet(set: CatalogSet, detection: Detection, job: Job): Promise<void> {
  const { project, to, dropsFailed, destination, output, tally } = job;
  const { config, sourceLocale } = project;
  const source = set.source && (await project.open(set.source));
  const originals = originalsIn(source);
  const configured = (name: DialectName) =>
    dialectOf(name, {
      tags: job.tags ?? detection.tags,
      escaping: name === 'flutter' && usesEscaping(dirname(set.files[0]?.path ?? '')),
    });
  const dialect = configured(detection.dialect);
  const rivals = detection.rivals.map(configured);

  // The source comes first, so that what is said only once is said there.
  const isSource = (file: CatalogFile) => file.path === set.source?.path;
  for (const file of set.files.toSorted((a, b) => Number(isSource(b)) - Number(isSource(a)))) {
    const opened = source && file === set.source ? source : await project.open(file);
    const { catalog, locale } = opened;
    tally.addFile(opened, detection);
    if (!catalog.readable) {
      output.passAlong(file);
      continue;
    }
    const name = destination.pathOf(file);
    const inlineCodes = catalog.container === 'xliff';
    const context = { dialect, locale, limits: config.limits, styles: config.styles, inlineCodes };
    const isMultiline = suitsLines(opened, name);
    const results = to
      ? convertEntries(catalog, { to, context, rivals, originals, isMultiline })
      : [];
    const saved = await withResults(opened, results, { name, sourceLocale, dropsFailed });
    tally.addResults(opened, results, saved);
    await output.add(opened, saved.bytes);
  }
}

/** The source's entries that bear on their translations: by their metadata, or by their names. */
function originalsIn(source: OpenCatalog | undefined): Map<string, Entry> {
  const entries = (source?.catalog.entries ?? []).filter(
    ({ placeholders, value }) => placeholders ?? LIKE_A_NEW_NAME.test(value),
  );
  return new Map(entries.map((entry) => [entry.id, entry]));
}

/** One variant to a line reads well in a YAML block, and badly wherever a line break is `\n`. */
function suitsLines({ catalog }: OpenCatalog, target: string): (entry: Entry) => boolean {
  if ((containerOf(target) ?? catalog.container) !== 'yaml') return () => false;
  return ({ start }) => catalog.container !== 'yaml' || catalog.text[start] === '|';
}
