import type { Catalog, Entry } from '../../formats/types.js';
import type { Conversion } from '../types.js';

const PLACEHOLDER = /\{[$#/][^{}]*\}/g;
const PRIVATE_USE = 0xe000;

/**
 * XLIFF's inline codes read as MF2 placeholders, but belong to the file and not to the message.
 * Each passes through `convert` as private-use text of its own length, so that spans still hold.
 */
export function aroundInlineCodes<T extends Conversion>(
  catalog: Catalog,
  entry: Entry,
  convert: (value: string) => T,
): T {
  const codes = new Map<string, string>();
  let unit = PRIVATE_USE;
  const masked = entry.value.replace(PLACEHOLDER, (placeholder, start: number) => {
    const saved = catalog.locate(entry, { start, end: start + placeholder.length });
    if (!/^<[^!]/.test(catalog.text.slice(saved.start, saved.end))) return placeholder;
    while (entry.value.includes(String.fromCharCode(unit))) unit++;
    const mask = String.fromCharCode(unit++).repeat(placeholder.length);
    codes.set(mask, placeholder);
    return mask;
  });
  const unmask = (text: string) =>
    [...codes].reduce((result, [mask, code]) => result.replaceAll(mask, () => code), text);

  const converted = convert(masked);
  const findings = converted.findings.map((found) => ({
    ...found,
    message: unmask(found.message),
  }));
  return { ...converted, text: unmask(converted.text), findings };
}
