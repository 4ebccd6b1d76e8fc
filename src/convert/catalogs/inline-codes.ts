import { kept } from '../../util/cache.js';
import { parseAndValidate } from '../../engine/validate.js';
import type { Catalog, Entry } from '../../formats/types.js';
import type { Language } from '../../icu1/language.js';
import { finding } from '../../icu1/findings.js';
import type { Converted, Result } from './entries.js';

const PLACEHOLDER = /\{[$#/][^{}]*\}/g;
const PRIVATE_USE = 0xe000;

/**
 * XLIFF's inline codes read as MF2 placeholders, but belong to the file and not to the message.
 * Each passes through `convert` as private-use text of its own length, so that spans still hold.
 */
export function aroundInlineCodes(
  catalog: Catalog,
  to: Language,
  convert: (entries: readonly Entry[]) => Converted,
): Converted {
  const masked = new Map<Entry, Masking>();
  const entries = catalog.entries.map((entry) => {
    const masking = entry.hasCodes ? mask(catalog, entry) : undefined;
    if (!masking?.masks.size) return entry;
    const standIn = { ...entry, value: masking.value };
    masked.set(standIn, masking);
    return standIn;
  });
  const { results, verdict } = convert(entries);
  const restored = results.map((result) => {
    const masking = masked.get(result.entry);
    return masking ? checked(unmask(result, masking), to) : result;
  });
  return { results: restored, verdict };
}

interface Masking {
  entry: Entry;
  value: string;
  /** By the code that each stands for. */
  masks: Map<string, string>;
}

function mask(catalog: Catalog, entry: Entry): Masking {
  const masks = new Map<string, string>();
  let unit = PRIVATE_USE;
  const value = entry.value.replace(PLACEHOLDER, (placeholder, start: number) => {
    const saved = catalog.locate(entry, { start, end: start + placeholder.length });
    if (!/^<[^!]/.test(catalog.text.slice(saved.start, saved.end))) return placeholder;
    return kept(masks, placeholder, () => {
      while (entry.value.includes(String.fromCharCode(unit))) unit++;
      return String.fromCharCode(unit++).repeat(placeholder.length);
    });
  });
  return { entry, value, masks };
}

function unmask(result: Result, { entry, masks }: Masking): Result {
  // A finding may quote just one character of a mask.
  const plain = (masked: string) =>
    [...masks].reduce(
      (text, [code, cover]) => text.replace(new RegExp(`${cover}|${cover[0]}+`, 'g'), () => code),
      masked,
    );
  const findings = result.findings.map((found) => ({ ...found, message: plain(found.message) }));
  return { ...result, entry, text: plain(result.text), findings };
}

/** A mask can also pass for a name, a key or a style, where no placeholder can stand. */
function checked(result: Result, to: Language): Result {
  const { entry, text } = result;
  const mf2 = to === 'mf2' ? text : entry.value;
  if (text === entry.value || parseAndValidate(mf2).errors.length === 0) return result;
  const message =
    'An inline code stands within the syntax of this message, where only plain characters can. Write them in its place.';
  const whole = { start: 0, end: entry.value.length };
  return { entry, text: entry.value, findings: [finding('convert/failed', whole, message)] };
}
