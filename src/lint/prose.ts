import type { Span } from '../engine/tree.js';
import { isPseudoLocale } from '../project/pseudo-locale.js';
import { type Analysis, type Branch, isBlank } from './analysis.js';
import { counterpartOf } from './counterpart.js';
import { reachOf } from './counts.js';
import type { Context, Details } from './rule.js';

/** Stands for each character of a placeholder. */
export const PLACEHOLDER = '\uFFFC';

/** The words of a variant, to search with a regular expression. */
export interface Prose {
  branch: Branch;
  /** As written, with placeholders blanked out, so that an index in it finds the character. */
  text: string;
  /** Where it starts in the message. */
  start: number;
}

export interface Fault extends Details {
  /** In the prose. Without it, the fault is that something is absent from the variant. */
  span?: Span;
  message: string;
}

export function proseOf(branch: Branch, message: Analysis): Prose {
  const { parts, start } = branch.pattern;
  let text = '';
  for (const part of parts)
    text +=
      part.type === 'text'
        ? message.text.slice(part.start, part.end)
        : PLACEHOLDER.repeat(part.end - part.start);
  return { branch, text, start: parts[0]?.start ?? start };
}

/** The place in the message of some characters of the prose. */
export function spanIn({ start }: Prose, index: number, length: number): Span {
  return { start: start + index, end: start + index + length };
}

/**
 * Holds each variant that a reader can see against the one of the source that it stands for.
 * A fault that several variants share is reported once.
 */
export function compareVariants(
  message: Analysis,
  context: Context,
  findFaults: (prose: Prose, original: Prose) => Iterable<Fault>,
): void {
  const { source } = context;
  if (!source || message.dataModelErrors.length > 0 || isPseudoLocale(message.locale)) return;
  const said = new Set<string>();
  for (const branch of message.branches) {
    if (isBlank(branch)) continue;
    const original = proseOf(counterpartOf(branch, message, source), source);
    for (const fault of findFaults(proseOf(branch, message), original)) {
      if (said.has(fault.message) || reachOf(message, branch) === 'never') continue;
      said.add(fault.message);
      context.report(fault.span ?? branch.label, fault.message, fault);
    }
  }
}
