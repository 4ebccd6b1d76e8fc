import type { ParseResult } from '../engine/parse/message.js';
import type { Span } from '../engine/tree.js';
import type { Splice } from '../formats/splice.js';
import type { CustomFunction, Severity } from '../project/types.js';
import type { Analysis } from './analysis.js';
import type { Suggestion } from './suggestion.js';

export const GROUPS = [
  'File',
  'Syntax and data model',
  'Functions',
  'Style',
  'Migration',
  'Plurals',
  'Against the source locale',
  'Text',
] as const;

/** A message under each locale, with `en` as the source; or a whole file under each file name. */
export type Example = Readonly<Record<string, string>>;

export type CustomFunctions = Readonly<Record<string, CustomFunction>>;

/** A rule with nothing to run on a message judges files, and the runner reports it. */
export interface Rule {
  id: string;
  group: (typeof GROUPS)[number];
  /** `info` is a note. */
  severity: Severity;
  /** It is off until a setting switches it on. */
  isOptIn?: true;
  /** One line, for the list of rules. */
  summary: string;
  why: string;
  /** When its finding is only a note, if ever. */
  notes?: string;
  /** What `--fix` does, if anything. */
  fixes?: string;
  wrong: Example;
  right: Example;
  /** Looks for text that is not MF2. A finding here is the last word on the message. */
  read?: (text: string, parsed: ParseResult, context: Context) => void;
  /** Looks at a message that is free of syntax errors. */
  check?: (message: Analysis, context: Context) => void;
  /** Looks at a translation whose source message has no error. */
  compare?: (message: Analysis, source: Analysis, context: Context) => void;
  /** Looks at the words. The methods above need not be given a message that `plain.ts` passes. */
  proofread?: Proofreader;
}

export interface Proofreader {
  /** `check` runs on no message that fails it, so it errs towards yes. */
  firstLook: FirstLook;
  check: (message: Analysis, context: Context) => void;
}

/** A cheap test of unparsed text: of a source message, once for all locales, or of every message. */
export type FirstLook =
  | { atSource: (source: string) => boolean }
  | { atMessage: (text: string, source: string | undefined) => boolean };

export interface Details {
  /** The reader may see something wrong, or may not. No setting makes more of it than a note. */
  isNote?: boolean | undefined;
  /** For `--fix`, so only where the intent is certain. */
  fix?: readonly Splice[] | undefined;
  suggestion?: Suggestion | undefined;
  /** Other places with the same fault, which later rules then leave alone too. */
  copies?: readonly Span[] | undefined;
}

/** What a catalog knows about a message, and its text does not show. */
export interface Surroundings {
  /** A line break at either end comes from its container, or is checked there. */
  ignoresOuterBreaks?: boolean | undefined;
  /** It is not to be translated. */
  isLocked?: boolean | undefined;
  /** Its file was read in a wrong encoding, which is reported there. */
  isMisread?: boolean | undefined;
  /** How the other messages of its file word their plural forms. */
  usage?: Usage | undefined;
}

/** The words that follow a count in a file's plurals with this category, each in all its forms. */
export type Usage = (category: string) => readonly ReadonlyMap<string, string>[];

export interface Context {
  readonly surroundings: Surroundings;
  readonly functions: CustomFunctions;
  readonly source: Analysis | undefined;
  /** An earlier rule has found an error, which may be the cause of what this one sees. */
  readonly hasErrors: boolean;
  /** An earlier rule has a finding where the span starts. */
  isReported(span: Span): boolean;
  /** Without a span, the finding is about the whole message. */
  report(span: Span | undefined, message: string, details?: Details): void;
}
