import { kept } from '../../engine/cache.js';
import type { Catalog, Entry } from '../../formats/types.js';
import type { Converted, Result } from './entries.js';

const PLACEHOLDER = /\{[$#/][^{}]*\}/g;
/** The declarations of a message that `extract` wrote have their place at its unit or group. */
const CODE_TAG = /^<(?!!|(?:[^\s:>]+:)?(?:unit|group)\s)/;
const PRIVATE_USE = 0xe000;

/**
 * XLIFF's inline codes read as MF2 placeholders, but belong to the file and not to the message.
 * Each passes through `convert` as private-use text of its own length, so that spans still hold.
 */
export function aroundInlineCodes(
  catalog: Catalog,
  convert: (entries: readonly Entry[]) => Converted,
): Converted {
  const masked = new Map<Entry, Masking>();
  for (const entry of catalog.entries) {
    const masking = mask(catalog, entry);
    masked.set({ ...entry, value: masking.value }, masking);
  }
  const { results, verdict } = convert([...masked.keys()]);
  return { results: results.map((result) => unmask(result, masked.get(result.entry))), verdict };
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
    if (!CODE_TAG.test(catalog.text.slice(saved.start, saved.end))) return placeholder;
    return kept(masks, placeholder, () => {
      while (entry.value.includes(String.fromCharCode(unit))) unit++;
      return String.fromCharCode(unit++).repeat(placeholder.length);
    });
  });
  return { entry, value, masks };
}

function unmask(result: Result, masking: Masking | undefined): Result {
  if (!masking) return result;
  const plain = (masked: string) =>
    [...masking.masks].reduce((text, [code, cover]) => text.replaceAll(cover, () => code), masked);
  return {
    ...result,
    entry: masking.entry,
    text: plain(result.text),
    findings: result.findings.map((found) => ({ ...found, message: plain(found.message) })),
  };
}
