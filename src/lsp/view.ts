import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Entry } from '../formats/types.js';
import { type FileResult, lintFile, referenceFor } from '../lint/file.js';
import type { ProjectSettings } from '../lint/overrides.js';
import type { Reference } from '../lint/reference.js';
import { translationsInSet } from '../project/members.js';
import { type Source, sourceOf, sourceOfSet } from '../project/sources.js';
import { foreignMessagesOf } from '../project/survey/syntax.js';
import type { CatalogSet, OpenCatalog, Workspace } from '../project/types.js';
import { Places } from './places.js';

/** A workspace that shows the editor's unsaved text. */
export interface Project {
  workspace: Workspace;
  settings: ProjectSettings;
  /** Undefined for a file that the editor has not opened. */
  documentAt: (path: string) => TextDocument | undefined;
}

/** All that the features know of one catalog, until any text changes. */
export interface View extends Project {
  set: CatalogSet;
  open: OpenCatalog;
  places: Places;
  lint: FileResult;
  /** The set's source, which may be this very file. */
  source: Source | undefined;
  /** Undefined without a source that can be read. */
  reference: Reference | undefined;
  isSource: boolean;
  /** What its messages are written in. */
  syntax: 'mf2' | 'icu1' | 'other';
}

/** Fewer ICU1 messages than this, beside a source in MF2, are slips of the pen. */
const UNCONVERTED = 3;

/** Undefined for a file that is no catalog. */
export async function viewOf(project: Project, path: string): Promise<View | undefined> {
  const { workspace, settings } = project;
  const set = await workspace.setOf(path);
  const [file] = set?.files ?? [];
  if (!set || !file) return undefined;

  const open = await (file === set.source ? workspace.openSource(file) : workspace.open(file));
  const lint = await lintFile(open, set, workspace, settings);
  const original = await sourceOf(open, set, workspace);
  const source = original ?? (await sourceOfSet(set, workspace));
  const isForeign = (await foreignMessagesOf(set, workspace)) !== undefined;
  return {
    ...project,
    set,
    open,
    places: placesIn(project, path, open.catalog.text),
    lint,
    source,
    reference: lint.progress?.reference ?? (source && referenceFor(source)),
    isSource: original === undefined && source !== undefined,
    syntax: isForeign ? 'other' : isUnconverted(lint, source) ? 'icu1' : 'mf2',
  };
}

function isUnconverted({ isIcu1, diagnostics }: FileResult, source: Source | undefined): boolean {
  if (!isIcu1) return false;
  const leftovers = diagnostics.filter(({ rule }) => rule === 'icu1-leftover');
  return leftovers.length >= UNCONVERTED || !source?.from.catalog.text.includes('{$');
}

export function placesIn({ documentAt }: Project, path: string, text: string): Places {
  const document = documentAt(path);
  return document ? new Places(document) : Places.ofText(path, text);
}

/** The entries of a catalog of the set that hold the same message as `entry`, in all its forms. */
export function counterpartsIn({ catalog }: OpenCatalog, entry: Entry, { reference }: View) {
  const original = reference?.find(entry);
  return catalog.entries.filter(
    (other) => other.id === entry.id || (original && reference?.find(other) === original),
  );
}

/** Reads each catalog of the set in turn, the source first. */
export async function* catalogsOfSet({ set, workspace }: View): AsyncGenerator<OpenCatalog> {
  if (set.source) yield workspace.openSource(set.source);
  for (const file of translationsInSet(set, workspace)) yield workspace.open(file);
}
