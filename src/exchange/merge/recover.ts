import {
  append,
  type Message,
  type Pattern,
  patternsOf,
  type Placeholder,
  placeholdersOf,
} from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printPlaceholder } from '../../engine/print.js';
import { variantsOf } from '../../formats/xliff/assemble.js';
import { parsePlaceholder } from '../../formats/xliff/inline.js';
import { displayOf } from '../display.js';
import { isCopy, type Returned } from './returned.js';

const BRACED = /(\{(?:[^{}|]|\|(?:[^\\|]|\\.)*\|)*\})/s;

/**
 * A unit with the placeholders that a tool has lost put back: codes whose data is gone, and
 * those that are now text. `translation` is the one that the catalog has, and `whole` the plural
 * of which this is one form.
 */
export function recovered(
  returned: Returned,
  source: Message,
  translation: Message | undefined,
  whole?: Message,
): Returned {
  const unit = unindented(returned, source);
  if (!unit.bareCodes && !hasBrace(unit.source) && !hasBrace(unit.target)) return unit;
  const messages = [source, translation ?? [], whole ?? []].flat();
  const meanings = meaningsOfCodes(unit, source, translation);
  const mend = (pattern: Pattern) =>
    withTyped(
      pattern.map((part) => (typeof part === 'string' ? part : (meanings.get(part) ?? part))),
      messages,
    );
  const mended = { ...unit, source: mend(unit.source), target: mend(unit.target) };
  const isUnfilled = unit.status === 'translated' && isCopy(mended);
  return isUnfilled ? { ...mended, status: 'unfilled' } : mended;
}

/** The text of a pattern, with a mark for each code. It is the same without the data of the codes. */
export const wordsOf = (pattern: Pattern | undefined) =>
  pattern?.map((part) => (typeof part === 'string' ? part : '\0')).join('') ?? '';

const INDENT = /\n[ \t]+$/;

/** Some tools put each code on a line of its own. The `<source>` shows it, since its text is known. */
function unindented(unit: Returned, source: Message): Returned {
  if (!unit.source.some((part) => typeof part === 'string' && INDENT.test(part))) return unit;
  const strip = (pattern: Pattern) =>
    pattern.flatMap((part) => (typeof part === 'string' ? part.replace(INDENT, '') || [] : part));
  const known = new Set(patternsOf(source).map(wordsOf));
  const isIndented = !known.has(wordsOf(unit.source)) && known.has(wordsOf(strip(unit.source)));
  return isIndented ? { ...unit, source: strip(unit.source), target: strip(unit.target) } : unit;
}

const hasBrace = (pattern: Pattern) =>
  pattern.some((part) => typeof part === 'string' && part.includes('{'));

/** By the place of each in a text that is known, else by its id, else by what it shows. */
function meaningsOfCodes(unit: Returned, source: Message, translation: Message | undefined) {
  const codes = unit.bareCodes ?? new Map<never, never>();
  const ofSource = aligned(unit, unit.source, source);
  const ofTarget = translation && aligned(unit, unit.target, translation);
  const byIdentity = new Map(
    Array.from(ofSource, ([standIn, meaning]) => [codes.get(standIn)?.identity, meaning]),
  );
  const showing = (shown: string | undefined, message: Message | undefined) =>
    onlyOne(message ? placeholdersOf(message).filter((each) => displayOf(each) === shown) : []);

  const meanings = new Map<Placeholder, Placeholder>();
  for (const [standIn, { identity, shown }] of codes) {
    const meaning =
      byIdentity.get(identity) ??
      ofTarget?.get(standIn) ??
      showing(shown, translation) ??
      showing(shown, source);
    if (meaning) meanings.set(standIn, meaning);
  }
  return meanings;
}

/** What stands in the place of each bare code, in the variants that have the same text around them. */
function aligned(
  { keys, bareCodes }: Returned,
  pattern: Pattern,
  message: Message,
): Map<Placeholder, Placeholder> {
  const fits = (part: Pattern[number], other: Pattern[number] | undefined) => {
    if (typeof part === 'string' || typeof other !== 'object') return part === other;
    return (bareCodes?.get(part)?.shown ?? displayOf(other)) === displayOf(other);
  };
  const alike = variantsOf(message).filter(
    ({ value }) =>
      value.length === pattern.length && pattern.every((part, at) => fits(part, value[at])),
  );
  const own = alike.filter((variant) => keysIdentity(variant.keys) === keysIdentity(keys));
  return new Map(
    pattern.flatMap((part, at) => {
      if (typeof part === 'string' || !bareCodes?.has(part)) return [];
      const others = (own.length > 0 ? own : alike).map(({ value }) => value[at]);
      const meaning = onlyOne(others.filter((other) => typeof other === 'object'));
      return meaning ? [[part, meaning]] : [];
    }),
  );
}

function onlyOne(placeholders: Placeholder[]): Placeholder | undefined {
  return new Set(placeholders.map(printPlaceholder)).size === 1 ? placeholders[0] : undefined;
}

/** Text that spells a placeholder of the messages is one, unless they show that very text. */
function withTyped(pattern: Pattern, messages: Message[]): Pattern {
  if (!hasBrace(pattern)) return pattern;
  const lacking = new Set(messages.flatMap(placeholdersOf).map(printPlaceholder));
  for (const part of pattern) if (typeof part !== 'string') lacking.delete(printPlaceholder(part));
  const texts = messages
    .flatMap(patternsOf)
    .flatMap((parts) => parts.filter((part) => typeof part === 'string'));

  const result: Pattern = [];
  for (const part of pattern) {
    for (const piece of typeof part === 'string' ? part.split(BRACED) : [part]) {
      const isTyped = typeof piece === 'string' && !texts.some((text) => text.includes(piece));
      const typed = isTyped ? parsePlaceholder(piece) : undefined;
      append(result, typed && lacking.has(printPlaceholder(typed)) ? typed : piece);
    }
  }
  return result;
}
