import { repeats } from '../keys.js';
import type { Entry } from '../types.js';

/** Lingui files such an entry under its msgid, and any other under a hash of it. */
const EXPLICIT_ID = 'js-lingui-explicit-id';

const isExplicit = ({ notes }: Entry) => notes?.includes(EXPLICIT_ID) ?? false;

/** Excuses the msgids that are repeated only by being an explicit id as well. */
export function twinExcuser(entries: readonly Entry[]): (key: string) => string | undefined {
  let twins: Set<string> | undefined;
  return (key) =>
    (twins ??= twinsIn(entries)).has(key)
      ? `The msgid \`${key}\` stands once as an explicit id and once as a text. Lingui tells them apart, but \`msgfmt\` and other tools do not. Give one a context.`
      : undefined;
}

function twinsIn(entries: readonly Entry[]): Set<string> {
  const twins = new Set(entries.filter(isExplicit).map(({ key }) => key));
  for (const { key } of repeats(entries, (entry) => `${isExplicit(entry)} ${entry.id}`))
    twins.delete(key);
  return twins;
}
