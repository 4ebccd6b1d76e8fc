import type { Renaming } from '../adapter.js';
import type { Splice } from '../splice.js';
import { NAMES } from './document.js';
import { setAttribute } from './elements.js';
import type { XliffEntry } from './entries.js';
import { escapeId } from './ids.js';
import { escapeInlineText } from './inline.js';
import { setSource } from './rewrite.js';

/** Changes each place that spells the old key: the name, the id, a `<source>` that stands for it. */
export function rename({ entry, key }: Renaming<XliffEntry>): Splice[] {
  const { document, message, keyedBy } = entry;
  const { text, generation } = document;
  const { element, variants } = message;
  const { id } = element.attributes;
  const newId = generation === 1 && id === entry.key ? key : escapeId(key);
  // The units of a message from `extract` repeat its id, and `merge` goes by it.
  const setsId = !entry.isExtracted && (id === entry.key || id === escapeId(entry.key));
  const setsSource = keyedBy !== 'id' && entry.side === 'target' && entry.source === entry.key;
  const isFound = keyedBy === 'id' ? newId === key : keyedBy === 'source' && setsSource;
  return [
    ...(setsId ? [setAttribute(text, element, 'id', newId)] : []),
    ...(isFound ? [] : [setAttribute(text, element, NAMES[generation].name, key)]),
    ...(setsSource
      ? variants.flatMap(({ unit }) => setSource(text, unit, escapeInlineText(key)))
      : []),
  ];
}
