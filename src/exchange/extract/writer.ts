import type { Pattern } from '../../engine/model.js';
import type { Metadata } from '../../formats/xliff/metadata.js';

export interface Languages {
  source: string;
  /** Undefined for a source-only file. */
  target: string | undefined;
}

export interface Note {
  category: string;
  text: string;
  isAboutTarget?: boolean;
}

/** A unit or a group. An id needs no escape. */
export interface Named {
  id: string;
  name: string;
  metadata: Metadata | undefined;
}

export interface UnitContent extends Named {
  notes: Note[];
  source: Pattern;
  target: Pattern | undefined;
  /** Otherwise the target is only something to start from. */
  isFinished: boolean;
}

export interface FileHead {
  id: string;
  original: string;
  metadata: Metadata;
  isEmpty: boolean;
}

/** One version of XLIFF. Each line that it gives starts with its own line break and indent. */
export interface Writer {
  /** The attributes of `<xliff>`. */
  root(languages: Languages): Record<string, string | undefined>;
  /** What goes before the messages of a `<file>`, and after them. */
  file(head: FileHead, languages: Languages): [string, string];
  group(group: Named, units: UnitContent[]): string;
  unit(unit: UnitContent): string;
  /** As a `<target>` has it. */
  text(text: string): string;
}

export const STEP = '  ';
