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
  /** Looks at the words. None of the methods above is given plain text with a plain source. */
  proofread?: Proofreader;
}

export interface Proofreader {
  /**
   * A cheap look at the unparsed texts. It runs on every message, and `check` runs on none for
   * which it is false, so it errs towards true.
   */
  mayApply: (text: string, source: string | undefined) => boolean;
  check: (message: Analysis, context: Context) => void;
}

export interface Details {
  /** The reader may see something wrong, or may not. No setting makes more of it than a note. */
  isNote?: boolean | undefined;
  /** For `--fix`, so only where the intent is certain. */
  fix?: readonly Splice[] | undefined;
  suggestion?: Suggestion | undefined;
  /** Other places with the same fault, which later rules then leave alone too. */
  copies?: readonly Span[] | undefined;
}

export interface Context {
  readonly functions: CustomFunctions;
  readonly source: Analysis | undefined;
  /** An earlier rule has found an error, which may be the cause of what this one sees. */
  readonly hasErrors: boolean;
  /** An earlier rule has a finding where the span starts. */
  isReported(span: Span): boolean;
  /** Without a span, the finding is about the whole message. */
  report(span: Span | undefined, message: string, details?: Details): void;
}
