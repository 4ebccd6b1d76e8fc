import { basename, dirname, join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import type { Entry } from '../../formats/types.js';
import type { CatalogFile, CatalogSet, OpenCatalog, Workspace } from '../types.js';
import { isIgnoredBy } from './inputs.js';
import type { Template } from './template.js';

// The survey reads a few files of a set, and picks them on disk, whichever were asked for.

const MAX_NEIGHBOURS = 12;
const MAX_TRIES = 3;

/** The text that an entry shows: its value, else its msgid or `<source>`. */
export const textOf = ({ value, source = '' }: Entry) => value || source;

/** The translations of a template, the largest and so the most complete first. */
export function largestOf(
  template: Template,
  source: CatalogFile | undefined,
  workspace: Workspace,
): CatalogFile[] {
  const isIgnored = isIgnoredBy(workspace.config);
  return workspace.layout
    .filesOf(template)
    .filter(({ path }) => path !== source?.path && !isIgnored(path))
    .map(({ path }) => ({ path, size: workspace.files.stat(path)?.size ?? 0 }))
    .sort((a, b) => b.size - a.size)
    .map(({ path }) => workspace.fileAt(path, source));
}

export function translationsOf({ template, source }: CatalogSet, workspace: Workspace) {
  return template ? largestOf(template, source, workspace) : [];
}

/** The file that speaks for a set: its source, else its largest translation. */
export function leadOf(set: CatalogSet, workspace: Workspace): CatalogFile {
  const lead = set.source ?? translationsOf(set, workspace)[0] ?? set.files[0];
  if (!lead) throw new Error('A set has no file.');
  return lead;
}

/** The lead, unless it is broken or empty, and so shows nothing of what its translations are in. */
export async function openLead(set: CatalogSet, workspace: Workspace): Promise<OpenCatalog> {
  const lead = await workspace.openSource(leadOf(set, workspace));
  if (lead.catalog.entries.length > 0) return lead;
  return (await firstWithMessages(translationsOf(set, workspace), workspace)) ?? lead;
}

/** Passes over a few files that are broken or empty, so that one slip decides nothing. */
export async function firstWithMessages(files: readonly CatalogFile[], workspace: Workspace) {
  for (const file of files.slice(0, MAX_TRIES)) {
    const opened = await workspace.open(file);
    if (opened.catalog.entries.length > 0) return opened;
  }
  return undefined;
}

/** Other namespaces of the same locale in a file's folder, which the same code is likely to read. */
export function neighboursOf({ path }: CatalogFile, workspace: Workspace): CatalogFile[] {
  const { layout } = workspace;
  const locale = layout.localize(path)?.locale;
  const neighbours: CatalogFile[] = [];
  for (const name of locale ? layout.listings.namesIn(dirname(path)) : []) {
    if (name === basename(path) || containerOf(name) !== containerOf(path)) continue;
    const other = join(dirname(path), name);
    if (layout.localize(other)?.locale === locale) neighbours.push(workspace.fileAt(other));
    if (neighbours.length === MAX_NEIGHBOURS) break;
  }
  return neighbours;
}
