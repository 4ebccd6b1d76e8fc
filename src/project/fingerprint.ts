import type { Message } from '../engine/model.js';
import { validModel } from '../formats/xliff/assemble.js';

/** A message as a catalog holds it. It has no model when it has an error. */
export interface Parsed {
  text: string;
  model: Message | undefined;
}

export const parsed = (text: string): Parsed => ({ text, model: validModel(text) });

/** Most runs of `lint` hash nothing, and start sooner without it. */
let crypto: typeof import('node:crypto') | undefined;

export function shortHash(text: string): string {
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto.hash('sha256', Buffer.from(text, 'utf16le')).slice(0, 12);
}

/**
 * Equal for two messages with the same data model, however they are spelled and in whatever order
 * their variants come. Lock files and files that are out with translators hold it, so it must never
 * change.
 */
export function fingerprintOf({ text, model }: Parsed): string {
  if (!model) return shortHash(text);
  const [only] = model.type === 'message' && model.pattern.length === 1 ? model.pattern : [];
  // What the general way gives for plain text, which most messages are.
  if (typeof only === 'string' && model.declarations.length === 0)
    return shortHash(`[[],[${JSON.stringify(only)}]]`);
  const body =
    model.type === 'message'
      ? [model.pattern]
      : [model.selectors, model.variants.map(canonical).sort()];
  return shortHash(canonical([model.declarations, ...body]));
}

export const fingerprintOfText = (text: string) => fingerprintOf(parsed(text));

/** Whether two texts are one message, whatever their layout. */
export function saySame(a: string, b: string): boolean {
  return a === b || fingerprintOfText(a) === fingerprintOfText(b);
}

/** JSON in which each object is the list of its entries, sorted by name. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  let items = '';
  if (Array.isArray(value)) for (const item of value) items += (items && ',') + canonical(item);
  else
    for (const name of Object.keys(value).sort())
      items += `${items && ','}[${JSON.stringify(name)},${canonical(Reflect.get(value, name))}]`;
  return `[${items}]`;
}
