import type { Key, Message, Pattern, Placeholder } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printKeys, printPlaceholder } from '../../engine/print.js';
import { describeSelectors } from '../../engine/selectors.js';
import type { Span } from '../../engine/tree.js';
import { parseAndValidate } from '../../engine/validate.js';
import { lintMessage, type MessageOptions } from '../../lint/message.js';
import { isFault } from '../../lint/state.js';
import { code, listOf } from '../../lint/wording.js';
import { finding, type MergeFinding, OR_FORCE } from './findings.js';
import type { Returned } from './returned.js';
import type { SourceMessage } from '../sources.js';
import { needOf, standsForSeveral } from '../variants.js';

/** A message that is about to be written. */
export interface Draft {
  text: string;
  model: Message;
  units: Returned[];
  /** Those of the variants that it does without. */
  gaps: Returned[];
  place: Span;
  source: SourceMessage;
  /** The translation that it replaces, and that one's patterns by their keys. */
  oldText: string | undefined;
  old: ReadonlyMap<string, Pattern>;
}

export interface ReviewOptions {
  force: boolean;
  lint: Omit<MessageOptions, 'source'>;
}

/** What these rules would say of the message, `merge` says of the very unit. */
const SAID_OF_LOSSES = [
  'dropped-variable',
  'markup-mismatch',
  'unpaired-markup',
  'hardcoded-plural-number',
];

/** A form that is kept apart does not say which variable it is for. These are the usual names. */
const COUNTS = ['$count', '$n'];

const LACKS_FORMS = 'missing-plural-category';

/** Validates and lints a draft. A fault that is not the translator's doing is only a warning. */
export function review(draft: Draft, options: ReviewOptions): MergeFinding[] {
  const { text, place, oldText } = draft;
  // A copy, because the linter keeps its analysis of a source for as long as that object lives.
  const source = {
    text: draft.source.form?.whole ?? draft.source.text,
    locale: draft.source.locale,
  };
  // A config may switch a rule off, but no runtime can show a message that is not valid.
  const [invalid] = parseAndValidate(text).errors;
  if (invalid) return [finding('invalid-message', place, `${invalid.message} (${invalid.code})`)];

  const losses = draft.units.flatMap((unit) => lossIn(unit, draft, options) ?? []);
  const linted = lintMessage(text, { ...options.lint, source });
  const lacksForms = linted.some((found) => found.rule === LACKS_FORMS && isFault(found));
  const gaps = draft.gaps.filter((unit) => isNeeded(unit, draft, lacksForms, options.lint.locale));
  const own = [...gaps.map(missingVariant), ...losses];
  const said = [
    ...(losses.length > 0 ? SAID_OF_LOSSES : []),
    // As in `lint`, one form need not show all that a plural does.
    ...(draft.source.form ? ['dropped-variable'] : []),
    ...(gaps.length > 0 ? [LACKS_FORMS] : []),
  ];
  const faults = linted.filter(({ rule }) => !said.includes(rule));
  if (faults.length === 0) return own;

  const inherited = [
    ...lintMessage(oldText ?? '', { ...options.lint, source }),
    ...lintMessage(source.text, { ...options.lint, locale: source.locale }),
  ].map(({ message }) => message);
  return own.concat(
    faults.map(({ rule, severity, message }) => {
      const isNewError = severity === 'error' && !inherited.includes(message);
      const words = `${message} (${rule})`;
      if (isNewError) return finding('invalid-message', place, words);
      return finding('lint', place, words, severity === 'info' ? severity : 'warning');
    }),
  );
}

/** A plural form that a translation has done without is needed only where `lint` asks for one. */
function isNeeded({ keys }: Returned, { model, old }: Draft, lacksForms: boolean, locale: string) {
  if (old.has(keysIdentity(keys))) return true;
  if (model.type !== 'select') return false;
  const selectors = describeSelectors(model);
  const needs = keys.map((key, column) => needOf(key, selectors[column], locale));
  if (needs.includes('rare')) return false;
  // A new `*` was written for the numbers that its note gave, and for no others.
  if (old.size === 0 || needs.every((need) => need === undefined)) return true;
  return lacksForms && !needs.includes('usual fallback');
}

function missingVariant({ keys, span }: Returned): MergeFinding {
  const message = `The variant \`${printKeys(keys)}\` has no translation, so it is left out, and its cases fall to a more general one such as \`*\`. Translate this unit.`;
  return finding('missing-target', span, message);
}

function lossIn(
  unit: Returned,
  { model, old, source }: Draft,
  { force, lint }: ReviewOptions,
): MergeFinding | undefined {
  const missing = unit.status === 'translated' ? lacking(unit.source, unit.target) : [];
  const fixed = missing.length > 0 ? fixedVariables(model, unit.keys, lint.locale) : [];
  if (source.form?.numbers.filter(Number.isInteger).length === 1) fixed.push(...COUNTS);
  const lost = missing.filter((placeholder) => !fixed.includes(nameOf(placeholder)));
  if (lost.length === 0) return undefined;

  const before = old.get(keysIdentity(unit.keys));
  const wasLacking = before !== undefined && lacking(lost, before).length === lost.length;
  return lossOf(unit, lost.map(printPlaceholder), force || wasLacking);
}

export function lossOf(unit: Returned, lost: string[], isAllowed: boolean): MergeFinding {
  const message = `The translation lacks ${listOf(lost.map(code))}, so readers would miss what the source shows. Copy each code from the source`;
  return isAllowed
    ? finding('lost-placeholder', unit.span, `${message}.`, 'warning')
    : finding('lost-placeholder', unit.span, `${message}, ${OR_FORCE}.`);
}

/** How it is formatted, and how often it is used, is the translation's choice. */
function nameOf(placeholder: Placeholder): string {
  if (placeholder.type === 'markup') return `${placeholder.kind} ${placeholder.name}`;
  const { arg } = placeholder;
  return arg?.type === 'variable' ? `$${arg.name}` : printPlaceholder(placeholder);
}

/** The placeholders of `source` that `target` has nothing for, without repeats. */
function lacking(source: Pattern, target: Pattern): Placeholder[] {
  const byName = new Map<string, Placeholder>();
  for (const part of source) if (typeof part !== 'string') byName.set(nameOf(part), part);
  for (const part of target) if (typeof part !== 'string') byName.delete(nameOf(part));
  return [...byName.values()];
}

/** The variables that have one value only in a variant, so that its text may say it in words. */
function fixedVariables(message: Message, keys: readonly Key[], locale: string): string[] {
  if (message.type !== 'select') return [];
  return describeSelectors(message).flatMap((selector, column) => {
    const key = keys[column];
    const isFixed = key?.type === 'literal' && !standsForSeveral(selector, key.value, locale);
    return isFixed ? [`$${selector.name}`, `$${selector.input ?? selector.name}`] : [];
  });
}
