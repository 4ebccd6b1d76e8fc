import type { Span } from '../engine/tree.js';
import type { Catalog, Entry } from '../formats/types.js';
import type { DialectName } from '../icu1/dialects.js';
import type { Changes } from './disk/changes.js';
import type { Files } from './disk/files.js';
import type { Layout } from './survey/layout.js';
import type { Manifests } from './survey/manifests.js';
import type { Template } from './survey/template.js';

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
  /** Of those, the differences that `convert` names once for a whole kind of message. */
  caveats?: string[];
  /** Catalogs that are still ICU1. Their findings have one cause, which `closing` names. */
  unconverted?: string[];
  /** The changes of a dry run, as a unified diff. */
  diff?: string;
  /** How much of the source each locale translates. */
  coverage?: { locale: string; translated: number; total: number }[];
  /** Of `status` and `init`. */
  sets?: SetStatus[];
}

export type Syntax = 'mf2' | 'icu1' | 'mixed' | 'plain' | 'other';

/** What a report says of a set. */
export interface SetStatus {
  pattern: string;
  source: string | undefined;
  syntax: Syntax;
  dialect: DialectName | undefined;
  tags: boolean | undefined;
  grounds: Partial<Record<'source' | 'syntax' | 'dialect', Grounds>>;
  locales: LocaleStatus[];
}

/** How many messages of a translation are in each state. */
export type StateCounts = Record<'done' | 'draft' | 'stale' | 'faulty' | 'missing', number>;

export interface LocaleStatus extends StateCounts {
  locale: string;
  file: string;
  /** In the source texts of the messages that are not done. */
  wordsLeft: number;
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
  /** The source of its set, unless it is that itself. */
  source?: CatalogFile | undefined;
}

/** A file that a PATH has led to. */
export interface Found {
  path: string;
  input: Input;
  /** No one named it or a folder of it: a search of the project came upon it. */
  isSearched?: boolean;
}

/** One PATH of the command line. A glob counts as the folder that it starts in. */
export interface Input {
  kind: 'file' | 'folder' | 'stdin';
  path: string;
  isGlob?: boolean;
}

/** Why the survey gave an answer. */
export interface Grounds {
  /** A clause, such as "package.json names `react-intl`". */
  reason: string;
  /** The evidence is weak, or conflicts. */
  isGuess: boolean;
}

/**
 * Files whose paths differ only in the locale. Its syntax and dialect take reading, so they are
 * worked out on demand: by `foreignSyntaxOf`, `chooseDialect` and `profileOf` in `survey/`. No
 * answer depends on which of its files were asked for.
 */
export interface CatalogSet {
  /** The files that were asked for, by name. The source is among them only if it was. */
  files: CatalogFile[];
  source: CatalogFile | undefined;
  /** Why that is the source, or why there is none. */
  sourceGrounds: Grounds;
  /** Undefined for a lone file with no locale in its path. */
  template: Template | undefined;
  /** The first entry of the config's `catalogs` that names its files. */
  settings: CatalogEntry | undefined;
  /** For a lone file: the source whose keys it has, as if it were a translation of that. */
  resembles?: CatalogFile | undefined;
}

/** A file that has been decoded. */
export interface OpenText {
  file: CatalogFile;
  /** The file's problems, at the default severities of their rules. */
  diagnostics: Diagnostic[];
  /** Places a finding at a span of the file's text. */
  atText(finding: Finding, span: Span, key?: string): Diagnostic;
}

/** A catalog file that has been read. One that cannot be read has a problem and no entries. */
export interface OpenCatalog extends OpenText {
  bytes: Uint8Array;
  catalog: Catalog;
  /** The file's locale, else the one it declares, else that of the project's source. */
  locale: string;
  /** Places a finding at a span of the entry's value, or at the whole value. */
  atValue(finding: Finding, entry: Entry, span?: Span): Diagnostic;
}

/** Where every command gets its sets, sources and files, and saves what it changes. */
export interface Workspace {
  cwd: string;
  config: Config;
  /** They show standard input, and what has been saved to `changes`. */
  files: Files;
  changes: Changes;
  layout: Layout;
  manifests: Manifests;
  /** What the flags or the config say. A flag also wins over an entry of `catalogs`. */
  given: { sourceLocale: string | undefined; isSourceFlag: boolean; locale: string | undefined };
  /** The PATHs of the command line, and its flags on how to read them, for a command that we advise. */
  typed: { paths: readonly string[]; flags: readonly string[] };
  /** The given one, else `en`. */
  sourceLocale: string;
  /** The files with a container's extension that these PATHs, or the workspace's own, lead to. */
  find(paths?: readonly string[]): Found[];
  /** The catalogs among them. */
  survey(paths?: readonly string[]): Promise<Survey>;
  /**
   * The set of one file, with that file alone in `files`, as a survey of the whole project has it.
   * Undefined for a file that is no catalog, or that the config leaves out.
   */
  setOf(path: string): Promise<CatalogSet | undefined>;
  /** A catalog that no PATH led to. It need not exist. */
  fileAt(path: string, source?: CatalogFile): CatalogFile;
  /**
   * Reads a file, each time anew, so that a command holds only what it needs. `bytes` stand in for
   * its content, and `locale` serves where neither its path nor its header names one.
   */
  open(file: CatalogFile, options?: { bytes?: Uint8Array; locale?: string }): Promise<OpenCatalog>;
  /** The same, but it keeps the last one for the translations that follow. */
  openSource(file: CatalogFile): Promise<OpenCatalog>;
  /** For a command that parses the text itself. With any diagnostic, the text is not to be used. */
  openText(file: CatalogFile): Promise<OpenText & { text: string }>;
}

/** What some PATHs hold. */
export interface Survey {
  workspace: Workspace;
  inputs: Input[];
  sets: CatalogSet[];
  /** Files that are no catalogs: in the given folders, or after a search, those that look like one. */
  passedOver: CatalogFile[];
  /** Sets that a search or a whole project's PATH came upon, and that are not the project's own. */
  setAside: CatalogSet[];
  /** With no PATH and no config, only a folder such as `locales/` was looked at. */
  isUsualFolder?: boolean;
}

export type RuleSetting = 'off' | 'warn' | 'error';

/** The config file with its defaults filled in. `config.schema.json` describes each field. */
export interface Config {
  /** The folder of the config file, else the working folder. Its paths start here. */
  root: string;
  /** The config file, if there is one, and its fields as they are written. */
  file?: string;
  written?: object;
  catalogs: CatalogEntry[];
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

/** Some catalogs, and what the survey need not work out about them. */
export interface CatalogEntry {
  pattern: string;
  source?: string;
  sourceLocale?: string;
  syntax?: 'mf2' | 'icu1' | 'other';
  dialect?: DialectName | 'auto';
  tags?: boolean;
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
