import type { Span } from '../../engine/tree.js';
import type { Finding, Severity } from '../../project/types.js';

/** What `merge` reports, under `merge/`. An error leaves the old translation in place. */
export const MERGE_RULES = {
  'unsupported-format': ['error', 'The file is empty, or a later version of this tool wrote it'],
  'bad-locale': ['error', 'The target language is missing, is no locale, or is that of the source'],
  'bad-path': ['error', 'The catalog cannot be found, or lies outside the project'],
  'no-source': [
    'warning',
    'The source catalog is not there, so keys and source texts go unchecked',
  ],
  'unknown-key': ['error', 'The source catalog has no such message, or an earlier unit has its id'],
  'renamed-key': [
    'warning',
    'The key is gone, and the translation went to the one with its source text',
  ],
  'unknown-code': ['error', 'A target holds an inline code that stands for no placeholder'],
  'lost-placeholder': ['error', 'A target lacks a placeholder of its source'],
  'missing-fallback': ['error', 'Some variants are translated, but not the fallback'],
  'missing-target': ['warning', 'A variant, or a part of a unit, has no translation'],
  'source-changed': ['error', 'The source message has changed since the extract'],
  'translation-changed': ['error', "The catalog's translation has changed since the extract"],
  'invalid-message': ['error', 'The rebuilt message is not valid, or has a new lint error'],
  lint: ['warning', 'The rebuilt message has any other lint finding'],
  'below-min-state': [
    'info',
    'The translation has not reached the state that `--min-state` asks for',
  ],
  'not-written': ['error', 'The catalog cannot be read, or cannot hold the text'],
} as const satisfies Record<string, readonly [Severity, string]>;

type MergeRule = keyof typeof MERGE_RULES;

/** Ends the advice of each error that `--force` accepts. */
export const OR_FORCE = 'or merge with --force';

/** Its span lies in the XLIFF file. */
export interface MergeFinding extends Finding {
  span: Span;
}

/** Give a milder `severity` for what does no harm here, or what `--force` accepts. */
export function finding(
  rule: MergeRule,
  span: Span,
  message: string,
  severity: Severity = MERGE_RULES[rule][0],
): MergeFinding {
  return { rule: `merge/${rule}`, severity, message, span };
}
