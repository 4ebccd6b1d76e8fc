import type { ProjectSettings } from '../../lint/overrides.js';
import type { CatalogFile, OpenCatalog, Workspace } from '../../project/types.js';
import type { SourceCatalog } from './catalogs.js';
import type { MergeFinding } from './findings.js';
import type { ReturnedMessage } from './returned.js';
import type { MinState } from './stage.js';

export type Tally = Record<'added' | 'changed' | 'unchanged' | 'skipped' | 'untranslated', number>;

/** One `<file>` with its two catalogs. */
export interface FileJob {
  entries: readonly ReturnedMessage[];
  source: SourceCatalog;
  /** The target catalog, which may not exist yet. */
  file: CatalogFile;
  /** Its content, if it does. */
  existing: Uint8Array | undefined;
  target: OpenCatalog | undefined;
  locale: string;
  recordsBase: boolean;
  /** The catalogs are in another syntax. */
  isVerbatim: boolean;
}

export interface MergeContext {
  workspace: Workspace;
  settings: ProjectSettings;
  force: boolean;
  minState: MinState | undefined;
  tally: Tally;
  report: (found: MergeFinding, key?: string) => void;
}
