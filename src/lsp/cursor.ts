import type { Position } from 'vscode-languageserver';
import type { Span } from '../engine/tree.js';
import type { Catalog, Entry } from '../formats/types.js';
import { point, touches } from './places.js';
import { type MessageSymbol, symbolsOf } from './symbols.js';
import type { View } from './view.js';

export interface Cursor {
  entry: Entry;
  /** The offset in the entry's value. Undefined on its key. */
  at: number | undefined;
  symbol: MessageSymbol | undefined;
}

/** Undefined outside every key and value. */
export function cursorAt(view: View, position: Position): Cursor | undefined {
  const { catalog } = view.open;
  const offset = view.places.offsetAt(position);
  const keyed = catalog.entries.find((entry) => touches(keySpan(entry), point(offset)));
  const entry = catalog.entries.find((each) => touches(each, point(offset)));
  // A value of several XLIFF units has keys within its span.
  if (!entry || (keyed && offset > entry.start && offset < keyed.keyEnd))
    return keyed && { entry: keyed, at: undefined, symbol: undefined };

  const at = offsetInValue(catalog, entry, offset);
  const near = view.syntax === 'mf2' ? symbolsOf(entry.value) : [];
  const symbol = near.findLast((each) => each.kind !== 'brace' && touches(each, point(at)));
  return { entry, at, symbol };
}

export function keySpan({ keyStart: start, keyEnd: end }: Entry): Span {
  return { start, end };
}

/** How many characters of the value are written wholly before an offset of the file. */
export function offsetInValue(catalog: Catalog, entry: Entry, offset: number): number {
  let [low, high] = [0, entry.value.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const { start, end } = catalog.locate(entry, { start: middle, end: middle + 1 });
    // The line break that ends a YAML block takes no room in its span, and comes after the cursor.
    if (end <= offset && start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
