import type { Span } from '../../engine/tree.js';
import type { Finding, Severity } from '../../project/types.js';

/** What `merge` reports, under `merge/`. An error leaves the old translation in place. */
export const MERGE_RULES = {
  'unsupported-format': [
    'error',
    'The file is not XLIFF 2, or a later version of this tool wrote it',
  ],
  'bad-locale': ['error', '`trgLang` is missing, is no locale, or names the source catalog'],
  'bad-path': ['error', '`original` is missing, names no catalog, or leads outside the project'],
  'no-source': [
    'warning',
    'The source catalog is not there, so keys and source texts go unchecked',
  ],
  'unknown-key': ['error', 'The source catalog has no such message, or an earlier unit has its id'],
  'unknown-code': ['error', 'A target holds an inline code that stands for no placeholder'],
  'lost-placeholder': ['error', 'A target lacks a placeholder of its source'],
  'missing-fallback': ['error', 'Some variants are translated, but not the fallback'],
  'missing-target': ['warning', 'A variant, or a part of a unit, has no translation'],
  'source-changed': ['error', 'The source message has changed since the extract'],
  'translation-changed': ['error', "The catalog's translation has changed since the extract"],
  'invalid-message': ['error', 'The rebuilt message is not valid, or has a new lint error'],
  lint: ['warning', 'The rebuilt message has any other lint finding'],
  'not-written': ['error', 'The catalog cannot be read, or cannot hold the text'],
} as const satisfies Record<string, readonly [Severity, string]>;

type MergeRule = keyof typeof MERGE_RULES;

/** Ends the advice of each error that `--force` accepts. */
export const OR_FORCE = 'or merge with --force';

/** Its span lies in the XLIFF file. */
export interface MergeFinding extends Finding {
  span: Span;
}

/** `isTolerated` makes a warning of an error that does no harm here, or that `--force` accepts. */
export function finding(
  rule: MergeRule,
  span: Span,
  message: string,
  isTolerated = false,
): MergeFinding {
  return {
    rule: `merge/${rule}`,
    severity: isTolerated ? 'warning' : MERGE_RULES[rule][0],
    message,
    span,
  };
}
