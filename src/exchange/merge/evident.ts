import { printKeys, printMessage, printPattern } from '../../engine/print.js';
import type { Returned } from './returned.js';

/** Whether units spell just this translation. Most do, which shows without a message being parsed. */
export function spellOut(units: readonly Returned[], translation: string): boolean {
  const given = units.filter(({ status }) => status !== 'absent');
  const [first] = given;
  if (!first || given.some(({ status, bareCodes }) => status !== 'translated' || bareCodes))
    return false;
  if (first.keys.length === 0)
    return (
      printMessage({ type: 'message', declarations: [], pattern: first.target }) === translation
    );

  // The variants, in any order, are all that follows the selectors.
  const variants = given.map(
    ({ keys, target }) => `${printKeys(keys)} {{${printPattern(target)}}}`,
  );
  let rest = translation.trimEnd();
  while (variants.length > 0) {
    const index = variants.findLastIndex(
      (variant) =>
        rest.endsWith(variant) && /\s/.test(rest.charAt(rest.length - variant.length - 1)),
    );
    const [variant] = index < 0 ? [] : variants.splice(index, 1);
    if (!variant) return false;
    rest = rest.slice(0, -variant.length).trimEnd();
  }
  return /\.match(?:\s+\$[^\s{}|]+)+$/.test(rest);
}
