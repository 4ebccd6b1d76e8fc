import type { Span } from '../engine/tree.js';
import type { Catalog, Entry } from '../formats/types.js';
import type { Layout } from './survey/layout.js';

export type Severity = 'error' | 'warning' | 'info';

/** What was found, before it has a place. */
export interface Finding {
  rule: string;
  severity: Severity;
  message: string;
  /** `--fix` would mend it. */
  fixable?: boolean | undefined;
}

/** One finding of any command, for any reporter. Lines and columns start at 1, in UTF-16 units. */
export interface Diagnostic extends Finding {
  /** Relative to the working folder, with `/`. */
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  key?: string | undefined;
  locale?: string | undefined;
  /** The text of `line`, for a code frame. It is no part of the JSON report. */
  lineText?: string | undefined;
}

/** What a command did, for any reporter. */
export interface Outcome {
  files: number;
  messages: number;
  diagnostics: Diagnostic[];
  /** The command's own figures, which the JSON report adds to its summary. */
  counts?: Record<string, number>;
  /** Closing sentences for people: what happened, then what to do next. */
  closing: string[];
  /** The changes of a dry run, as a unified diff. */
  diff?: string;
  /** How much of the source each locale translates. */
  coverage?: { locale: string; translated: number; total: number }[];
}

export interface CatalogFile {
  /** Absolute. For standard input, where `--stdin-filename` would lie. */
  path: string;
  /** Relative to the working folder, with `/`. */
  name: string;
  /** A well-formed BCP 47 tag: from the path, else `--locale`. */
  locale: string | undefined;
  /** The PATH that led here. Undefined for a source that is only read to compare with. */
  input: Input | undefined;
}

/** One PATH of the command line. A glob counts as the folder that it starts in. */
export interface Input {
  kind: 'file' | 'folder' | 'stdin';
  path: string;
}

/** Files whose paths differ only in the locale. */
export interface CatalogSet {
  /** The files that were asked for, by name. The source is among them only if it was. */
  files: CatalogFile[];
  source: CatalogFile | undefined;
}

/** A catalog file that has been read. One that cannot be read has a problem and no entries. */
export interface OpenCatalog {
  file: CatalogFile;
  bytes: Uint8Array;
  catalog: Catalog;
  /** The file's locale, else the one it declares, else that of the project's source. */
  locale: string;
  /** The catalog's problems, at the default severities of their rules. */
  diagnostics: Diagnostic[];
  /** Places a finding at a span of the entry's value, or at the whole value. */
  atValue(finding: Finding, entry: Entry, span?: Span): Diagnostic;
  /** Places a finding at a span of the file's text. */
  atText(finding: Finding, span: Span, key?: string): Diagnostic;
}

export interface Workspace {
  config: Config;
  inputs: Input[];
  sets: CatalogSet[];
  /** Files in the given folders that are plainly no catalogs. */
  passedOver: CatalogFile[];
  layout: Layout;
  /** `--source-locale`, else the config's, else `en`. */
  sourceLocale: string;
  /** Reads a file, each time anew, so that a command holds only what it needs. `bytes` is an edit of it. */
  open(file: CatalogFile, bytes?: Uint8Array): Promise<OpenCatalog>;
}

export type RuleSetting = 'off' | 'warn' | 'error';

/** The config file with its defaults filled in. `config.schema.json` describes each field. */
export interface Config {
  /** The folder of the config file, else the working folder. Its paths start here. */
  root: string;
  catalogs: string[];
  ignore: string[];
  sourceLocale?: string;
  dialect?: string;
  tags?: boolean;
  rules: Record<string, RuleSetting>;
  overrides: Override[];
  /** By name, without the colon. */
  functions: Record<string, CustomFunction>;
  /** By ICU1 type, then by style name: an MF2 function with its options, as `:app:size unit=kB`. */
  styles: Partial<Record<'number' | 'date' | 'time', Record<string, string>>>;
  limits: Limits;
}

/** Applies where every list that it has matches. Files and keys may be globs. */
export interface Override {
  files?: string[];
  locales?: string[];
  keys?: string[];
  rules: Record<string, RuleSetting>;
}

export interface CustomFunction {
  /** Each option with its allowed values, or `true` for any. Without it, all options pass. */
  options?: Record<string, string[] | true>;
  selects?: boolean;
}

export interface Limits {
  fileBytes: number;
  containerDepth: number;
  messageDepth: number;
  variants: number;
}
