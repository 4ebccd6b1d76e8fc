import type { ResolvedValue } from '../functions/types.js';
import type { Key, SelectMessage, Variant } from '../model.js';
import { keyText, nfc } from '../names.js';
import type { Resolver } from './resolver.js';

interface Selector {
  /** The keys of the selector's column that its value matches, in NFC. */
  matches: Set<string>;
  betterThan(key: string, other: string): boolean;
}

/** The spec's pattern selection. Gives nothing only for a message that has no fallback. */
export function selectVariant(message: SelectMessage, resolver: Resolver): Variant | undefined {
  const selectors = message.selectors.map((_, column) =>
    resolveSelector(message, column, resolver),
  );
  let best: Variant | undefined;
  for (const variant of message.variants) {
    const matches = variant.keys.every(
      (key, column) => key.type === '*' || selectors[column]?.matches.has(nfc(key.value)),
    );
    if (matches && (!best || outranks(selectors, variant.keys, best.keys))) best = variant;
  }
  return best;
}

export function resolveSelector(
  { selectors, variants }: SelectMessage,
  column: number,
  resolver: Resolver,
): Selector {
  const name = selectors[column]?.name ?? '';
  const { resolved, matchesNothing } = resolver.variable(name);
  const keys = new Set(variants.flatMap(({ keys: { [column]: key } }) => keyText(key) ?? []));

  const attempt = <T>(operation: (value: ResolvedValue) => T): T | undefined => {
    if (matchesNothing) return undefined;
    const message = `$${name} cannot select a variant, so only \`*\` matches it.`;
    try {
      if (resolved?.match) return operation(resolved);
      resolver.report('bad-selector', message);
    } catch (cause) {
      resolver.errors.push({ code: 'bad-selector', message, cause });
    }
    return undefined;
  };
  return {
    matches: new Set(attempt((value) => [...keys].filter((key) => value.match?.(key)))),
    betterThan: (key, other) => attempt((value) => value.betterThan?.(key, other)) ?? false,
  };
}

function outranks(selectors: Selector[], keys: Key[], rivals: Key[]): boolean {
  for (const [column, key] of keys.entries()) {
    const rival = rivals[column];
    if (key.type === '*' || rival?.type !== 'literal') {
      if (key.type !== rival?.type) return key.type === 'literal';
    } else if (nfc(key.value) !== nfc(rival.value)) {
      return selectors[column]?.betterThan(nfc(key.value), nfc(rival.value)) ?? false;
    }
  }
  return false;
}
