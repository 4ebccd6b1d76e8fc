import { repeats } from '../keys.js';
import type { Problem } from '../types.js';
import { attributeSpan } from '../xml/read.js';
import type { XliffDocument } from './document.js';
import type { XliffEntry } from './entries.js';

/** Each unit whose id an earlier one of its `<file>` has, unless it repeats a key as well. */
export function duplicateIds(
  { text, files }: XliffDocument,
  entries: readonly XliffEntry[],
): Problem[] {
  const repeated = files
    .flatMap(({ units }) => repeats(units, ({ element }) => element.attributes.id ?? element))
    .map(({ element }) => element);
  if (repeated.length === 0) return [];
  const reported = new Set(repeats(entries, ({ id }) => id).map(({ message }) => message.element));
  const keys = new Map(entries.map(({ message, key }) => [message.element, key]));
  return repeated
    .filter((element) => !reported.has(element))
    .map((element) => ({
      rule: 'duplicate-id',
      message: `An earlier unit has the id \`${element.attributes.id}\` too. XLIFF forbids that, and a reader that validates, as Symfony does, refuses the whole file. Give this unit another id.`,
      key: keys.get(element),
      ...attributeSpan(text, element, 'id'),
    }));
}
