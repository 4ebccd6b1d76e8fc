import { createHash } from 'node:crypto';
import type { Message } from '../engine/model.js';
import { validModel } from '../formats/xliff/assemble.js';

/** A message as a catalog holds it. It has no model when it has an error. */
export interface Parsed {
  text: string;
  model: Message | undefined;
}

export const parsed = (text: string): Parsed => ({ text, model: validModel(text) });

export function shortHash(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, 12);
}

/**
 * Equal for two messages with the same data model, however they are spelled and in whatever order
 * their variants come. Files that are out with translators hold it, so it must never change.
 */
export function fingerprintOf({ text, model }: Parsed): string {
  if (!model) return shortHash(text);
  const body =
    model.type === 'message'
      ? [model.pattern]
      : [model.selectors, model.variants.map(canonical).sort()];
  return shortHash(canonical([model.declarations, ...body]));
}

/** JSON in which each object is the list of its entries, sorted by name. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const items: unknown[] = Array.isArray(value)
    ? value
    : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return `[${items.map(canonical).join(',')}]`;
}
