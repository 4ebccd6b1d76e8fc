import type { ParseResult } from '../engine/parse/message.js';
import type { Span } from '../engine/tree.js';
import type { Splice } from '../formats/splice.js';
import type { CustomFunction } from '../project/types.js';
import type { Analysis } from './analysis.js';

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

/** A rule with none of the three methods judges files, and the runner reports it. */
export interface Rule {
  id: string;
  group: (typeof GROUPS)[number];
  severity: 'error' | 'warning';
  /** One line, for the list of rules. */
  summary: string;
  why: string;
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
}

export interface Context {
  readonly functions: CustomFunctions;
  readonly source: Analysis | undefined;
  /** An earlier rule has found an error, which may be the cause of what this one sees. */
  readonly hasErrors: boolean;
  /** An earlier rule has a finding where the span starts. */
  isReported(span: Span): boolean;
  /** Without a span, the finding is about the whole message. Give `fix` only when it is certain. */
  report(span: Span | undefined, message: string, fix?: readonly Splice[]): void;
}
