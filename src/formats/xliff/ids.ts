import type { Key } from '../../engine/model.js';

// Validators disagree about which letters beyond ASCII an NMTOKEN may hold.
const NOT_IN_IDS = /[^\w.-]+/g;
const ESCAPES = /(?::[0-9A-F]{2})+/g;
const VARIANT_KEY = /::((?:[^:]|:[0-9A-F]{2})*)/g;

/** Text as an XLIFF id: other characters become their UTF-8 bytes, as `:2F` for `/`. */
export function escapeId(text: string): string {
  return text.replace(NOT_IN_IDS, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, ':$&'),
  );
}

function unescapeId(id: string): string {
  return id.replace(ESCAPES, (run) => Buffer.from(run.replaceAll(':', ''), 'hex').toString());
}

/** The id of a variant's unit, as `files::one`. `_` stands for `*`. */
export function variantId(messageId: string, keys: readonly Key[]): string {
  const words = keys.map((key) =>
    key.type === '*' ? '_' : escapeId(key.value).replace(/^_$/, ':5F'),
  );
  return [messageId, ...words].join('::');
}

/** The keys in a variant's id. There are none when it is no variant of that message. */
export function variantKeys(messageId: string, unitId: string): Key[] {
  if (!unitId.startsWith(`${messageId}::`)) return [];
  return Array.from(unitId.slice(messageId.length).matchAll(VARIANT_KEY), ([, word = '']) =>
    word === '_' ? { type: '*' } : { type: 'literal', value: unescapeId(word) },
  );
}
